import { choice, timeAt, timeWith } from "../facts.ts";
import { whichItem, type Lesson } from "../lesson.ts";
import { HEAVY, LOADS, STOCKS } from "./settings.ts";

export const readingAMap: Lesson = {
  id: "reading-a-map",
  title: "Reading a policy map",
  about: "States, regions, and the best choice while both shelves have stock.",
  steps: [
    {
      title: "One cell, one decision",
      setting: HEAVY,
      text: [
        "The state of the system is the pair $(n_1, n_2)$ of orders. A policy says what to make in each state, so it can be drawn as a map. This one is shortest queue: make the item with the fewest orders, if it has any.",
        "The dotted lines are the base stocks. Past one of them, that item is out. They cut the map into four [[region|regions]]: in 1 neither item is out, in 2 only Item 1, in 3 both, and in 4 only Item 2.",
      ],
      line: "A policy says what to make for each count of orders, $(n_1, n_2)$, so it is a map. This one is shortest queue.",
      captions: [
        "Past a dotted line, an item is out.",
        "Region 1: neither is out.",
        "Region 2: only Item 1 is.",
        "Region 3: both are.",
        "Region 4: only Item 2 is.",
        "Along an axis only one item has orders, so there is no choice.",
      ],
      tryThis: "Pick a cell in each region, and see what the shelves look like there.",
      figure: { kind: "plain", policy: "sq", shows: "choices", cursor: [12, 3] },
      inClass: {
        minutes: 2,
        note: "Further from the corner means emptier shelves. Point at each region, and ask who is out: neither in 1, Item 1 in 2, both in 3, Item 2 in 4.",
      },
    },
    {
      title: "While both are in stock",
      setting: HEAVY,
      dials: { stock: STOCKS.filter((stock) => stock > 6) },
      facts: { made: choice([6, 2]) },
      question: {
        prompt:
          "The two items are alike, with base stocks of 9. Item 1 has 3 units left, and Item 2 has 7. Which should the machine make?",
        options: whichItem("made"),
        figure: { kind: "blank", cursor: [6, 2] },
      },
      text: [
        "At $(6, 2)$ the optimum makes {{made}}, whose shelf is nearer to empty. All over region 1 it makes the item with the most orders, a rule called longest queue. So the boundary there is the diagonal, and on the diagonal the choice is a tie.",
        "The other regions are left blank until the next lesson.",
      ],
      line: "While both are in stock, make the one that is nearer to empty.",
      captions: ["This rule is longest queue: make the item with the most orders."],
      tryThis: "Change the base stock. Region 1 grows or shrinks, and the diagonal stays.",
      figure: { kind: "plain", policy: "optimal", shows: "region 1", cursor: [6, 2] },
      inClass: {
        minutes: 2,
        isRepeated: true,
        note: "An easy one. Ask whether the same rule will fill the blank.",
      },
    },
    {
      title: "Where the time goes",
      setting: HEAVY,
      dials: { load: LOADS },
      facts: { idle: timeAt([0, 0]), stocked: timeWith("neither", "optimal") },
      text: [
        "States are not equally important. The stronger a cell's colour, the more time the optimum spends there. The machine rests in the corner for a share $1 - \\rho$ of the time, here {{idle}}.",
        "Both items are in stock for {{stocked}} of the time. The rest is spent in bad spells, and those decide the fill rate.",
      ],
      line: "Both items are in stock for {{stocked}} of the time. The bad spells decide the fill rate.",
      tryThis: "Lower the load, and watch the system draw back into region 1.",
      figure: { kind: "plain", policy: "optimal", shows: "time", cursor: [0, 0] },
    },
  ],
};
