/** How the page reads what is typed, and words what it answers. */
import { expect, test } from "vitest";
import { FORMATS } from "../../src/app/export/formats.ts";
import { readField } from "../../src/app/ui/read-field.ts";
import { formatCounted } from "../../src/app/words/fill-rate.ts";
import { describeRefusal, inPlainWords } from "../../src/app/words/refusal.ts";
import { missingAnswer } from "../../src/app/words/warnings.ts";
import { solve } from "../../src/engine/index.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { refusal, scenario, withEach } from "../support/scenarios.ts";

test.each([
  [1 - 2 ** -53, 3, "100 %"],
  [2 / 3, 3, "67 %"],
  [299 / 300, 300, "> 99 %"],
  [0.91234, 5000, "91.2 %"],
  [0.99999, 20_000, "> 99.99 %"],
  [0, 3, "0 %"],
])("a share of %s over %s demands is written %s", (share, demands, text) =>
  expect(formatCounted(share, demands).replace("\u00a0", " ")).toBe(text),
);

test.each([
  ["3:1", "Demand ratio", "period", 3],
  ["1 : 2,5", "Weight ratio, from", "period", 0.4],
  ["0:30", "Speed ratio", "hour", 0],
  ["0.5", "Set-up time", "day", 0.5],
  ["0:30", "Set-up time", "hour", 0.5, /0\.5 h/],
  ["0:30", "Set-up time 2", "minute", 0.5, /0\.5 min/],
  ["1:15:00", "Set-up time of item 3", "minute", 75, /75 min/],
  ["0:30", "Set-up time", "period", 0.5, /30 minutes if .* per hour, 30 seconds if per minute/],
  ["0:45:00", "Set-up time", "period", 0.75, /only if your rates are per hour/],
])("%j as %s, per %s, is %s", (text, label, unit, value, note = undefined) =>
  expect(readField(text, label, unit)).toEqual({
    value,
    note: note && expect.stringMatching(note),
  }),
);

test.each([
  ["3:", "Demand ratio", "period", /such as 3:1/],
  ["3:2:1", "Demand ratio", "period", /two numbers/],
  ["3:0", "Demand ratio", "period", /zero/],
  ["-3:-1", "Demand ratio", "period", /below zero/],
  ["0:3", "Set-up time", "hour", /such as 0:30/],
  ["0:75", "Set-up time", "hour", /such as 0:30/],
  ["0:30", "Set-up time", "day", /hours .* worked in a day: with 8, write 0\.5\/8/],
  ["3:1", "Base stock", "period", /not a number/],
  ["0:30", "Variability of set-up times", "hour", /not a number/],
])("%j as %s, per %s, is refused", (text, label, unit, message) =>
  expect(refusal(() => readField(text, label, unit)).message).toMatch(message),
);

const NAMES = ["Bolt", "serviceRate", "Nut"];
const withSecond = (change) => withEach(scenario(0.5, [2, 2]), (_, i) => (i === 1 ? change : {}));
const formula = (index) => scenario(0.5, [2, 2], { policy: { name: "formula", index } });

test.each([
  [formula("b * x"), /^The backorder cost of Bolt is missing\. The formula/],
  [formula("0 / 0"), /\(NaN\) for (Bolt|serviceRate) in/],
  [withSecond({ setupTime: 1e12 }), /^The set-up time of serviceRate is as long/],
  [withSecond({ baseStock: undefined }), /^The base stock of serviceRate .* on the Plan tab\.$/],
  [scenario(0.5, [2, 2, 41]), /Lower it, or compare the rules/],
  [scenario(0.5, [2, 2, 2], { policy: "delta" }), /^The policy is delta, which needs two items/],
  [scenario(0.5, [2, 2], { policy: "cyclic" }), /needs a machine that changes item/],
  [scenario(0.5, [2, 2], { goal: { budget: -1 } }), /^The budget must be/],
])("the engine's refusal %# is put in the page's words", (input, words) =>
  expect(inPlainWords(refusal(() => solve(input)).message, NAMES)).toMatch(words),
);

test("a field is blamed for its own value, and not for another's", () => {
  const because = (change) => refusal(() => parseScenario(withSecond(change)));
  expect(describeRefusal(because({ weight: -1 }), "Weight 2", NAMES)).toMatch(/^Weight 2 must be/);
  expect(describeRefusal(because({ setupTime: 1e12 }), "Load ρ")).toMatch(
    /^The set-up time of Item 2 is/,
  );
});

test.each(["CSV", "LaTeX"])("a refusal in a %s export names the item", (label) => {
  const rows = () => [["Policy"], ["Mine"]];
  const answers = [missingAnswer(refusal(() => solve(formula("b * x"))).message)];
  const table = { title: "T", caption: "C.", names: NAMES, answers, rows, shownRows: rows };
  expect(FORMATS.find((format) => format.label === label).write(table)).toContain(
    "The backorder cost of Bolt",
  );
});
