import { backorders, fillRate, timeWith, wait } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { byLoad } from "../plots.ts";
import { HEAVY, HEAVY_LOADS } from "./settings.ts";

const FILL_RATES = byLoad("Fill rate (%)", ["optimal", "lq"], HEAVY_LOADS);

export const whatItHides: Lesson = {
  id: "what-it-hides",
  title: "The customers who wait",
  about: "The same policies, by another measure than fill rate.",
  steps: [
    {
      title: "Fewer wait, but for how long?",
      setting: HEAVY,
      facts: {
        optimalWait: wait("optimal"),
        lqWait: wait("lq"),
        optimalBackorders: backorders("optimal"),
        lqBackorders: backorders("lq"),
        optimal: fillRate("optimal"),
        lq: fillRate("lq"),
      },
      question: {
        prompt:
          "At a load of 0.9, fewer demands have to wait under the optimum than under longest queue. How long do those few wait?",
        options: {
          "Less long": ({ optimalWait, lqWait }) => optimalWait.value < 0.9 * lqWait.value,
          "About as long": ({ optimalWait, lqWait }) =>
            Math.abs(optimalWait.value / lqWait.value - 1) <= 0.1,
          "Much longer": ({ optimalWait, lqWait }) => optimalWait.value > 1.5 * lqWait.value,
        },
        figure: { kind: "plots", plots: [FILL_RATES] },
      },
      text: [
        "At a load of 0.9 the optimum lifts the fill rate from {{lq}} to {{optimal}}. It also lifts the mean [[wait]] of a backordered demand, from {{lqWait}} to {{optimalWait}} production times.",
        "Even the mean number of backorders grows, from {{lqBackorders}} to {{optimalBackorders}}.",
      ],
      line: "At a load of 0.9 those who wait do so for {{optimalWait}} production times, against {{lqWait}} under longest queue.",
      tryThis: "Compare the charts at a load of 0.7. What is gained there, and what is paid?",
      figure: {
        kind: "plots",
        plots: [FILL_RATES, byLoad("Mean wait of those who wait", ["optimal", "lq"], HEAVY_LOADS)],
      },
      inClass: {
        minutes: 3,
        note: "In a bad spell the optimum gives one item up, to keep the other on its shelf. Ask whether they would run a shop this way. A policy is only as good as its measure.",
      },
    },
    {
      title: "One item is given up",
      setting: { ...HEAVY, load: 0.93, stock: 6 },
      facts: { optimal: timeWith("both", "optimal"), lq: timeWith("both", "lq") },
      text: [
        "The load is higher here and the stocks lower, so that bad spells come often. In one, the optimum piles the backlog on one item, to keep the other on its shelf. Both shelves are empty for {{optimal}} of the time, against {{lq}} under longest queue.",
        "Fill rate sees one empty shelf in place of two. The customers of that item see a long wait. If waiting has a price, put it in the objective, as the next lesson does.",
      ],
      line: "The optimum piles the backlog on one item. Both shelves are empty for {{optimal}} of the time, against {{lq}}.",
      tryThis: "Play at 100 events a second until a bad spell comes, and compare the two trails.",
      figure: { kind: "run", policies: ["optimal", "lq"], maps: true },
    },
  ],
};
