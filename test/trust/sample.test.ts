import { expect, test } from "vitest";
import * as engine from "../../src/engine/index.ts";
import { check } from "./checks.js";
import { trial } from "./scenarios.js";

test("a quick sample of scenarios from the corners of the limits passes every check", () => {
  const refused = Array.from({ length: 240 }, (_, seed) => ({
    seed,
    ...check(engine, trial(seed, { quick: true })),
  })).filter(({ refusal }) => refusal);
  expect(refused).toEqual([]);
});
