import fc from "fast-check";
import jsep from "jsep";
import { expect, test } from "vitest";
import { inspectFormula } from "../../../src/engine/policies/formula/check.ts";
import { FORMULA_VARIABLES } from "../../../src/engine/policies/formula/names.ts";
import { formulaRank } from "../../../src/engine/policies/formula/rule.ts";
import { policyFromText } from "../../../src/engine/policies/policy-text.ts";
import { parseScenario } from "../../../src/engine/scenario/parse-scenario.ts";
import { systemFor } from "../../support/machines.ts";
import { forAll, refusal } from "../../support/scenarios.ts";

const classes = [
  { demandRate: 10, baseStock: 4, weight: 1 },
  {
    demandRate: 20,
    serviceRate: 80,
    baseStock: 5,
    weight: 3,
    holdingCost: 7,
    backorderCost: 9,
    setupTime: 0.5,
    minRun: 6,
    orderSize: 2.5,
  },
];
const input = { serviceRate: 40, classes };
const system = systemFor(input);

/** The index of item 2 in the state n = (4, 3). */
const valueOf = (index, parameters?) =>
  formulaRank(system, { index, parameters })(
    system.items[1],
    3,
    { totalOrders: 7, itemsOut: 1 },
    1,
  );

test("every name has its meaning, in the user's units", () => {
  const names = [...FORMULA_VARIABLES.keys(), "λ", "μ", "µ", "ρ"];
  expect(names.map((name) => `${name}=${valueOf(name)}`).join(" ")).toBe(
    "n=3 S=5 x=2 i=2 lambda=20 mu=80 w=0.75 h=7 b=9 size=2.5 setup=0.5 minRun=6 current=0 rho=0.5 total=7 out=1 items=2 stock=9 wmin=0.25 λ=20 μ=80 µ=80 ρ=0.5",
  );
});

test.each([
  ["-n ^ 2", -9],
  ["(-n) ^ 2", 9],
  ["2 ^ n ^ 2", 512],
  ["2 ^ -x", 0.25],
  ["2 * n ^ 2", 18],
  ["2 ^ -x * 4", 1],
  ["12 / n / 2", 2],
  ["1 - n - x", -4],
  ["--n", 3],
  ["!n + 1", 1],
  ["n > 2 && x < 2 || i == 2", 1],
  ["n && x", 1],
  ["n != 3", 0],
  ["n <= 3 == x >= 2", 1],
  ["n < 2 ? 1 : n < 4 ? 2 : 3", 2],
  ["n>2?.5:1", 0.5],
  ["min(n, x, 5) + max (n, 1)", 5],
  ["abs(-n) + sqrt(4) + floor(1.5) + ceil(1.5)", 8],
  ["log(exp(0))", 0],
  ["1e2 + .5", 100.5],
  ["−n × x\n÷ 2", -3],
  ["n / 0", Infinity],
  ["x > 0 || sqrt(-x)", 1],
  ["sqrt(-x) > 1 ? 1 : 2", NaN],
  ["(".repeat(50) + "n" + ")".repeat(50), 3],
  [Array(250).fill("n").join("+"), 750],
])("%s is %d", (index, value) => expect(valueOf(index)).toBe(value));

test.each([
  ["", 0, /empty/],
  ["x +", 3, /missing at the end/],
  ["x * / n", 4, /missing before “\/”/],
  ["(x + 1", 0, /never closed/],
  ["x + 1)", 5, /never opened/],
  ["2x", 1, /operator is missing/],
  ["x n", 2, /operator is missing/],
  ["(x)(n)", 3, /operator is missing/],
  ["x ** 2", 2, /mean “\^”/],
  ["x = 1", 2, /mean “==”/],
  ["x % 2", 2, /“%” cannot/],
  ["0,5 * x", 1, /decimals with a point/],
  ["x > 0 ? 1", 9, /“:” is missing/],
  ["1.2.3", 2, /not a number/],
  ["sqr(x)", 0, /mean “sqrt”/],
  ["min(x)", 0, /two numbers or more/],
  ["min(x n)", 6, /operator/],
  ["abs(x, n)", 0, /one number/],
  ["1 + log", 4, /needs brackets/],
  ["x.constructor", 1, /operator/],
  ["x['a']", 1, /cannot be used/],
  ["n + constructor", 4, /unknown name/],
  ["__proto__", 0, /unknown name/],
  ["toString(1)", 0, /not a function/],
  ["(".repeat(51) + "n" + ")".repeat(51), 50, /50 levels/],
  ["-".repeat(60) + "n", 50, /50 levels/],
  ["n+".repeat(250) + "n", 500, /500 characters/],
])("%j is at fault at %d", (index, position, message) =>
  expect(inspectFormula(index).fault).toMatchObject({
    position,
    message: expect.stringMatching(message),
  }),
);

