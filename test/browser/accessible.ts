import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "./app.ts";

/** Axe finds nothing, and nothing scrolls sideways. */
export async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ preload: false, rules: { "target-size": { enabled: true } } })
    .analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`),
      ),
      where,
    )
    .toEqual([]);
  const sideways = await page.evaluate(() =>
    [
      ...document.querySelectorAll(
        "html, main, .page, .panel, .aside, .lesson-text, .lesson-figure, dialog",
      ),
    ]
      .filter((box) => box.scrollWidth > box.clientWidth + 1)
      .map((box) => `${box.tagName} ${box.className}`),
  );
  expect.soft(sideways, where).toEqual([]);
}
