import type { Policy } from "../../../../engine/policies/index.ts";
import { gap } from "../facts.ts";
import type { Lesson } from "../lesson.ts";
import { bothWays, BUSY_FIRST } from "./settings.ts";

export const RUN_OUT = {
  name: "formula",
  label: "Run-out time",
  index: "x / lambda",
} satisfies Policy;

export const ownRule: Lesson = {
  id: "own-rule",
  title: "Write your own rule",
  about: "Turn an idea into a formula, and have it scored exactly.",
  steps: [
    {
      title: "A rule is a formula",
      setting: BUSY_FIRST,
      facts: { lq: gap("lq"), runOut: gap(RUN_OUT) },
      question: {
        prompt:
          "Give each item a number, and make the item whose number is lowest. Longest queue is `-n`. Many planners use the run-out time `x / lambda`: net stock over demand rate. How much of longest queue's gap does that close here?",
        options: {
          "Hardly any": ({ lq, runOut }) => runOut.value > 0.8 * lq.value,
          "About half": ({ lq, runOut }) => Math.abs(runOut.value / lq.value - 0.5) <= 0.3,
          "Nearly all": ({ lq, runOut }) => runOut.value < 0.2 * lq.value,
        },
        figure: {
          kind: "rules",
          rules: { "Longest queue": { name: "lq" }, "Run-out time": RUN_OUT },
        },
      },
      text: [
        "The gap goes from {{lq}} points to {{runOut}}. Run-out time has the right idea in region 1, but little is lost there. Once an item is out, its `x` is zero or less, and the deeper its backlog the more urgent it looks.",
      ],
      line: "Run-out time mends region 1, where little is lost. The gap goes from {{lq}} points to {{runOut}}.",
      tryThis: "Find where run-out time loses most. What should the formula do there?",
      figure: { kind: "maps", policies: [{ name: "lq" }, RUN_OUT], shade: "regret" },
    },
    {
      title: "Challenge: mend the formula",
      setting: BUSY_FIRST,
      text: [
        "Edit the formula. It is worked out for each item in turn, from that item's orders `n`, base stock `S`, net stock `x`, demand rate `lambda`, production rate `mu` and weight `w`.",
        "To treat two cases apart, write `test ? this : that`. For instance, `x > 0 ? x : -x` is the net stock of an item that is in stock, and the backlog of one that is out.",
        "Your formula is kept in this browser, and in this step's link.",
      ],
      line: "The item whose formula is lowest is made. Bring the gap under half a point.",
      tryThis: "Give an item that is out the time that it needs to be back in stock.",
      figure: { kind: "own rule" },
    },
    {
      title: "Does it travel?",
      setting: BUSY_FIRST,
      dials: { load: [0.7, 0.8, 0.9], demand: bothWays(2, 4), weight: bothWays(2) },
      facts: { best: gap("h2m") },
      text: [
        "A rule that was shaped on one system may fail on the next. This is your formula again, with sliders.",
        "For a yardstick, take Heuristic 2 modified. Once both items are out, it multiplies the heavier one's time by $1 - \\rho$. On this system its gap is {{best}} points.",
        "The Compare tab can try a rule on hundreds of systems at once.",
      ],
      line: "Try the rule on systems that it was not made for. Heuristic 2 modified has a gap of {{best}} here.",
      tryThis: "Find the system on which your rule does worst. Does it use the weight `w`?",
      figure: { kind: "own rule" },
    },
  ],
};
