/** One table, written in many ways, gives the same items or a question. It never gives others. */
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { parseScenario } from "../../../src/engine/scenario/parse-scenario.ts";
import { readTable, readWorkbook, tableRows } from "../../../src/engine/tables/reader.ts";
import { toCsv } from "../../../src/engine/text/csv.ts";
import { decode } from "../../../src/engine/text/decode.ts";
import { forAll, total } from "../../support/scenarios.ts";
import { readItems, workbook } from "./tables.ts";

const NAMES = [
  "Bolt",
  "Frame, large",
  "P1",
  "P2",
  "A",
  "D",
  "Total Care",
  "All-purpose",
  "Dişli",
  "May",
  "400112",
];
const WEEKS_PER_YEAR = 365 / 7;
const pick = (...options) => fc.constantFrom(...options);
const whole = (min, max) => fc.integer({ min, max });

/** Weekly figures, and a set-up in hours. */
const items = fc.uniqueArray(
  fc.record({
    name: pick(...NAMES),
    demand: whole(1, 3000),
    cost: whole(1, 400_000).map((eighths) => eighths / 8),
    rate: whole(10, 500).map((perHour) => 168 * perHour),
    setup: whole(1, 8),
  }),
  { selector: (item) => item.name, minLength: 2, maxLength: 5 },
);

/** Each way to write a field is a heading and the cell under it. */
const ways = fc
  .record({
    name: pick("Item", "SKU", "Part No.", "MATERIAL", "product_name", "Thing"),
    demand: pick(
      "Demand (per week)",
      "Avg. weekly demand",
      "Units/week",
      "usage_per_wk",
      "Weekly sales (units)",
    ),
    columns: fc
      .tuple(
        pick("Unit cost", "Cost ($)", "Std cost", "Unit price (EUR)").map((heading) => [
          heading,
          (item) => item.cost,
        ]),
        pick(
          ["Holding cost ($/unit/week)", (item) => (0.25 * item.cost) / WEEKS_PER_YEAR],
          ["Annual holding cost", (item) => 0.25 * item.cost],
          ["Carrying cost (% p.a.)", () => 25],
          ["Holding cost per year", () => ({ percent: 0.25 })],
        ),
        pick(
          ["Production rate (per week)", (item) => item.rate],
          ["Run rate (pcs/h)", (item) => item.rate / 168],
          ["Capacity per day", (item) => item.rate / 7],
          ["Cycle time (s)", (item) => (168 * 3600) / item.rate],
          ["Minutes per unit", (item) => (168 * 60) / item.rate],
        ),
        pick(
          ["Setup time (hours)", (item) => item.setup],
          ["Changeover (min)", (item) => 60 * item.setup],
          ["Set-up time", (item) => `${item.setup} h`],
          ["Setup time (days)", (item) => `${60 * item.setup} min`],
        ),
        fc.subarray([
          ["Weight (kg)", (item) => item.cost / 2],
          ["Class", () => "A"],
          ["Rate ($)", (item) => item.cost + 1],
          ["Setup cost", () => 500],
          ["Lead time (days)", () => 14],
          ["On hand", (item) => 3 * item.demand],
          ["Std dev of demand", () => 7],
          ["H (mm)", () => 40],
        ]),
      )
      .map((parts) => [...parts.slice(0, -1), ...parts.at(-1)])
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length })),
    layout: pick("plain", "plain", "dated rows", "dated columns"),
    total: pick(undefined, "Total", "Grand Total", "All items", "Sum"),
    title: pick([], [["Demand review"], []]),
    file: pick(",", ";", "\t", "|", "xlsx"),
    locale: pick("en", "de"),
    useGrouping: fc.boolean(),
  })
  // Between commas a point is a decimal point, so 47.880 there does not say 47,880 to anyone.
  .filter(({ file, locale, useGrouping }) => !(file === "," && locale === "de" && useGrouping));

const DATES = ["2026-01-05", "2026-01-12", "2026-01-19"];

