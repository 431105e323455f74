import { at, choice, fillRate, firstInRegion3, itemFillRate } from "../facts.ts";
import { whichItem, type Lesson } from "../lesson.ts";
import { bothWays, BUSY_FIRST, LOADS } from "./settings.ts";

const WEIGHTED_MEAN = "$$\\mathit{FR} = w_1 \\mathit{FR}_1 + w_2 \\mathit{FR}_2$$";

export const bending: Lesson = {
  id: "bending",
  title: "Items that differ",
  about: "One item sells faster, or counts for more.",
  steps: [
    {
      title: "A busier item",
      setting: BUSY_FIRST,
      dials: { demand: bothWays(1.25, 1.5, 2, 3, 4) },
      facts: { level: choice([3, 3]) },
      question: {
        prompt:
          "Item 1 now has twice the demand of Item 2. Each has 5 units left. Which should the machine make?",
        options: whichItem("level"),
        figure: { kind: "blank", cursor: [3, 3] },
      },
      text: [
        "With equal shelves, the item with more demand will run out sooner. So at this ratio, with 5 units of each, the machine makes {{level}}.",
        "Unequal demand turns the curves, and can open their cross into two branches. The names still go by region: a branch is A (dashed) where both items are in stock or both are out, and B (solid) where only one is out. So one branch can be part A and part B.",
      ],
      line: "The busier item runs out sooner, so the curves turn. They are still A in regions 1 and 3, and B in 2 and 4.",
      tryThis:
        "Slide the demand through 1 : 1, and watch the branches meet and part the other way.",
      figure: { kind: "map", cursor: [3, 3], reasons: true },
      inClass: {
        minutes: 3,
        note: "Slide the demand through 1 : 1 and back. The busy item gains in region 1, but loses in region 3, where new demand slows its recovery. One branch is now part A (dashed) and part B (solid).",
      },
    },
    {
      title: "Who gets served",
      setting: BUSY_FIRST,
      dials: { weight: bothWays(1.05, 1.1, 1.15, 1.2, 1.3, 1.5, 2) },
      facts: { busy: itemFillRate(0), quiet: itemFillRate(1), share: firstInRegion3 },
      text: [
        "The overall fill rate is a mean of the items' own, with [[weights]] that sum to 1. So far they have been equal.",
        WEIGHTED_MEAN,
        "At the weights set here, busy Item 1 gets {{busy}}, and quiet Item 2 gets {{quiet}}. Item 1 is made in {{share}} of the map's region 3.",
        "Equal weights favour the quiet item, which is the cheaper one to keep in stock. More weight wins an item more of the map, and a higher fill rate.",
      ],
      line: "Each item has its own fill rate: here {{busy}} for busy Item 1, and {{quiet}} for quiet Item 2. Weights say how much each counts.",
      board: WEIGHTED_MEAN,
      captions: ["The optimum makes this mean as high as it can be. The weights sum to 1."],
      tryThis: "Raise Item 1's weight a little, and see how quickly it takes over region 3.",
      figure: { kind: "map", cursor: [14, 12], reasons: true },
      inClass: {
        minutes: 2,
        note: "Equal weights favour the quiet item. With unequal demand, their mean is not the share of all demands met. Raise the ratio one stop at a time, and watch region 3 change hands.",
      },
    },
    {
      title: "Counting every customer alike",
      setting: { ...BUSY_FIRST, weight: 2 },
      dials: { load: LOADS },
      facts: {
        met: fillRate("optimal"),
        busy: itemFillRate(0),
        busyBefore: at({ weight: 1 }, itemFillRate(0)),
        share: firstInRegion3,
      },
      text: [
        "Weights in step with demand make every customer count the same. The fill rate, {{met}}, is then the share of all demands that are met.",
        "At this load Item 1 gets {{busy}}, where equal weights gave it {{busyBefore}}. It is made in {{share}} of the map's region 3. A region that one item has to itself has no curve.",
      ],
      line: "With weights in step with demand, every customer counts alike. Item 1 is made in {{share}} of region 3.",
      tryThis: "Lower the load until a curve comes back into region 3.",
      figure: { kind: "map", cursor: [20, 9], reasons: true },
    },
  ],
};
