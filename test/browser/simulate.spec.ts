import { csvParse } from "d3";
import { readFileSync } from "node:fs";
import { simulate } from "../../dist/engine/index.js";
import { scenario } from "../support/scenarios.ts";
import {
  AT_LIGHTER_LOAD,
  button,
  downloaded,
  expect,
  field,
  goToTab,
  settled,
  test,
} from "./app.ts";

test("the animation runs, steps, and fast-forwards to the exact values", async ({ page, open }) => {
  await open({ tab: "simulate" });
  const demands = page.getByTestId("demands");
  await expect(demands).toHaveText("3 demands");
  await button(page, "Pause").click();
  await button(page, "Start again").click();
  await button(page, "Step one event").click();
  await expect(demands).toHaveText("1 demand");
  await expect(page.locator(".event-met")).toHaveCount(2);
  await button(page, "Run to a million demands").click();
  await expect(demands).toHaveText("1,000,000 demands");
  const [, lead, margin] = (await page.getByText(/the first policy leads/).textContent()).match(
    /by (\S+) ± (\S+) points/,
  );
  expect(Math.abs(lead - (90.04 - 83.57))).toBeLessThan(2 * margin);
});

test("it waits to be started where motion is reduced", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open({ tab: "simulate" });
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.getByTestId("demands")).toHaveText("0 demands");
});

test("a seed gives the same result in the browser as in Node", async ({ page, open }) => {
  const input = scenario(0.8, [2, 3, 1, 2, 4], {
    demand: [5, 4, 3, 2, 1],
    seed: 7,
    demands: 50_000,
  });
  await open({ tab: "compare", policies: ["lq", "h2"] }, input);
  await expect(page.getByText(/the optimum is out of reach/)).toBeVisible();
  await button(page, /^Export: Estimated/).click();
  const rows = csvParse(String(await downloaded(page, button(page, /as CSV/))));
  expect(rows.map((row) => Number(row["Fill rate (%)"]))).toEqual(
    ["lq", "h2"].map((policy) => 100 * simulate({ ...input, policy }).fillRate),
  );
});

test("a table is imported from a file or pasted, and a fault keeps the text", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Table, import…").click();
  await field(page, "Table to import").fill("name;demand rate\nA;1,200\nB;3");
  await expect(page.getByRole("alert")).toContainText("Row 2, column “demand rate”");
  await expect(field(page, "Table to import")).toHaveValue(/1,200/);

  const sample = await downloaded(page, page.getByText("Download a sample"));
  expect(sample).toEqual(readFileSync("public/sample-items.csv"));
  await page.getByLabel("Open file…").setInputFiles({
    name: "items.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(`\ufeff${sample}`, "utf16le"),
  });
  await button(page, "Use these 6 items").click();
  await expect(page.getByRole("dialog").getByLabel("Name 5")).toHaveValue("Câble");
  await field(page, "Base stock of item 6").fill("0");
  await page.keyboard.press("Tab");
  await button(page, "Close").click();
  await button(page, "Compare the rules").click();
  await settled(page);
  await expect(page.getByRole("row", { name: /Heuristic 2/ })).toContainText("±");
  await field(page, "Demands to simulate").fill("50000");
  await goToTab(page, "Plan");
  await expect(page.getByTestId("verdict")).toContainText("units in all");
});

test("a dropped scenario file is opened, and a misspelt field is named", async ({ page, open }) => {
  await open();
  const drop = (text) =>
    page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "mine.json"));
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    }, text);
  await drop(JSON.stringify({ ...scenario(0.8, [9, 9]), polcy: "lq" }));
  await expect(page.getByRole("alert")).toContainText("polcy is not a known field");
  await drop(JSON.stringify(scenario(0.8, [9, 9])));
  await expect(page.getByTestId("fill-rate")).toHaveText(AT_LIGHTER_LOAD);
});

test("the table of items keeps weights by demand, and Escape puts a field back", async ({
  page,
  open,
}) => {
  await open({ weights: "demand" }, scenario(0.6, [3, 3]));
  await button(page, "Table, import…").click();
  await field(page, "Demand rate of item 1").fill("0.1");
  await expect(field(page, "Weight of item 1")).toHaveValue("0.1");
  const stock = field(page, "Base stock of item 1");
  await stock.selectText();
  await stock.pressSequentially("1000");
  await stock.press("Escape");
  await expect(stock).toHaveValue("3");

  await stock.fill("x");
  await button(page, "Remove item 1").press("Enter");
  await expect(stock).toHaveValue("3");
  await expect(page.getByRole("dialog").getByRole("button", { name: "Add item" })).toBeFocused();
});
