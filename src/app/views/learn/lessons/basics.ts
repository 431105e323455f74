import { DEFAULT_SCENARIO as BASE, scenarioAt } from "../../../state/scenarios.ts";
import { choice, fillRate, tied, timeAt } from "../facts.ts";
import { whichItem, type Lesson } from "../lesson.ts";

const SMALL = scenarioAt(0.8, [4, 4]);

export const twoShelves: Lesson = {
  id: "two-shelves",
  title: "One machine, two shelves",
  facts: { fcfs: fillRate(SMALL, "fcfs"), optimal: fillRate(SMALL, "optimal") },
  steps: [
    {
      title: "Every sale places an order",
      text: [
        "Two items each have a shelf, which starts with a [[base stock]] of $S$ units. Demands arrive at random. Each takes a unit, and places an order with the one machine that makes both items.",
        "A demand that finds its shelf empty has to wait, as one of the [[backorders]]. The [[fill rate]] is the share of demands that do not.",
      ],
      tryThis:
        "Pause, and step through a few events. Then raise the load, and watch the shelves empty.",
      scenario: SMALL,
      figure: { kind: "run", policies: ["fcfs"] },
      controls: ["load"],
    },
    {
      title: "A queue that you know",
      text: [
        "Add the two piles of orders together, and you have an M/M/1 queue with [[load]] $\\rho$:",
        "$$P(n_1 + n_2 = k) = (1 - \\rho)\\,\\rho^k$$",
        "No schedule can change that total. All that a schedule decides is how the orders are split between the two items.",
      ],
      tryThis:
        "These two machines meet the same demands. Pause at any moment, and add up the orders of each.",
      scenario: SMALL,
      figure: { kind: "run", policies: ["fcfs", "sq"] },
    },
    {
      title: "Does the order of work matter?",
      question: {
        prompt:
          "The total of orders is the same under every schedule. Can a schedule still beat first come, first served on fill rate?",
        options: {
          "No, the fill rate is the same too": ({ fcfs, optimal }) =>
            optimal.value - fcfs.value < 1e-6,
          "Yes, by under a point": ({ fcfs, optimal }) =>
            optimal.value - fcfs.value >= 1e-6 && optimal.value - fcfs.value < 0.01,
          "Yes, by several points": ({ fcfs, optimal }) => optimal.value - fcfs.value >= 0.02,
        },
      },
      text: [
        "Making the oldest order gives {{fcfs}}. The best schedule gives {{optimal}}, with the same machine and the same stock. The split matters, because a shelf is either empty or it is not.",
      ],
      tryThis: "Run to a million demands, and see both estimates settle on their exact values.",
      scenario: SMALL,
      figure: { kind: "run", policies: ["optimal", "fcfs"], chart: true },
    },
  ],
};

export const readingAMap: Lesson = {
  id: "reading-a-map",
  title: "Reading a policy map",
  facts: { made: choice(BASE, [6, 2]), idle: timeAt(BASE, [0, 0]) },
  steps: [
    {
      title: "One cell, one decision",
      text: [
        "The state of the system is a pair $(n_1, n_2)$ of [[outstanding orders]]. A policy says what to make in each state, so it can be drawn as a map.",
        "The dotted lines are the base stocks. Past one of them, that item is out. They cut the map into four [[region|regions]].",
      ],
      tryThis: "Point at a cell in each region, and read what it means.",
      scenario: BASE,
      figure: { kind: "map", cursor: [12, 3] },
    },
    {
      title: "While both are in stock",
      question: {
        prompt:
          "The two items are alike, with base stocks of 9. Item 1 has 3 units left, and Item 2 has 7. Which should the machine make?",
        options: whichItem("made"),
      },
      text: [
        "It makes {{made}}, whose shelf is nearer to empty. All over region 1 the best rule is to serve the longest queue, so the boundary there is the diagonal. On the diagonal itself the choice is a tie.",
      ],
      tryThis:
        "Change the base stock. The diagonal stays, and the rest of the map moves with the dotted lines.",
      scenario: BASE,
      figure: { kind: "map", cursor: [6, 2] },
      controls: ["stock"],
    },
    {
      title: "Where the time goes",
      text: [
        "States are not equally important. The machine rests in the corner for a share $1 - \\rho$ of the time, here {{idle}}. From there the system wanders up the diagonal, and in a bad spell out along one of two arms.",
      ],
      tryThis: "Lower the load, and watch the system draw back from the dotted lines.",
      scenario: BASE,
      figure: { kind: "map", layer: "time", cursor: [0, 0] },
      controls: ["load"],
    },
  ],
};

