/** Undo, Back, a reload, a preset or a link never destroys a rule, a painting or a count. */
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { atLoad, withItem, withItemList } from "../../src/app/state/edits.ts";
import { readLink, writeLink } from "../../src/app/state/link.ts";
import { DEFAULT_SCENARIO, scenarioAt } from "../../src/app/state/scenarios.ts";
import { DEFAULT_VIEW } from "../../src/app/state/view.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { loadOf } from "../../src/engine/scenario/rates.ts";
import { newStorage, visit } from "./stand-in-browser.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const rest = () => vi.advanceTimersByTime(1000);
const linkTo = (scenario, view = {}) => writeLink({ scenario, view: { ...DEFAULT_VIEW, ...view } });
const rule = (slot, index, label = "My rule") => ({ name: "formula", label, index, slot });
const formulas = (app) => app.state().view.rules.map(({ index }) => index);
const shop = (names, fields = {}) =>
  parseScenario({
    serviceRate: 10,
    classes: names.map((name) => ({ name, demandRate: 1, baseStock: 4, ...fields })),
  });
const SHOP = shop(["A", "B", "C", "D", "E"]);

function editItems(app, change) {
  const { scenario, view } = app.state();
  app.editScenario(withItemList(scenario, change(scenario.classes), view.rateGiven));
  rest();
}
const remove = (app, i) => editItems(app, (items) => items.toSpliced(i, 1));
const add = (app) => editItems(app, (items) => [...items, { ...items.at(-1), name: undefined }]);

describe("rules", () => {
  test("are not undone, deleted or brought back by Back, Forward or a reload", async () => {
    let app = await visit();
    for (const [tab, rules] of [
      ["compare", [rule(1, "x"), rule(2, "-n", "Other")]],
      ["plan", [rule(1, "x / S")]],
    ]) {
      app.setView({ tab, rules, policies: rules.map(({ slot }) => `rule${slot}`) });
      rest();
    }
    for (const steps of [-1, -1, 1]) {
      app.go(steps);
      expect(formulas(app)).toEqual(["x / S"]);
    }
    app = await app.reload();
    expect(app.state().view).toMatchObject({ tab: "compare", policies: ["rule1"] });
    expect(formulas(app)).toEqual(["x / S"]);
    expect(formulas(await visit("", app.storage))).toEqual(["x / S"]);
  });

  test("of a link are added beside the user's, once, and its settings follow them", async () => {
    const app = await visit();
    app.setView({ rules: [rule(1, "x")] });
    rest();
    const link = linkTo(SHOP, {
      rules: [rule(1, "x / S")],
      policies: ["lq", "rule1"],
      duel: ["rule1", "fcfs"],
      making: "rule1",
    });
    app.paste(link);
    app.paste(link);
    for (const opened of [app, await visit(link, app.storage)])
      expect(opened.state().view).toMatchObject({
        rules: [rule(1, "x"), rule(2, "x / S", "My rule 2")],
        policies: ["lq", "rule2"],
        duel: ["rule2", "fcfs"],
        making: "rule2",
      });
  });

  test("of a link that find no room leave the link in the history", async () => {
    const app = await visit();
    app.setView({ rules: [1, 2, 3, 4, 5, 6, 7, 8].map((k) => rule(k, `x + ${k}`, `R${k}`)) });
    rest();
    app.paste(linkTo(SHOP, { rules: [rule(1, "x / S")], policies: ["rule1"] }));
    expect(app.state()).toMatchObject({ notice: { isError: true }, view: { policies: [] } });
    app.setView({ rules: app.state().view.rules.slice(1) });
    rest();
    app.go(-1);
    expect(formulas(app)).toContain("x / S");
  });

  test("come back from the address where the storage refuses them", async () => {
    const storage = newStorage({ "switchcurve:rules": "[]" });
    Object.getPrototypeOf(storage).setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
    const app = await visit("", storage);
    app.setView({ rules: [rule(1, "x")] });
    rest();
    expect(formulas(await app.reload())).toEqual(["x"]);
  });

  test("of an embedded view and of its reader stay apart", async () => {
    const stored = { "switchcurve:rules": JSON.stringify([rule(1, "x")]) };
    const link = linkTo(SHOP, { embed: [], rules: [rule(1, "-n")] });
    const app = await visit(link, newStorage(stored));
    expect(formulas(app)).toEqual(["-n"]);
    expect({ ...app.storage }).toEqual(stored);
  });
});

