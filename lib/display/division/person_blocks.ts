// One person's part of the report, in their own figures.
import { type Fraction, isZero, sum, ZERO } from "../../model/fraction.ts";
import { positionOf } from "../../model/names.ts";
import { itemValue } from "../../model/problem.ts";
import type { Block, Cell } from "../document.ts";
import { type Account, appraisalOf } from "./account.ts";

/** Past this many others, a person is shown only the lots that they like best. */
const MOST_RIVALS = 12;

/** A line of a person's own lot. Only an item's has a gross value, a debt or an appraisal. */
interface Line {
  label: string;
  net: Fraction | null;
  debt?: Fraction;
  appraisal?: Fraction | null;
}

function itemLines(account: Account, i: number): Line[] {
  const { estate: { problem, net, stated: { debtOn } }, money, lots } = account;
  const bundle = lots.allocation[problem.agents[i]];
  const positions = bundle.map((item) => positionOf("item", item, problem.items, "a lot"));
  const [worth] = account.parts(i, i);
  const values = net.additive && money.roundAll(positions.map((g) => itemValue(net, i, g)));
  const lines = bundle.map((item, k) => ({
    label: item,
    net: values ? values[k] : bundle.length === 1 ? worth : null,
    debt: money.round(debtOn[positions[k]]),
    appraisal: appraisalOf(problem, item),
  }));
  if (values || bundle.length < 2) return lines;
  return [...lines, {
    label: "These items together",
    net: worth,
    debt: sum(lines.map(({ debt }) => debt)),
  }];
}

function moneyLines(account: Account, i: number): Line[] {
  const { estate: { stated: { canPay, received, owed } }, money, payments, isRent } = account;
  const limit = canPay[i] ? ` (your limit is ${money.text(canPay[i])})` : "";
  const paying = `${isRent ? "Rent" : "Money"} that you pay${limit}`;
  const settling = owed[i].gt(ZERO) ? "Less what you are owed" : "Plus what you owe";
  return [
    ...isZero(received[i]) ? [] : [{ label: "What you have had already", net: received[i] }],
    { label: payments[i].lt(ZERO) ? paying : "Money that you receive", net: payments[i] },
    ...isZero(owed[i])
      ? []
      : [{ label: `${settling}, which is not part of your share`, net: owed[i].neg() }],
  ];
}

function ownLotBlocks(account: Account, i: number): Block[] {
  const lines = [...itemLines(account, i), ...moneyLines(account, i), {
    label: "Your lot",
    net: account.total(i, i),
  }];
  const columns: [string, (line: Line) => Fraction | null | undefined][] = isZero(account.debtOf(i))
    ? [["Worth to you", ({ net }) => net]]
    : [
      ["Gross value to you", ({ net, debt }) => debt && net?.add(debt)],
      ["Debt on it", ({ debt }) => debt],
      ["Net value", ({ net }) => net],
    ];
  if (lines.some(({ appraisal }: Line) => appraisal)) {
    columns.push(["Appraised at", ({ appraisal }) => appraisal]);
  }
  const cell = (x?: Fraction | null): Cell => x ? account.money.cell(x) : "";
  return [{
    head: ["What you get", ...columns.map(([name]) => name)],
    rows: lines.map((line) => [line.label, ...columns.map(([, amountIn]) => cell(amountIn(line)))]),
  }];
}

function scalingText(account: Account, i: number, j: number): string {
  const { estate: { problem: { agents, shares } }, money } = account;
  const ratio = shares[i].div(shares[j]);
  const isHandy = !ratio.round(2).equals(ratio) && ratio.n <= 100n && ratio.d <= 100n;
  const factor = isHandy ? `${ratio.n} and divided by ${ratio.d}` : money.number(ratio);
  const [theirs, yours] = [j, i].map((k) => money.percent(shares[k]));
  return `A larger share is due a larger lot, so each lot is scaled to your share. For example, ${
    agents[j]
  } has ${theirs} and you have ${yours}, so that lot is ${
    isHandy && ratio.n === 1n ? `divided by ${ratio.d}` : `multiplied by ${factor}`
  }.`;
}

function rivalBlocks(account: Account, i: number): Block[] {
  const { estate: { problem: { agents, shares }, stated: { received, owed } }, money } = account;
  const all = account.rivalsOf(i);
  const rivals = all.slice(0, MOST_RIVALS).sort((a, b) => a.j - b.j);
  const unequal = rivals.find(({ j }) => !shares[j].equals(shares[i]));
  const hasGifts = rivals.some(({ j }) => !isZero(received[j]));
  const rows = rivals.map((rival): Cell[] => {
    const [items, ...cash] = account.parts(i, rival.j);
    const { shown, verdict } = account.compare(i, rival);
    const amounts = [items, sum(cash), account.total(i, rival.j), ...(unequal ? [shown] : [])];
    return [agents[rival.j], ...amounts.map((x) => money.cell(x)), {
      text: verdict,
      isNumber: true,
    }];
  });
  const isContent = all[0].scaled.lte(account.scaled(i, i));
  const isRounded = rivals.some(({ scaled }) => !money.isExact(scaled));
  return [
    {
      text: [
        isContent
          ? "You would gain nothing by swapping with anyone. Here is each other lot, at your own values."
          : "Here is each other lot, at your own values. Rounding the payments has left one ahead of yours.",
        unequal && scalingText(account, i, unequal.j),
        unequal && isRounded && "Scaled amounts are rounded.",
        hasGifts && "Their money includes what they have had already.",
        rivals.some(({ j }) => !isZero(owed[j])) &&
        "Their money leaves out what is owed to or by them.",
        rivals.some(({ j }) => !isZero(account.debtOf(j))) &&
        "Their items are net of the debts on them.",
        all.length > rivals.length &&
        `These are the ${rivals.length} lots that come closest to yours.`,
      ].filter(Boolean).join(" "),
    },
    {
      head: [
        "Lot of",
        "Their items",
        "Their money",
        "Together",
        ...(unequal ? ["Scaled to your share"] : []),
        "Beside yours",
      ],
      rows,
    },
  ];
}

export function personBlocks(account: Account, i: number): Block[] {
  const { agents, shares } = account.estate.problem;
  return [
    { heading: `For ${agents[i]}, whose share is ${account.money.percent(shares[i])}` },
    ...ownLotBlocks(account, i),
    ...(agents.length > 1 ? rivalBlocks(account, i) : []),
  ];
}
