/** The text of a LaTeX export. `npm run test:latex` compiles every one. */
import { range } from "d3";
import { expect, test } from "vitest";
import { toLatex } from "../../src/app/export/latex.ts";

const latexOf = (rows, more = {}, width = undefined) =>
  toLatex({ title: "Title", notes: "Notes.", rows, ...more }, width);
const count = (text, part) => text.split(part).length - 1;
const tabulars = (text) => text.match(/\\begin\{tabular\}.*?\\end\{tabular\}/gs);
const linesOf = (tabular) => tabular.split("\n").filter((line) => line.includes("\\\\"));
const grid = (rows, columns) =>
  range(rows + 1).map((row) =>
    range(columns).map((column) => `<${row}.${column}>`.replace(/[<>]/g, "'")),
  );

test.each([
  ["≥ α 2″", "$\\geq$ $\\alpha$ 2$''$"],
  ['Dişli, "büyük"', "Dişli, \\textquotedbl{}büyük\\textquotedbl{}"],
  ["\\input{x} 5%", "\\textbackslash{}input\\{x\\} 5\\%"],
  ["a--b", "a-{}-b"],
  ["fₘ₋₁", "f\\textsubscript{m}\\textsubscript{$-$}\\textsubscript{1}"],
  ["ά ệ", "$\\acute{\\alpha}$ \\^{\\d{e}}"],
  ["Бя", "\\cyrillic{Б}{66}\\cyrillic{я}{31}"],
  ["螺", "\\noglyph{螺}{[U+87BA]}"],
])("%s stays text", (name, latex) =>
  expect(latexOf([["Item"], [name]])).toContain(`    ${latex} \\\\`),
);

test("an export names its packages, defines its commands, and owns up to a missing glyph", () => {
  const [plain, odd] = ["Bolt", "Б螺"].map((name) => latexOf([["Item"], [name]]));
  expect(plain.match(/\\usepackage\S+\}/g)).toEqual([
    "\\usepackage[T1]{fontenc}",
    "\\usepackage{graphicx}",
  ]);
  expect(plain).not.toMatch(/providecommand|no font/);
  expect(odd).toMatch(/providecommand\{\\cyrillic\}.*providecommand\{\\noglyph\}.*no font for/s);
});

test("a wide and long table is cut to fit, with every cell once and its keys and headings repeated", () => {
  const rows = grid(200, 30);
  const latex = latexOf(rows, { keyColumns: 2 });
  for (const cell of rows.slice(1).flatMap((row) => row.slice(2)))
    expect(count(latex, cell), cell).toBe(1);
  for (const tabular of tabulars(latex)) {
    const lines = linesOf(tabular);
    expect(lines[0]).toContain("'0.0' & '0.1' &");
    for (const line of lines) {
      expect(line).toMatch(/^ +'\d+\.0' & '\d+\.1' &/);
      expect(line.trim().length).toBeLessThan(105);
    }
  }
  for (const float of latex.split("\\end{table}")) expect(linesOf(float).length).toBeLessThan(45);
  expect(count(latex, "\\ifdim\\width>\\linewidth")).toBe(tabulars(latex).length);
  expect(count(latex, "\\caption")).toBe(1);
});

test("a narrower line gives more panels, and long text is wrapped whole", () => {
  expect([345, 200].map((width) => tabulars(latexOf(grid(3, 10), {}, width)).length)).toEqual([
    1, 2,
  ]);
  const name = "x".repeat(100);
  const lines = linesOf(latexOf([["Item"], [name]]))
    .slice(1)
    .map((line) => line.match(/x+/)[0]);
  expect([lines.length, lines.join("")]).toEqual([4, name]);
});
