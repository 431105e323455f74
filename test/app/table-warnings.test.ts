import { afterEach, expect, test, vi } from "vitest";
import { atLoad, withItem } from "../../src/app/state/edits.ts";
import { readLink, writeLink } from "../../src/app/state/link.ts";
import { openScenario, useStore } from "../../src/app/state/store.ts";
import { dismissWarning } from "../../src/app/state/table-warnings.ts";
import { DEFAULT_VIEW } from "../../src/app/state/view.ts";
import { compare, cost, simulate, solve } from "../../src/engine/index.ts";
import { parseScenario, withLoad } from "../../src/engine/scenario/parse-scenario.ts";
import { warningTexts } from "../../src/engine/scenario/warnings.ts";
import { readTable } from "../../src/engine/tables/reader.ts";

afterEach(() => vi.unstubAllGlobals());

const imported = (text) => withLoad(readTable(text).items, 0.5);
const said = (scenario) => warningTexts(parseScenario(scenario)).join(" ");
const UNKNOWN_COST = "Item,Weekly demand,Wrth,S,b\nBolt,90,0.5,2,9\nFrame,10,400,1,9";

test("a warning outlives a link, a new name and edits of other values", () => {
  const edited = withItem(imported(UNKNOWN_COST), 0, { name: "Screw", demandRate: 80 });
  const { scenario } = readLink(writeLink({ scenario: edited, view: DEFAULT_VIEW }));
  expect(said(scenario)).toMatch(/“Wrth” was not used/);
});

test("a warning is in each result", () => {
  const scenario = { ...imported(UNKNOWN_COST), policy: "lq", demands: 1000 };
  const results = [
    solve(scenario),
    simulate(scenario),
    cost({ ...scenario, policy: undefined }),
    ...compare(scenario, { policies: ["fcfs"] }),
  ];
  for (const { trust } of results) expect(trust.warnings).toContain(said(scenario));
});

test("a warning about a column lasts until no item has the value that was assumed", () => {
  const half = parseScenario(withItem(imported(UNKNOWN_COST), 0, { unitCost: 0.5 }));
  expect(said(half)).toMatch(/“Wrth”/);
  expect(said(withItem(half, 1, { unitCost: 400 }))).toBe("");
  expect(said({ ...half, classes: half.classes.slice(0, 1) })).toBe("");
});

test("a warning about one item follows it, and goes with it", () => {
  const scenario = imported("Item,Demand\nA,1\nB,2\nChairs total,7");
  const [a, b, chairs] = scenario.classes;
  expect(said({ ...scenario, classes: [chairs, b] })).toMatch(/kept as an item/);
  expect(said({ ...scenario, classes: [a, b] })).toBe("");
});

test("a warning about the production rates outlives a change of load", () => {
  const scenario = imported("Item,Demand,Production rate,OEE\nA,1,7,0.8\nB,2,13,0.7");
  expect(said(atLoad(atLoad(scenario, 0.37), 0.91))).toMatch(/“OEE” was not used/);
  const one = withItem(scenario, 0, { serviceRate: 5.6 });
  expect(said(withItem(one, 1, { serviceRate: 9.1 }))).toBe("");
});

test("a misspelt field in a warning is named", () => {
  const warnings = [{ text: "Check.", about: { unitcost: [1] } }];
  expect(() => parseScenario({ ...imported(UNKNOWN_COST), warnings })).toThrow(/unitcost/);
});

test("warnings that the browser kept are taken over by their items, and can be dismissed", () => {
  // As the earlier version stored it for these items.
  const stored = '[{"items":83122337,"warnings":["“Wrth” was not used."]}]';
  vi.stubGlobal("localStorage", {
    getItem: (key) => (key === "switchcurve:table-warnings" ? stored : null),
  });
  const opened = (demandRate) => {
    const classes = [
      { name: "Bolt", demandRate, baseStock: 12 },
      { name: "Frame", demandRate: 10, baseStock: 3 },
    ];
    openScenario(parseScenario({ serviceRate: 200, classes }));
    return said(useStore.getState().scenario);
  };
  expect(opened(91)).toBe("");
  expect(opened(90)).toBe("“Wrth” was not used.");
  dismissWarning("“Wrth” was not used.");
  expect(said(useStore.getState().scenario)).toBe("");
});
