/** The user's own rules in the app: the editor's reading, their identity, and where they are kept. */
import { range } from "d3";
import { beforeEach, describe, expect, test } from "vitest";
import { policyLook } from "../../src/app/charts/palette.ts";
import { comparisonTask } from "../../src/app/figures/comparison.ts";
import { SHOWN_MEASURES } from "../../src/app/figures/measures.ts";
import { readLink, writeLink } from "../../src/app/state/link.ts";
import { chosenPolicies, policyId } from "../../src/app/state/policies.ts";
import { adoptFormulas, formulasIn, underEachRule } from "../../src/app/state/rules.ts";
import { compact, scenarioAt } from "../../src/app/state/scenarios.ts";
import { readSaved } from "../../src/app/state/storage.ts";
import { openScenario, useStore } from "../../src/app/state/store.ts";
import { DEFAULT_VIEW, MOST_RULES } from "../../src/app/state/view.ts";
import { readFormula, withSuggestion } from "../../src/app/ui/formula/read-formula.ts";
import { findingsOf, verdict } from "../../src/app/views/compare/testbed/findings.ts";
import { trialTask } from "../../src/app/views/compare/testbed/trial.ts";
import { policyLabel } from "../../src/app/words/describe.ts";
import { solve } from "../../src/engine/index.ts";
import { ALL_POLICY_NAMES } from "../../src/engine/policies/policies.ts";
import { ask } from "../support/ask.ts";

const formula = (index, more) => ({ name: "formula", index, ...more });
const viewWith = (...formulas) => {
  const { rules, policies } = adoptFormulas(formulas, DEFAULT_VIEW);
  return { ...DEFAULT_VIEW, rules, policies };
};
const context = { ask, publish() {} };
const UNEVEN = scenarioAt(0.7, [4, 2], [2, 1], [1, 3]);

describe("the editor's reading", () => {
  test("a near miss is a fault with its place and its mending, unless it is a known parameter", () => {
    const { fault } = readFormula("x / lamda + 1", {});
    expect(fault).toMatchObject({ position: 4, length: 5, parameter: "lamda" });
    expect(withSuggestion("x / lamda + 1", fault)).toBe("x / lambda + 1");
    expect(readFormula("x / lamda", { lamda: 2 }).value.parameters).toEqual({ lamda: 2 });
  });

  test("parameters keep their values, zero too, and those that left the text are dropped", () => {
    const { value } = readFormula("a * x + c", { a: 0, gone: 7 });
    expect(value.parameters).toEqual({ a: 0, c: 1 });
  });

  test("more parameters than a scenario may hold are a fault", () => {
    const text = `max(${range(51).map((k) => `p${k}`)})`;
    expect(readFormula(text, {}).fault.message).toMatch(/at most 50 parameters/);
  });
});

