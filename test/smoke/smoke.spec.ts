/** The production build in Firefox and WebKit. Screenshots and PDFs are left in test-results/smoke. */
import { writeFileSync } from "node:fs";
import { plan } from "../../dist/engine/index.js";
import { AT_LIGHTER_LOAD, expect, hashOf, test } from "../browser/app.ts";
import { scenario } from "../support/scenarios.ts";
import { startFirefox, startWebKit } from "./browsers.js";

const keep = (name, bytes) => writeFileSync(test.info().outputPath(name), bytes);

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test.describe(name, () => {
    let browser;
    test.beforeAll(async () => void (browser = await start()));
    test.afterAll(() => browser?.close());

    const text = () => browser.evaluate(() => document.body.innerText.replace(/\s/g, " "));
    const count = (selector) =>
      browser.evaluate((selector) => document.querySelectorAll(selector).length, selector);
    async function open(host, view, input) {
      await browser.goto(host.address + hashOf(view, input));
      await expect.poll(() => count("[data-status]")).toBeGreaterThan(0);
      await expect.poll(() => count("[data-status=working]")).toBe(0);
    }

    test("the map gives the library's digits, and underlines its terms", async ({ host }) => {
      await open(host, {}, scenario(0.8, [9, 9]));
      await expect.poll(text).toContain(AT_LIGHTER_LOAD.replace(/\s/g, " "));
      const line = () => getComputedStyle(document.querySelector(".term")).textDecorationLine;
      expect(await browser.evaluate(line)).toBe("underline");
      keep("map.png", await browser.screenshot());
    });

    test("a plan is the library's", async ({ host }) => {
      const input = scenario(0.8, [3, 3]);
      await open(host, { tab: "plan", planned: ["optimal"] }, input);
      const { fillRate } = plan({ ...input, goal: { targetFillRate: 0.9 } });
      await expect.poll(text).toContain((100 * fillRate).toFixed(2));
    });

    test("a tab opens when it is pressed", async ({ host }) => {
      await open(host, {}, scenario(0.6, [3, 3]));
      await browser.click("//nav//*[text()='Compare']");
      await expect.poll(text).toContain("Longest queue");
    });

    test("the whole gallery is drawn", async ({ host }) => {
      await open(host, { tab: "thesis" });
      expect(await count(".card-body")).toBeGreaterThan(0);
      expect(await count(".card-body:not(:has(svg.chart))")).toBe(0);
      keep("gallery.png", await browser.screenshot());
    });

    if (name === "Firefox")
      test("a line chart is drawn for the width of the paper", async ({ host }) => {
        await open(host, { tab: "compare", compare: "sweep" }, scenario(0.6, [3, 3]));
        await browser.evaluate(() =>
          addEventListener("beforeprint", () => {
            window.printedWidth = document.querySelector("svg.chart").viewBox.baseVal.width;
          }),
        );
        keep("sweep.pdf", await browser.pdf());
        const A4_PIXELS = 794;
        expect(await browser.evaluate(() => window.printedWidth)).toBeLessThan(1.05 * A4_PIXELS);
      });
  });
}
