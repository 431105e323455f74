import { demandRate, firstInRegion3, sketchedRightly } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { ALIKE, type Setting } from "../setting.ts";
import { SKETCH_TABLE, SMALL_STOCKS, WEIGHTED_LINE } from "../sketch.ts";
import { bothWays, BUSY_FIRST } from "./settings.ts";

const BUSY_SECOND = { ...ALIKE, load: 0.8, stock: 6, demand: 1 / 3 };
const HEAVY_FIRST = { ...ALIKE, load: 0.8, stock: 6, weight: 1.25 };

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
        "Give each item a time: until it runs out, or until it could be back in stock. Make the one whose time is shorter. A shelf empties at rate $\\lambda_i$.",
        "With both out, the machine stays with one item until it is back, so new demand slows that to $\\mu - \\lambda_i$. With one out, count only the demands that wait now, at $\\mu$: each new one brings a new choice.",
        "The two times are equal along four lines. Start each at the crossing of the dotted lines, which is all that the base stocks decide. Draw it to the edge in this direction:",
        SKETCH_TABLE,
        "Only the ratio of the two numbers matters: 0.6 left and 0.3 down is two cells left for each one down.",
        "Item 1 is made in the wedge below the crossing, and the choice changes at every line. With $\\lambda_1$ = {{first}}, $\\lambda_2$ = {{second}} and $\\mu = 1$, that gets {{right}} of this map right.",
      ],
      line: "Make the item that is sooner to run out, or to be back. The times are equal on four lines, from where the dotted ones cross.",
      captions: [
        "Item 1 has the wedge below the crossing. Each line changes the item.",
        "With both out the machine stays with one, so its new demand counts.",
      ],
      board: SKETCH_TABLE,
      tryThis: "Work out the line for region 2 yourself. Then move a slider, and do it again.",
      figure: { kind: "sketch" },
      inClass: {
        minutes: 5,
        note: "A shelf empties at $\\lambda_i$. With both out the machine stays with one item, so new demand slows it to $\\mu - \\lambda_i$. With one out, count only what waits now, at $\\mu$. Work region 1 on the board: $\\lambda_1$ = {{first}} left for each $\\lambda_2$ = {{second}} down, and on to the edge. Only the ratio matters. Item 1 is made in the wedge below the crossing, and the choice changes at every line.",
      },
    },
    {
      title: "Your turn",
      setting: BUSY_SECOND,
      facts: { ...RATES, share: firstInRegion3 },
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
        minutes: 7,
        note: "This is the worksheet's first grid. Allow four minutes, and then show the answer. Those who finish early go on to the next grid, and the rest are homework.",
      },
    },
    {
      title: "With weights",
      setting: HEAVY_FIRST,
      dials: { weight: bothWays(1.1, 1.25, 1.4, 1.5, 2, 3) },
      facts: { right: sketchedRightly },
      text: [
        "Weight matters most once the heavier item is out, so only those two lines move. Take the lighter item's weight as 1. Where only the heavier is out, multiply $\\mu$ by its weight.",
        "In region 3, if orders flowed steadily, it would cost the same to clear either backlog first along this line:",
        WEIGHTED_LINE,
        "If either number is 0 or less, leave both lines out. The lighter item then keeps at most the edge of region 3. Here the sketch gets {{right}} of the map right.",
        `A busy item with a small stock is often out even if it always goes first, so it counts for less. ${SMALL_STOCKS}`,
      ],
      line: "Weight moves the two lines on which the heavier item is out. In region 3:",
      board: WEIGHTED_LINE,
      captions: [
        "Where only the heavier is out, multiply $\\mu$ by its weight. The lighter's is 1.",
        "If right or up is 0 or less, leave both lines out.",
        SMALL_STOCKS,
      ],
      tryThis:
        "Work out the weights at which region 3's line lies flat. Then slide there, and see what is left of Item 2's wedge.",
      figure: { kind: "sketch" },
      inClass: {
        minutes: 3,
        note: "On region 3's line it costs the same to clear either backlog first, if orders flow steadily. Work it out on the board. Slide up to 2 : 1, and watch Item 2's wedge close. Then slide below 1 : 1, which the worksheet's last grid needs.",
      },
    },
  ],
};
