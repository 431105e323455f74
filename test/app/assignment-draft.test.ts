import { expect, test } from "vitest";
import { NEW_DRAFT, startOf } from "../../src/app/views/learn/assignments/set/draft.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";

const shop = (...names: string[]) =>
  parseScenario({
    serviceRate: 1,
    classes: names.map((name) => ({ name, demandRate: 0.2, baseStock: 4 })),
  });

test("a round's starting orders follow their items", () => {
  const draft = { ...NEW_DRAFT, start: [11, 12, 13], startItems: ["Mugs", "Bowls", "Vases"] };
  expect(startOf(draft, shop("Bowls", "Vases"))).toEqual([12, 13]);
  expect(startOf(draft, shop("Bowls", "Vases", "Cups"))).toEqual([12, 13, 2]);
  expect(startOf(draft, shop("Mugs", "Big bowls", "Vases"))).toEqual([11, 12, 13]);
});

test("a draft that was stored without its items' names keeps its orders", () => {
  expect(startOf({ ...NEW_DRAFT, start: [11, 12] }, shop("Mugs", "Bowls"))).toEqual([11, 12]);
});
