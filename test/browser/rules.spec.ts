/** A newcomer's two journeys: from an idea to a ranked, tuned rule, and from fifty items to the shop floor. */
import { range } from "d3";
import { solve } from "../../dist/engine/index.js";
import { scenario } from "../support/scenarios.ts";
import { expectAccessible } from "./accessible.ts";
import { button, downloaded, expect, field, goToTab, settled, test, watchJobs } from "./app.ts";

const UNEVEN = scenario(0.7, [4, 3], { demand: [2, 1], weights: [1, 2] });
const formulaField = (page) => page.getByLabel(/Its index is/);
const choose = (page, name) => page.getByRole("radio", { name }).check();
const percent = (input, index, parameters) =>
  (100 * solve({ ...input, policy: { name: "formula", index, parameters } }).fillRate).toFixed(2);

async function exported(page, title, format) {
  await button(page, `Export: ${title}`).click();
  const file = await downloaded(page, button(page, `${title} as ${format}`));
  await page.keyboard.press("Escape");
  return String(file);
}

/** On a laptop in the light, and on a phone in the dark. */
async function expectAccessibleEverywhere(page, where) {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await page.setViewportSize({ width: 390, height: 844 });
  await expectAccessible(page, `${where} on a phone`);
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 1366, height: 768 });
  await expectAccessible(page, where);
}

