import { hedgingUnits, unitsFor } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { byStock } from "../plots.ts";
import { ALIKE } from "../setting.ts";
import { LOADS } from "./settings.ts";

const TARGET = 0.9;
const BACKORDER_COSTS = [2, 5, 10, 20, 50, 100, 200];

export const buyingLess: Lesson = {
  id: "buying-less",
  title: "How much stock?",
  about: "Choosing the base stocks, for a target or by their costs.",
  steps: [
    {
      title: "Meeting a target",
      setting: { ...ALIKE, load: 0.9 },
      dials: { load: LOADS.filter((load) => load <= 0.9) },
      facts: { optimal: unitsFor("optimal", TARGET), fcfs: unitsFor("fcfs", TARGET) },
      question: {
        prompt:
          "At a load of 0.9, first come, first served needs {{fcfs}} units in all for a fill rate of 90 %. How many of them can the optimum do without?",
        options: {
          "None, or one": ({ optimal, fcfs }) => fcfs.value - optimal.value <= 1,
          "About a fifth": ({ optimal, fcfs }) =>
            Math.abs(1 - optimal.value / fcfs.value - 0.2) < 0.05,
          "About half": ({ optimal, fcfs }) => Math.abs(1 - optimal.value / fcfs.value - 0.5) < 0.1,
        },
        figure: { kind: "plots", plots: [byStock(["fcfs"], TARGET)] },
      },
      text: [
        "At this load the optimum needs {{optimal}} units, and first come, first served needs {{fcfs}}.",
        "That is the practical worth of the curves. On a busy machine a change in the order of work lowers the [[investment]] in stock. The price is the last lesson's: those who find no stock wait longer.",
      ],
      line: "For 90 % at this load, the optimum needs {{optimal}} units, and first come, first served needs {{fcfs}}.",
      tryThis: "Lower the load. With a machine that is seldom behind, the saving all but vanishes.",
      figure: { kind: "plots", plots: [byStock(["optimal", "fcfs"], TARGET)] },
      inClass: {
        minutes: 3,
        note: "Read the chart along the 90 % line. Lower the load: the order of work matters only on a busy machine. One more slide sums up. Ask them to play the round again at home.",
      },
    },
    {
      title: "Letting costs choose the stock",
      setting: { ...ALIKE, load: 0.8, backorderCost: 100 },
      dials: { backorderCost: BACKORDER_COSTS },
      facts: { units: hedgingUnits },
      text: [
        "In place of a target, charge 1 per unit of time for each unit in stock, and $b$ for each demand that has to wait. The cheapest policy, marked π*, may rest when it likes. Where it does is its [[hedging point]]: at this $b$, with {{units}} units in all.",
        "These maps are turned half round. With no base stock to count orders from, the axes show net stock, so full shelves are at the top right. No curves are drawn: read A and B where the colours meet.",
      ],
      line: "The cheapest policy (π*) rests at {{units}} units in all. The axes now show net stock: full shelves are top right.",
      tryThis: "Raise the backorder cost, and watch the hedging point move toward more stock.",
      figure: { kind: "cost" },
    },
    {
      title: "When waiting itself costs",
      setting: { ...ALIKE, load: 0.8, backorderCost: 20, chargesTime: true },
      dials: { backorderCost: BACKORDER_COSTS },
      text: [
        "Now charge $b$ for each waiting demand, per unit of time. Giving one item up no longer pays. The cheapest policy never builds stock of one item while the other has demands waiting, so it has no curve B.",
        "The axes still show net stock.",
      ],
      line: "Now $b$ is charged for each unit of time that a demand waits. No item is given up, and curve B is gone.",
      tryThis: "Compare the two maps where one item is out. The dots mark where they differ.",
      figure: { kind: "cost" },
    },
  ],
};
