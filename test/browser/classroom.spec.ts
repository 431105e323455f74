import type { Page } from "@playwright/test";
import { csvParse } from "d3";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { movesOf } from "../../dist/engine/classroom/game.js";
import * as classroom from "../../dist/engine/classroom/index.js";
import { plan, solve } from "../../dist/engine/index.js";
import { parseScenario, systemOf } from "../../dist/engine/model/index.js";
import { longRun } from "../../dist/engine/solver/index.js";
import { scenario } from "../support/scenarios.ts";
import { expectAccessible } from "./accessible.ts";
import { button, downloaded, expect, field, hashOf, settled, spot, test } from "./app.ts";

const PHONE = { width: 390, height: 844 };
const TASKS = {
  play: "Play a round",
  paint: "Paint a policy",
  stocks: "Choose stocks",
  rule: "Write a rule",
};
const longestQueue = (orders) => orders.indexOf(Math.max(...orders));
const STUDENTS = [
  { name: "<b>x</b>", player: longestQueue, cell: [2, 1], stocks: [7, 7], index: "x / lambda" },
  { name: "=1+1", player: () => 0, cell: [3, 1], stocks: [3, 3], index: "n" },
  {
    name: 'Dişli, "büyük"',
    player: () => 1,
    cell: [3, 2],
    stocks: [9, 8],
    index: "x > 0 ? x : 2 - x",
  },
];

async function expectAccessibleInBothThemes(page: Page, where: string) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, `${where} in ${colorScheme}`);
  }
}

/** Each move waits until the shop asks for it. */
async function playMoves(page: Page, moves: string, press = (move) => page.keyboard.press(move)) {
  for (const move of moves) {
    await page.locator("[data-waits=true]").waitFor();
    await press(move);
  }
}

function costOf(round, moves) {
  const window = classroom.roundWindow(round);
  const { map } = longRun(systemOf(round.scenario), { name: "optimal" }, { window });
  return classroom.scoreGame(round, classroom.replay(round, moves), map).cost;
}

const gapOf = (own, policy) => 100 * (solve(own).fillRate - solve({ ...own, policy }).fillRate);

/** Each does a task as a student, with a pause in the middle, and returns the score that it earns. */
const DO = {
  async play(page, { player }, task, own, pause) {
    const round = { ...task, scenario: own };
    const moves = movesOf(classroom.playRound(round, player));
    await playMoves(page, moves.slice(0, 2));
    await pause();
    await playMoves(page, moves.slice(2));
    return costOf(round, moves);
  },
  async paint(page, { cell }, task, own, pause) {
    await page.getByRole("radio", { name: "Item 2" }).check();
    await page.mouse.click(...(await spot(page.locator(".map"), task.window, cell)));
    await pause();
    await expect(page.locator(".curve")).toHaveCount(0);
    await expect(page.locator("main")).not.toContainText(/optim/i);
    return gapOf(own, { name: task.over, painted: [[...cell, 2]] });
  },
  async stocks(page, { stocks }, { policy, targetFillRate }, own, pause) {
    for (const i of [0, 1])
      await field(page, `Base stock of Item ${i + 1}`).fill(String(stocks[i]));
    await pause();
    await expect(page.locator("main")).not.toContainText(/Your fill rate|missed|Cheapest/);
    const classes = own.classes.map((item, i) => ({ ...item, baseStock: stocks[i] }));
    if (solve({ ...own, classes, policy }).fillRate < targetFillRate) return undefined;
    return stocks[0] + stocks[1] - plan({ ...own, policy, goal: { targetFillRate } }).investment;
  },
  async rule(page, { index }, _, own, pause) {
    await page.getByLabel("Its index is").fill(index);
    await pause();
    return gapOf(own, { name: "formula", index });
  },
};

