import { parseScenario, systemOf } from "../../dist/engine/scenario/index.js";
import { longRun } from "../../dist/engine/methods/lattice/long-run.js";
import { scenario, withEach } from "../support/scenarios.ts";
import { expect, test } from "./app.ts";

const uneven = scenario(0.93, [11, 7], { demand: [3, 2], weights: [1, 2] });
const SYSTEMS = {
  "two items": uneven,
  "unequal rates": withEach(uneven, (_, i) => ({ serviceRate: 1 + i })),
  "three items": scenario(0.8, [3, 4, 2], { demand: [2, 3, 1] }),
};

for (const [name, input] of Object.entries(SYSTEMS)) {
  test(`the page's workers give the same digits as Node, with ${name}`, async ({ page, open }) => {
    await page.addInitScript(() => {
      window.solves = [];
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message, ...rest) {
        const [job, request] = message.argumentList.map(({ value }) => value);
        this.addEventListener("message", ({ data }) => {
          if (job !== "evaluate" || data.id !== message.id) return;
          const { fillRate, classes, trust } = data.value.output;
          window.solves.push({ request, answer: { fillRate, classes, trust } });
        });
        post.call(this, message, ...rest);
      };
    });
    await open({}, input);
    const solves = await page.evaluate(() => window.solves);
    expect(solves.length).toBeGreaterThan(0);
    for (const { request, answer } of solves) {
      const asked = parseScenario(request.scenario);
      expect(longRun(systemOf(asked), asked.policy, request)).toMatchObject(answer);
    }
  });
}
