// What the page asks of a worker, and the parts in which each answer comes back.
import type { SheetView } from "../../lib/internal/work.ts";
import type { Choice, Picture, Playable, ReadOptions, SheetRole } from "../../mod.ts";
import type { Draft } from "./draft.ts";
import type { ExampleName } from "./examples.ts";
import type { PageForm } from "./form.ts";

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

/** A new role for a row or column of the table. "ignore" removes it. */
export interface Recast {
  list: "agents" | "items";
  at: number;
  role: SheetRole;
  /** The item that a row is a debt on. */
  onto?: number;
}

/** A row or column of the table that may not be what it is taken for. */
export interface TableDoubt {
  /** What `Draft.accepted` calls it. */
  key: string;
  cause: string;
  /** The words for leaving it as it is. */
  keep: string;
  fixes: (Recast & { reading: string })[];
}

export interface Checked {
  faults: Fault[];
  doubts?: TableDoubt[];
  /** The decimal mark, if the user has chosen one or the case shows it. */
  decimal?: Draft["decimal"];
  /** What a form made now would carry. It is worked out only once a form has been merged. */
  stamp?: string;
  /** Notes on how ambiguous cells were read. */
  remarks: string[];
  /** Missing while there are faults. `sizes` are floats, used only to position the sliders. */
  weights?: { sizes: number[]; shares: string[]; ratio: string };
  /** HTML that describes the valuations that cannot be shown as a column of numbers. */
  valuations?: string;
}

export interface Answer {
  headline: string;
  tone: "good" | "bad" | "unproved" | "provisional" | "empty";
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
  /** For each person, a report with nobody else's values. */
  privateReports?: string[];
}

/** Another way to read the same file, in words and as the reader's options. */
export type Offer = Pick<Choice, "reading" | "options">;

export interface Asked {
  code?: string;
  cause: string;
  term?: string;
  choices: Offer[];
}

export interface FileOpening {
  name: string;
  content: Blob | string;
  options: ReadOptions;
}

export type Opening = { example: ExampleName } | FileOpening;

/** A form that has come back, as a file or as a link's fragment. */
export type Returned = File | string;

export interface Receipt {
  text: string;
  isMerged?: boolean;
  /** The position of a returned form that the user may still put in place of an earlier one. */
  rival?: number;
}

export interface Jobs {
  open: {
    request: Opening;
    parts: {
      draft: Draft;
      /** The cells and their roles, for a file that needs confirming. */
      sheet: SheetView;
      /** If no draft is sent, the first of these has stopped the reading. */
      doubts: Asked[];
      /** The options that swap the agents and the items, where that could be right. */
      turned: ReadOptions;
      /** The file is one person's form, to be merged into the open case. */
      isForm: true;
    };
  };
  recast: {
    request: Recast & { draft: Draft };
    /** `told` says what became of the figures. */
    parts: { draft: Draft; told: string };
  };
  /** The case as a workbook or, given an agent, that agent's form. */
  write: {
    request: { draft: Draft; agent?: number };
    parts: { workbook: Uint8Array; form: PageForm };
  };
  /** Checks a form as it is filled in. Once it is complete, it is also sent as a workbook. */
  fill: {
    request: PageForm;
    parts: { checked: Checked; workbook: Uint8Array };
  };
  merge: {
    /** `mayReplace` lets a form take the place of one that was merged earlier. */
    request: { draft: Draft; returned: Returned[]; mayReplace?: boolean };
    /** The draft is null if no form could be used. */
    parts: { draft: Draft | null; receipts: Receipt[] };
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
) => Promise<void> | void;