async function pagesOf(page, format) {
  return (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
}

test("a rule is written, tested, opened at its worst, tuned and exported", async ({
  page,
  open,
}) => {
  await open({ tab: "compare", policies: ["optimal", "lq"], bedRanges: { systems: 16 } }, UNEVEN);
  await choose(page, "Write a rule");
  await field(page, "Name").fill("Cover & <b>");
  const row = page.getByRole("row", { name: /Cover/ });
  await formulaField(page).fill("x / lambda");
  await expect(row).toContainText(percent(UNEVEN, "x / lambda"));

  await formulaField(page).fill("abs(x - a) / lamda");
  await expect(page.locator(".formula-field mark")).toHaveText("lamda");
  await expect(page.locator(".rule-result")).toHaveAttribute("data-stale", "true");
  await expect(row).toContainText(percent(UNEVEN, "x / lambda"));
  await button(page, "Use “lambda”").click();
  await field(page, "Parameter a").fill("4");
  await expect(row).toContainText(percent(UNEVEN, "abs(x - a) / lambda", { a: 4 }));
  await settled(page);
  await expectAccessibleEverywhere(page, "the editor");

  await button(page, "Test on many systems").click();
  await expect(page.getByTestId("verdict")).toContainText("modified” does best on 16 systems");
  await settled(page);
  const worstGap = await row.getByRole("cell").nth(2).textContent();
  await button(page, /the worst for Cover/).click();
  await expect(field(page, "Regret")).toBeChecked();
  await settled(page);
  expect(Number(await row.getByRole("cell").nth(1).textContent())).toBeCloseTo(Number(worstGap), 0);
  await expect(page.locator(".multiple").first()).toContainText("Cover");
  await button(page, "Back to the test bed").click();
  await expect(button(page, /^Tune/)).toBeInViewport();

  const meanGap = async () => Number(await row.getByRole("cell").nth(1).textContent());
  await settled(page);
  const before = await meanGap();
  await button(page, /^Tune/).click();
  await expect(page.getByTestId("tuned")).toContainText(
    "8 systems that the search did not see, it gains",
  );
  await button(page, "Use these values").click();
  await expect.poll(meanGap).toBeLessThan(before);
  await settled(page);
  await expectAccessibleEverywhere(page, "the test bed");

  const figure = await exported(page, "The gap on every system", "SVG");
  expect(figure.match(/h0\.01/g)).toHaveLength(3 * 16);
  expect(figure).toContain("Cover &amp; &lt;b&gt;");
  const csv = await exported(page, "The gap on every system", "CSV");
  expect(csv.trim().split("\n")).toHaveLength(1 + 3 * 16);
  const table = await exported(page, "Ranking of the rules", "LaTeX");
  expect(table).toContain("Cover \\& \\textless{}b\\textgreater{} &");
  expect(table).toMatch(/seed 1.*lowest abs\(x - a\) \/ lambda, where a = /);

  await choose(page, "Side by side");
  await expect(field(page, "Load ρ")).toHaveValue("0.7");
});

test("two rules go wherever a policy does, and come back from a link and a file", async ({
  page,
  open,
}) => {
  await open({ tab: "compare", compare: "write", policies: [], planned: [] }, UNEVEN);
  await button(page, "Edit a copy of Run-out time").click();
  await button(page, "Edit a copy of Heuristic 3").click();
  await expect(formulaField(page)).toHaveValue("out == items ? -x : x");
  await expect(formulaField(page)).toBeFocused();
  await formulaField(page).fill("log(-n)");
  await expect(page.getByRole("alert")).toContainText("The last result is still shown");
  await formulaField(page).fill("x / S");
  const labels = ["Run-out time", "Heuristic 3, edited"];
  const fillRates = [percent(UNEVEN, "x / lambda"), percent(UNEVEN, "x / S")];
  const expectBoth = async () => {
    for (const k of [0, 1])
      await expect(page.getByRole("row", { name: labels[k] })).toContainText(fillRates[k]);
  };

  await choose(page, "Sweep");
  for (const label of labels) await expect(page.locator(`[data-series="${label}"]`)).toBeVisible();
  await choose(page, "Paint your own");
  await field(page, "Start from").selectOption({ label: labels[1] });
  await expect(page.getByTestId("painted-fill-rate")).toContainText(fillRates[1]);
  await goToTab(page, "Simulate");
  await field(page, "First policy").selectOption({ label: labels[0] });
  await expect(page.locator(".panel-title").first()).toHaveText(labels[0]);
  await goToTab(page, "Explore");
  await choose(page, "Family");
  await field(page, "Curves of").selectOption({ label: labels[1] });
  await expect(page.getByRole("figure", { name: `${labels[1]}: curves` })).toBeVisible();

  await goToTab(page, "Compare");
  await choose(page, "Side by side");
  await expect(page).toHaveURL(/tab=compare(?!.*compare=)/);
  await page.reload();
  await expectBoth();
  await button(page, "Share").click();
  const buffer = await downloaded(page, button(page, "Save file"));
  await page.goto("about:blank");
  await open({ tab: "compare", policies: ["lq"], planned: [] });
  await button(page, "Share").click();
  await field(page, "Open file…").setInputFiles({ name: "a.json", mimeType: "text/json", buffer });
  await expectBoth();

  await goToTab(page, "Plan");
  await button(page, labels[0]).click();
  await button(page, /open the plan for Run-out time/).click();
  await expect(button(page, labels[0])).toHaveAttribute("aria-pressed", "true");
});

test("the test bed takes a file, and can be cancelled and resumed", async ({ page, open }) => {
  const jobs = await watchJobs(page);
  await open({ tab: "compare", compare: "testbed", policies: ["lq"], bedRanges: { systems: 2 } });
  await field(page, "Load ρ, to").fill("1.2");
  await expect(page.getByRole("alert")).toContainText("0.99");
  await field(page, "Systems").selectOption("file");
  await jobs.hold("gaps");
  const lines = [scenario(0.5, [2, 2]), { classes: [] }, UNEVEN].map((each) =>
    JSON.stringify(each),
  );
  await field(page, "Open a file of systems…").setInputFiles({
    name: "mine.jsonl",
    mimeType: "text/plain",
    buffer: Buffer.from(lines.join("\n")),
  });
  await expect(page.getByText("2 systems from mine.jsonl, and 1 left out")).toBeVisible();
  await expect(page.getByTestId("verdict")).toContainText("0 of 2 systems so far");
  await button(page, "Cancel").click();
  await jobs.release();
  await button(page, "Resume").click();
  await expect(page.getByTestId("verdict")).toContainText("on 2 systems");
  await page.locator(".strip-chart svg").press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(field(page, "Load ρ")).toHaveValue("0.7");
});

test("the notice of an opened system goes with that system", async ({ page, open }) => {
  await open({ tab: "compare", compare: "testbed", policies: ["lq"], bedRanges: { systems: 2 } });
  const notice = page.getByLabel("Notice");
  await button(page, /the worst for/).click();
  await expect(page).toHaveURL(/shade=regret/);
  await page.goBack();
  await expect(notice).toHaveCount(0);
  await button(page, /the worst for/).click();
  await field(page, "Load ρ").fill("0.5");
  await expect(notice).toContainText("stands in");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(notice).toHaveCount(0);
});

test("a formula or a name that is refused key by key leaves the rule as it was", async ({
  page,
  open,
}) => {
  const rule = { name: "formula", slot: 1, label: "Mine", index: "x / S" };
  await open({ tab: "compare", compare: "write", rules: [rule] }, UNEVEN);
  for (const [input, text] of [
    [formulaField(page), "x / lambda +"],
    [field(page, "Name"), "Longest queue"],
  ]) {
    await input.selectText();
    await input.pressSequentially(text);
    await input.press("Tab");
    await expect(input).toHaveAttribute("aria-invalid", "true");
    await expect(input).toHaveValue(text);
  }
  await settled(page);
  await expect(page.getByRole("row", { name: /^Mine/ })).toContainText(percent(UNEVEN, "x / S"));
});

const partName = (i) => `${["Bracket", "Hinge", "Gear, large"][i % 3]} ${100 + i}`;

test("fifty pasted items leave as named stocks and one page for the shop floor", async ({
  page,
  open,
}) => {
  await open({ planned: ["h2m"] });
  await button(page, "Table, import…").click();
  const items = range(50).map((i) => `${partName(i)}\t${1 + ((7 * i) % 10)}\t${2 + i}`);
  await field(page, "Table to import").fill(["Part\tDemand\tUnit cost", ...items].join("\n"));
  await button(page, "Use these 50 items").click();
  await page.keyboard.press("Escape");
  await button(page, "Plan the stock").click();
  await field(page, "Demands to simulate").fill("50000");
  const table = page.getByRole("figure", { name: /Stock of each item/ });
  await expect(table.getByRole("rowheader")).toHaveCount(50);
  await settled(page);
  await table.getByRole("combobox").selectOption({ label: "Longest queue" });
  const csv = await exported(page, "Stock of each item under “Longest queue”", "CSV");
  const [, stock, money] = csv.match(/Hinge 101,(\d+),[\d.]+,(\d+),/);
  expect(Number(money)).toBe(3 * stock);
  await table.getByRole("button", { name: "Demand rate" }).click();
  await expect(table.getByRole("row").nth(1).getByRole("cell").last()).toHaveText("10");
  await expectAccessibleEverywhere(page, "the plan");

  await button(page, /open the plan for Longest queue/).click();
  await expect(page.getByRole("cell", { name: "best", exact: true })).toBeVisible();
  await goToTab(page, "Explore");
  await expect(field(page, "What to make now, by")).toHaveValue("lq");
  const counts = range(50).map((i) => `${partName(i)}\t${i === 31 ? -9 : -1}`);
  await field(page, "Paste today's stock").fill(counts.toReversed().join("\n"));
  await expect(page.getByTestId("verdict")).toHaveText("Make Hinge 131 now.");
  await field(page, "Net stock of Bracket 100").fill("-20");
  await expect(page.getByTestId("verdict")).toHaveText("Make Bracket 100 now.");
  await settled(page);
  await expectAccessibleEverywhere(page, "what to make now");
  expect(await pagesOf(page, "Letter")).toBe(1);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("article")).toContainText("Make the item with the most orders.");
  await expect(page.getByRole("rowheader")).toHaveCount(50);
});

test("the most items that there can be still print on one page", async ({ page, open }) => {
  const classes = range(200).map((i) => ({ name: partName(i), demandRate: 1, baseStock: 3 }));
  await open({ today: range(200).map((i) => (i % 5) - 2) }, { serviceRate: 250, classes });
  await expect(button(page, "Print for the shop floor")).toBeEnabled();
  expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")]).toEqual([1, 1]);
  await expect(page.locator(".shop-sheet")).toContainText("100 more items come after these");
});
