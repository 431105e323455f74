/** Ways to put a lesson's step to the engine, at every stop of its sliders. */
import { cross, range } from "d3";
import { expect } from "vitest";
import { COURSE } from "../../src/app/views/learn/course.ts";
import { findFacts, solved } from "../../src/app/views/learn/facts.ts";
import { advantageAt } from "../../src/engine/policies/policy-map.ts";
import { indexOf } from "../../src/engine/process/lattice.ts";
import { ask as askAnything } from "./ask.ts";

/** A lesson quotes numbers without warnings, so it may rest only on answers that have none. */
export async function ask(name, input) {
  const answer = await askAnything(name, input);
  if (answer.trust) expect(answer.trust.warnings, JSON.stringify(input)).toEqual([]);
  return answer;
}

export const stepAt = (key) => COURSE.find((place) => place.key === key).step;

/** Every setting that the step's sliders can reach, the last slider changing fastest. */
export function settingsOf({ setting, dials = {} }) {
  return Object.entries(dials).reduce(
    (settings, [name, stops]) => cross(settings, stops, (one, stop) => ({ ...one, [name]: stop })),
    [setting],
  );
}

export async function valuesOf(step, setting = step.setting, asker = ask) {
  const facts = await findFacts(step.facts, asker, setting);
  return Object.fromEntries(Object.entries(facts).map(([name, { value }]) => [name, value]));
}

/** A policy's answer, with its share of Item 1, its advantage and its time by (n₁, n₂). */
export async function mapOf(setting, rule, window) {
  const widened = (name, input) => ask(name, { ...input, window: window ?? input.window });
  const run = await solved(widened, setting, rule);
  const { lattice, shares, excess, probability, curves } = run.map;
  return {
    ...run,
    window: lattice.tops[0],
    curves: curves?.whole,
    first: (a, b) => shares[0][indexOf(lattice, [a, b])],
    d: (a, b) => advantageAt(excess, indexOf(lattice, [a, b]), 0, 1),
    time: (a, b) => probability[indexOf(lattice, [a, b])],
  };
}

/** For each setting of the step: that setting, its facts, and its optimal map. */
export function sweep(key) {
  const step = stepAt(key);
  return Promise.all(
    settingsOf(step).map(async (setting) => ({
      setting,
      ...(await valuesOf(step, setting)),
      map: await mapOf(setting),
    })),
  );
}

export const states = (low, high) => cross(range(low, high + 1), range(low, high + 1));

/** They never fall, and the last is above the first. */
export function expectRising(values) {
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(values.at(-1)).toBeGreaterThan(values[0]);
}

export const expectFalling = (values) => expectRising(values.toReversed());
