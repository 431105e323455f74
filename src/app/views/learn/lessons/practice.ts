import { withItems } from "../../../state/edits.ts";
import { DEFAULT_SCENARIO as BASE, scenarioAt } from "../../../state/scenarios.ts";
import {
  backorders,
  choice,
  itemFillRate,
  fillRate,
  gap,
  hedgingUnits,
  unitsFor,
  wait,
} from "../facts.ts";
import { whichItem, type Lesson } from "../lesson.ts";

const BUSY_FIRST = scenarioAt(0.9, [8, 8], [2, 1]);
const HEAVY_FIRST = scenarioAt(0.9, [8, 8], [2, 1], [2, 1]);

export const bending: Lesson = {
  id: "bending",
  title: "Demand and weights bend the curves",
  facts: {
    level: choice(BUSY_FIRST, [3, 3]),
    busy: itemFillRate(BUSY_FIRST, 0),
    quiet: itemFillRate(BUSY_FIRST, 1),
    weighted: choice(HEAVY_FIRST, [20, 9]),
    busyWeighted: itemFillRate(HEAVY_FIRST, 0),
  },
  steps: [
    {
      title: "A busier item",
      question: {
        prompt:
          "Item 1 now has twice the demand of Item 2. Each has 5 units left. Which should the machine make?",
        options: whichItem("level"),
      },
      text: [
        "It makes {{level}}, whose 5 units will be gone sooner. Curve A leaves the diagonal, and the cross opens into two branches.",
      ],
      tryThis:
        "Slide the demand ratio through 1, and watch the branches meet and part the other way.",
      scenario: BUSY_FIRST,
      figure: { kind: "map", cursor: [3, 3] },
      controls: ["demand"],
    },
    {
      title: "Who gets served",
      text: [
        "The overall fill rate is a mean with [[weights]]:",
        "$$\\mathit{FR} = w_1 \\mathit{FR}_1 + w_2 \\mathit{FR}_2$$",
        "With equal weights, the quiet item is the cheaper one to keep in stock. It gets {{quiet}}, while the busy one gets {{busy}}.",
      ],
      tryThis: "Raise the weight ratio a little, and see how quickly Item 1 takes over region 3.",
      scenario: BUSY_FIRST,
      figure: { kind: "map", cursor: [14, 12] },
      controls: ["weights"],
    },
    {
      title: "Counting every customer alike",
      text: [
        "Weights in step with demand make every customer count the same. Item 1's fill rate rises to {{busyWeighted}}. Even at $(20, 9)$, where Item 2 is nearly back in stock, the machine makes {{weighted}}: regions 2 and 3 have no curve left.",
      ],
      tryThis: "Lower the load until a curve comes back into region 3.",
      scenario: HEAVY_FIRST,
      figure: { kind: "map", cursor: [20, 9] },
      controls: ["load", "weights"],
    },
  ],
};

export const CHALLENGE = { ...scenarioAt(0.7, [3, 3]), policy: { name: "lq" as const } };

export const rulesOfThumb: Lesson = {
  id: "rules-of-thumb",
  title: "Rules of thumb, and their regret",
  facts: {
    lq: gap(BASE, "lq"),
    sq: gap(BASE, "sq"),
    h2: gap(BASE, "h2"),
    challenge: gap(CHALLENGE, "lq"),
  },
  steps: [
    {
      title: "Each is half right",
      question: {
        prompt:
          "The optimum serves the longest queue in region 1, and the shortest in region 3. If you had to use one of the two everywhere, which would lose less?",
        options: {
          "Longest queue": ({ lq, sq }) => lq.value < sq.value,
          "Shortest queue": ({ lq, sq }) => sq.value < lq.value,
        },
      },
      text: [
        "Longest queue has a [[gap]] of {{lq}} points, and shortest queue of {{sq}}.",
        "Heuristic 2 loses only {{h2}}. It asks of each item how soon it will run out, or how soon it could be back in stock, and makes the one with the shorter time.",
      ],
      tryThis: "Lower the load, and see whether the order of the two simple rules changes.",
      scenario: BASE,
      figure: { kind: "maps", policies: ["lq", "sq", "h2"], shade: "decision" },
      controls: ["load"],
    },
    {
      title: "Where a rule loses",
      text: [
        "A wrong cell costs little if it is seldom visited, or if the two choices are close. A state's [[regret]] counts both:",
        "$$\\text{gap} = \\sum_n p(n)\\, \\mu\\, |d(n)|$$",
        "The sum is over the states in which the rule errs, and $p(n)$ is the time that it spends in each. It is exact.",
      ],
      tryThis: "Find longest queue's darkest cells. Remember them for the next step.",
      scenario: BASE,
      figure: { kind: "maps", policies: ["lq", "sq", "h2"], shade: "regret" },
      controls: ["stock"],
    },
    {
      title: "Challenge: paint a better policy",
      text: [
        "This map starts as longest queue, which is {{challenge}} points short of the optimum. Paint over it. Every stroke is solved exactly.",
      ],
      tryThis: "First beat longest queue. Then come within a tenth of a point of the optimum.",
      scenario: CHALLENGE,
      figure: { kind: "challenge" },
    },
  ],
};

