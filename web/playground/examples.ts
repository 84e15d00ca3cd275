// The example cases. Those from the paper open with settings that show the paper's point.
import type { Draft } from "./draft.ts";

interface Example extends Partial<Pick<Draft, "method" | "require">> {
  title: string;
  about: string;
  allocation?: string[][];
}

export const EXAMPLES = {
  heirs: {
    title: "Three heirs, in thousands",
    about: "The house is worth more than the spouse's half, so the items alone cannot be fair.",
  },
  example1: {
    title: "Example 1: a house and a car",
    about: "A spouse is entitled to half of an estate, and two children to a quarter each.",
  },
  example2: {
    title: "Example 2: two substitutes",
    about: "Each agent needs only one of two items. One each looks natural, but is it fair?",
    allocation: [["g1"], ["g2"]],
  },
  example3: {
    title: "Example 3: taking turns",
    about: "The heavier agent picks first, and takes what the other values more.",
    method: "picking-sequence",
  },
  proposition3: {
    title: "Proposition 3: all or nothing",
    about: "The items are of use only together, and someone must get them all.",
    require: ["nonZeroWelfare"],
  },
  proposition4: {
    title: "Proposition 4: the highest bidder",
    about: "The lighter agent outbids the heavier by a hair on every item.",
    method: "max-welfare",
  },
  theorem5: {
    title: "Theorem 5: one item for two",
    about: "Two agents agree on what the only item is worth.",
  },
  theorem7: {
    title: "Theorem 7: values of 0 or 1",
    about: "The heaviest agent does not want the item, but may envy the money.",
  },
  theorem9: {
    title: "Theorem 9: any half will do",
    about: "Each agent can use any six of twelve items, and none is to be wasted.",
    require: ["nonWasteful"],
  },
  theorem10: {
    title: "Theorem 10: identical items",
    about: "The items are all alike, and the heaviest agent values them least.",
  },
  theorem12: {
    title: "Theorem 12: two aims in conflict",
    about: "The allocation is to be envy-freeable, and also WWEF1: nearly fair without money.",
    require: ["wwef1"],
  },
  rent: {
    title: "A shared flat",
    about: "Three tenants, one room each, and a rent to split so that nobody would swap.",
  },
  estate: {
    title: "An invented estate",
    about: "Three heirs, some savings, and a house that nobody can easily pay the others for.",
  },
} satisfies Record<string, Example>;

export type ExampleName = keyof typeof EXAMPLES;

export function exampleOf(name: ExampleName): Example {
  return EXAMPLES[name];
}
