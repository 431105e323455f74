/** Text takes the same room on every machine. src/app/styles/fonts.css says how to add a character. */
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "./app.ts";

/** The strings and the JSX text of a module. Comments, patterns and keys are never shown. */
function stringsIn(node) {
  if (ts.isRegularExpressionLiteral(node) || node.parent?.name === node) return [];
  const strings =
    ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) ? [node.text] : [];
  if (ts.isJsxText(node)) strings.push(node.text);
  node.forEachChild((child) => void strings.push(...stringsIn(child)));
  return strings;
}

/** Each visible character that the app's source can write, with a file that has it. */
function writtenCharacters() {
  const files = ["src/app", "src/engine"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const characters = new Map();
  // The LaTeX writer lists characters in order to replace them.
  for (const file of files.filter((name) => /(?<!latex-text)\.(tsx?|css|csv)$/.test(name))) {
    const source = readFileSync(file, "utf8");
    const text = /\.tsx?$/.test(file)
      ? stringsIn(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true)).join("")
      : source.replace(/\/\*[^]*?\*\//g, "");
    // U+FFFD stands for a character that is missing, so any font's will do.
    for (const character of text.replace(/[\p{C}\p{Z}\ufffd]/gu, ""))
      characters.set(character, file);
  }
  return [...characters];
}

test("every character that the app writes is in a bundled font", async ({ page, open }) => {
  const characters = writtenCharacters();
  expect(characters.map(([character]) => character)).toEqual(
    expect.arrayContaining(["₁", "ς", "≥", "↑"]),
  );
  await open();
  await page.evaluate(async (characters) => {
    for (const [textContent] of characters)
      document.body.append(
        Object.assign(document.createElement("div"), { className: "glyph", textContent }),
      );
    await document.fonts.load(getComputedStyle(document.body).font, document.body.textContent);
    await new Promise(requestAnimationFrame);
  }, characters);

  const browser = await page.context().newCDPSession(page);
  await browser.send("DOM.enable");
  await browser.send("CSS.enable");
  const { root } = await browser.send("DOM.getDocument");
  const { nodeIds } = await browser.send("DOM.querySelectorAll", {
    nodeId: root.nodeId,
    selector: "body > .glyph",
  });
  const drawn = await Promise.all(
    nodeIds.map((nodeId) => browser.send("CSS.getPlatformFontsForNode", { nodeId })),
  );
  expect(characters.filter((_, k) => !drawn[k].fonts[0]?.isCustomFont)).toEqual([]);
});

test("the machine's hinting does not round the widths of letters", async ({ page, open }) => {
  await open();
  const [small, large] = await page.evaluate(() =>
    [14, 1400].map((size) => {
      const text = document.body.appendChild(document.createElement("span"));
      text.textContent = "Hydraulic coupling";
      text.style.cssText = `position: fixed; white-space: pre; font-size: ${size}px`;
      return (14 * text.getBoundingClientRect().width) / size;
    }),
  );
  expect(small).toBeCloseTo(large, 1);
});
