/** What holds for every lesson. The claims of each are in lesson-claims.test.ts. */
import katex from "katex";
import { describe, expect, test } from "vitest";
import { readLink } from "../../src/app/state/link.ts";
import { isLocalAddress } from "../../src/app/ui/QrCode.tsx";
import { COURSE, HOUR, neighboursOf, placeOf } from "../../src/app/views/learn/course.ts";
import { findFacts } from "../../src/app/views/learn/facts.ts";
import { readPainting, writePainting } from "../../src/app/views/learn/figures/GoalList.tsx";
import { STARTS } from "../../src/app/views/learn/pack/pack-task.ts";
import { traitsOf } from "../../src/app/views/learn/setting.ts";
import { GLOSSARY } from "../../src/app/words/glossary.ts";
import { ask, stepAt } from "../support/lessons.ts";

const textsOf = ({ question, text, line, board, captions = [], tryThis, inClass }) =>
  [question?.prompt, ...text, line, board, ...captions, tryThis, inClass?.note].filter(Boolean);

describe.each(COURSE)("$label $step.title", ({ step }) => {
  test("uses only facts, terms and formulas that exist, and opens at a stop of each slider", () => {
    const text = textsOf(step).join(" ");
    for (const [, name] of text.matchAll(/\{\{(\w+)\}\}/g)) expect(step.facts).toHaveProperty(name);
    for (const [, name] of text.matchAll(/\[\[([^|\]]+)/g))
      expect(Object.keys(GLOSSARY)).toContain(name);
    // KaTeX draws a tall bracket as an SVG with a style attribute, which the page's policy forbids.
    for (const [, , tex] of text.matchAll(/(\$\$?)(.+?)\1/g))
      expect(katex.renderToString(tex)).not.toContain("<svg");
    for (const [name, stops] of Object.entries(step.dials ?? {}))
      expect(stops).toContain(step.setting[name]);
    if (step.inClass?.isRepeated) expect(step.line).not.toContain("{{");
    expect(step.line.length).toBeLessThan(160);
  });

  if (!step.question) return;
  test("has one right answer, which its question's figure does not show", async () => {
    const facts = await findFacts(step.facts, ask, step.setting);
    expect(Object.values(step.question.options).filter((holds) => holds(facts))).toHaveLength(1);
    expect(["blank", "rules", "plots"]).toContain(step.question.figure.kind);
  });
});

test("the steps of the first release keep their links", () => {
  const released = {
    "two-shelves": ["Every sale", "A queue that", "Does the order"],
    "reading-a-map": ["One cell", "While both", "Where the time"],
    "the-turn": ["When both", "When one", "How much"],
    "value-iteration": ["Looking two", "One period more", "The start"],
    bending: ["A busier", "Who gets", "Counting every"],
    "rules-of-thumb": ["Each is half", "Where a rule", "Challenge: paint"],
    "what-it-hides": ["Fewer wait", "One item is"],
    "buying-less": ["Meeting a target", "Letting costs", "When waiting"],
  };
  const titleAt = (hash) => placeOf(readLink(hash).view)?.step.title;
  for (const [id, titles] of Object.entries(released))
    titles.forEach((title, k) => expect(titleAt(`#lesson=${id}&step=${k + 1}`)).toMatch(title));
  expect(titleAt("#step=2")).toMatch("A queue that");
  expect(titleAt("#lesson=the-turn&step=99")).toMatch("How much");
  expect([titleAt("#tab=learn"), titleAt("#lesson=nothing")]).toEqual([undefined, undefined]);
});

/** Each word or symbol, and the step that explains it. */
const INTRODUCED = [
  [/base stock|fill rate|\bload\b|backorder|first come/i, "two-shelves 1"],
  [/optimum|ς/, "two-shelves 3"],
  [/region|policy/i, "reading-a-map 1"],
  [/longest queue/i, "reading-a-map 2"],
  [/curve/i, "the-turn 1"],
  [/curve B/i, "the-turn 2"],
  [/period|weighted stockout|advantage|relative value/i, "the-turn 3"],
  [/horizon/i, "value-iteration 1"],
  [/\bweights?\b/i, "bending 2"],
  [/\bgap\b/i, "rules-of-thumb 1"],
  [/regret/i, "rules-of-thumb 2"],
  [/heuristic|net stock/i, "rules-of-thumb 4"],
  [/hedging|π\*/, "buying-less 2"],
  [/set-up/i, "real-machine 2"],
];

test.each(INTRODUCED)("%s is not used before %s, in the course or in the hour", (term, key) => {
  for (const route of [COURSE, HOUR]) {
    const first = route.find(({ step: { title, question, text, line, captions = [], tryThis } }) =>
      term.test(
        [
          title,
          question?.prompt,
          line,
          ...captions,
          ...(route === COURSE ? [...text, tryThis] : []),
        ].join(" "),
      ),
    );
    expect(first?.key).toBeOneOf(route === COURSE ? [key] : [key, undefined]);
  }
});

test.each([
  ["backorders", "two-shelves 1"],
  ["base stock", "two-shelves 1"],
  ["load", "two-shelves 1"],
  ["shortest queue", "two-shelves 2"],
  ["region 4", "reading-a-map 1"],
  ["longest queue", "reading-a-map 2"],
  ["crossing", "sketching 1"],
])("the class's slides explain “%s” at %s, with no help from the paragraphs", (term, key) => {
  const first = HOUR.find(({ step }) => step.captions?.join(" ").toLowerCase().includes(term));
  expect(first?.key).toBe(key);
});

test("no figure shows the optimum's choices outside region 1 before they are asked about", () => {
  const before = COURSE.slice(1, COURSE.indexOf(placeOf({ lesson: "the-turn", step: 1 })));
  for (const { figure } of before.map(({ step }) => step)) {
    expect(["run", "plots", "plain"]).toContain(figure.kind);
    expect(figure).not.toMatchObject({ maps: true });
    expect(figure).not.toMatchObject({ policy: "optimal", shows: "choices" });
  }
});

test("a change of system between two steps is put into words", () => {
  const [before, now] = [2, 3].map((k) => stepAt(`rules-of-thumb ${k}`).setting);
  expect(traitsOf(now, before)).toEqual([
    { text: "load 0.7 (was\u00a00.9)", isNew: true },
    { text: "base stock 3 (was\u00a09)", isNew: true },
  ]);
  expect(traitsOf(now, now).filter(({ isNew }) => isNew)).toEqual([]);
});

test("the plan lasts 50 minutes, and its route skips the other steps", () => {
  expect(STARTS.at(-1)).toBe(50);
  const place = placeOf({ lesson: "the-turn", step: 2 });
  expect([true, false].map((hour) => neighboursOf(place, hour).next.key)).toEqual([
    "bending 1",
    "the-turn 3",
  ]);
});

test("a painting comes back whole from its digits, and impossible cells are left out", () => {
  const cells = [
    [3, 1, 2],
    [1, 2, 1],
    [14, 14, 2],
  ];
  expect(readPainting(writePainting(cells))).toEqual(cells);
  expect(readPainting(`121${"0".repeat(300)}1`)).toEqual([[2, 0, 1]]);
  expect(() => readLink("#lessonPainting=019")).toThrow("lessonPainting");
});

test("an address that only this computer can open is known for one", () => {
  const local = ["localhost:4173", "app.localhost", "127.0.0.1", "127.1", "0.0.0.0", "[::1]:80"];
  const others = ["example.org", "localhost.example.org", "192.168.1.20:4173", "127.example.org"];
  expect([...local, ...others].filter((host) => isLocalAddress(`http://${host}/#a`))).toEqual(
    local,
  );
  expect(isLocalAddress("file:///site/index.html")).toBe(true);
});
