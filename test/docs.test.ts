/** Runs the examples in the README and the docs. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { solve } from "../src/engine/index.ts";
import { POLICY_NAMES } from "../src/engine/model/policies.ts";
import { HEADINGS } from "../src/engine/text/columns.ts";

const pages = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(page, "utf8");
const examples = (pattern) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(pattern)].map(([, ...parts]) => [page, ...parts]),
  );

test.each(examples(/```json\n([^`]+)```/g))("a scenario in %s solves", (_, text) => {
  expect(solve(JSON.parse(text)).converged).toBe(true);
});

test.each(examples(/```(sh|js)\n([^`]+)```\n\n```text\n([^`]+)```/g))(
  "in %s, a %s example prints what is shown",
  (_, language, code, shown) => {
    const output =
      language === "sh"
        ? execFileSync("sh", ["-c", code.replace("npx switchcurve", "node dist/cli/main.js")])
        : execFileSync(process.execPath, ["--input-type=module", "--eval", code]);
    expect(String(output).replaceAll("\u00a0", " ")).toContain(shown);
  },
);

test("every link leads to a file, and every policy and heading is documented", () => {
  for (const [page, target] of examples(/\]\(([^)#]+)/g))
    expect(existsSync(join(dirname(page), target)), target).toBe(true);
  for (const name of POLICY_NAMES.slice(1)) expect(read("docs/model.md")).toContain(`\`${name}\``);
  for (const heading of Object.values(HEADINGS).flat())
    expect(read("docs/formats.md").toLowerCase()).toContain(heading);
});