function rowsOf(list, way) {
  const history = ({ demand }) => [demand - 1, demand, demand + 1];
  const [headings, demandsOf] = {
    plain: [[way.demand], (item) => [[item.demand]]],
    "dated columns": [DATES, (item) => [history(item)]],
    "dated rows": [["Date", "Qty"], (item) => history(item).map((qty, k) => [DATES[k], qty])],
  }[way.layout];
  const body = list.flatMap((item) =>
    demandsOf(item).map((cells) => [
      item.name,
      ...cells,
      ...way.columns.map(([, cell]) => cell(item)),
    ]),
  );
  const sums = headings.map((heading, k) =>
    heading === "Date" ? "" : total(body.map((row) => row[k + 1])),
  );
  return [
    ...way.title,
    [way.name, ...headings, ...way.columns.map(([heading]) => heading)],
    ...body,
    ...(way.total ? [[way.total, ...sums]] : []),
  ];
}

async function textOf(rows, { file, locale, useGrouping }) {
  if (file === "xlsx") return (await readWorkbook(workbook({ Items: rows })))[0].text;
  const write = (cell) =>
    cell.percent
      ? `${100 * cell.percent}%`
      : cell.toLocaleString(locale, { useGrouping, maximumSignificantDigits: 12 });
  return Papa.unparse(
    rows.map((row) => row.map(write)),
    { delimiter: file },
  );
}

test("headings, units, separators, totals, histories and workbooks do not change the items", async () => {
  const runs = 400;
  let read = 0;
  const near = (value) => expect.toSatisfy((found) => Math.abs(found - value) < 1e-9 * value);
  const property = fc.asyncProperty(items, ways, async (list, way) => {
    const text = await textOf(rowsOf(list, way), way);
    const reading = readTable(text);
    if (reading.refusal) return void expect(reading.refusal.message, text).toMatch(/\?|could be/);
    read++;
    expect(reading.items.classes, text).toEqual(
      list.map(({ name, demand, cost, rate, setup }) => ({
        name,
        demandRate: near(demand),
        weight: 1,
        unitCost: near(cost),
        holdingCost: near((0.25 * cost) / WEEKS_PER_YEAR),
        serviceRate: near(rate),
        setupTime: near(setup / 168),
        setupCost: way.columns.some(([heading]) => heading === "Setup cost") ? 500 : undefined,
      })),
    );
  });
  await fc.assert(property, { seed: 2005, numRuns: runs, endOnFailure: true });
  // A reader that always asked would pass the rest of this test.
  expect(read / runs).toBeGreaterThan(0.85);
});

test("a saved table reads back as it was, with its rates and set-ups", () => {
  const figure = fc.oneof(fc.double({ min: 1e-6, max: 1e6, noNaN: true }), pick(1.234, 1200));
  const maybe = (value) => fc.option(value, { nil: undefined });
  const item = fc.record({
    name: pick(...NAMES, "=1+1"),
    demandRate: fc.double({ min: 1e-6, max: 1, noNaN: true }),
    baseStock: whole(0, 500),
    weight: figure,
    unitCost: figure,
    holdingCost: figure,
    backorderCost: maybe(figure),
    serviceRate: maybe(fc.double({ min: 10, max: 100, noNaN: true })),
    setupTime: maybe(fc.oneof(figure, pick(0))),
  });
  forAll(
    [fc.uniqueArray(item, { selector: ({ name }) => name, minLength: 1, maxLength: 5 })],
    (classes) => {
      const scenario = parseScenario({ serviceRate: 20, classes });
      const rate = classes.some((one) => one.serviceRate) ? 20 : undefined;
      expect(readItems(toCsv(tableRows(scenario))).classes).toEqual(
        classes.map((one) => ({ ...one, serviceRate: one.serviceRate ?? rate })),
      );
    },
    150,
  );
});

test("random bytes, and random rows of likely cells, are read or refused", () => {
  const cell = pick(
    ...NAMES,
    ...'Demand|Date|Qty|Jan|Feb|Total|Cycle time|Cost|%|kg|min|1|0|-2|1,200|25%|3 h|2026-01||"'.split(
      "|",
    ),
  );
  const rows = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 });
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 300, size: "max" }),
    rows.map((table) => Buffer.from(table.map((row) => row.join(";")).join("\n"))),
    rows.map((table) =>
      Buffer.from(["Item;Demand;Date;Setup", ...table.map((row) => row.join(";"))].join("\n")),
    ),
  );
  forAll(
    [bytes],
    (content) => {
      try {
        expect(readItems(decode(content).text).classes.every((item) => item.demandRate >= 0)).toBe(
          true,
        );
      } catch (error) {
        expect(error.name, error.stack).toBe("ScenarioError");
      }
    },
    800,
  );
});
