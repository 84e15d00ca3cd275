/** Every size limit, in one place. `docs/limits.md` explains them. */
export const LIMITS = {
  fileBytes: 50_000_000,
  /** The total size of a workbook's parts, once unpacked. */
  unpackedBytes: 100_000_000,
  /** Rows times columns, in a delimited file. */
  tableCells: 5_000_000,
  /** Agents times items, in a case workbook that is written. */
  workbookValues: 500_000,
  agents: 2_000,
  items: 100_000,
  /** Agents times items. */
  values: 20_000_000,
  /** Digits in one number. */
  digits: 1_000,
  /** Digits in a subsidy, budget or bound, whose denominator can combine those of all weights. */
  amountDigits: 50_000,
  exponent: 100,
  /** Digits in the common denominator of all values, or of all weights. */
  denominatorDigits: 1_000,
  /** Items, for anything that asks a valuation about every bundle. */
  tabulatedItems: 14,
  /** Agents times 3^items, for the welfare maximum under non-additive valuations. */
  welfareWork: 20_000_000,
  /** Allocations that `allocations` lists. */
  listedAllocations: 100_000,
  /** Allocations to filter by Pareto efficiency, which compares each with all the others. */
  paretoFilteredAllocations: 5_000,
  /** Partial allocations visited to decide Pareto efficiency. */
  paretoNodes: 200_000,
  /** Frames in a slider or a player. Every one is stored in the notebook. */
  frames: 100,
  sliderBytes: 3_000_000,
  /** Agents and items that a player's pictures have space for. */
  playedAgents: 8,
  playedItems: 30,
  /** Agents, for the cubic matching and elimination. */
  cubicAgents: 300,
  /** Steps in the chart of value against cash. */
  chartSteps: 250,
} as const;