describe("today's counts", () => {
  const today = (app) => app.state().view.today;

  test.each([
    ["named", SHOP],
    ["unnamed and alike", shop(Array(5).fill(undefined))],
  ])("follow their items, %s, and so does the first in priority", async (_, scenario) => {
    const app = await visit(linkTo(scenario, { first: 3 }));
    app.setView({ today: [0, 1, 2, 3, 4] });
    remove(app, 1);
    add(app);
    expect(app.state().view).toMatchObject({ today: [0, 2, 3, 4, null], first: 2 });
    app.editScenario(withItem(app.state().scenario, 0, { name: "Renamed" }));
    app.setView({ today: [-7, 2, 3, 4, 9] });
    for (let k = 0; k < 3; k++) app.undo();
    expect(app.state().view).toMatchObject({ today: [-7, 1, 2, 3, 4], first: 3 });
    app.redo();
    app.redo();
    expect(today(app)).toEqual([-7, 2, 3, 4, 9]);
  });

  test("outlast Back, a reload and a preset, and stay cleared", async () => {
    let app = await visit(linkTo(SHOP));
    remove(app, 0);
    app.setView({ today: [1, 2, 3, null] });
    rest();
    app.go(-1);
    expect(today(app)).toEqual([null, 1, 2, 3, null]);
    app = await app.reload();
    app.openScenario(DEFAULT_SCENARIO);
    expect(today(app)).toBeUndefined();
    app.openScenario(shop(["D", "C", "B", "New"]));
    expect(today(app)).toEqual([3, 2, 1, null]);
    rest();
    app.setView({ today: undefined });
    app.go(-1);
    expect(today(app)).toBeUndefined();
  });

  test("of a link do not replace the user's", async () => {
    const app = await visit(linkTo(SHOP, { today: [1, 1, 1, 1, 1] }));
    app.paste(linkTo(SHOP, { today: [2, 2, 2, 2, 2] }));
    expect(today(app)).toEqual([2, 2, 2, 2, 2]);
    app.go(-1);
    expect(today(app)).toEqual([1, 1, 1, 1, 1]);
  });
});

describe("adding or removing an item", () => {
  test("changes no rate that the user gave", async () => {
    const app = await visit();
    for (const given of [SHOP, shop(["A", "B", "C", "D"], { serviceRate: 4.2 })]) {
      app.openScenario(given);
      remove(app, 0);
      for (let k = 0; k < 8; k++) add(app);
      const { scenario } = app.state();
      expect(scenario.serviceRate).toBe(given.serviceRate);
      expect(scenario.classes.slice(0, 3)).toEqual(given.classes.slice(1, 4));
      expect(scenario.classes.at(-1).demandRate).toBeGreaterThan(0);
    }
  });

  test("keeps the load until the machine's rate is typed", async () => {
    const app = await visit();
    add(app);
    expect(loadOf(app.state().scenario)).toBeCloseTo(0.9, 12);
    app.editScenario({ ...app.state().scenario, serviceRate: 2 }, "machine rate");
    remove(app, 0);
    expect(app.state().scenario.serviceRate).toBe(2);
  });

  test("keeps the others' order of priority", () => {
    const ranked = { ...SHOP, policy: { name: "priority", order: [4, 2, 5, 1, 3] } };
    const items = [...SHOP.classes.toSpliced(1, 1), { ...SHOP.classes[0] }];
    expect(withItemList(ranked, items).policy.order).toEqual([3, 4, 1, 2, 5]);
  });
});

