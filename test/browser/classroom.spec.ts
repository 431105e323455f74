import type { Page } from "@playwright/test";
import { csvParse } from "d3";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { movesOf } from "../../dist/engine/classroom/game.js";
import * as classroom from "../../dist/engine/classroom/index.js";
import { plan, solve } from "../../dist/engine/index.js";
import { parseScenario, systemOf } from "../../dist/engine/scenario/index.js";
import { longRun } from "../../dist/engine/methods/lattice/long-run.js";
import { assignment, handInFile, TASKS as TASK_SETTINGS } from "../support/classroom.ts";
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

const ASSIGNMENTS = { tab: "learn", activity: "assignments" };
const workOn = (set) => ({
  ...ASSIGNMENTS,
  assignmentPage: "work",
  assignment: classroom.pack(set),
});
const handedIn = async (page) =>
  classroom.readPapers({ source: "", text: await field(page, "Link").inputValue() })[0].handIn;

async function enter(page: Page, name: string) {
  await page.getByLabel("Your name").fill(name);
  await button(page, "Go to the task").click();
}

test("students who share a computer each have their own work, and none is led to a hidden optimum", async ({
  page,
  host,
  context,
}) => {
  const link = host.address + hashOf(workOn(assignment("rule", { hidden: { optimum: true } })));
  const formula = (on) => on.getByLabel("Its index is");
  await page.goto(link);
  await expect(page.getByText("The load ρ is")).toBeVisible();
  await expect(button(page, "Open this system in Explore")).toHaveCount(0);
  await enter(page, "Student A");
  const first = await formula(page).inputValue();
  await formula(page).fill("x / mu");

  const next = await context.newPage();
  await next.goto(link);
  await expect(next.getByLabel("Your name")).toHaveValue("");
  await enter(next, "学生");
  await expect(formula(next)).toHaveValue(first);
  await formula(next).fill("x / w");
  await button(next, "Briefing").click();
  await next.getByLabel("Your name").fill("学生 Б");
  await button(next, /correct my name/).click();
  expect(await handedIn(next)).toMatchObject({ name: "学生 Б", answer: { index: "x / w" } });
  // The name is read from the anchor, as the browser's own choice depends on the machine's locale.
  await next.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      document.title = this.download;
    };
  });
  await button(next, "Save my hand-in").click();
  await expect(next).toHaveTitle("switchcurve-hand-in-学生-б-homework.json");

  await button(next, "Change student").click();
  await enter(next, "student  a");
  await expect(formula(next)).toHaveValue("x / mu");
  await next.goto(await field(next, "Link").inputValue());
  await expect(next.getByText("it is whole")).toBeVisible();
  await expect(next.locator("main button")).toHaveCount(0);
});

test("a round that an earlier version stored is still there after “Play again”", async ({
  page,
  host,
}) => {
  const task = { ...TASK_SETTINGS.play, demands: 2 };
  const set = assignment("play", { task });
  const [first, second] = [() => 0, () => 1].map((player) =>
    movesOf(classroom.playRound({ ...task, scenario: set.scenario }, player)),
  );
  const code = classroom.codeOf(set);
  await page.goto(host.address);
  await page.evaluate(
    (work) => {
      for (const [key, value] of Object.entries(work))
        localStorage.setItem(`switchcurve:work:${key}`, JSON.stringify(value));
    },
    { [`name on ${code}`]: "Student A", [`round on ${code} 1`]: { seed: task.seed, moves: first } },
  );
  await page.goto(host.address + hashOf(workOn(set)));
  await enter(page, "Student A");
  await button(page, "Play again").click();
  await playMoves(page, second);
  expect((await handedIn(page)).answer).toEqual({ moves: second });
  await page.reload();
  await field(page, "Your tries").selectOption("Try 1");
  expect((await handedIn(page)).answer).toEqual({ moves: first });
});

