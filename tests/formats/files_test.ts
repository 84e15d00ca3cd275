import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import {
  Fraction,
  InputError,
  instance,
  load,
  loadOutcome,
  paper,
  parse,
  save,
  solve,
  spend,
  valuation,
} from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { fc, forAll, whole } from "../support/cases.ts";

const FIRM =
  '{"agents":["Zoë","junior"],"items":["van","café"],"weights":["3/4","1/4"],"values":[["12000","3001/2"],["9000","0"]]}';
const PLAIN = "agent,weight,van,café\nZoë,3/4,12000,1500.5\njunior,1/4,9000,0\n";
const utf8 = (text) => new TextEncoder().encode(text);
const windows1252 = (text) => Uint8Array.from(text, (c) => c === "€" ? 0x80 : c.charCodeAt(0));
const utf16 = (text, order) =>
  Uint8Array.from([...text].flatMap((c) => order.map((shift) => c.charCodeAt(0) >> shift & 255)));

const SAME = {
  "plain": PLAIN,
  "a byte-order mark and Windows line ends": utf8(`\ufeff${PLAIN.replaceAll("\n", "\r\n")}`),
  "old Mac line ends": PLAIN.replaceAll("\n", "\r"),
  "UTF-16 with tabs": utf16(`\ufeff${PLAIN.replaceAll(",", "\t")}`, [0, 8]),
  "big-endian UTF-16 with no mark": utf16(PLAIN, [8, 0]),
  "decomposed accents": PLAIN.normalize("NFD"),
  "Windows-1252 and decimal commas": windows1252(
    "Partner;Share;van;café\nZoë;0,75;12.000 €;1.500,50 €\njunior;0,25;9.000,- €;- €",
  ),
  "spaces around quotation marks":
    'agent, "weight" , van, "café" \r"Zoë" ,3/4,12000,1500.5\r\njunior,1/4,9000,0\n',
  "Markdown":
    "| agent | weight | van | café |\n|---|--:|--:|--:|\n| Zoë | 3/4 | 12000 | 1500.5 |\n| junior | 1/4 | 9000 | |",
  "ruled lines, in a code fence": `\`\`\`csv\n${PLAIN.replace("\n", "\n---,---,---,---\n")}\`\`\``,
  "a sep= line": `sep=|\n${PLAIN.replaceAll(",", "|")}`,
  "spaces, case and exponents":
    ' NAME , Entitlement (%) , van , café \n Zoë , 75 % , 1.2E+04 , "1 500.5"\njunior,¼,9\'000,',
  "titles, gaps and totals":
    ',Firm,,,,,\n,As of,today,,,,\n\n,agent,weight,van,,café,TOTAL\n,Zoë,.75,"$12,000",,"$1,500.50",x\n,,,,,,\n,junior,.25,$9000,,$-,x\n,Grand total,1,,,,\n\nMade up.',
  "items in rows, with remarks":
    "asset,Zoë,junior,Notes\nvan,12000,9000,red\ncafé,1500.5,,\nWeight,0.75,0.25,\nSum,1,2,",
  "an empty corner": ",Zoë,junior\nweight,0.75,0.25\nvan,12000,9000\ncafé,1500.5,0",
  "a row for each agent and item":
    "Item,Value,Agent,Weight\nvan,12000,Zoë,3/4\ncafé,1500.5,Zoë,\nvan,9000,junior,25%",
  "row numbers, and names last":
    ",agent,van,café,weight\n0,Zoë,12000,1500.5,0.75\n1,junior,9000,0,0.25",
  "names in a later column": "weight,van,agent,café\n0.75,12000,Zoë,1500.5\n0.25,9000,junior,0",
  "JSON": utf8(
    '\ufeff{"weights": {"Zoë": 0.75, "junior": "25%"}, "values": {"junior": {"van": 9e3}, "Zoë": {"van": 12000.0, "café": 1500.50}}}',
  ),
};

for (const [form, content] of Object.entries(SAME)) {
  Deno.test(`reads ${form}`, () => assertEquals(JSON.stringify(parse(content)), FIRM));
}

Deno.test("assumptions are reported, with the result too", async () => {
  const read = parse("Firm\nwho,van,café,Total\nZoë,1,,1\njunior,2,3,5");
  for (
    const part of [
      "Row 1",
      "Rows were read as agents",
      "left out as a total",
      "weights are equal",
      "1 empty value",
    ]
  ) {
    assertStringIncludes(read.notes.join(), part);
  }
  assertEquals((await solve(read)).notes, [...read.notes]);
  assertEquals(parse(PLAIN).notes, []);
  assertStringIncludes(parse("agent,share,van\na,60%,1\nb,30%,1").notes.join(), "sum to 90%");
});

Deno.test("options settle what a file leaves open", () => {
  const ambiguous = "agent;van\na;1.234";
  assertThrows(
    () => parse(ambiguous),
    InputError,
    'row 2, column 2 (B2): "1.234" could mean 1.234 or 1234',
  );
  assertEquals(["point", "comma"].map((decimal) => String(parse(ambiguous, { decimal }).values)), [
    "617/500",
    "1234",
  ]);
  assertEquals(parse("x,a,b\nvan,1,2", { rows: "items" }).agents, ["a", "b"]);
  assertEquals(
    parse(Uint8Array.of(...utf8("agent,van\n"), 0xdf, ...utf8(",1")), { encoding: "windows-1251" })
      .agents,
    ["Я"],
  );
});