export const theTurn: Lesson = {
  id: "the-turn",
  title: "From longest queue to shortest",
  facts: {
    bothOut: choice(BASE, [16, 11]),
    near: choice(BASE, [10, 3]),
    far: choice(BASE, [22, 7]),
  },
  steps: [
    {
      title: "When both are out",
      question: {
        prompt:
          "Both shelves are empty. Item 1 has 7 demands waiting, and Item 2 has 2. Which should the machine make, for the best fill rate?",
        options: whichItem("bothOut"),
      },
      text: [
        "It makes {{bothOut}}. Fill rate counts the time for which a shelf is empty, and not how many are waiting. The quickest way to have one shelf working again is to serve the shortest queue.",
        "So the diagonal, curve A, has its colours one way round in region 1, and the other way round in region 3.",
      ],
      tryThis:
        "Follow the diagonal from the corner outward, one cell to its right, and find where the colour turns.",
      scenario: BASE,
      figure: { kind: "map", cursor: [16, 11] },
    },
    {
      title: "When one is out",
      text: [
        "With only Item 1 out, there is a real choice: rescue it, or protect Item 2. At $(10, 3)$ the rescue is short and the other shelf is safe, so the machine makes {{near}}. At $(22, 7)$ the rescue is long and the other shelf is low, so it makes {{far}}.",
        "Curve B is where the two balance. A and B together are the [[switching curves]].",
      ],
      tryThis:
        "Lower the load. Item 2's stock then lasts longer, and curve B flattens toward the dotted line.",
      scenario: BASE,
      figure: { kind: "map", cursor: [22, 7] },
      controls: ["load"],
    },
    {
      title: "How much is at stake",
      text: [
        "Behind each decision is a number, the [[advantage]]:",
        "$$d(n) = h(n - e_1) - h(n - e_2)$$",
        "Here $h$ is a state's [[relative value]], and $n - e_i$ is the state after making item $i$. The curves are where $d$ changes sign, so a mistake close to a curve costs little.",
      ],
      tryThis:
        "Find the strongest colours. They fill region 3, away from the diagonal. Near the corner, with both shelves well stocked, hardly anything is at stake.",
      scenario: BASE,
      figure: { kind: "map", layer: "advantage", cursor: [9, 20] },
    },
  ],
};

const FORMING = scenarioAt(0.8, [9, 9]);

export const valueIteration: Lesson = {
  id: "value-iteration",
  title: "How the curves are found",
  facts: {
    early: tied(FORMING, 2),
    late: tied(FORMING, 60),
    fillRate: fillRate(FORMING, "optimal"),
  },
  steps: [
    {
      title: "Looking two periods ahead",
      question: {
        prompt:
          "Suppose that only this period and the next one count. In how much of the map does the choice of item make any difference?",
        options: {
          "Nearly all of it": ({ early }) => early.value < 0.25,
          "About half": ({ early }) => early.value >= 0.25 && early.value < 0.75,
          "Only thin strips": ({ early }) => early.value >= 0.75,
        },
      },
      text: [
        "With so short a [[horizon]], {{early}} of the choices are ties. Making a unit helps only where it puts an item back in stock at once, and that is exactly on a base-stock line.",
      ],
      tryThis: "Step the horizon up one period at a time, and watch the strips widen.",
      scenario: FORMING,
      figure: { kind: "map", horizon: 2, cursor: [9, 4] },
    },
    {
      title: "One period more, again and again",
      text: [
        "Let $f_m(n)$ be the least stockout cost of $m$ periods from state $n$. With the rates scaled to sum to 1, it follows from $f_{m-1}$:",
        "$$\\begin{aligned} f_m(n) = c(n) &+ \\textstyle\\sum_i \\lambda_i\\, f_{m-1}(n + e_i) \\\\ &+ \\mu \\min_i f_{m-1}(n - e_i) \\end{aligned}$$",
        "Here $c(n)$ is the weight of the items that are out. This is value iteration. By 60 periods only {{late}} of the choices are still tied: those on the diagonal.",
      ],
      tryThis: "Press play, and watch curve B swing into place.",
      scenario: FORMING,
      figure: { kind: "map", horizon: 5, cursor: [14, 6] },
    },
    {
      title: "The start is forgotten",
      text: [
        "Far enough ahead, one more period costs the same wherever you began. That cost is the long-run share of stockouts:",
        "$$f_m(n) - f_{m-1}(n) \\to 1 - \\mathit{FR}$$",
        "Here it settles at a fill rate of {{fillRate}}.",
      ],
      tryThis:
        "Pick a state far from the corner, and see how much longer its line takes to come down.",
      scenario: FORMING,
      figure: { kind: "map", horizon: 500, cursor: [14, 6], convergence: true },
    },
  ],
};
