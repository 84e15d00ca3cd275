// Builds links that open a case in the playground, for use on other pages.
import {
  type Fraction,
  InputError,
  instance,
  type MethodName,
  type Numeric,
  type Objective,
  parse,
  type Requirement,
} from "../../mod.ts";
import { isDraft } from "./draft.ts";
import { toFragment } from "./fragment.ts";
import { cellText, draftOf } from "./work/draft_of.ts";

/** An instance's JSON data, with any `allocation` and `terms`, plus the page's initial settings. */
export interface LinkInput {
  /** By default the `allocation` where there is one, and otherwise "optimal". */
  method?: MethodName;
  objective?: Objective;
  require?: readonly Requirement[];
  budget?: Numeric;
  /** By default "divide" where there are terms, and otherwise "explore". */
  view?: "explore" | "divide";
  /** Shown above the table. */
  title?: string;
  [key: string]: unknown;
}

/** What follows `playground.html` in a link to the case, starting with "#". */
export async function fragmentFor(input: LinkInput): Promise<string> {
  const { method, objective, require, budget, view, title, ...data } = input;
  const [amount] = budget === undefined
    ? []
    : instance({ values: [[budget]] }).values[0] as Fraction[];
  const settings = { method, objective, require, view, title, budget: amount && cellText(amount) };
  const draft = {
    ...draftOf(parse(JSON.stringify(data))),
    ...JSON.parse(JSON.stringify(settings)),
  };
  if (isDraft(draft)) return await toFragment(draft);
  throw new InputError(`The playground cannot open with ${JSON.stringify(settings)}.`);
}
