// The job that puts returned forms into the table. They may come days apart, so each is merged alone,
// and one that cannot be used holds up no other.
import {
  bytesOf,
  itemsAsked,
  mergeReplies,
  problemOf,
  readReply,
  type Reply,
  stampOf,
  styled,
} from "../../../lib/internal/work.ts";
import { type Doubt, type Fraction, InputError, type Instance } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { hasFixedItems } from "../edits.ts";
import { fromFragment, LinkError } from "../fragment.ts";
import type { Job, Receipt, Returned } from "../jobs.ts";
import { cellText } from "./draft_of.ts";
import { Fields } from "./fields.ts";
import { readForm, wholeCase } from "./forms.ts";

async function replyInLink(fragment: string, source: string): Promise<Reply> {
  const form = await fromFragment(fragment);
  if (!("stamp" in form)) throw new InputError("One of the links is a whole case, and not a form.");
  const { agent, stamp, items } = form;
  const { values, fields: { faults: [fault] } } = readForm(form);
  if (fault) throw new InputError(`The form of ${agent} has a mistake. ${fault.message}`);
  return {
    source,
    agent,
    stamp,
    values: items.map(({ item }, g) => ({ item, value: values[g] ?? null })),
  };
}

async function replyIn(returned: Returned, k: number, estate: Instance): Promise<Reply> {
  if (typeof returned === "string") return replyInLink(returned, `link ${k + 1}`);
  const { name } = returned;
  const file = {
    bytes: await bytesOf(returned),
    source: `“${name}”`,
    stem: name.replace(/\.\w+$/, ""),
  };
  const faults: Doubt[] = [];
  const reply = await readReply(file, problemOf(estate), faults);
  if (reply && faults.length === 0) return reply;
  throw new InputError(faults.map(({ cause }) => cause).join(" "));
}

/** The library checks a whole set of replies, so zeros stand in for the other people's. */
function valuesIn(reply: Reply, estate: Instance): Fraction[] {
  const problem = problemOf(estate);
  const zeros = itemsAsked(problem).map((item) => ({ item, value: 0 }));
  const others = estate.agents.filter((agent) => agent !== reply.agent)
    .map((agent) => ({ source: "", agent, values: zeros }));
  return mergeReplies(problem, [reply, ...others]).values[estate.agents.indexOf(reply.agent)];
}

/** An amount as the case writes them, or plainly where that would not read back the same. */
function textOf(x: Fraction, { reading }: Instance, fields: Fields): string {
  const { style } = reading ?? {};
  if (!style?.currency) return cellText(x);
  const text = styled(x, style, x.d === 1n ? 0 : 2, 8);
  return fields.amount("", text)?.equals(x) ? text : `${style.currency}${x.toFraction()}`;
}

/** Writes the values into the agent's column, and returns what to tell the user. */
function put(draft: Draft, estate: Instance, reply: Reply, values: Fraction[]): string {
  const [i, stamp] = [estate.agents.indexOf(reply.agent), stampOf(problemOf(estate))];
  const [agent, fields] = [draft.agents[i], new Fields(draft)];
  const hadValues = (estate.values[i] as Fraction[]).some((x) => x.gt(0));
  agent.values = (agent.values as string[])
    .map((text, g) => draft.items[g].isCash ? text : textOf(values[g], estate, fields));
  agent.form = reply.stamp ?? stamp;
  return `Merged the form of ${reply.agent}${
    hadValues ? ", in place of the values in the table" : ""
  }.${agent.form === stamp ? "" : " It is outdated: the case has changed since it was made."}`;
}

export const merge: Job<"merge"> = async ({ draft: old, returned, mayReplace }, send) => {
  if (hasFixedItems(old)) throw new InputError("Forms need a case with a value for each item.");
  const draft = { ...structuredClone(old), view: "divide" as const, edited: true };
  const estate = wholeCase(old);
  const receipts: Receipt[] = [];
  const usable: { k: number; reply: Reply; values: Fraction[] }[] = [];
  for (const [k, each] of returned.entries()) {
    try {
      const reply = await replyIn(each, k, estate);
      usable.push({ k, reply, values: valuesIn(reply, estate) });
    } catch (error) {
      if (!(error instanceof InputError || error instanceof LinkError)) throw error;
      receipts.push({ text: `Not merged. ${error.message}` });
    }
  }
  for (const { k, reply, values } of usable) {
    const { agent, source, stamp = stampOf(problemOf(estate)) } = reply;
    const i = estate.agents.indexOf(agent);
    const repeated = `The form of ${agent} in ${source} is repeated`;
    const differs = (others: Fraction[]): boolean => others.some((x, g) => !x.equals(values[g]));
    const isContested = usable.some((other) =>
      other.reply.agent === agent && differs(other.values)
    );
    const isNew = old.agents[i].form === undefined || mayReplace;
    if (isContested || !isNew && differs(estate.values[i] as Fraction[])) {
      receipts.push({ text: `${repeated}, with other values, and was not merged.`, rival: k });
    } else if (!mayReplace && draft.agents[i].form === stamp) {
      receipts.push({ text: `${repeated}, with the same values.` });
    } else receipts.push({ text: put(draft, estate, reply, values), isMerged: true });
  }
  send({ receipts, draft: receipts.some(({ isMerged }) => isMerged) ? draft : null });
};
