const REPLACEMENTS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "\u00a0": "~",
  "−": "$-$",
  "±": "$\\pm$",
  ρ: "$\\rho$",
  λ: "$\\lambda$",
  μ: "$\\mu$",
  ς: "$\\varsigma$",
  π: "$\\pi$",
  Δ: "$\\Delta$",
  "₁": "$_1$",
  "₂": "$_2$",
  "₃": "$_3$",
};

function escape(text: string): string {
  return text
    .replace(/\p{Cc}/gu, " ")
    .replace(
      /./gu,
      (char) => REPLACEMENTS[char] ?? ("&%$#_{}".includes(char) ? `\\${char}` : char),
    );
}

/** A table that needs no package but fontenc with T1, and that only for a quotation mark. */
export function toLatex([header, ...body]: readonly string[][], caption: string): string {
  const row = (cells: readonly string[]): string => `    ${cells.map(escape).join(" & ")} \\\\`;
  return [
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${escape(caption)}}`,
    `  \\begin{tabular}{l${"r".repeat(header.length - 1)}}`,
    "    \\hline",
    row(header),
    "    \\hline",
    ...body.map(row),
    "    \\hline",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}
