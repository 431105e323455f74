import { ESLint } from "eslint";
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { CHOOSE, LAYERS, LIGHT } from "../scripts/layers.js";

const eslint = new ESLint();

async function faultsOf(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  expect(messages.filter((message) => message.fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === "switchcurve/layers").map((m) => m.message);
}

const value = (path) => `import { a } from "${path}";`;
const type = (path) => `import type { A } from "${path}";`;

test.each([
  ["engine/process/a.ts", value("../methods/lattice/index.ts"), /may not import/],
  ["engine/methods/a.ts", value("../studies/planning/index.ts"), /may not import/],
  ["app/charts/a.ts", value("../../cli/output.ts"), /may not import/],
  ["app/views/learn/lessons/a.ts", value("../../plan/Plan.tsx"), /never imports another/],
  ["engine/process/a.ts", type("../methods/lattice/index.ts"), /may not import/],
  ["engine/process/a.ts", 'export * from "../methods/lattice/index.ts";', /may not import/],
  ["engine/process/a.ts", 'type A = import("../methods/lattice/index.ts").A;', /may not import/],
  ["app/state/a.ts", value("../ui/Slider.tsx"), /may not import/],
  ["app/figures/a.ts", value("../../engine/methods/lattice/index.ts"), /only types/],
  ["app/figures/a.ts", value("../../engine/index.ts"), /only types/],
  ["app/figures/a.ts", 'await import("../../engine/studies/planning/index.ts");', /only types/],
  ["app/figures/a.ts", type("../../engine/scenario/scenario.ts"), /through .*scenario\/index/],
  ["engine/methods/a.ts", value("../process/system.ts"), /through .*process\/index/],
  ["engine/studies/a.ts", value("../methods/simulation/index.ts"), /only types/],
  ["engine/text/a.ts", value("fs"), /runs anywhere/],
  ["engine/text/a.ts", value("react"), /runs anywhere/],
  ["engine/unlisted/a.ts", "", /Add this file's folder/],
])("the lint refuses, in %s, %s", async (file, code, message) => {
  expect(await faultsOf(file, code)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["engine/studies/a.ts", value("../methods/index.ts")],
  ["app/workers/a.ts", value("../../engine/methods/lattice/index.ts")],
  ["app/charts/a.ts", type("../../engine/methods/lattice/index.ts")],
  ["app/views/learn/lessons/a.ts", value("../facts.ts")],
])("the lint allows, in %s, %s", async (file, code) => {
  expect(await faultsOf(file, code)).toEqual([]);
});

/** The project files that a file imports, now or on demand. */
function importsOf(file, { types }) {
  const statements =
    /\b(?:import|export) (type )?(?:[^;"]* from )?"(\.[^"]+)"|\bimport\("(\.[^"]+)"/g;
  return [...readFileSync(file, "utf8").matchAll(statements)]
    .filter(([, isType]) => types || !isType)
    .map(([, , path, onDemand]) => posix.join(posix.dirname(file), path ?? onDemand))
    .filter((path) => /\.tsx?$/.test(path));
}

test("the page's own code reaches no part of the engine that solves, plans or simulates", () => {
  // src/app/workers holds both ends of the connection, so the lint alone cannot tell.
  const reached = new Set(["src/app/main.tsx"]);
  for (const file of reached)
    for (const path of importsOf(file, { types: false })) reached.add(path);
  const engine = [...reached].filter((path) => path.startsWith("src/engine/") && path !== CHOOSE);
  expect(engine).toContain("src/engine/scenario/index.ts");
  expect(engine.filter((path) => !LIGHT.some((folder) => path.startsWith(`${folder}/`)))).toEqual(
    [],
  );
});

const page = readFileSync("docs/architecture.md", "utf8");

test("docs/architecture.md lists the layers in order, with what each may run", () => {
  const rows = [...page.matchAll(/^\| `(src\/[^`]+)` +\|[^|]+\|([^|]+)\|$/gm)];
  const namesIn = (cell) => [...cell.matchAll(/`([\w-]+)`/g)].map(([, name]) => name);
  expect(rows.map(([, folder, uses]) => [folder, namesIn(uses)])).toEqual(
    LAYERS.map(({ folder, uses }) => [folder, uses.map((used) => posix.basename(used))]),
  );
});

test("every path and script that docs/architecture.md names exists", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const [, path] of page.matchAll(/`((?:src|test|scripts)\/[^`]+)`/g))
    expect(existsSync(path), path).toBe(true);
  for (const [, name] of page.matchAll(/`npm run ([\w:]+)/g))
    expect(scripts).toHaveProperty([name]);
});
