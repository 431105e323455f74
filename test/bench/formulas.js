import { measureGaps } from "../../dist/engine/studies/compare.js";
import { simulate, solve } from "../../dist/engine/index.js";
import { POLICIES } from "../../dist/engine/policies/index.js";
import { randomFamily } from "../../dist/engine/studies/testbed/index.js";
import { report, scenario, timeInTurn, timeOnce } from "./report.js";

const systems = randomFamily({ systems: 20, seed: 11 });
const simulating = (count) => (policy) =>
  simulate({ ...scenario(0.9, Array(count).fill(2)), policy, demands: 1e6 });

/** Each case does the same work under a built-in rule and under that rule's formula. */
const FORMULA_CASES = [
  { name: "simulating 2 items", run: simulating(2) },
  { name: "simulating 50 items", run: simulating(50) },
  {
    name: "test bed",
    run: (policy) =>
      systems.map((scenario) =>
        measureGaps({ scenario, policies: [policy], withoutOptimum: true }),
      ),
  },
  {
    name: "solving in full",
    run: (policy) => systems.map((scenario) => solve({ ...scenario, policy })),
  },
];

export function benchFormulas() {
  for (const { name, run } of FORMULA_CASES) {
    for (const rule of ["lq", "h2m"]) {
      const policies = [{ name: rule }, { name: "formula", index: POLICIES[rule].formula }];
      policies.forEach(run);
      const [builtIn, formula] = timeInTurn(policies.map((policy) => () => run(policy)));
      report(`${rule} as a formula, ${name}`, formula / builtIn, "×", { atMost: 2 });
    }
  }
}

/** The app has 10 s for this on two cores. */
export function benchTestBed() {
  const policies = ["lq", "h1", "h2", "h2m"].map((name) => ({ name }));
  policies.push({ name: "formula", index: "x / lambda" });
  const run = () => randomFamily().map((scenario) => measureGaps({ scenario, policies }));
  report("5 rules and the optimum on 200 systems, one core", timeOnce(run) / 1000, "s", {
    atMost: 10,
  });
}
