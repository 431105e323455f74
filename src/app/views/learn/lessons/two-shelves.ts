import { fillRate } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { splitOfOrders, totalOrders } from "../plots.ts";
import { ALIKE } from "../setting.ts";
import { LOADS } from "./settings.ts";

const SMALL = { ...ALIKE, load: 0.8, stock: 4 };
const SPLIT = splitOfOrders(["fcfs", "sq"], 6);

export const twoShelves: Lesson = {
  id: "two-shelves",
  title: "One machine, two shelves",
  about: "The model, and the M/M/1 queue inside it.",
  steps: [
    {
      title: "Every sale places an order",
      setting: SMALL,
      dials: { load: LOADS },
      facts: { fcfs: fillRate("fcfs") },
      text: [
        "Two items each have a shelf, which starts with a [[base stock]] of $S$ units. Demands arrive in Poisson streams, at rates $\\lambda_1$ and $\\lambda_2$. Each takes a unit, and places an order to replace it.",
        "One machine fills the orders, at exponential rate $\\mu = 1$, so its [[load]] is $\\rho = (\\lambda_1 + \\lambda_2)/\\mu$. It can change item at any moment, at no cost. Here it takes the oldest order: first come, first served.",
        "Demands that find their shelf empty have to wait, as [[backorders]]. The [[fill rate]] is the share that do not: here {{fcfs}}.",
      ],
      line: "Each demand orders a unit. The fill rate is the share that find one on the shelf: here {{fcfs}}.",
      captions: [
        "The rest wait, as backorders.",
        "Base stock $S$: a full shelf.",
        "Load $\\rho$: the share of time that the machine works.",
      ],
      tryThis:
        "Pause, and step through a few events. Then raise the load, and watch the fill rate fall.",
      figure: { kind: "run", policies: ["fcfs"], chart: true },
      inClass: {
        minutes: 3,
        note: "Write on the board: Poisson demands $\\lambda_1$ and $\\lambda_2$, one exponential machine with $\\mu = 1$ that switches at no cost, load $\\rho = (\\lambda_1 + \\lambda_2)/\\mu$, and $n_i$ orders. A full shelf holds the base stock $S$, so $S - n_i$ are left, or $n_i - S$ demands wait.",
      },
    },
    {
      title: "A queue that you know",
      setting: SMALL,
      dials: { load: LOADS },
      text: [
        "Let $n_1$ and $n_2$ count each item's [[outstanding orders]]. The machine works whenever there is one, so their total is an M/M/1 queue:",
        "$$P(n_1 + n_2 = k) = (1 - \\rho)\\,\\rho^k$$",
        "The charts compare two schedules. One takes the oldest order, and the other the item with the fewest orders. Their totals agree exactly. Only the split differs.",
      ],
      line: "Under every schedule the total of orders is M/M/1: $P(n_1 + n_2 = k) = (1 - \\rho)\\,\\rho^k$. Only its split differs.",
      captions: [
        "$n_1$ and $n_2$: each item's unfilled orders.",
        "Shortest queue: make the item with the fewest.",
      ],
      tryThis: "Change the load. The two lines of the first chart never part.",
      figure: { kind: "plots", plots: [totalOrders(["fcfs", "sq"], 10), SPLIT] },
      inClass: {
        minutes: 2,
        note: "The left chart is two lines, one on top of the other. Shortest queue makes the item with the fewest orders, so they tend to pile up on the other.",
      },
    },
    {
      title: "Does the order of work matter?",
      setting: SMALL,
      facts: { fcfs: fillRate("fcfs"), optimal: fillRate("optimal") },
      question: {
        prompt:
          "The total of orders is the same under every schedule. Can a schedule still beat first come, first served on fill rate?",
        options: {
          "No, the fill rate is the same too": ({ fcfs, optimal }) =>
            optimal.value - fcfs.value < 1e-6,
          "Yes, by under a percentage point": ({ fcfs, optimal }) =>
            optimal.value - fcfs.value >= 1e-6 && optimal.value - fcfs.value < 0.01,
          "Yes, by several points": ({ fcfs, optimal }) => optimal.value - fcfs.value >= 0.02,
        },
        figure: { kind: "plots", plots: [totalOrders(["fcfs", "sq"], 10), SPLIT] },
      },
      text: [
        "Making the oldest order gives {{fcfs}}. The best schedule gives {{optimal}}, with the same machine and the same stock. The split matters, because a shelf is either empty or it is not.",
        "The best schedule is called the optimum, and labels mark it with ς, a Greek sigma.",
      ],
      line: "The best schedule, called the optimum and marked ς, gives {{optimal}} against {{fcfs}}, with the same stock.",
      tryThis: "Run to a million demands, and see both estimates close in on their exact values.",
      figure: { kind: "run", policies: ["optimal", "fcfs"], chart: true },
      inClass: {
        minutes: 2,
        note: "Take a show of hands. Then press “Run to a million demands”. The split matters because a shelf is either empty or not. The sign ς is a Greek sigma.",
      },
    },
  ],
};