test("a class: four assignments, three students, and Check", async ({
  page,
  host,
  browser,
}, info) => {
  test.slow();
  await page.goto(
    host.address + hashOf({ tab: "learn", activity: "assignments" }, scenario(0.8, [4, 4])),
  );
  await page.getByLabel("Give students slightly different systems").check();
  await page.getByLabel("Your prompt").fill("<i>Due Friday</i>");
  await field(page, "Customers in the round").fill("3");
  const links = {};
  for (const [kind, name] of Object.entries(TASKS)) {
    await page.getByRole("radio", { name }).check();
    await page.getByLabel("the score").setChecked(kind === "stocks");
    await button(page, "Make the link").click();
    links[kind] = await field(page, "Link").first().inputValue();
  }
  await expectAccessibleInBothThemes(page, "setting");

  const files = [];
  const pasted = [];
  const earned = { play: {}, paint: {}, stocks: {}, rule: {} };
  for (const [k, student] of STUDENTS.entries()) {
    const profile = await browser.newContext({ viewport: PHONE, serviceWorkers: "block" });
    const phone = await profile.newPage();
    for (const kind of Object.keys(TASKS)) {
      const [{ assignment }] = classroom.readPapers({ source: kind, text: links[kind] });
      const own = classroom.variantScenario(
        assignment,
        classroom.variantFor(assignment, student.name),
      );
      await phone.goto(links[kind]);
      await expect(phone.getByText("<i>Due Friday</i>")).toBeVisible();
      await expect(button(phone, "Explore")).toHaveCount(0);
      await phone.getByLabel("Your name").fill(student.name);
      if (k === 0 && kind === "play") await expectAccessibleInBothThemes(phone, "briefing");
      await button(phone, "Go to the task").click();
      const pause = async () => {
        if (k === 1) await phone.reload();
        if (kind !== "play") await settled(phone);
      };
      earned[kind][student.name] = await DO[kind](phone, student, assignment.task, own, pause);
      await expect(button(phone, "Save my hand-in")).toBeEnabled();
      if (k === 0) await expectAccessibleInBothThemes(phone, kind);
      if (k === 2) pasted.push(await field(phone, "Link").inputValue());
      else
        files.push([
          `${kind}-${k}.json`,
          await downloaded(phone, button(phone, "Save my hand-in")),
        ]);
    }
    await profile.close();
  }

  const honest = JSON.parse(String(files[0][1]));
  files.push(
    ["boast.json", JSON.stringify({ ...honest, score: 0 })],
    ["torn.json", String(files[0][1]).slice(0, 150)],
  );
  await page.getByRole("radio", { name: "Check hand-ins" }).check();
  const folder = info.outputPath("hand-ins");
  mkdirSync(folder);
  for (const [name, content] of files) writeFileSync(`${folder}/${name}`, content);
  const [dropped, chosen] = [files.slice(0, 2), files.slice(2)];
  const dataTransfer = await page.evaluateHandle(
    (texts) => {
      const transfer = new DataTransfer();
      for (const [name, text] of texts) transfer.items.add(new File([text], name));
      return transfer;
    },
    dropped.map(([name, content]) => [name, String(content)]),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByText("Standings of 1")).toBeVisible();
  await expect(page.getByText("could not be opened")).toHaveCount(0);
  await page.getByLabel("Choose files").setInputFiles(chosen.map(([name]) => `${folder}/${name}`));
  await expect(page.getByText("Standings of 2")).toBeVisible();
  await field(page, "Hand-in links").fill(`Dear teacher, ${pasted.slice(1).join(" and ")}.`);
  await button(page, "Add links").click();
  await page.goto(pasted[0]);
  await button(page, /add it to Check/).click();

  for (const [kind, title] of Object.entries(TASKS)) {
    const option = await page.getByRole("option", { name: title }).getAttribute("value");
    await field(page, "Assignment").selectOption(option);
    await settled(page);
    const rows = csvParse(
      String(await downloaded(page, button(page, "Save the grade book"))).slice(1),
    );
    const marked = rows.filter(({ status }) => status === "marked");
    expect(marked).toHaveLength(STUDENTS.length);
    for (const [name, score] of Object.entries(earned[kind])) {
      const row = marked.find((one) => one.name === (name === "=1+1" ? "'=1+1" : name));
      if (score === undefined) expect(row.score).toBe("");
      else expect(parseFloat(row.score)).toBeCloseTo(score, 4);
      await expect(page.getByRole("row").filter({ hasText: name })).toContainText(
        classroom.scoreText({ score, scoreError: 0 }),
      );
    }
    expect(Object.values(earned[kind]).some((score) => score > 0)).toBe(true);
    expect(rows.filter(({ status }) => status === "damaged").map(({ file }) => file)).toEqual([
      "boast.json",
      "torn.json",
    ]);
    await expect(page.locator(".not-marked").first()).toContainText("torn.json. It is cut short");
    await expect(page.locator("main b")).toHaveCount(0);
    if (kind === "play" || kind === "stocks")
      await expectAccessibleInBothThemes(page, `checking ${kind}`);
  }

  // The command agrees, on the teacher's link and the same files.
  const { stdout } = spawnSync(
    process.execPath,
    ["dist/cli/main.js", "check", "-", folder, "--format", "csv"],
    {
      input: links.play,
      encoding: "utf8",
    },
  );
  const row = csvParse(stdout).find(
    ({ name, status }) => name === "<b>x</b>" && status === "marked",
  );
  expect(Number(row.score)).toBeCloseTo(earned.play["<b>x</b>"], 6);
});