export const whatItHides: Lesson = {
  id: "what-it-hides",
  title: "What fill rate hides",
  facts: {
    optimalWait: wait(BASE, "optimal"),
    lqWait: wait(BASE, "lq"),
    optimalBackorders: backorders(BASE, "optimal"),
    lqBackorders: backorders(BASE, "lq"),
    optimal: fillRate(BASE, "optimal"),
    lq: fillRate(BASE, "lq"),
  },
  steps: [
    {
      title: "Fewer wait, but for how long?",
      question: {
        prompt:
          "Under the optimum, fewer demands have to wait than under longest queue. How long do those few wait?",
        options: {
          "Less long": ({ optimalWait, lqWait }) => optimalWait.value < 0.9 * lqWait.value,
          "About as long": ({ optimalWait, lqWait }) =>
            Math.abs(optimalWait.value / lqWait.value - 1) <= 0.1,
          "Much longer": ({ optimalWait, lqWait }) => optimalWait.value > 1.5 * lqWait.value,
        },
      },
      text: [
        "The optimum lifts the fill rate from {{lq}} to {{optimal}}, and the mean [[wait]] of a backordered demand from {{lqWait}} to {{optimalWait}} time units.",
        "Even the mean number of backorders grows, from {{lqBackorders}} to {{optimalBackorders}}.",
      ],
      tryThis: "Sort the table by backorder wait, and then by fill rate.",
      scenario: BASE,
      figure: { kind: "measures", policies: ["optimal", "h2", "h3", "lq", "fcfs"] },
      controls: ["load"],
    },
    {
      title: "One item is given up",
      text: [
        "In a bad spell the optimum piles the whole backlog on one item, to keep the other on its shelf. Fill rate sees one empty shelf in place of two. The customers of the first item see a long wait.",
        "If waiting has a price of its own, put it in the objective. The next lesson does.",
      ],
      tryThis: "Play at 100 events a second until a bad spell comes, and compare the two trails.",
      scenario: scenarioAt(0.93, [6, 6]),
      figure: { kind: "run", policies: ["optimal", "lq"], maps: true },
    },
  ],
};

const priced = (backorderCost: number): typeof BASE =>
  withItems(scenarioAt(0.8, [0, 0]), () => ({ backorderCost }));
export const WAITING = { ...priced(20), backorderCharge: "per-unit-time" as const };

export const buyingLess: Lesson = {
  id: "buying-less",
  title: "Buying less stock",
  facts: {
    optimal: unitsFor(BASE, "optimal", 0.9),
    fcfs: unitsFor(BASE, "fcfs", 0.9),
    cheap: hedgingUnits(priced(2)),
    dear: hedgingUnits(priced(100)),
  },
  steps: [
    {
      title: "The same service, with less",
      question: {
        prompt:
          "At a load of 0.9, first come, first served needs {{fcfs}} units in all for a fill rate of 90 %. How many of them can the best schedule do without?",
        options: {
          "None, or one": ({ optimal, fcfs }) => fcfs.value - optimal.value <= 1,
          "About a fifth": ({ optimal, fcfs }) =>
            Math.abs(1 - optimal.value / fcfs.value - 0.2) < 0.05,
          "About half": ({ optimal, fcfs }) => Math.abs(1 - optimal.value / fcfs.value - 0.5) < 0.1,
        },
      },
      text: [
        "The optimum needs {{optimal}} units, against {{fcfs}}. That is the practical worth of the curves: a lower [[investment]], for nothing but a change in the order of work.",
      ],
      tryThis: "Lower the load. With a machine that is seldom behind, the saving all but vanishes.",
      scenario: BASE,
      figure: { kind: "plans", policies: ["optimal", "h2", "lq", "fcfs"], target: 0.9 },
      controls: ["load"],
    },
    {
      title: "Letting costs choose the stock",
      text: [
        "In place of a target, charge $h$ per unit time for each unit in stock, and $b$ for each demand that has to wait. The machine may now rest when it likes. Where it does is its [[hedging point]].",
        "With $h = 1$ and $b = 100$ it rests at {{dear}} units in all. With $b = 2$ it holds {{cheap}}. Below the hedging point, the cheapest policy looks much like the fill-rate optimum.",
      ],
      tryThis: "Change the backorder cost, and watch the hedging point move.",
      scenario: priced(100),
      figure: { kind: "cost" },
      controls: ["backorderCost"],
    },
    {
      title: "When waiting itself costs",
      text: [
        "Now charge $b$ for each waiting demand, per unit of time. Giving one item up no longer pays. The cheapest policy never builds stock of one item while the other has demands waiting, so curve B is gone.",
      ],
      tryThis: "Compare the two maps where one item is out. The dots mark where they differ.",
      scenario: WAITING,
      figure: { kind: "cost" },
      controls: ["backorderCost"],
    },
  ],
};
