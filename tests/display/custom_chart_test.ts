import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { chart } from "../../mod.ts";

/** Draws a dot for each value, and reads back the legend's swatches and the dots' colours. */
async function drawn(values, color, more = {}, dot = {}) {
  const { svg } = await chart.plot((Plot) => ({
    color,
    ...more,
    marks: [Plot.dot(values, { x: (_, k) => k, fill: (value) => value, ...dot })],
  }));
  const swatches = svg.matchAll(/<rect [^>]*fill="([^"]*)" stroke="#bbb"[^>]*><text[^>]*>([^<]*)/g);
  return {
    svg,
    legend: Array.from(swatches, ([, colour, label]) => [label, colour]),
    dots: Array.from(svg.matchAll(/<circle [^>]*fill="([^"]*)"/g), ([, colour]) => colour),
  };
}

const day = (date) => new Date(Date.UTC(2020, 0, date));

const CASES = {
  threshold: [[5, 10, 100], { type: "threshold", domain: [10, 100] }, [
    "under 10",
    "10 to under 100",
    "100 or more",
  ]],
  "falling threshold": [[5, 50, 500], { type: "threshold", domain: [100, 10] }, [
    "under 10",
    "10 to under 100",
    "100 or more",
  ]],
  quantile: [[1, 9], { type: "quantile", n: 2 }, ["under 5", "5 or more"]],
  log: [[1, 10, 100, 1000, 10000], { type: "log" }, ["1", "10", "100", "1,000", "10,000"]],
  "narrow linear": [[1000, 1001, 1002, 1003, 1004], {}, [
    "1,000",
    "1,001",
    "1,002",
    "1,003",
    "1,004",
  ]],
  date: [[1, 3, 5, 7, 9].map(day), {}, [1, 3, 5, 7, 9].map((date) => `2020-01-0${date}`)],
};

for (const [name, [values, color, labels]] of Object.entries(CASES)) {
  Deno.test(`a ${name} legend has the colours of the dots that it names`, async () => {
    const { legend, dots } = await drawn(values, color);
    assertEquals(legend, labels.map((label, k) => [label, dots[k]]));
  });
}

Deno.test("symbols get a legend, and a style may be text", async () => {
  const { svg } = await drawn(["first", "second"], {}, {
    symbol: { legend: true },
    style: 'color:red"><b>',
  }, { symbol: (value) => value });
  assert(/<circle.*>first<.*<path.*>second</.test(svg) && !svg.includes("<b>"));
  assertStringIncludes(svg, 'style="color:red');
});
