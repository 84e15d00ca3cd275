// The job that computes the result for the current view.
import { blocksOf, BRIEF, percent, plainly, toHtml } from "../../../lib/internal/work.ts";
import {
  divide,
  type Division,
  type Fraction,
  InputError,
  type Instance,
  instance,
  type NoDivision,
  type Outcome,
  privateReport,
  type Reading,
  report,
  solve,
} from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import type { Answer, Checked, Job } from "../jobs.ts";
import { Fields } from "./fields.ts";
import { bundlesOf, expectedStamp, instanceOf } from "./instance_of.ts";
import { tableDoubts } from "./table_doubts.ts";

interface Search {
  timeLimit: number;
  signal: AbortSignal;
  tell(seconds: number, text: string): void;
}

const DIVISIONS = {
  "optimal": ["The best envy-free division", "good"],
  "best-found": ["An envy-free division, not proved the best", "unproved"],
  "none-exists": ["No envy-free division is possible on these terms", "bad"],
  "none-found": ["No division was found in time, but there may be one", "unproved"],
} as const;

function shown(x: Fraction | null): string {
  return x ? plainly(x) : "none";
}

/** A result as HTML, from its own heading on. The page shows the doubts and the reading itself. */
export function htmlOf(result: { kind: string; reading?: Reading }): string {
  const blocks = blocksOf(result, BRIEF);
  const headings = [...blocks.keys()].filter((k) => "heading" in blocks[k]);
  return toHtml(blocks.slice(headings[result.reading?.doubts.length ? 1 : 0]));
}

function briefOf(bundles: Record<string, readonly string[]>): string {
  return Object.entries(bundles).filter(([, items]) => items.length > 0)
    .map(([holder, items]) => `${holder}: ${items.join(", ")}`).join("; ");
}

function describe(estate: Instance): Pick<Checked, "weights" | "valuations"> {
  const total = estate.weights.reduce((a, b) => a.add(b));
  const rising = estate.weights.toSorted((a, b) => a.compare(b));
  const { agents, items, weights, values } = estate;
  return {
    weights: {
      sizes: weights.map(Number),
      shares: weights.map((weight) => percent(weight.div(total))),
      ratio: shown(rising.at(-1)!.div(rising[0])),
    },
    valuations: values.every(Array.isArray)
      ? undefined
      : htmlOf(instance({ agents, items, weights, values })),
  };
}

function verdictOn(result: Outcome<string>): Pick<Answer, "headline" | "tone"> {
  if (!result.total) return { headline: "No subsidies can make this allocation fair", tone: "bad" };
  const cost = `${shown(result.total)} in all`;
  if (result.optimal === false) {
    return { headline: `Subsidies of ${cost}: the best found, not proved`, tone: "unproved" };
  }
  const headline = result.total.equals(0)
    ? "Fair with no subsidy"
    : `Fair if someone outside pays ${cost}`;
  return { headline, tone: "good" };
}

async function explore(draft: Draft, estate: Instance, search: Search): Promise<Answer> {
  const { method, objective, require } = draft;
  const { tell, ...limits } = search;
  const allocate = (): string[][] => bundlesOf(estate, draft.items.map(({ holder }) => holder!));
  const result = method === "own"
    ? await solve(estate, { method: { name: "your own", allocate } })
    : await solve(
      estate,
      method !== "optimal" ? { method } : {
        objective,
        require,
        ...limits,
        onProgress: ({ seconds, best, lowerBound }) =>
          tell(
            seconds,
            `Best so far: ${shown(best)}. No allocation needs less than ${shown(lowerBound)}.`,
          ),
      },
    );
  const html = htmlOf(result);
  if (result.kind === "no-outcome") {
    return result.status === "none-exists"
      ? { html, headline: "No allocation meets the requirements", tone: "bad" }
      : { html, headline: "None was found in time, but there may be one", tone: "unproved" };
  }
  const { agents, items } = estate;
  const { allocation, subsidies, cycle } = result;
  return {
    html,
    ...verdictOn(result),
    brief: briefOf(allocation),
    holders: items.map((item) => agents.findIndex((agent) => allocation[agent].includes(item))),
    subsidies: subsidies
      ? agents.map((agent) => ({
        exact: String(subsidies[agent]),
        shown: plainly(subsidies[agent]),
      }))
      : undefined,
    cycle: cycle?.map((agent) => agents.indexOf(agent)),
  };
}

function verdictOnDivision(result: Division | NoDivision): readonly [string, Answer["tone"]] {
  if (result.kind === "no-division" || !result.rounding?.envy) return DIVISIONS[result.status];
  const { agent, amount } = result.rounding.envy;
  const envy = `Rounding the payments leaves envy: ${agent} is short by ${plainly(amount)}`;
  return result.optimal ? [envy, "bad"] : [`${envy}. Not proved the best`, "unproved"];
}

async function realCase(draft: Draft, estate: Instance, search: Search): Promise<Answer> {
  if (draft.source?.unclear.length) {
    throw new InputError("The sheet left a term in doubt. Settle it to get a result.");
  }
  const { tell, ...limits } = search;
  const division = await divide(estate, {
    ...limits,
    onProgress: ({ seconds, best, upperBound }) =>
      tell(
        seconds,
        `Most value so far: ${shown(best)}.${
          upperBound ? ` No division keeps more than ${shown(upperBound)}.` : ""
        }`,
      ),
  });
  const [headline, tone] = verdictOnDivision(division);
  const sold = { "to be sold": division.sold ?? [] };
  const brief = [division.allocation ?? {}, sold].map(briefOf).filter(Boolean).join("; ");
  const privateReports = estate.agents.map((agent) => privateReport(division, agent));
  return {
    headline,
    tone,
    brief,
    html: htmlOf(division),
    report: await report(division),
    privateReports,
  };
}

function provisional(answer: Answer): Answer {
  const { headline, tone } = answer;
  return {
    ...answer,
    headline: `Provisional: ${headline[0].toLowerCase()}${headline.slice(1)}`,
    tone: tone === "good" ? "provisional" : tone,
  };
}

export const answer: Job<"answer"> = async ({ draft, seconds: timeLimit }, send, signal) => {
  const fields = new Fields(draft);
  const cells = draft.agents.flatMap(({ values }): unknown => values);
  const isEmpty = cells.length > 0 && cells.every((cell) => cell === "");
  const stamp = expectedStamp(draft);
  const doubts = isEmpty ? [] : tableDoubts(draft, stamp);
  const estate = instanceOf(draft, fields, doubts);
  const { faults, remarks, decimal } = fields;
  send({ checked: { faults, remarks, doubts, decimal, stamp, ...estate && describe(estate) } });
  if (!estate) return;
  if (isEmpty) {
    return send({ answer: { headline: "The table has no values yet", tone: "empty", html: "" } });
  }
  const tell = (seconds: number, text: string): void => {
    // Wait a little before showing progress, so that the bar does not flash on a quick search.
    if (seconds > 0.2) send({ progress: { part: seconds / timeLimit, text } });
  };
  const work = draft.view === "explore" ? explore : realCase;
  const found = await work(draft, estate, { timeLimit, signal, tell });
  send({ answer: estate.reading?.doubts.length ? provisional(found) : found });
};