Deno.test("keywords that are items stay items, and an owner row is an allocation", () => {
  assertEquals(parse("agent,weight,shares,notes,name\na,1,5,6,7").items, [
    "shares",
    "notes",
    "name",
  ]);
  assertEquals(parse(`${PLAIN}Owner,,junior,Zoë`).allocation, { "Zoë": ["café"], junior: ["van"] });
});

Deno.test("bad files are refused, with the place and the cause", () => {
  const row = (text) => `agent,weight,van\na,1,5\n${text}`;
  const cases = [
    [row("a,1,5"), 'row 3, column 1 (A3): the agent "a" appears twice'],
    [row("b,,5"), 'row 3, column 2 (B3): the weight of "b" is empty'],
    [row("b,0,5"), "is 0"],
    [row("b,1,(5)"), 'row 3, column 3 (C3): the value of "van" to "b" is "(5)", a negative amount'],
    [row("b,1,−5"), "a negative amount"],
    ...["1-Mar", "Jan-04", "2024-01-02", "1/2/2024", "01. Feb", "1月2日"].map((
      date,
    ) => [row(`b,${date},5`), "a date"]),
    [row("b,1,#REF!"), "not a number"],
    [row("b,1,1e400"), "(C3): The exponent"],
    [row("b,1"), "(C3): the row ends early"],
    [row("b,1,12,000"), "(D1): the item has no name"],
    [row(",2,10"), "the agent has no name"],
    [row("Total estate,2,10"), "may be a total"],
    [row('b,1,"5'), "quotation mark"],
    [row('"b,1,5\n"c,1,5'), "In row 3, column 1: a quotation mark is opened"],
    [row('"b,1,5\n"c,1,5'), "up to the one in row 4"],
    [row('"b,1,5\nc 12",1,5'), "swallows"],
    [row("b,50%,5"), "is not a percentage"],
    [row('b,"0,5",1.5'), "decimal comma"],
    [row("b,1,$5\nc,1,€5"), "one currency"],
    [row("owner,,c"), 'the owner of "van" is "c"'],
    ["agent,weight,share,van\na,1,1,5", "labels the weights"],
    ["a,2,100\nb,1,70", "Add a header row"],
    ["agent,item,value\na,van,1\na,van,2", "twice"],
    ["agent,item,value\na,van,1\nb,Van,2", 'is almost "van"'],
    ["agent,weight,item,value\na,1,van,1\na,2,car,2", "Make them agree"],
    ["agent,weight,van", "Found no table"],
    [" \n", "empty"],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0), "CSV UTF-8"],
    [Uint8Array.of(...utf8(PLAIN), 0xff), "Line 4"],
    ['{"values": [[1]], "values": [[2]]}', 'the key "values" appears twice'],
    ['{"values": [[1]\n[2]]}', "line 2, column 1"],
    ['{"value": [[1]]}', 'Unknown key "value"'],
    ['{"version": 4, "novel": 1}', "format version 4"],
    ["[".repeat(1e5), "nested too deeply"],
    ["1,".repeat(6e6), "Too many cells"],
    [new Uint8Array(50_000_001), "Too many bytes"],
  ];
  for (const [content, message] of cases) assertThrows(() => parse(content), InputError, message);
});

Deno.test("a JSON number that is a quotient's float is that quotient, and text is as typed", () => {
  const { weights } = parse(
    '{"weights": [0.3333333333333333, "0.3333333333333333"], "values": [[], []]}',
  );
  assertEquals(weights.map(String), ["1/3", "3333333333333333/10000000000000000"]);
});

Deno.test("JSON keeps every digit, and the order of any names", () => {
  const read = parse(
    '{"weights": [1, 2, 3], "values": {"10": {"2": 100000000000000001, "1": 0}, "__proto__": {}, "9": {}}}',
  );
  assertEquals([read.agents, read.items, String(read.value("10", ["2"]))], [
    ["10", "__proto__", "9"],
    ["2", "1"],
    "100000000000000001",
  ]);
});

const BALLOTS =
  "# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: talk: one\n2: {1, 3},{},2\n1: {},2,{1,3}\n";

Deno.test("PrefLib categories become approvals", () => {
  assertEquals([parse(BALLOTS).items[0], parse(BALLOTS).values.join(" ")], [
    "talk: one",
    "1,0,1 1,0,1 0,0,0",
  ]);
  assertEquals(parse(BALLOTS, { approve: 2 }).values[2].join(), "0,1,0");
  const named =
    `# NUMBER CATEGORIES: 3\n# CATEGORY NAME 0: Yes\n# CATEGORY NAME 1: Maybe\n${BALLOTS}`;
  assertStringIncludes(parse(named).notes[0], 'under "Yes" are');
  assertThrows(
    () => parse(named.replace("{},2\n", "2\n")),
    InputError,
    "line 8: the ballot has 2 categories",
  );
  assertThrows(() => parse(BALLOTS.replace("{1, 3}", "{1 3}")), InputError, "expected categories");
  assertThrows(() => parse(BALLOTS.replace("2: {1", "2: {7")), InputError, "line 5");
  assertThrows(() => parse(BALLOTS.replace("2: ", "99999999999: ")), InputError, "Too many agents");
});