test("on a short phone the buttons are in view, a double tap is one choice, and each seed keeps its round", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto(`${host.address}#tab=learn&lesson=first-round`);
  await expect(button(page, /Make Bowls/)).toBeInViewport({ ratio: 1 });

  const roundOn = async (seed) => {
    await page.goto(`${host.address}#tab=learn&activity=play&round=alike&roundSeed=${seed}`);
    await button(page, "Open the shop").click();
    await page.locator("[data-waits=true]").waitFor();
  };
  await roundOn(1);
  const [afterOne, afterTwo] = await button(page, /Make Mugs/).evaluate(async (make) => {
    const tap = async () => {
      make.click();
      await Promise.resolve();
      return document.querySelector(".round-shop").textContent;
    };
    return [await tap(), await tap()];
  });
  expect(afterOne).not.toContain("The shop is open");
  expect(afterTwo).toBe(afterOne);
  await roundOn(2);
  await playMoves(page, "2");
  await page.goBack();
  await expect(page.locator(".round-shop")).toHaveText(afterOne);
});

test("Check opens on what was last added, ranks a hand-in once, and keeps assignments apart", async ({
  page,
  open,
}) => {
  const [old, recent] = ["Week 1", "Week 2"].map((title) => assignment("rule", { title }));
  const give = (...files) =>
    page.getByLabel("Choose files").setInputFiles(
      files.map(({ source, text }) => ({
        name: source,
        mimeType: "text/plain",
        buffer: Buffer.from(text),
      })),
    );
  const linkOf = ({ text }) => `#v=1&handIn=${classroom.pack(JSON.parse(text))}`;
  const [d, e] = [handInFile(recent, "D", { index: "n" }), handInFile(recent, "E", { index: "x" })];
  const rows = page.locator(".standings tbody bdi");
  await open({ ...ASSIGNMENTS, assignmentPage: "check" });
  await give(...["A", "B", "C"].map((name) => handInFile(old, name, { index: "x" })), {
    source: "torn.json",
    text: "{",
  });
  await expect(rows).toHaveText(["A", "B", "C"]);
  await give(d, { source: "mail.txt", text: `${linkOf(d)} ${linkOf(e)}` });
  await expect(rows).toHaveText(["D", "E"]);
  await page.reload();
  await expect(page.getByText("1 duplicate left out")).toBeVisible();
  const book = csvParse(
    String(await downloaded(page, button(page, "Save the grade book"))).slice(1),
  );
  expect(book.map(({ name }) => name)).toEqual(["D", "E"]);

  await button(page, "Remove the hand-in from D").click();
  await expect(rows).toHaveText(["E"]);
  await give(handInFile(recent, "F", { index: "x" }));
  await expect(rows).toHaveText(["E", "F"]);
  await button(page, "Undo").click();
  await expect(rows).toHaveText(["D", "E", "F"]);
  await field(page, "Assignment").selectOption({ index: 0 });
  await button(page, "Remove torn.json").click();
  await expect(page.locator(".not-marked")).toHaveCount(0);
  await expect(rows).toHaveText(["A", "B", "C"]);
});

test("an inbox that an earlier version stored opens with its scores", async ({ page, open }) => {
  const fixture = (name) => readFileSync(`test/fixtures/classroom-v1/${name}`, "utf8");
  const inbox = [{ source: "Pasted text", text: fixture("rule-links.txt") }];
  await page.addInitScript(
    (text) => localStorage.setItem("switchcurve:work:inbox", text),
    JSON.stringify(inbox),
  );
  await open({ ...ASSIGNMENTS, assignmentPage: "check" });
  await expect(page.getByRole("row", { name: /Öğrenci 1/ })).toContainText(
    JSON.parse(fixture("expected.json")).rule.score.toFixed(2),
  );
});

test("a link is offered only while the form is as it was", async ({ page, host }) => {
  await page.goto(host.address + hashOf(ASSIGNMENTS));
  await button(page, "Make the link").click();
  await expect(field(page, "Link")).toBeVisible();
  await page.getByLabel("Your prompt").fill("Due Friday");
  await expect(field(page, "Link")).toBeHidden();
  await expect(page.getByText("has no link yet")).toBeVisible();
  await button(page, "Make the link").click();
  await expect(field(page, "Link").first()).toBeVisible();
  await expect(field(page, "Link").last()).toBeHidden();
});
