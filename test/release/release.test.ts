/** A program written against a release keeps working: each field is still there, with its meaning. */
import { readdirSync, readFileSync } from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import * as engine from "../../src/engine/index.ts";
import { callLibrary, LIBRARY_CALLS, runCommand } from "./calls.js";

const FOLDER = "test/fixtures/releases";

/** Fields that describe the work or put a fault in words. Only their type is promised. */
const FREE = ["milliseconds", "evaluations", "message", "warning", "error"];
/** Estimates of error depend on the method too, but must stay as small as a converged answer's. */
const LARGEST = { errorEstimate: 1e-4, classErrorEstimate: 1e-3 };

/** Relative to 1 + the size of a value: what the solver aims for, with two items and with three. */
const toleranceFor = (result) => (result.classes?.length === 3 ? 1e-3 : 2e-5);

function expectKept(now, then, tolerance, path = []) {
  const [key, where] = [path.at(-1), path.join(".")];
  expect(typeof now, where).toBe(typeof then);
  if (typeof then === "object") {
    if (Array.isArray(then)) expect(now, where).toHaveLength(then.length);
    for (const name in then) expectKept(now[name], then[name], tolerance, [...path, name]);
  } else if (typeof then === "number" && key in LARGEST) {
    expect(now, where).toBeLessThan(LARGEST[key]);
  } else if (FREE.includes(key)) {
    expect(now === "", where).toBe(then === "");
  } else if (typeof then === "number") {
    const allowed = tolerance * (1 + Math.abs(then));
    expect(Math.abs(now - then), `${where}: ${now} was ${then}`).toBeLessThanOrEqual(allowed);
  } else expect(now, where).toBe(then);
}

const jsonLines = (text) => text.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
const csvRows = (text) =>
  Papa.parse(text, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
    transform: (cell) => cell || "-",
  });
const numbersIn = (text) => text.match(/\d+(\.\d+)?/g).map(Number);

const FORMATS = {
  json: (now, then) => expectKept(jsonLines(now), jsonLines(then), toleranceFor({})),
  csv(now, then) {
    const [rows, oldRows] = [now, then].map(csvRows);
    const { fields } = oldRows.meta;
    expect(rows.meta.fields.slice(0, fields.length)).toEqual(fields);
    expectKept(rows.data, oldRows.data, toleranceFor({}));
  },
  /** A table is for people, so its words may change. Its figures stay, in their order. */
  table(now, then) {
    const missing = numbersIn(then);
    for (const number of numbersIn(now)) if (number === missing[0]) missing.shift();
    expect(missing, now).toEqual([]);
  },
  help(now, then) {
    for (const word of then.match(/--[a-z-]+|switchcurve [a-z]+/g)) expect(now).toContain(word);
  },
};

describe.each(readdirSync(FOLDER))("what %s holds is still answered", (file) => {
  const release = JSON.parse(readFileSync(`${FOLDER}/${file}`, "utf8"));

  test("the exports", () => {
    expect(Object.keys(engine)).toEqual(expect.arrayContaining(release.exports));
  });

  test.each(Object.entries(release.library))("the library, for %s", (name, then) => {
    const now = callLibrary(engine, LIBRARY_CALLS[name]);
    // A plan that was not proven the best may be bettered, and its figures then change with it.
    const { targetFillRate, minimize } = LIBRARY_CALLS[name][1].goal ?? {};
    const cheaper = !minimize && now.fillRate >= targetFillRate && now.investment < then.investment;
    if (!cheaper || then.provenOptimal) return expectKept(now, then, toleranceFor(then));
    expect(Object.keys(now)).toEqual(expect.arrayContaining(Object.keys(then)));
    expect(now).toMatchObject({ policy: then.policy, reliable: true });
  });

  test.each(Object.entries(release.command))("switchcurve %s", (line, then) => {
    const { status, stdout } = runCommand("dist", line);
    expect(status).toBe(then.status);
    FORMATS[/--(?:format )?(csv|table|help)/.exec(line)?.[1] ?? "json"](stdout, then.stdout);
  });
});
