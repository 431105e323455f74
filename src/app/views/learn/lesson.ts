/** The shape of a lesson. The lessons themselves are data, in lessons/. */
import type { Point, Policy, PolicyName } from "../../../engine/policies/index.ts";
import type { Scenario } from "../../../engine/scenario/index.ts";
import type { View } from "../../state/view.ts";
import type { Facts, Finder } from "./facts.ts";
import type { Plot } from "./plots.ts";
import type { DialName, Setting } from "./setting.ts";

export interface Lesson {
  /** It is in links, so it must never change. Nor may the order of the steps. */
  id: string;
  title: string;
  /** For the list of lessons. It must not answer any of the lesson's questions. */
  about: string;
  steps: Step[];
}

/**
 * In any text, {{name}} is a fact, $…$ and $$…$$ are TeX, `…` is code, and [[term]] or
 * [[term|words]] is a term of the glossary.
 */
export interface Step {
  title: string;
  /** Left out where the figure brings a system of its own. */
  setting?: Setting;
  /** The stops of each slider. The text must be true at all of them. */
  dials?: Partial<Record<DialName, readonly number[]>>;
  /** They follow the sliders, except in the question, which is about the step as it opens. */
  facts?: Record<string, Finder>;
  question?: Question;
  /** Paragraphs. With a question, they are its explanation, and wait until it is answered. */
  text: string[];
  /** The step's point in one line, for presenter mode and the teaching pack. */
  line: string;
  /** A formula that stays in view, on the slide and under a question. */
  board?: string;
  /** What a slide needs besides its line, since it has no paragraphs: mostly, what its words mean. */
  captions?: string[];
  tryThis: string;
  figure: FigureSpec;
  /** Puts the step in the teaching pack's plan, with what the teacher does there. */
  inClass?: {
    minutes: number;
    note: string;
    /** Whether the closing slide repeats its line, which may then quote no fact. */
    isRepeated?: boolean;
  };
}

export interface Question {
  prompt: string;
  /** Each answer, with the test by which the engine's facts make it the right one. */
  options: Record<string, (facts: Facts) => boolean>;
  /** What is shown until it is answered. */
  figure: FigureSpec;
}

export type FigureSpec =
  | { kind: "round" }
  | { kind: "run"; policies: PolicyName[]; chart?: boolean; maps?: boolean }
  /** An empty map, with a state marked. */
  | { kind: "blank"; cursor?: Point }
  /** One policy's map without what would answer a later question. */
  | {
      kind: "plain";
      policy: PolicyName;
      shows: "choices" | "region 1" | "curve A" | "time";
      cursor: Point;
    }
  | {
      kind: "map";
      layer?: View["layer"];
      cursor: Point;
      /** Gives the reason for each choice, which needs the meaning of the advantage. */
      reasons?: boolean;
      horizon?: number;
      convergence?: boolean;
    }
  /** The optimal map under the lines that can be drawn by hand. */
  | { kind: "sketch" }
  /** The choices of some rules under these titles, with no word of how good they are. */
  | { kind: "rules"; rules: Record<string, Policy> }
  | { kind: "maps"; policies: Policy[]; shade: View["shade"] }
  | { kind: "plots"; plots: Plot[] }
  | { kind: "challenge" }
  | { kind: "own rule" }
  | { kind: "cost" };

export type FigureProps<Kind> = Extract<FigureSpec, { kind: Kind }> & { scenario: Scenario };

/** The three answers to “which item?”, judged by the named fact. */
export function whichItem(name: string): Question["options"] {
  const is = (item: number) => (facts: Facts) => facts[name].value === item;
  return { "Item 1": is(1), "Item 2": is(2), "It makes no difference": is(0) };
}

export function rightAnswer({ options }: Question, facts: Facts): string | undefined {
  return Object.keys(options).find((option) => options[option](facts));
}
