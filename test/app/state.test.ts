import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { forSearch } from "../../src/app/figures/plans.ts";
import {
  atLoad,
  weightMode,
  withDemandRatio,
  withItemList,
  withWeights,
} from "../../src/app/state/edits.ts";
import { readLink, writeLink } from "../../src/app/state/link.ts";
import { compact, DEFAULT_SCENARIO, scenarioAt } from "../../src/app/state/scenarios.ts";
import { readSaved } from "../../src/app/state/storage.ts";
import { redo, setScenario, undo, useStore } from "../../src/app/state/store.ts";
import { DEFAULT_VIEW } from "../../src/app/state/view.ts";
import { describeScenario } from "../../src/app/words/describe.ts";
import { shorten } from "../../src/app/words/format.ts";
import { forEvaluation, keyOf } from "../../src/app/workers/tasks.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { loadOf } from "../../src/engine/scenario/rates.ts";
import { forAll, refusal, scenario, smallScenarios, withEach } from "../support/scenarios.ts";

const fixture = (name) => readFileSync(`test/fixtures/v1/${name}`, "utf8").trim();
const link = writeLink({ scenario: DEFAULT_SCENARIO, view: { ...DEFAULT_VIEW, layer: "time" } });

test("a link, a file and a stored scenario of version 1 open whole", () => {
  const written = JSON.parse(fixture("scenario.json"));
  expect(parseScenario(written)).toMatchObject(written);
  expect(readSaved("key", fixture("stored.json"))).toMatchObject({
    name: "Week 3",
    scenario: written,
  });
  expect(readLink(fixture("link.txt"))).toMatchObject({
    scenario: written,
    view: JSON.parse(fixture("link-view.json")),
  });
});

test("a link carries any names, and zeros", () =>
  forAll([smallScenarios, fc.string({ unit: "grapheme", maxLength: 12 })], (input, name) => {
    const odd = parseScenario({
      ...withEach(input, (_, i) => (i === 0 ? { name, weight: 0, backorderCost: 0 } : {})),
      seed: 0,
    });
    const place = {
      scenario: odd,
      view: { ...DEFAULT_VIEW, cursor: [0, 3], delta: 0, policies: [], embed: [], table: "4.2" },
    };
    expect(readLink(writeLink(place))).toEqual(place);
  }));

test("a link that is cut anywhere is refused", () => {
  for (let length = 4; length < link.length; length++)
    expect(refusal(() => readLink(link.slice(0, length))).message).toMatch(
      /cut short|cannot be|not known/,
    );
});

test.each([
  [link.replace("v=1", "v=2"), /newer Switchcurve/],
  [link.replace("layer=time", "layer=tme"), /“layer” cannot be “tme”/],
  [link.replace("layer", "colour"), /“colour”.*not known/],
  [`#s=${btoa(JSON.stringify(scenario(1.2, [1, 1])))}`, /Demand outruns/],
  [`#s=${"A".repeat(100_001)}`, /100 kB/],
])("a bad link %# is refused with its cause", (text, message) =>
  expect(refusal(() => readLink(text)).message).toMatch(message),
);

test("an edited link is opened or refused, and never crashes", () =>
  forAll(
    [fc.nat(fixture("link.txt").length), fc.string({ maxLength: 3 })],
    (place, text) => {
      const whole = fixture("link.txt");
      try {
        expect(
          readLink(whole.slice(0, place) + text + whole.slice(place + 1)).scenario.version,
        ).toBe(1);
      } catch (error) {
        expect(error.name, error.stack).toBe("ScenarioError");
      }
    },
    1500,
  ));

test.each(["", "{", "null", "7", '{"name":3,"scenario":{}}'])(
  "the stored entry %j is reported as damaged",
  (text) => {
    expect(readSaved("key", text).problem).toMatch(/cannot be opened/);
  },
);

test("no load changes the demand, not even by way of a machine rate of 1", () => {
  const start = { ...scenarioAt(0.8, [8, 8], [5, 3]), serviceRate: 2 };
  expect([0.8, 0.85, 0.5].reduce(atLoad, start)).toEqual({ ...start, serviceRate: 1.6 });
});

test("names that begin alike stay apart when shortened", () => {
  expect(["Hydraulic pump large", "Hydraulic pump small"].map((name) => shorten(name, 9))).toEqual([
    "Hydr…arge",
    "Hydr…mall",
  ]);
});