test("the menu of rounds shows each shop, and fills a laptop's screen", async ({ page, host }) => {
  await page.goto(`${host.address}#tab=learn&activity=play`);
  await expect(page.locator(".levels .floor svg")).toHaveCount(4);
  const rules = page.locator(".round-rules");
  await expect(rules).toBeInViewport({ ratio: 1 });
  expect((await rules.boundingBox()).y).toBeGreaterThan(0.75 * page.viewportSize().height);
  await expectAccessibleInBothThemes(page, "menu");
  await button(page, /^4. The whole shop/).click();
  await expect(button(page, "Open the shop")).toBeVisible();
});

test("the teacher sees where students start, and an example of Check", async ({ page, host }) => {
  await page.goto(`${host.address}#tab=learn&activity=assignments`);
  const preview = page.getByRole("region", { name: "Where students start" });
  await field(page, "Orders of Item 1 at the start").fill("12");
  await expect(preview.locator(".floor")).toContainText("3 waiting");
  await page.getByLabel("the optimum").uncheck();
  for (const name of [TASKS.paint, TASKS.rule]) {
    await page.getByRole("radio", { name }).check();
    await expect(preview.locator(".map")).toBeVisible();
    await expect(preview).not.toContainText(/optim/i);
  }

  await page.getByRole("radio", { name: "Check hand-ins" }).click();
  await expect(page.getByText("Standings of 5")).toBeVisible();
  const round = { scenario: scenario(0.9, [6, 6]), start: [7, 3], demands: 16, seed: 1 };
  const cost = costOf(round, movesOf(classroom.playRound(round, longestQueue)));
  await expect(page.getByRole("row", { name: /^Longest queue/ })).toContainText(cost.toFixed(2));
  await expectAccessibleInBothThemes(page, "example");
  await field(page, "Hand-in links").fill("No link here");
  await button(page, "Add links").click();
  await expect(page.getByText("An example")).toHaveCount(0);
});

test("a round on a phone fills the screen, and ends in its debrief", async ({ page, host }) => {
  const classes = ["Mugs", "Bowls"].map((name) => ({ name, demandRate: 0.45, baseStock: 6 }));
  const round = {
    scenario: parseScenario({ serviceRate: 1, classes }),
    start: [7, 3],
    demands: 16,
    seed: 4,
  };
  const moves = movesOf(classroom.playRound(round, longestQueue));
  await page.setViewportSize(PHONE);
  await page.goto(`${host.address}#tab=learn&activity=play&roundSeed=4`);
  await button(page, /Two of a kind/).click();
  await button(page, "Open the shop").click();
  await expect(button(page, /Make Bowls/)).toBeInViewport({ ratio: 1 });
  expect((await page.locator(".floor").boundingBox()).height).toBeGreaterThan(PHONE.height / 2);
  await expect(page.locator(".map")).toHaveCount(0);
  await expectAccessibleInBothThemes(page, "playing");
  await playMoves(page, moves, (move) =>
    page
      .locator(".round-choices button")
      .nth(move - 1)
      .click(),
  );

  await expect(page.getByTestId("round-cost")).toHaveText(costOf(round, moves).toFixed(2));
  await expect(page.locator(".mistakes li")).toHaveCount(3);
  await expect(
    page.getByText(`“Longest queue”, in ${moves.length} of ${moves.length}`),
  ).toBeVisible();
  await expectAccessibleInBothThemes(page, "debrief");
  await page.locator(".mistakes button").first().click();
  await expect(page.locator(".replay-news")).toContainText("which cost");
  await field(page, "Turn").fill("0");
  await button(page, "Replay the round").click();
  await expect(field(page, "Turn")).not.toHaveValue("0");
  await button(page, "Play again").click();
  await expect(page.getByText("The shop is open.")).toBeVisible();
});