describe("a painting", () => {
  const policy = { name: "lq", painted: [[3, 1, 2]] };
  const setAside = (app) => JSON.parse(app.storage["switchcurve:work:paintings"]);

  test("stays through Back", async () => {
    const app = await visit();
    app.setLoad(0.6);
    rest();
    app.setScenario({ ...app.state().scenario, policy });
    rest();
    app.go(-1);
    expect(app.state().scenario).toEqual({ ...DEFAULT_SCENARIO, policy });
  });

  test.each([
    ["a link", (app) => app.paste(linkTo(SHOP))],
    ["another scenario", (app) => app.openScenario(scenarioAt(0.5, [2, 2]))],
    ["a new item", add],
  ])("is set aside for %s, until Undo brings it back", async (_, displace) => {
    const app = await visit(linkTo({ ...DEFAULT_SCENARIO, policy }));
    displace(app);
    expect(setAside(app)).toEqual([policy]);
    app.undo();
    expect([app.state().scenario.policy, setAside(app)]).toEqual([policy, []]);
  });
});

test("Undo and Redo of a preset put its horizon in the link and take it out", async () => {
  const app = await visit(linkTo(DEFAULT_SCENARIO, { horizon: 12 }));
  const horizons = [
    () => app.openScenario({ ...atLoad(DEFAULT_SCENARIO, 0.8), horizon: 5 }),
    () => app.openScenario(DEFAULT_SCENARIO),
    app.undo,
    app.undo,
    app.redo,
  ].map((act) => {
    act();
    rest();
    return readLink(location.hash).view.horizon;
  });
  expect(horizons).toEqual([5, undefined, 5, 12, 5]);
});

test("the user's scenario waits behind systems of the test bed, through a reload", async () => {
  const own = { today: [1, 2, 3, 4, 5], horizon: 12, first: 2 };
  let app = await visit(linkTo(SHOP, own));
  for (const load of [0.5, 0.6]) {
    app.beginVisit(1, scenarioAt(load, [2, 2]), { first: 0 });
    rest();
  }
  app = await app.reload();
  app.endVisit();
  expect(app.state()).toMatchObject({ scenario: SHOP, view: own, visit: undefined });
});

test("a link from a newer version is not written over by Update or by other work", async () => {
  const newer = linkTo(SHOP).replace("v=1", "v=2");
  const app = await visit(newer);
  app.reloadKeepingWork();
  expect(location.hash).toBe(newer);
  app.setView({ layer: "time" });
  rest();
  expect(app.browser.entries).toEqual([newer, expect.stringContaining("layer=time")]);
});

test("a second press on Keep keeps nothing more, unless it gives another name", async () => {
  await visit();
  const { listSaved, save } = await import("../../src/app/state/storage.ts");
  const names = ["Week 3", "", "Week 3", "Copy"].map((name) => save(name, SHOP));
  expect(names).toEqual(["Week 3", "Week 3", "Week 3", "Copy"]);
  expect(listSaved()).toHaveLength(2);
});

