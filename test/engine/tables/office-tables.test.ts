/** Model-written tables in the style of purchasing, ERP and course spreadsheets. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readTable } from "../../../src/engine/tables/reader.ts";
import { readItems } from "./tables.ts";

const FOLDER = "test/fixtures/tables/office";
const textOf = (name) => readFileSync(`${FOLDER}/${name}`, "utf8");
const MINUTES = { day: 1440, week: 10_080, month: 43_800 };

/** Every item's demand, then the first item's name, unit cost and other fields. */
const RIGHT = {
  "abc-exercise.csv": [[1200, 450, 900, 3000], "#2041", 85],
  "bakery.csv": [[140, 110, 20], "Baguette", 0.31],
  "blanket-order.csv": [[15_600, 7800, 31_200], "RM-4410", 3.12],
  "bottling.tsv": [
    [4200, 2100, 840],
    "Cola",
    3.1,
    { serviceRate: 120 * 168, setupTime: 45 / MINUTES.week },
  ],
  "buyer-review.csv": [[18_250, 7300, 3650], "Hex spacer", 0.14],
  "course-lot-sizing.csv": [
    [4800, 2400, 1200],
    "Lid",
    2.5,
    { serviceRate: 24_000, setupTime: 3 / 8760, holdingCost: 0.5, setupCost: 120 },
  ],
  "course-sideways.csv": [
    [30, 12, 3],
    "Standard",
    1,
    { baseStock: 12, holdingCost: 0.4, backorderCost: 20 },
  ],
  "dutch.csv": [[250, 80], "Scharnier", 1.35],
  "epq-problem.csv": [
    [10_000, 6000, 2500],
    "A",
    1,
    { serviceRate: 50_000, holdingCost: 2, setupCost: 200 },
  ],
  "erp-list.txt": [[1150.5, 420, 35.25], "400112", 18.4],
  "extrusion.csv": [
    [21_900, 14_600],
    "U-20",
    2.4,
    { serviceRate: 180 * 730, setupTime: 1.5 / 730 },
  ],
  "families.csv": [[220, 80, 45, 15], "CH-1", 18.5],
  "french.csv": [[1500, 640, 120], "R-201", 0.12],
  "german.csv": [[14_400, 3600, 1200], "A-100", 12.5],
  "issues-log.csv": [[22.5, 40], "GL-9", 1],
  "italian.csv": [[340, 120, 1250], "VL-100", 8.9],
  "item-master.csv": [[310.5, 122, 48.25, 0], "Oat bar", 0.38],
  "kanban.csv": [[320, 150, 75], "GSK-1", 0.45],
  "lecture-elsp.csv": [
    [20, 30, 10],
    "1",
    1,
    { serviceRate: 100, setupTime: 0.1, holdingCost: 0.02, setupCost: 80 },
  ],
  "line-loading.csv": [
    [5200, 3100, 900],
    "Wiper A",
    4.1,
    { serviceRate: (60 * MINUTES.week) / 38, setupTime: 20 / MINUTES.week },
  ],
  "moulding.csv": [
    [9000, 4000, 1500],
    "Cap 28",
    0.04,
    { serviceRate: 5 * MINUTES.week, setupTime: 45 / MINUTES.week, holdingCost: (0.012 * 7) / 365 },
  ],
  "movement-report.csv": [[4620, 1710, 1040], "Cable 3x1.5", 0.82],
  "mrp-summary.tsv": [[96_000, 5400, 240_000], "70001123", 0.042],
  "newsvendor-class.csv": [[1100, 640], "Parka", 55],
  "order-lines.csv": [[0.5, 1], "Desk lamp", 1],
  "paint-line.csv": [[42, 18, 6], "White", 85, { serviceRate: 120, setupTime: 15 / MINUTES.day }],
  "pharmacy.csv": [[3200, 8800, 410], "Amoxicillin 250", 0.03],
  "pivot.tsv": [[120, 30, 400], "Blue 5L", 1],
  "planning-extract.csv": [[240, 95, 60], "P-1001", 36.5],
  "press-shop.csv": [
    [1800, 900, 600],
    "Hinge plate",
    0.62,
    { serviceRate: 600 * 24, setupTime: 25 / MINUTES.day },
  ],
  "purchasing.csv": [[12_400, 3100, 860], "10-4471", 1.85],
  "quarterly-forecast.csv": [[1000, 500], "Kettle K2", 14],
  "queueing-homework.csv": [[6, 3], "Type 1", 1, { serviceRate: 15, backorderCost: 12 }],
  "reorder-sheet.csv": [[520, 260, 78], "FLT-020", 3.85],
  "replenishment.csv": [[14.2, 9.5, 3.1], "TEA-EG", 2.9, { baseStock: 120 }],
  "routing.csv": [
    [1460, 730, 2190],
    "SHAFT-10",
    14.2,
    { serviceRate: MINUTES.month / 9, setupTime: 60 / MINUTES.month },
  ],
  "safety-stock-class.csv": [[45, 20, 12], "Blender", 28, { holdingCost: (28 * 0.24 * 7) / 365 }],
  "sales-lines.csv": [[12, 5.5, 20], "RYE", 2.1],
  "shop-export.csv": [[60, 12], "Candle fig", 1],
  "sop.csv": [[220, 125, 345], "D-800", 61],
  "spanish.csv": [[52_000, 26_000, 13_000], "Tornillo 10", 0.04],
  "spares.csv": [[12, 6, 20], "Seal kit", 180],
  "spend-analysis.csv": [[24_000, 9000, 410], "Carton S", 0.4],
  "stock-report.csv": [[960, 345, 210], "Strawberry jam", 1.45],
  "three-years.csv": [[1000, 240], "Bell", 4],
  "two-products.csv": [[3, 2], "Product 1", 20, { serviceRate: 10, baseStock: 4 }],
  "usage-by-period.csv": [[320, 25], "K-11", 1],
  "vendor-schedule.csv": [[48_000, 48_500, 6000], "55-2001", 2.18],
  "warehouse-velocity.csv": [[1230, 380, 61], "WB-01", 2.4],
  "weekly-plan.csv": [[400, 410, 90], "7731-A", 1],
};

