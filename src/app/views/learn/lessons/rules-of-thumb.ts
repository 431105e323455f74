import { gap } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { ALIKE } from "../setting.ts";
import { HEAVY, HEAVY_LOADS, STOCKS } from "./settings.ts";

const [LONGEST, SHORTEST] = [{ name: "lq" }, { name: "sq" }] as const;

export const rulesOfThumb: Lesson = {
  id: "rules-of-thumb",
  title: "Rules of thumb",
  about: "What a simple rule loses, and where. Then paint a better one.",
  steps: [
    {
      title: "Each is half right",
      setting: HEAVY,
      dials: { load: HEAVY_LOADS },
      facts: { lq: gap("lq"), sq: gap("sq") },
      question: {
        prompt:
          "For items that are alike, the optimum serves the longest queue in region 1, and the shortest in region 3. At a load of 0.9, which of the two would lose less if it were used everywhere?",
        options: {
          "Longest queue": ({ lq, sq }) => lq.value < sq.value,
          "Shortest queue": ({ lq, sq }) => sq.value < lq.value,
        },
        figure: { kind: "rules", rules: { "Longest queue": LONGEST, "Shortest queue": SHORTEST } },
      },
      text: [
        "A rule's [[gap]] is how far its fill rate falls short of the optimum's, in percentage points. At this load longest queue has a gap of {{lq}}, and shortest queue of {{sq}}.",
        "The heavier the load, the more of the time is spent where longest queue is wrong.",
      ],
      line: "The gap to the optimum is {{lq}} points for longest queue, and {{sq}} for shortest.",
      tryThis: "Raise the load until the two rules change places.",
      figure: { kind: "maps", policies: [LONGEST, SHORTEST], shade: "decision" },
    },
    {
      title: "Where a rule loses",
      setting: HEAVY,
      dials: { stock: STOCKS },
      text: [
        "A wrong cell costs little if it is seldom visited, or if the two choices are close. A state's [[regret]] counts both, and the regrets add up to the gap exactly:",
        "$$\\text{gap} = \\sum_n p(n)\\, \\frac{\\mu}{\\lambda_1 + \\lambda_2 + \\mu}\\, |d(n)|$$",
        "The sum is over the states in which the rule errs. $p(n)$ is the share of its time that it spends in each, and $d(n)$ is the advantage there.",
      ],
      line: "A state's regret is the time spent there, times the size of the mistake. The regrets add up to the gap.",
      tryThis:
        "Find longest queue's strongest colours, and note where they lie from the crossing of the dotted lines.",
      figure: { kind: "maps", policies: [LONGEST, SHORTEST], shade: "regret" },
    },
    {
      title: "Challenge: paint a better policy",
      setting: { ...ALIKE, load: 0.7, stock: 3 },
      facts: { lq: gap("lq") },
      text: [
        "This is a smaller system, so that there are fewer cells to paint. Its map starts as longest queue, with a gap of {{lq}} points. Paint over it. Every stroke is solved exactly.",
        "Your painting is kept in this browser, and in this step's link.",
      ],
      line: "Longest queue has a gap of {{lq}} points here. Paint a better policy.",
      tryThis: "First beat longest queue. Then come within a tenth of a point of the optimum.",
      figure: { kind: "challenge" },
    },
    {
      title: "Two better rules",
      setting: HEAVY,
      dials: { load: HEAVY_LOADS },
      facts: { h2: gap("h2"), h3: gap("h3"), lq: gap("lq") },
      text: [
        "Write $x_i = S_i - n_i$ for an item's net stock. Heuristic 3 makes the item with the lowest $x_i$, but the highest once both are out. It has curve A and lacks B, and its gap is {{h3}} against longest queue's {{lq}}.",
        "Heuristic 2 is the hand sketch as a rule. It makes the item with the least $t_i / w_i$, where",
        "$$\\begin{array}{ll} t_i = x_i / \\lambda_i & \\text{in stock} \\\\ t_i = (1 - x_i) / \\mu & \\text{out alone} \\\\ t_i = (1 - x_i) / (\\mu - \\lambda_i) & \\text{both out} \\end{array}$$",
        "Its gap is only {{h2}}.",
      ],
      line: "Heuristic 3 has only curve A, and a gap of {{h3}}. Heuristic 2 is the hand sketch as a rule, with a gap of {{h2}}.",
      tryThis: "Change the load, and see Heuristic 2 follow curve B as it moves.",
      figure: { kind: "maps", policies: [{ name: "h3" }, { name: "h2" }], shade: "decision" },
    },
  ],
};