describe("the file of all work", () => {
  const FIXTURE = readFileSync("test/fixtures/work-v1/all-work.json", "utf8");
  const { entries } = JSON.parse(FIXTURE);
  const openIn = async (stored, text = FIXTURE) => {
    const app = await visit("", newStorage(stored));
    const file = await import("../../src/app/state/work-file.ts");
    const open = () => file.openWorkFile(new File([text], "all.json"));
    return { ...app, ...file, open, notice: await open() };
  };

  test("of version 1 opens whole, and is written back as it was", async () => {
    const app = await openIn({ "another-site": "x" });
    expect(formulas(app)).toEqual(["(x + a) / lambda"]);
    expect(app.writeWorkFile(app.state().view.rules)).toBe(FIXTURE);
  });

  test("joins what is there, keeps both where they differ, and adds nothing twice", async () => {
    const GUESSES = "switchcurve:work:lesson guesses";
    const app = await openIn({
      "switchcurve:rules": JSON.stringify([rule(1, "x")]),
      "switchcurve:theme": "light",
      "switchcurve:work:inbox": '[{"source":"a","text":"b"}]',
      [GUESSES]: "{}",
    });
    expect(formulas(app)).toEqual(["x", "(x + a) / lambda"]);
    expect(JSON.parse(app.storage["switchcurve:work:inbox"])).toHaveLength(2);
    const once = { ...app.storage };
    expect(once).toMatchObject({ "switchcurve:theme": "light", [GUESSES]: "{}" });
    await app.open();
    expect({ ...app.storage }).toEqual(once);
    expect(app.listSpares()).toMatchObject([{ name: "lesson guesses" }]);
    for (const text of [entries[GUESSES], "{}"]) {
      app.swapSpare(app.listSpares()[0].id);
      expect(app.storage[GUESSES]).toBe(text);
    }
  });

  test.each([
    [FIXTURE.replace('"version": 1', '"version": 2'), /newer Switchcurve/],
    [FIXTURE.slice(0, -20), /damaged/],
    [FIXTURE.replace("switchcurve:theme", "another-site"), /damaged/],
  ])("%# is refused with its cause, and changes nothing", async (text, cause) => {
    const app = await openIn({}, text);
    expect(app.notice.text).toMatch(cause);
    expect({ ...app.storage }).toEqual({});
  });
});

describe("what to make now", () => {
  const LINE = shop(["A", "B", "C", "D"], { setupTime: 0.25 });
  async function planning(scenario = LINE) {
    const app = await visit();
    app.openScenario(scenario);
    const { standingOf } = await import("../../src/app/views/explore/today/standing.ts");
    const { recordOf } = await import("../../src/app/views/plan/verdict.ts");
    const plan = (name, { reliable = true, searching = false } = {}) =>
      recordOf(
        { scenario: app.state().scenario, goal: { targetFillRate: 0.95 } },
        {
          policy: { name },
          searching,
          value: {
            classes: [9, 8, 7, 6].map((baseStock) => ({ baseStock })),
            trust: { reliable, warnings: reliable ? [] : ["It can collapse."] },
          },
        },
      );
    return { ...app, plan, standing: (of = app) => standingOf(of.state()) };
  }

  test.each(["fcfs", "cyclic"])("goes by a plan under %s, and says when not", async (name) => {
    const app = await planning();
    app.setView({ planFound: app.plan(name) });
    expect(app.standing()).toMatchObject({ id: name, mark: "Not final: not the planned stocks." });
    app.takePlan(app.plan(name), { making: name });
    expect(app.standing()).toEqual({
      id: name,
      policy: { name },
      notes: [expect.stringMatching(/Planned for a fill rate of 95/)],
    });
    app.setView({ making: "h2m" });
    expect(app.standing().mark).toMatch(/not the planned rule/);
    app.setView({ making: name });
    app.setScenario(atLoad(app.state().scenario, 0.7));
    expect(app.standing().mark).toMatch(/changed since/);
  });

  test("goes by the scenario's own policy", async () => {
    const policy = { name: "priority", order: [4, 2, 1, 3] };
    const app = await planning({ ...LINE, policy });
    expect(app.standing().policy).toEqual(policy);
  });

  test.each([
    [/stand-in/, undefined],
    [/unfinished/, { searching: true }],
    [/unreliable/, { reliable: false }],
  ])("is marked %s through a link and a file, until a sound plan is taken", async (mark, flaw) => {
    const app = await planning(shop(["A", "B", "C", "D"], { baseStock: undefined }));
    if (flaw) app.takePlan(app.plan("lq", flaw), { making: "lq" });
    const [link, file] = [writeLink(app.state()), JSON.stringify(app.scenarioToSave())];
    app.takePlan(app.plan("lq"), { making: "lq" });
    expect(app.standing().mark).toBeUndefined();
    app.undo();
    expect(app.standing().mark).toMatch(mark);
    expect(app.standing(await visit(link)).mark).toMatch(mark);
    expect((await planning(parseScenario(JSON.parse(file)))).standing().mark).toMatch(mark);
  });
});
