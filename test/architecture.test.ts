import { ESLint } from "eslint";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { LAYERS } from "../scripts/layers.js";

const eslint = new ESLint();

async function faultsOf(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  expect(messages.filter((message) => message.fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === "switchcurve/layers").map((m) => m.message);
}

const value = (path) => `import { a } from "${path}";`;
const type = (path) => `import type { A } from "${path}";`;

test.each([
  ["engine/model/a.ts", value("../solver/index.ts"), /may not import/],
  ["engine/solver/a.ts", value("../planning/index.ts"), /may not import/],
  ["app/charts/a.ts", value("../../cli/output.ts"), /may not import/],
  ["app/views/learn/lessons/a.ts", value("../../plan/Plan.tsx"), /never imports another/],
  ["engine/model/a.ts", type("../solver/index.ts"), /may not import/],
  ["engine/model/a.ts", 'export * from "../solver/index.ts";', /may not import/],
  ["engine/model/a.ts", 'type A = import("../solver/index.ts").A;', /may not import/],
  ["app/state/a.ts", value("../controls/Slider.tsx"), /may not import/],
  ["app/figures/a.ts", value("../../engine/solver/index.ts"), /only types/],
  ["app/figures/a.ts", value("../../engine/index.ts"), /only types/],
  ["app/figures/a.ts", 'await import("../../engine/planning/index.ts");', /only types/],
  ["app/figures/a.ts", type("../../engine/model/scenario.ts"), /through .*model\/index/],
  ["engine/solver/a.ts", value("../model/system.ts"), /through .*model\/index/],
  ["engine/text/a.ts", value("fs"), /runs anywhere/],
  ["engine/text/a.ts", value("react"), /runs anywhere/],
  ["engine/unlisted/a.ts", "", /Add this file's folder/],
])("the lint refuses, in %s, %s", async (file, code, message) => {
  expect(await faultsOf(file, code)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["engine/planning/a.ts", value("../solver/index.ts")],
  ["app/workers/a.ts", value("../../engine/solver/index.ts")],
  ["app/charts/a.ts", type("../../engine/solver/index.ts")],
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

test("the app imports at most eight engine files", () => {
  const imported = readdirSync("src/app", { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => importsOf(`src/app/${file.replaceAll("\\", "/")}`, { types: true }));
  const engineFiles = new Set(imported.filter((path) => path.startsWith("src/engine/")));
  expect(engineFiles).toContain("src/engine/model/index.ts");
  expect(engineFiles.size, [...engineFiles].join()).toBeLessThanOrEqual(8);
});

test("the page's own code reaches no part of the engine that solves, plans or simulates", () => {
  // src/app/workers holds both ends of the connection, so the lint alone cannot tell.
  const reached = new Set(["src/app/main.tsx"]);
  for (const file of reached)
    for (const path of importsOf(file, { types: false })) reached.add(path);
  const folders = [...reached].flatMap((path) => path.match(/^src\/engine\/([^/]+)/)?.[1] ?? []);
  expect(folders).toContain("model");
  const light = ["model", "text", "testbed", "classroom"];
  expect(folders.filter((folder) => !light.includes(folder))).toEqual([]);
});

const page = readFileSync("docs/architecture.md", "utf8");

test("docs/architecture.md lists the layers in order, with what each may run", () => {
  const rows = [...page.matchAll(/^\| `(src\/[^`]+)` +\|[^|]+\|([^|]+)\|$/gm)];
  const namesIn = (cell) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name);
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
