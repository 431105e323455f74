import { readFileSync } from "node:fs";
import { workbook } from "../engine/tables/tables.ts";
import { button, downloaded, expect, field, goToTab, test } from "./app.ts";

const fixture = (name) => readFileSync(`test/fixtures/tables/faults/${name}`, "utf8");

async function paste(page, open, text) {
  await open();
  await button(page, "Table, import…").click();
  await field(page, "Table to import").fill(text);
}

test("a question is answered, the mapping is changed, and weights follow demand", async ({
  page,
  open,
}) => {
  await paste(page, open, fixture("two-rates.csv"));
  await expect(page.getByRole("alert")).toContainText("could be the demand rate");
  await button(page, "Units/week: demand rate").click();
  await expect(field(page, "Read Rate (units/day) as")).toHaveValue("unused");
  await field(page, "Read Rate (units/day) as").selectOption("serviceRate");
  await field(page, "Working days in a week").fill("5");
  await expect(page.getByText("give a load of 0.227")).toBeVisible();
  await expect(field(page, "Weights by demand")).toBeChecked();
  await button(page, "Use these 2 items").click();
  await expect(field(page, "Production rate of item 2")).toHaveValue("37500");
  await expect(field(page, "Weight of item 2")).toHaveValue("8000");
});

test("an overloaded table is refused, and rates and set-ups come back from a saved one", async ({
  page,
  open,
}) => {
  await paste(page, open, fixture("overloaded.csv"));
  await expect(page.getByRole("alert")).toContainText("Demand outruns the machine");
  await field(page, "Table to import").fill(fixture("overloaded.csv").replaceAll("400", "100"));
  await button(page, "Use these 2 items").click();
  await field(page, "Set-up time of item 2").fill("0.025");
  const saved = String(await downloaded(page, button(page, "Save as CSV")));
  await field(page, "Set-up time of item 2").fill("");
  await field(page, "Table to import").fill(saved);
  await button(page, "Use these 2 items").click();
  await expect(field(page, "Set-up time of item 2")).toHaveValue("0.025");
  await expect(field(page, "Production rate of item 2")).toHaveValue("600");
});

test("the readers are fetched only for a workbook, whose sheet is asked for", async ({
  page,
  open,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open();
  expect(fetched.join()).not.toMatch(/\/(table|workbook)-/);
  await button(page, "Table, import…").click();
  const sheet = (name) => [
    ["Item", "Demand"],
    [name, 5],
    ["Frame", 1],
  ];
  await page.getByLabel("Open file…").setInputFiles({
    name: "items.xlsx",
    mimeType: "application/octet-stream",
    buffer: Buffer.from(workbook({ North: sheet("Bolt"), South: sheet("Nut") })),
  });
  await page.getByLabel("Which sheet holds the items?").selectOption("South");
  await button(page, "Use these 2 items").click();
  await expect(page.getByRole("dialog").getByLabel("Name 1")).toHaveValue("Nut");
  expect(fetched.join()).toMatch(/\/reader-.*\/workbook-/);
});

test("a table's warnings stay over every tab until their cause goes or they are dismissed", async ({
  page,
  open,
}) => {
  await paste(page, open, "Item,Weekly demand,Wrth,Base stock\nBolt,90,0.5,900\nFrame,10,400,2");
  await button(page, "Use these 2 items").click();
  await page.keyboard.press("Escape");
  const warnings = page.getByLabel("Warnings from the table");
  await page.getByRole("navigation").getByRole("button", { name: "Compare" }).click();
  await expect(warnings).toContainText(/base stock was left out.*“Wrth” was not used/);
  await button(page, "Table, import…").click();
  await page.getByRole("dialog").getByLabel("Name 1").fill("Screw");
  for (const item of [1, 2]) await field(page, `Base stock of item ${item}`).fill("7");
  await expect(warnings).not.toContainText("base stock");
  await button(page, "Done").click();
  await expect(warnings).toContainText("“Wrth” was not used");
  await button(page, "Dismiss warning 1").click();
  await expect(warnings).not.toBeAttached();
  await button(page, "Undo").click();
  await expect(warnings).toContainText("“Wrth” was not used");
});

test("a table's warnings outlive a reload, and go into every export of its items", async ({
  page,
  open,
}) => {
  await paste(page, open, "Item,Weekly demand,Wrth\nBolt,90,0.5\nFrame,10,400");
  await button(page, "Use these 2 items").click();
  await button(page, "Done").click();
  await expect(page).toHaveURL(/per=week/);
  await page.reload();
  await expect(page.getByLabel("Warnings from the table")).toContainText("“Wrth” was not used");
  await button(page, "Export").click();
  for (const name of [
    "Optimal policy as SVG",
    "Measures by item as CSV",
    "Measures by item as LaTeX",
  ])
    expect(String(await downloaded(page, button(page, name))), name).toContain("“Wrth”");
  await page.keyboard.press("Escape");
  await goToTab(page, "Thesis");
  await page.getByRole("radio", { name: /Tables/ }).check();
  await button(page, "Export").click();
  expect(String(await downloaded(page, button(page, / as CSV/).first()))).not.toContain("Wrth");
});
