import { choice, stake } from "../facts.ts";
import { whichItem, type Lesson } from "../lesson.ts";
import { HEAVY, LOADS } from "./settings.ts";

export const theTurn: Lesson = {
  id: "the-turn",
  title: "When a shelf is empty",
  about: "The rest of the map, and the two curves that divide it.",
  steps: [
    {
      title: "When both are out",
      setting: HEAVY,
      facts: { bothOut: choice([16, 11]) },
      question: {
        prompt:
          "Both shelves are empty. Item 1 has 7 demands waiting, and Item 2 has 2. Which should the machine make, for the best fill rate?",
        options: whichItem("bothOut"),
        figure: { kind: "blank", cursor: [16, 11] },
      },
      text: [
        "It makes {{bothOut}}. Fill rate counts the time for which a shelf is empty, and not how many are waiting. The quickest way to have one shelf working again is to serve the shortest queue.",
        "The boundary in regions 1 and 3 is called curve A. Here it is the diagonal, with its colours one way round in region 1, and the other way round in region 3.",
      ],
      line: "With both out, serve the shortest queue: that shelf is back soonest. The boundary in regions 1 and 3 is curve A.",
      captions: ["Regions 2 and 4 come next."],
      tryThis:
        "Follow the diagonal from the corner outward, one cell to its right, and find where the colour turns.",
      figure: { kind: "plain", policy: "optimal", shows: "curve A", cursor: [16, 11] },
      inClass: {
        minutes: 3,
        isRepeated: true,
        note: "Let pairs argue before you show it. Fill rate counts how long a shelf is empty, not how many wait at it. Who played the round this way?",
      },
    },
    {
      title: "When one is out",
      setting: HEAVY,
      dials: { load: LOADS },
      facts: { near: choice([10, 3]), far: choice([22, 7]) },
      text: [
        "With only Item 1 out, there is a real choice: rescue it, or protect Item 2. At $(10, 3)$ the rescue is short and the other shelf is safe, so the machine makes {{near}}. At $(22, 7)$ the rescue is long and the other shelf is low, so it makes {{far}}.",
        "Curve B, in regions 2 and 4, is where the two balance. A and B together are the [[switching curves]].",
      ],
      line: "With one out, rescue it if that is quick, or else protect the other. Curve B is where the two balance.",
      captions: [
        "At $(10, 3)$ the rescue is short: make {{near}}.",
        "At $(22, 7)$ it is long, and the other shelf is low: make {{far}}.",
      ],
      tryThis:
        "Lower the load. Item 2's stock then lasts longer, and curve B flattens toward the dotted line.",
      figure: { kind: "map", cursor: [22, 7] },
      inClass: {
        minutes: 3,
        isRepeated: true,
        note: "Point at (10, 3), a short rescue, and at (22, 7), a long one. Ask which way B will move at a lighter load, and then slide it: stock lasts longer, so B flattens.",
      },
    },
    {
      title: "How much is at stake",
      setting: HEAVY,
      facts: {
        largest: stake(),
        besideA: stake([16, 15]),
        besideB: stake([20, 4]),
        corner: stake([3, 1]),
      },
      text: [
        "Count time in periods of $1/(\\lambda_1 + \\lambda_2 + \\mu)$. Each item is half of the fill rate, so a period with one shelf empty is half a period of weighted stockout.",
        "A state's [[relative value]] $v(n)$ is the extra stockout that follows from starting there, and not with full shelves. The [[advantage]] compares the states that the two choices lead to:",
        "$$d(n) = v(n_1 - 1, n_2) - v(n_1, n_2 - 1)$$",
        "The curves are where $d$ changes sign. Far out along B it does so gently: a mistake at $(20, 4)$ adds {{besideB}} periods. At A in region 3 it jumps: one at $(16, 15)$ adds {{besideA}}, against a largest of {{largest}}.",
      ],
      line: "A mistake at $(20, 4)$, beside B, adds {{besideB}} periods of stockout. One at $(16, 15)$, beside A, adds {{besideA}}.",
      tryThis:
        "Find the strongest colours. Then look near the corner, where a mistake at $(3, 1)$ adds only {{corner}}.",
      figure: { kind: "map", layer: "advantage", cursor: [16, 15], reasons: true },
    },
  ],
};
