/** Any text as LaTeX that pdflatex can set with T1 and the fonts of a basic installation. */

const pairs = (list: string): string[][] =>
  list.split(/\s+/).map((pair) => [pair[0], pair.slice(1)]);

const TEXT = new Map([
  ...pairs(String.raw`\\textbackslash{} ~\textasciitilde{} ^\textasciicircum{} <\textless{}
    >\textgreater{} |\textbar{} "\textquotedbl{} [{[} ]{]} *{*} &\& %\% $\$ #\# _\_ {\{ }\}
    ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ⁄/`),
  ["`", "\\textasciigrave{}"],
  ["\u00a0", "~"],
] as [string, string][]);

const MATH = new Map(
  pairs(String.raw`−- ±\pm ×\times ·\cdot ≤\leq ≥\geq ≠\neq ≈\approx ∞\infty √\surd ′' ″''
    →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow ⌀\oslash ∅\emptyset ∑\Sigma ∆\Delta
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu
    ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega`) as [
    string,
    string,
  ][],
);

/** What LaTeX itself reads from UTF-8. The gaps are letters that T1 lacks. */
const NATIVE = /[ -~¡-¬®-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‰‹›€№™]/;
const SUBSCRIPT = /[₀-ₜ]/;
const SUPERSCRIPT = /[⁰-ⁿ]/;

/** Combining marks, by the command that puts each on a letter. */
const ACCENTS = new Map([
  ["\u0300", "`"],
  ...pairs(
    "\u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0323d \u0327c \u0328k",
  ),
] as [string, string][]);

/** The capitals of the AMS's Cyrillic font, each at its code. Its small letters are 8 or 32 further on. */
const CYRILLIC_LOW = "ЊЉЏЭІЄЂЋ        ЮЖЙЁ  ЅЯ";
const CYRILLIC_FROM_A = "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ";

function cyrillicCode(char: string): number | undefined {
  const capital = char.toUpperCase();
  const isSmall = Number(capital !== char);
  if (CYRILLIC_LOW.includes(capital)) return CYRILLIC_LOW.indexOf(capital) + 8 * isSmall;
  if (CYRILLIC_FROM_A.includes(capital))
    return 65 + CYRILLIC_FROM_A.indexOf(capital) + 32 * isSmall;
}

/** Undefined if pdflatex has no glyph for it. */
function setChar(char: string): string | undefined {
  if (TEXT.has(char)) return TEXT.get(char);
  if (MATH.has(char)) return `$${MATH.get(char)}$`;
  if (NATIVE.test(char)) return char;
  const code = cyrillicCode(char);
  if (code !== undefined) return `\\cyrillic{${char}}{${code}}`;
  const [base, ...rest] = char.normalize("NFKD");
  const parts = [base, ...rest].map((part) => (part === char ? undefined : setChar(part)));
  if (parts[0] === undefined) return undefined;
  if (SUBSCRIPT.test(char)) return `\\textsubscript{${parts[0]}}`;
  if (SUPERSCRIPT.test(char)) return `\\textsuperscript{${parts[0]}}`;
  if (rest.every((mark) => ACCENTS.has(mark)))
    return rest.reduce((letter, mark) => withAccent(letter, ACCENTS.get(mark)!), parts[0]);
  return parts.includes(undefined) ? undefined : parts.join("");
}

const MATH_ACCENTS: Record<string, string> = { "'": "acute", '"': "ddot" };

/** Text's accents do not sit on a Greek letter, which is set as mathematics. */
function withAccent(letter: string, accent: string): string {
  return letter.startsWith("$") && accent in MATH_ACCENTS
    ? `$\\${MATH_ACCENTS[accent]}{${letter.slice(1, -1)}}$`
    : `\\${accent}{${letter}}`;
}

const codePoint = (char: string): string =>
  `[U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`;

/** One line, with nothing invisible in it. */
export function tidyText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, "")
    .replace(/(?:(?!\u00a0)[\s\p{Cc}])+/gu, " ")
    .trim();
}

export function escapeText(text: string): string {
  return (
    text
      .replace(/./gsu, (char) => setChar(char) ?? `\\noglyph{${char}}{${codePoint(char)}}`)
      // TeX would join these pairs into dashes, quotation marks and Spanish punctuation.
      .replace(/(-(?=-)|,(?=,))/g, "$1{}")
  );
}

/** In characters, as it will be set. */
export function printedLength(text: string): number {
  return text.replace(/./gsu, (char) => (setChar(char) ? " " : `${codePoint(char)} `)).length;
}

export const NO_GLYPH_NOTE = "[U+…] stands for a character that pdfLaTeX has no font for.";

export function lacksGlyphs(text: string): boolean {
  return [...text].some((char) => setChar(char) === undefined);
}

/** The commands that escaped text uses. A document with the right fonts can define its own first. */
export function definitionsFor(latex: string): string[] {
  return [
    ...(latex.includes("\\cyrillic{")
      ? [
          String.raw`\DeclareFontFamily{U}{wncy}{}\DeclareFontShape{U}{wncy}{m}{n}{<->wncyr10}{}`,
          String.raw`\providecommand{\cyrillic}[2]{{\usefont{U}{wncy}{m}{n}\symbol{#2}}}`,
        ]
      : []),
    ...(latex.includes("\\noglyph{")
      ? [
          "% With XeLaTeX or LuaLaTeX and a font that has every character, change {#2} to {#1}.",
          String.raw`\providecommand{\noglyph}[2]{#2}`,
        ]
      : []),
  ];
}
