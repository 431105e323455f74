import { choice, firstInRegion3, itemFillRate, fillRateOnMachine } from "../facts.ts";
import { whichItem, type Lesson } from "../lesson.ts";
import { bySetup } from "../plots.ts";
import { ALIKE } from "../setting.ts";
import { bothWays } from "./settings.ts";

const WITH_SETUPS = { ...ALIKE, load: 0.7, stock: 6, setup: 0.75 };

export const realMachine: Lesson = {
  id: "real-machine",
  title: "Speeds and set-ups",
  about: "One item is quicker to make, or changing over takes time.",
  steps: [
    {
      title: "A fast item and a slow one",
      setting: { ...ALIKE, load: 0.9, stock: 8, speed: 2 },
      dials: { speed: bothWays(1.1, 1.25, 1.5, 2, 4) },
      facts: {
        made: choice([11, 11]),
        share: firstInRegion3,
        first: itemFillRate(0),
        second: itemFillRate(1),
      },
      question: {
        prompt:
          "Item 1 is now made twice as fast as Item 2. They sell alike, and each has 3 demands waiting. Which should the machine make?",
        options: whichItem("made"),
        figure: { kind: "blank", cursor: [11, 11] },
      },
      text: [
        "The same machine time brings the faster item back sooner. So at these speeds, with 3 waiting for each, the machine makes {{made}}.",
        "Speed bends the curves much as weight does: the faster item wins more of the map. Item 1 is made in {{share}} of the map's region 3. Its fill rate is {{first}}, and Item 2's is {{second}}.",
        "The load is now $\\lambda_1/\\mu_1 + \\lambda_2/\\mu_2$, and with unequal speeds the total of orders depends on the schedule.",
      ],
      line: "Speed acts much as weight does: the faster item wins more of the map. Item 1 has {{share}} of region 3.",
      tryThis: "Go back to 1 : 1. Then raise the speed one stop at a time, and watch region 3.",
      figure: { kind: "map", cursor: [11, 11], reasons: true },
    },
    {
      title: "When changing over takes time",
      setting: WITH_SETUPS,
      facts: { curves: fillRateOnMachine("after-unit"), runs: fillRateOnMachine("after-run") },
      question: {
        prompt:
          "The speeds are equal again, but each change of item now needs a set-up, as long as three quarters of a production time. One machine follows this map after every unit. Another ignores it, and stays with an item until its orders are gone. Which has the higher fill rate?",
        options: {
          "The one that follows the curves": ({ curves, runs }) => curves.value > runs.value + 0.01,
          "The one that finishes each run": ({ curves, runs }) => runs.value > curves.value + 0.01,
          "They are within a point": ({ curves, runs }) =>
            Math.abs(runs.value - curves.value) <= 0.01,
        },
        figure: { kind: "rules", rules: { "The optimum without set-ups": { name: "optimal" } } },
      },
      text: [
        "Following the curves gives {{curves}}, and finishing each run gives {{runs}}.",
        "The curves were found for a machine that switches at no cost. They hold the state close to curve A, and every crossing is now a set-up, in which nothing is made.",
      ],
      line: "Every crossing of a curve is now a set-up. Following the curves gives {{curves}}, and finishing each run {{runs}}.",
      tryThis: "Find the set-up time at which the two lines cross.",
      figure: { kind: "plots", plots: [bySetup([0, 0.125, 0.25, 0.5, 0.75])] },
    },
    {
      title: "One map becomes two",
      setting: WITH_SETUPS,
      text: [
        "With set-ups the orders are no longer the whole state: it matters which item the machine is set up for. So a policy needs a map for each.",
        "A curve splits in two, one for leaving Item 1 and one for leaving Item 2. Between them the machine stays with what it has. Finishing each run is the extreme case, shown here: the two curves have moved out to the axes.",
        "The best pair of curves lies between these extremes. Give the machine a set-up time in the Explore tab to see it.",
      ],
      line: "With set-ups a policy needs a map for each item that the machine may be set up for. These two finish each run.",
      tryThis: "Find the only cells in which each map changes item.",
      figure: {
        kind: "rules",
        rules: {
          "While set up for Item 1": { name: "priority", order: [1, 2] },
          "While set up for Item 2": { name: "priority", order: [2, 1] },
        },
      },
    },
  ],
};
