import { expectSize } from "../model/build_problem.ts";
import { expectWhole, InputError, quote } from "../model/errors.ts";
import { numbered, range } from "../model/lists.ts";
import type { Content } from "../sheets/options.ts";

export function isPreflib(text: string): boolean {
  return /^# NUMBER ALTERNATIVES:/m.test(text);
}

/** One line of preferences: how many voters share it, and its categories from best to worst. */
function readBallot(
  line: string,
  place: string,
  alternatives: number,
  stated: number | undefined,
): { voters: number; categories: number[][] } {
  const [, voters, rest = ""] = /^(\d+):(.*)$/.exec(line.replace(/\s*([:,{}])\s*/g, "$1")) ?? [];
  const groups = rest.match(/\{[\d,]*\}|\d+/g) ?? [];
  if (!voters || groups.join() !== rest) {
    throw new InputError(
      `In ${place}: expected categories such as 1: {1,2},{3}, found ${quote(line)}.`,
    );
  }
  const categories = groups.map((group) => (group.match(/\d+/g) ?? []).map(Number));
  if (stated !== undefined && categories.length !== stated) {
    throw new InputError(
      `In ${place}: the ballot has ${categories.length} categories, but NUMBER CATEGORIES is ${stated}. Write an empty one as {}.`,
    );
  }
  const listed = categories.flat();
  for (const alternative of listed) {
    expectWhole(alternative, `an alternative in ${place}`, 1, alternatives);
  }
  if (new Set(listed).size < listed.length) {
    throw new InputError(`In ${place}: an alternative is listed twice.`);
  }
  return { voters: Number(voters), categories };
}

/** Reads PrefLib's categorical preferences as binary values with equal weights. */
export function readPreflib(text: string, approve: number, notes: string[]): Content {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.trim());
  const header = new Map(
    lines.filter((line) => line.startsWith("#") && line.includes(":"))
      .map((
        line,
      ) => [line.slice(1, line.indexOf(":")).trim(), line.slice(line.indexOf(":") + 1).trim()]),
  );
  const type = header.get("DATA TYPE") ?? "cat";
  if (type !== "cat") {
    throw new InputError(
      `This PrefLib file is of type ${quote(type)}. Only "cat" files can be read.`,
    );
  }
  const m = expectWhole(Number(header.get("NUMBER ALTERNATIVES")), "NUMBER ALTERNATIVES", 0);
  const stated = header.has("NUMBER CATEGORIES")
    ? expectWhole(Number(header.get("NUMBER CATEGORIES")), "NUMBER CATEGORIES", 1)
    : undefined;
  const ballots = lines.flatMap((line, k) =>
    line && !line.startsWith("#") ? [readBallot(line, `line ${k + 1}`, m, stated)] : []
  );
  const n = ballots.reduce((count, { voters }) => count + voters, 0);
  expectSize(n, m);
  const declared = header.get("NUMBER VOTERS");
  if (declared !== undefined && Number(declared) !== n) {
    throw new InputError(
      `NUMBER VOTERS is ${quote(declared)}, but the lines list ${n}. Is the file complete?`,
    );
  }
  expectWhole(
    approve,
    "the number of categories to approve",
    1,
    stated ?? 1000,
  );

  const values = ballots.flatMap(({ voters, categories }) => {
    const approved = new Set(categories.slice(0, approve).flat());
    return range(voters).map(() => range(m).map((g) => Number(approved.has(g + 1))));
  });
  const first = header.has("CATEGORY NAME 0") ? 0 : 1;
  const names = range(approve).map((k) =>
    quote(header.get(`CATEGORY NAME ${first + k}`) ?? `category ${k + 1}`)
  );
  notes.push(
    `Items under ${names.join(" or ")} are worth 1, all others 0, and the weights are equal.`,
  );
  const items = range(m).map((g) => header.get(`ALTERNATIVE NAME ${g + 1}`) || `item ${g + 1}`);
  return { input: { agents: numbered("voter", n), items, values }, notes };
}
