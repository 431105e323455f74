/** Runs the examples in the README and the docs. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { solve } from "../src/engine/index.ts";
import { ALL_POLICY_NAMES } from "../src/engine/policies/policies.ts";
import { FLAGS } from "../src/cli/flags.ts";
import { ROLE_NAMES } from "../src/engine/tables/roles.ts";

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

test("every link leads to a file, and every policy, column role and flag is documented", () => {
  for (const [page, target] of examples(/\]\(([^)#]+)/g))
    expect(existsSync(join(dirname(page), target)), target).toBe(true);
  for (const name of ALL_POLICY_NAMES.slice(1))
    expect(read("docs/model.md")).toContain(`\`${name}\``);
  for (const role of Object.values(ROLE_NAMES))
    expect(read("docs/item-tables.md")).toContain(`| ${role} `);
  for (const flag of Object.keys(FLAGS)) expect(read("docs/formats.md")).toContain(`--${flag}`);
});
