import { NEAR_UNITS } from "../envy/whole_transfers.ts";
import { type Fraction, sum, ZERO } from "../model/fraction.ts";
import type { EnvyLeft, Settlement } from "../results/settlement.ts";
import {
  type Block,
  type Cell,
  type DisplayLimits,
  type Marked,
  names,
  tableOf,
} from "./document.ts";
import { amount, inUnits } from "./numbers.ts";

function envyText(left: EnvyLeft | null): string {
  return left
    ? `The largest envy left is that of ${left.agent} for ${left.envies}, which ${
      amount(left.amount)
    } more would end.`
    : "No envy is left.";
}

function subsidyBlocks({ unit, total, payable, subsidyEnvy, cheaper }: Settlement): Block[] {
  const rounded = `so these are the exact ones, rounded. ${envyText(subsidyEnvy)}`;
  const account = {
    least: `These are the least envy-free subsidies${unit ? " in this unit" : ""}.`,
    none: `No subsidies in this unit are envy-free, ${rounded}`,
    undecided: `The search for envy-free subsidies in this unit gave up, ${rounded}`,
  }[payable];
  const blocks = [{ text: `A, with outside money: ${inUnits(total, unit)} in all. ${account}` }];
  if (!cheaper) return blocks;
  const [exactTotal, roundedTotal] = [cheaper.exact, cheaper.rounded].map((amounts) =>
    inUnits(sum(Object.values(amounts)), unit)
  );
  return [...blocks, {
    text:
      `The unit makes A costly: the exact subsidies come to only ${exactTotal}. Simply rounded, they come to ${roundedTotal}. ${
        envyText(cheaper.envy)
      }`,
  }];
}

function transferText({ unit, transferStatus, transferEnvy }: Settlement): string {
  const account = {
    "envy-free": unit
      ? "They are moved to nearby whole units, and no envy is left."
      : "No envy is left.",
    "none-near": `No amounts within ${NEAR_UNITS} units of the exact ones are envy-free. ${
      envyText(transferEnvy)
    }`,
    "undecided": `The search for envy-free amounts in this unit gave up. ${envyText(transferEnvy)}`,
  }[transferStatus];
  return `B, with no outside money: the agents fund the exact subsidies in proportion to their weights, so the payments sum to zero. ${account}`;
}

export function settlementBlocks(
  agents: readonly string[],
  settlement: Settlement,
  limits: DisplayLimits,
): Block[] {
  const { allocation, unit, subsidies, cheaper, transfers, payments } = settlement;
  const cell = (x: Fraction): Marked => ({ text: inUnits(x, unit), isNumber: true });
  const row = (agent: string): Cell[] => {
    const net = transfers[agent];
    return [
      agent,
      names(allocation[agent], limits),
      cell(subsidies[agent]),
      ...(cheaper ? [cell(cheaper.exact[agent]), cell(cheaper.rounded[agent])] : []),
      net.lt(ZERO) ? cell(net.neg()) : null,
      net.gt(ZERO) ? cell(net) : null,
    ];
  };
  const head = [
    "Agent",
    "Bundle",
    "A: subsidy",
    ...(cheaper ? ["Exact", "Rounded"] : []),
    "B: pays",
    "B: receives",
  ];
  return [
    { heading: `Settlement${unit ? ` in units of ${inUnits(unit, unit)}` : ""}` },
    ...tableOf(head, agents, row, limits, "agent"),
    ...subsidyBlocks(settlement),
    { text: transferText(settlement) },
    ...(payments.length
      ? tableOf(
        ["From", "To", "Amount"],
        payments,
        ({ from, to, amount }) => [from, to, cell(amount)],
        limits,
        "payment",
      )
      : []),
  ];
}