describe("several rules", () => {
  beforeEach(() => useStore.setState({ view: DEFAULT_VIEW }));

  test("each has an id, a name, a colour and a marker that no other policy has", () => {
    const many = range(MOST_RULES + 2).map((k) => formula(`x + ${k}`, { label: "Same" }));
    const { rules, leftOut } = adoptFormulas(many, DEFAULT_VIEW);
    expect(leftOut).toBe(2);
    const builtIn = ALL_POLICY_NAMES.map((name) => ({ name }));
    const traits = [policyId, policyLabel, (p) => policyLook(p).color, (p) => policyLook(p).marker];
    for (const of of traits) {
      const taken = new Set(builtIn.map(of));
      expect(new Set(rules.map(of).filter((trait) => !taken.has(trait))).size).toBe(MOST_RULES);
    }
  });

  test("come back whole from a link, a file and storage", () => {
    const view = viewWith(
      formula("x / S"),
      formula("x + a", { label: "<b>", parameters: { a: 0 } }),
    );
    expect(readLink(writeLink({ scenario: UNEVEN, view })).view).toEqual(view);
    const file = JSON.parse(JSON.stringify(underEachRule(UNEVEN, view.rules).map(compact)));
    expect(viewWith(...formulasIn(file))).toEqual(view);
    const saved = readSaved("key", JSON.stringify({ scenario: UNEVEN, rules: view.rules }));
    expect(viewWith(...saved.rules)).toEqual(view);
  });

  test("a link with a broken formula, or with two rules in one slot, is refused by name", () => {
    const [rule] = viewWith(formula("x")).rules;
    for (const rules of [[{ ...rule, index: "x +" }], [rule, rule]])
      expect(() => readLink(`#rules=${encodeURIComponent(JSON.stringify(rules))}`)).toThrow(
        /rules/,
      );
  });

  test("a scenario's own formula becomes a chosen rule, once", () => {
    for (let k = 0; k < 2; k++) openScenario({ ...UNEVEN, policy: formula("x / S") });
    const { rules, policies } = useStore.getState().view;
    expect(rules).toMatchObject([{ label: "x / S" }]);
    expect(policies).toContain("rule1");
  });

  test("each gets its own answer, and one that is refused does not stop the others", async () => {
    const indices = ["x / lambda", "-w * mu", "x * b"];
    const view = viewWith(...indices.map((index) => formula(index)));
    const policies = chosenPolicies(["rule1", "rule2", "rule3"], UNEVEN, view);
    const { entries } = await comparisonTask({ scenario: UNEVEN, policies }, context);
    expect(entries.map(({ policy }) => policy)).toEqual(view.rules);
    for (const k of [0, 1])
      expect(entries[k].value.fillRate).toBe(
        solve({ ...UNEVEN, policy: formula(indices[k]) }).fillRate,
      );
    expect(entries[2].failure.message).toMatch(/backorderCost is missing/);
  });
});

test("with many items a gap is from the best rule, wherever that is listed", async () => {
  const scenario = { ...scenarioAt(0.8, [2, 2, 2, 2, 2], [5, 4, 3, 2, 1]), demands: 50_000 };
  const policies = [{ name: "sq" }, { name: "fcfs" }, { name: "h2" }, { name: "h2m" }];
  const { entries, reference } = await comparisonTask({ scenario, policies }, context);
  const texts = entries.map(({ value: run }) =>
    SHOWN_MEASURES.gap.text({ scenario, run, reference: reference.value }),
  );
  expect(reference.policy.name).toBe("h2");
  // With equal weights the modified rule is the plain one.
  expect(texts).toEqual([
    expect.stringMatching(/^[1-9].* ± /),
    expect.stringMatching(/^[1-9].* ± /),
    "best",
    expect.stringMatching(/^level/),
  ]);
});

describe("the test bed", () => {
  const run = async (systems, policies) => {
    const request = { family: { kind: "file", name: "mine.json", systems, skipped: [] }, policies };
    return findingsOf(request, await trialTask(request, context));
  };

  test("finds the mean and the worst system that full solves find", async () => {
    const systems = [scenarioAt(0.5, [2, 2]), scenarioAt(0.8, [3, 3]), UNEVEN];
    const { rules } = viewWith(formula("x / S", { label: "Share" }));
    const findings = await run(systems, [...rules, { name: "h2m" }]);
    const gaps = systems.map(
      (system) => solve(system).fillRate - solve({ ...system, policy: formula("x / S") }).fillRate,
    );
    const [, own] = findings.standings;
    expect(own.meanGap).toBeCloseTo((gaps[0] + gaps[1] + gaps[2]) / 3, 3);
    expect(own.worstSystem).toBe(gaps.indexOf(Math.max(...gaps)));
    expect(verdict(findings)[2]).toContain(`“Share” loses ${own.mean} on average`);
    expect(findings.caption).toMatch(/against the optimum.*“Share” makes .* lowest x \/ S/);
  });

  test("says where a rule could not run, and where the optimum is not known", async () => {
    const four = { ...scenarioAt(0.5, [1, 1, 1, 1]), demands: 20_000 };
    const { standings, source } = await run(
      [UNEVEN, four],
      [{ name: "delta", delta: 0 }, { name: "lq" }],
    );
    expect(source).toMatch(/best of these rules on the 1 system/);
    expect(standings[1].answers.flatMap(({ trust }) => trust.warnings).join(" ")).toMatch(
      /1 of 2 systems.*On system 2:/,
    );
  });
});
