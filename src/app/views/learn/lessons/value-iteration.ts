import { fillRate, tied } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { HEAVY } from "./settings.ts";

const FORMING = { ...HEAVY, load: 0.8 };
const RECURSION =
  "$$\\begin{aligned} f_m(n) = c(n) &+ \\textstyle\\sum_i \\lambda_i\\, f_{m-1}(n + e_i) \\\\ &+ \\mu \\min_i f_{m-1}(n - e_i) \\end{aligned}$$";

export const valueIteration: Lesson = {
  id: "value-iteration",
  title: "How the curves are found",
  about: "Value iteration, one period at a time.",
  steps: [
    {
      title: "Looking two periods ahead",
      setting: FORMING,
      facts: { early: tied(2) },
      question: {
        prompt:
          "A period brings one demand, or one chance to finish a unit. Suppose that only this period and the next one count. In how much of the map does the choice of item make any difference?",
        options: {
          "Nearly all of it": ({ early }) => early.value < 0.25,
          "About half": ({ early }) => early.value >= 0.25 && early.value < 0.75,
          "Only thin strips": ({ early }) => early.value >= 0.75,
        },
        figure: { kind: "blank" },
      },
      text: [
        "With a [[horizon]] of 2 periods, {{early}} of the choices are ties. Making a unit then helps only where it puts an item back in stock at once: in the first cells past a dotted line.",
      ],
      line: "With a horizon of 2 periods, {{early}} of the choices are ties.",
      tryThis: "Step the horizon up one period at a time, and watch the strips widen.",
      figure: { kind: "map", horizon: 2, cursor: [9, 4], reasons: true },
    },
    {
      title: "One period more, again and again",
      setting: FORMING,
      facts: { late: tied(60) },
      text: [
        "Let $f_m(n)$ be the least stockout over $m$ periods from state $n$. With the three rates scaled to sum to 1, it follows from $f_{m-1}$:",
        RECURSION,
        "Here $e_i$ is one order of item $i$, and $c(n)$ is a half for each item that is out. This is value iteration. At 60 periods only {{late}} of the choices are still tied: those on the diagonal.",
      ],
      line: "Value iteration looks one period further each time. At 60 periods only the diagonal is still tied.",
      board: RECURSION,
      tryThis: "Press play, and watch curve B swing into place.",
      figure: { kind: "map", horizon: 5, cursor: [14, 6], reasons: true },
    },
    {
      title: "The start is forgotten",
      setting: FORMING,
      facts: { fillRate: fillRate("optimal") },
      text: [
        "Far enough ahead, one more period costs the same wherever you began. That cost is the long-run share of stockouts, which is 1 less the fill rate FR:",
        "$$f_m(n) - f_{m-1}(n) \\to 1 - \\mathit{FR}$$",
        "Here the limit gives a fill rate of {{fillRate}}.",
      ],
      line: "From any start, the cost of one more period tends to $1 - \\mathit{FR}$. Here the fill rate FR is {{fillRate}}.",
      tryThis:
        "Pick a state far from the corner, and see how much longer its line takes to come down.",
      figure: { kind: "map", horizon: 500, cursor: [14, 6], reasons: true, convergence: true },
    },
  ],
};
