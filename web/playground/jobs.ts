// What the page asks of a worker, and the parts in which each answer comes back.
import type { Choice, Doubt, Picture, Playable, ReadOptions } from "../../mod.ts";
import type { Draft } from "./draft.ts";
import type { ExampleName } from "./examples.ts";

/** A field that cannot be used as it stands. */
export interface Fault {
  /** The field's id, such as "value-0-2" for the first agent's value of the third item. */
  field: string;
  message: string;
  /** For an ambiguous number such as 1,200, its value under each decimal mark. */
  readings?: Record<"point" | "comma", string>;
}

export interface Amount {
  exact: string;
  /** Marked with ≈ where it is rounded. */
  shown: string;
}

export type Image = Pick<Picture, "svg" | "alt">;

/** One step of an algorithm. */
export type Scene = Image & { sentence: string };

export interface Checked {
  faults: Fault[];
  /** Notes on how ambiguous cells were read. */
  remarks: string[];
  /** Missing while there are faults. `sizes` are floats, used only to position the sliders. */
  weights?: { sizes: number[]; shares: string[]; ratio: string };
  /** HTML that describes the valuations that cannot be shown as a column of numbers. */
  valuations?: string;
}

export interface Answer {
  headline: string;
  tone: "good" | "bad" | "unproved" | "empty";
  /** Who gets what, in a line. */
  brief?: string;
  /** The result's own display. */
  html: string;
  /** For each item, the position of the agent who gets it. */
  holders?: number[];
  subsidies?: Amount[];
  /** The agents along a positive cycle, by position. */
  cycle?: number[];
  report?: string;
}

/** Another way to read the same file, in words and as the reader's options. */
export type Offer = Pick<Choice, "reading" | "options">;

export type Asked = Pick<Doubt, "cause" | "choices">;

export type Opening =
  | { example: ExampleName }
  | { name: string; content: Blob | string; options: ReadOptions };

export interface Jobs {
  open: {
    request: Opening;
    parts: {
      draft: Draft;
      /**
       * If a draft is sent too, the question is about a term, which can also be set in the form.
       */
      question: Asked;
      /** Other ways to read the file, from the doubts that did not stop it being read. */
      offers: Offer[];
    };
  };
  answer: {
    request: { draft: Draft; seconds: number };
    parts: { checked: Checked; progress: Progress; answer: Answer };
  };
  /**
   * Charts the least subsidy as one agent's weight rises to `top`. The weight is shown as a ratio
   * to the lightest other agent's.
   */
  curve: {
    request: { draft: Draft; agent: number; top: string };
    parts: { progress: Progress; picture: Image };
  };
  /** The charts and tables that are derived from an answer's allocation. */
  details: {
    request: { draft: Draft; holders: number[]; algorithm?: Playable; withProperties?: boolean };
    parts: {
      graph: Image;
      budget: Checked & { html?: string };
      properties: string;
      steps: Scene[];
    };
  };
}

export interface Progress {
  /** From 0 to 1. */
  part: number;
  text: string;
}

export type JobName = keyof Jobs;
export type Request<J extends JobName> = Jobs[J]["request"];
/** Any job may end in a `refusal`, with the reason. */
export type Parts<J extends JobName> = Partial<Jobs[J]["parts"] & { refusal: string }>;
export type Job<J extends JobName> = (
  request: Request<J>,
  send: (parts: Parts<J>) => void,
  signal: AbortSignal,
) => Promise<void>;