test("an editor gets the parameters, and a hint where one looks like a slip", () => {
  expect(inspectFormula("(x + a) / lamda * a ^ λ")).toEqual({
    variables: ["x", "lambda"],
    parameters: [
      { name: "a", position: 5 },
      { name: "lamda", position: 10, resembles: "lambda" },
    ],
  });
  expect(valueOf("x + α", { α: 0.5, spare: 1 })).toBe(2.5);
});

test.each([
  [
    { index: "x / lamda" },
    "policy.index",
    /character 5: “lamda” is an unknown name. Did you mean “lambda”/,
  ],
  [{ index: "x / s" }, "policy.index", /mean “S”/],
  [{ index: "x + a" }, "policy.index", /give it a value/],
  [{}, "policy.index", /missing/],
  [{ index: "x", parameters: { x: 1 } }, "policy.parameters", /cannot be called “x”/],
  [{ index: "x + a", parameters: { a: "1" } }, "policy.parameters.a", /finite number/],
  [{ index: "x / b" }, "classes[0].backorderCost", /reads it as b/],
  [{ name: "lq", index: "x" }, "policy.index", /formula policy only/],
])("a scenario refuses %j", (policy, field, message) =>
  expect(
    refusal(() => parseScenario({ ...input, policy: { name: "formula", ...policy } })),
  ).toMatchObject({
    field,
    message: expect.stringMatching(message),
  }),
);

const piece = fc.constantFrom(
  ...FORMULA_VARIABLES.keys(),
  ..."+ - * / ^ ( ( ) ) , ? : < <= == != && || ! . 1 0 2.5 1e e a λ [ ] ' ; ` $ = ?. ?? >> min( sqrt( constructor __proto__ this globalThis eval( process".split(
    " ",
  ),
  " ",
);
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ maxLength: 600, size: "max" }),
  { weight: 8, arbitrary: fc.string({ unit: piece, maxLength: 8 }) },
);

test("any text is a rule that reads only its own names, or a clear fault with a place", () => {
  let rules = 0;
  forAll(
    [anyText],
    (text) => {
      const { fault, parameters } = inspectFormula(text);
      if (fault) {
        expect(fault.message).toMatch(/^[A-Z“].*[.?]$/su);
        expect(fault.position).toBeGreaterThanOrEqual(0);
        expect(fault.position + fault.length).toBeLessThanOrEqual(text.length);
        return;
      }
      rules++;
      expect(valueOf(text, Object.fromEntries(parameters.map(({ name }) => [name, 2])))).toBeTypeOf(
        "number",
      );
      if (parameters.length > 0)
        expect(refusal(() => valueOf(text)).message).toMatch(/unknown name/);
    },
    6000,
  );
  expect(rules).toBeGreaterThan(300);
});

test("arithmetic with few brackets is grouped as JavaScript groups it", () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("n", "x", "0.5", "7"),
      fc
        .tuple(tie("expression"), fc.constantFrom(..."+-*/^<"), tie("expression"))
        .map((parts) => parts.join(" ")),
      tie("expression").map((inner) => `(-1 * (${inner}))`),
    ),
  }));
  forAll(
    [expression],
    (text) => {
      const expected = Number(new Function("n", "x", `return ${text.replaceAll("^", "**")}`)(3, 2));
      // Here alone the two differ: a comparison with NaN is NaN, not false.
      if (!(text.includes("<") && Number.isNaN(valueOf(text))))
        expect(valueOf(text)).toBe(expected);
    },
    500,
  );
});

test("jsep's own settings are left alone", () => {
  valueOf("n ^ 2");
  expect(jsep("a ^ b + c").operator).toBe("^");
});

test("a policy is read from text in any letter case", () => {
  expect(policyFromText(" H2M")).toEqual({ name: "h2m" });
  expect(policyFromText("Formula:x / S")).toEqual({ name: "formula", index: "x / S" });
  expect(refusal(() => policyFromText("optimum")).message).toMatch(/mean “optimal”/);
});