test.each(readdirSync(FOLDER))("%s is read rightly", (file) => {
  const [demands, name, unitCost, others] = RIGHT[file];
  const figures = Object.entries({
    demandRate: demands[0],
    weight: 1,
    unitCost,
    holdingCost: 1,
    ...others,
  });
  const { classes } = readItems(textOf(file), { needs: ["unitCost", "serviceRate", "setupTime"] });
  expect(classes.map((item) => item.demandRate)).toEqual(demands);
  expect(classes[0]).toEqual({
    name,
    ...Object.fromEntries(figures.map(([field, value]) => [field, expect.closeTo(value, 8)])),
  });
});

test.each([
  ["Item,Demand,Repair cost,Frozen cost\nA,400,3,9", /could be the unit cost/],
  ["Item,Demand,COGS\nA,400,1200", /Is “COGS” the unit cost/],
  ["Item,Demand,Invoiced (EUR)\nA,400,3", /Is “Invoiced \(EUR\)” the unit cost/],
  ["Item,Demand,Priority\nA,400,1\nB,30,2", /Does a larger number under “Priority”/],
  ["Item,Demand,Weight,UoM,Vendor,Bin\nA,400,2,EA,Acme,C4", /or its mass/],
  ["Item,Demand,Set-up time (min)\nA,400,30", /names no period/],
  ["Item,Weekly demand,Set-up time\nA,400,30", /names no unit of time/],
  ["Item,Demand,Cost per kg\nA,400,3", /goes by the kg/],
  ["Item,Qty\nA,400", /Is “Qty” the demand/],
  ["Part,Offtk,Prc\nP1,400,3\nP2,10,4", /Which of/],
])("question %# is settled by each answer that it offers", (text, message) => {
  const { refusal } = readTable(text);
  expect(refusal.message).toMatch(message);
  expect(refusal.remedies).not.toEqual([]);
  for (const choice of refusal.remedies)
    expect(readTable(text, { columns: [choice] }).refusal).toBeUndefined();
});

test.each([
  ["no row is dropped for its numbers alone", "Item,Demand\nA,1\nB,2\nC,3", { A: 1, B: 2, C: 3 }],
  ["a name may hold the word total", "Item,Demand\nA,5\nTotal Care,5", { A: 5, "Total Care": 5 }],
  [
    "a missing month is zero",
    "Month,SKU,Qty\n2026-01,A,6\n2026-03,A,3\n2026-03,B,3",
    { A: 3, B: 1 },
  ],
  [
    "a history may have its items across",
    "Month,Bolt,Nut\nJan,90,10\nFeb,80,12",
    { Bolt: 85, Nut: 11 },
  ],
])("%s", (_, text, demands) => {
  const { classes } = readItems(text);
  expect(Object.fromEntries(classes.map((item) => [item.name, item.demandRate]))).toEqual(demands);
});