const samples = [...Object.values(SAME), BALLOTS].map((content) =>
  typeof content === "string" ? utf8(content) : content
);
const edit = fc.tuple(
  whole(0, 200),
  whole(0, 6),
  fc.array(fc.oneof(whole(0, 255), fc.constantFrom(...utf8(',;"\n{}[]:.-%/e09'))), {
    maxLength: 3,
  }),
);

forAll("damaged input gives an instance or a clear error", [
  fc.constantFrom(...samples),
  fc.array(edit, { minLength: 1, maxLength: 4 }),
], (sample, edits) => {
  const bytes = edits.reduce(
    (all, [at, cut, added]) => all.toSpliced(at % (all.length + 1), cut, ...added),
    [...sample],
  );
  try {
    assert(parse(Uint8Array.from(bytes)).agents.length > 0);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert(/\.$|\?$/.test(error.message) && !error.message.includes("undefined"), error.message);
  }
}, 4000);

const EVERY_KIND = instance({
  agents: ["__proto__", "10", "9", "d", "e", "f", "g"],
  items: ["kind", "2"],
  weights: ["1/3", 1, 2, 3, 4, 5, 10n ** 20n + 1n],
  values: [
    ["1/7", 0.1],
    valuation.uniformMatroid(1),
    valuation.partitionMatroid([{ items: ["2"], rank: 1 }]),
    valuation.allOrNothing("2/3"),
    valuation.unitDemand({ kind: 3, 2: 4 }),
    valuation.capped([2, 2], 3),
    valuation.table([{ items: ["2"], value: "1/9" }]),
  ],
});

Deno.test("instances and outcomes load back exactly", () =>
  inFolder(async (folder) => {
    const path = `${folder}/saved.json`;
    await save(path, EVERY_KIND);
    assertEquals(JSON.stringify(await load(path)), JSON.stringify(EVERY_KIND));
    await assertRejects(() => loadOutcome(path), InputError, "no outcome");
    const outcomes = [
      await solve(EVERY_KIND, { objective: "max", require: ["nonZeroWelfare"] }),
      await solve(parse("who,van\na,1\nb,2"), { method: "vcg", valueCap: 9 }),
      await solve(paper.example3(), { method: "picking-sequence" }),
      spend(paper.example1(), { spouse: ["house", "car"] }, "100/3"),
    ];
    for (const outcome of outcomes) {
      await save(path, outcome);
      assertEquals(await loadOutcome(path), outcome);
    }
    await Deno.writeTextFile(path, (await Deno.readTextFile(path)).replace('"50/3"', '"17"'));
    await assertRejects(() => loadOutcome(path), InputError, "does not follow");
  }));

Deno.test("a file of format version 1 still opens whole", async () => {
  const path = new URL("../fixtures/version_1.json", import.meta.url);
  const { method, optimal, total, notes } = await loadOutcome(path);
  assertEquals([method, optimal, String(total), notes], [
    "optimal",
    true,
    String((await solve(EVERY_KIND)).total),
    ["A note."],
  ]);
  assertEquals(JSON.stringify((await load(path)).values), JSON.stringify(EVERY_KIND.values));
});

Deno.test("what cannot be saved is refused before the file is touched", () =>
  inFolder(async (folder) => {
    const path = `${folder}/kept.json`;
    await Deno.writeTextFile(path, "kept");
    await assertRejects(
      () => save(path, instance({ items: ["x"], values: [() => 0] })),
      InputError,
      "valuation.table",
    );
    const vast = instance({ values: [[new Fraction(10n ** 1000n)]] });
    await assertRejects(() => save(path, vast), InputError, "digits to load again");
    await assertRejects(() => save(path, {}), InputError, "an instance or an outcome");
    await assertRejects(() => save(`${folder}/out.ods`, EVERY_KIND), InputError, ".json, .csv");
    await assertRejects(() => load(`${folder}/none.csv`), InputError, "no such file");
    assertEquals(await Deno.readTextFile(path), "kept");
  }));

Deno.test("in a written CSV, names are never formulas and amounts never dates", () =>
  inFolder(async (folder) => {
    const input = {
      agents: ["=1+1", " @x;=2"],
      items: ["-cmd"],
      weights: ["1/2", "1/6"],
      values: [[1], [1]],
    };
    await save(`${folder}/out.csv`, await solve(input));
    const rows = (await Deno.readTextFile(`${folder}/out.csv`)).split("\r\n");
    assertEquals(rows.slice(1), [
      "'=1+1,0.5,'-cmd,1,0",
      `"' @x;=2",0.1666666667,,0,0.3333333333`,
      "",
    ]);
  }));