test("a name is shortened by whole words wherever they fill half the room", () => {
  const name = "Stainless steel hexagon flange bolt M12 x 80 zinc plated";
  expect(shorten(name, 34)).toBe("Stainless steel…x 80 zinc plated");
  for (let length = 16; length < name.length; length++) {
    const short = shorten(name, length);
    expect(short.length).toBeLessThanOrEqual(length);
    expect(name.split(" ")).toEqual(expect.arrayContaining(short.split(/[ …]/)));
  }
  expect(shorten("A Hydraulikschlauchdichtring B", 11)).toBe("A Hyd…ing B");
});

test("adding an item keeps the load, and the weights are described as they are", () => {
  const two = scenarioAt(0.9, [8, 8], [2, 1]);
  expect(loadOf(withItemList(two, [...two.classes, two.classes[0]]))).toBeCloseTo(0.9, 12);
  expect([
    weightMode(two, "demand"),
    weightMode(withWeights(two, "demand"), "equal"),
    weightMode(two, "custom"),
  ]).toEqual(["equal", "demand", "custom"]);
});

test("a drag is undone as one change, and a bad scenario changes nothing", () => {
  const load = () => loadOf(useStore.getState().scenario);
  for (const stop of [0.8, 0.7, 0.6]) setScenario(atLoad(DEFAULT_SCENARIO, stop), "load");
  refusal(() => setScenario({ ...DEFAULT_SCENARIO, serviceRate: 0.1 }));
  undo();
  expect(load()).toBe(0.9);
  redo();
  expect(load()).toBeCloseTo(0.6, 12);
});

describe("with rates, set-ups and a machine of its own, a scenario", () => {
  const real = parseScenario({
    classes: [
      { demandRate: 1, baseStock: 4, serviceRate: 4, setupTime: 0.5 },
      { demandRate: 2, baseStock: 6, serviceRate: 5, setupTime: 0 },
    ],
    machine: { switching: "after-unit", serviceTimeCv: 0 },
    policy: "cyclic",
  });
  const machineFields = ({ machine, classes }) => [machine, classes.map((item) => item.setupTime)];

  test("comes back whole from a link and from storage", () => {
    const place = { scenario: real, view: { ...DEFAULT_VIEW, policies: ["cyclic"] } };
    expect(readLink(writeLink(place))).toEqual(place);
    expect(readSaved("key", JSON.stringify({ scenario: compact(real) })).scenario).toEqual(real);
  });

  test("keeps them in the key of every job", () => {
    for (const forJob of [forEvaluation, forSearch]) {
      const asked = forJob(real, { name: "lq" });
      expect(machineFields(asked)).toEqual(machineFields(real));
      expect(asked.classes.map((item) => item.serviceRate)).toEqual([4, 5]);
    }
  });

  test("keeps them under edits, and of the sliders only the load's changes the load", () => {
    const lighter = atLoad(real, 0.325);
    expect(lighter.classes.map((item) => item.serviceRate)).toEqual([8, 10]);
    const uneven = withDemandRatio(real, 10);
    expect(uneven.classes[0].demandRate / uneven.classes[1].demandRate).toBeCloseTo(10, 10);
    const longer = withItemList(real, [...real.classes, real.classes[0]]);
    expect(loadOf(uneven)).toBeCloseTo(0.65, 11);
    expect(longer.classes.map((item) => item.serviceRate)).toEqual([4, 5, 4]);
    for (const edited of [lighter, uneven])
      expect(machineFields(edited)).toEqual(machineFields(real));
  });

  test("names them in its captions", () => {
    expect(describeScenario(real)).toMatch(
      /μ = \(4, 5\).*set-up times of 0 to 0.5, fixed unit times/,
    );
  });
});

test("a released link to the Tables tab opens the thesis's tables", () => {
  expect(readLink("#tab=tables").view).toMatchObject({
    tab: "thesis",
    thesis: "tables",
    table: "3.1",
  });
  expect(readLink("#tab=tables&table=N.1").view).toMatchObject({ thesis: "tables", table: "N.1" });
  expect(readLink("#tab=thesis").view.thesis).toBe("figures");
});

test("a task's key leaves out the names of items, and keeps a parameter called classes", () => {
  const key = (name, classes) =>
    keyOf({ scenario: { classes: [{ name }] }, policy: { parameters: { classes } } });
  expect(key("Pump", 1)).toBe(key("Valve", 1));
  expect(key("Pump", 1)).not.toBe(key("Pump", 2));
});
