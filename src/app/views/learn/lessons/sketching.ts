import { demandRate, firstInRegion3, sketchedRightly } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { ALIKE, type Setting } from "../setting.ts";
import { SKETCH_TABLE } from "../sketch.ts";
import { bothWays, BUSY_FIRST } from "./settings.ts";

const BUSY_SECOND = { ...ALIKE, load: 0.8, stock: 6, demand: 1 / 3 };
const HEAVY_FIRST = { ...ALIKE, load: 0.8, stock: 6, weight: 2 };

/** The worksheet's systems. The first is sketched in class, and the last needs the step on weights. */
export const EXERCISES: Setting[] = [
  BUSY_SECOND,
  { ...ALIKE, load: 0.5, stock: 6 },
  { ...ALIKE, load: 0.75, stock: 7, secondStock: 4, demand: 2 },
  { ...ALIKE, load: 0.6, stock: 6, weight: 1 / 2 },
];

const RATES = { first: demandRate(0), second: demandRate(1), right: sketchedRightly };

export const sketching: Lesson = {
  id: "sketching",
  title: "Sketching the curves by hand",
  about: "Four straight lines, for a system that you have not seen.",
  steps: [
    {
      title: "Four straight lines",
      setting: BUSY_FIRST,
      dials: { demand: bothWays(2, 4), load: [0.5, 0.7, 0.9] },
      facts: RATES,
      text: [
        "Give each item a time: until it runs out, or until it could be back in stock. Make the one whose time is shorter. A shelf empties at rate $\\lambda_i$. A backlog clears at $\\mu$, or with both out at $\\mu - \\lambda_i$.",
        "The two times are equal along four lines. Start each where the dotted lines cross, and draw it to the edge in this direction:",
        SKETCH_TABLE,
        "Only the ratio of the two numbers matters: 0.6 left and 0.3 down is two cells left for each one down.",
        "Item 1 is made in the wedge below the crossing, and the choice changes at every line. With $\\lambda_1$ = {{first}}, $\\lambda_2$ = {{second}} and $\\mu = 1$, that gets {{right}} of this map right.",
      ],
      line: "Make the item that is sooner to run out, or to be back. The times are equal on four lines from the crossing.",
      board: SKETCH_TABLE,
      tryThis: "Work out the line for region 2 yourself. Then move a slider, and do it again.",
      figure: { kind: "sketch" },
      inClass: {
        minutes: 5,
        note: "A shelf empties at $\\lambda_i$. A backlog clears at $\\mu$, or with both out at $\\mu - \\lambda_i$. Work region 1 on the board: $\\lambda_1$ = {{first}} left for each $\\lambda_2$ = {{second}} down, and on to the edge. Only the ratio matters. Item 1 is made in the wedge below the crossing, and the choice changes at every line.",
      },
    },
    {
      title: "Your turn",
      setting: BUSY_SECOND,
      facts: { ...RATES, share: firstInRegion3("optimum") },
      question: {
        prompt:
          "Sketch A and B on paper for $\\lambda_1$ = {{first}}, $\\lambda_2$ = {{second}}, $\\mu = 1$ and base stocks of 6. Which item gets more of region 3?",
        options: {
          "Item 1": ({ share }) => share.value > 0.55,
          "Item 2": ({ share }) => share.value < 0.45,
          "Each gets half": ({ share }) => Math.abs(share.value - 0.5) <= 0.05,
        },
        figure: { kind: "blank" },
      },
      text: [
        "Item 1 gets {{share}} of the map's region 3. It has less new demand, so its backlog clears faster. In region 1 it is the other way round: busy Item 2 runs out sooner, and gets the larger part.",
        "The four lines get {{right}} of this map right.",
      ],
      line: "The quiet item gets more of region 3, and the busy one more of region 1. The four lines get {{right}} of the map right.",
      board: SKETCH_TABLE,
      tryThis:
        "Check each of your lines against its numbers. The worksheet has three more systems.",
      figure: { kind: "sketch" },
      inClass: {
        minutes: 8,
        note: "This is the worksheet's first grid. Allow five minutes, and then show the answer. Those who finish early go on to the next grid, and the rest are homework.",
      },
    },
    {
      title: "With weights",
      setting: HEAVY_FIRST,
      dials: { weight: bothWays(1.1, 1.25, 1.5, 2, 3) },
      facts: { sketched: firstInRegion3("sketch"), optimal: firstInRegion3("optimum") },
      text: [
        "Weight makes an item's time count as shorter. So multiply each step across by $w_1$, and each step up or down by $w_2$. Any two numbers in the ratio of the weights will do.",
        "The lines are now only a rough guide. While the heavier item is in stock, it gains less than they say. Once it is out, it gains more. With enough weight it is always made then, and those two curves vanish. Here Item 1's share of the map's region 3 is {{sketched}} by the line, and {{optimal}} under the optimum.",
      ],
      line: "Multiply steps across by $w_1$, and steps up or down by $w_2$. The heavier item gains less than that while it is in stock, and more once it is out.",
      tryThis: "Find the least weight at which Item 1 has nearly all of region 3.",
      figure: { kind: "sketch" },
      inClass: {
        minutes: 2,
        note: "Slide to 1 : 1, where the lines fit, and then back up. They show which way the curves move, but only roughly how far. The worksheet's last grid needs this.",
      },
    },
  ],
};
