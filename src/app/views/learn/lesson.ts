/** The shape of a lesson. The lessons themselves are data, in lessons/. */
import type { PolicyName, Scenario } from "../../../engine/model/index.ts";
import type { View } from "../../state/view.ts";
import type { Facts, Finder } from "./facts.ts";

/** In any text, {{name}} is a fact, $…$ and $$…$$ are TeX, and [[term]] or [[term|words]] is a term. */
export interface Lesson {
  /** It is in links, so it must never change. */
  id: string;
  title: string;
  facts: Record<string, Finder>;
  steps: Step[];
}

export interface Step {
  title: string;
  /** Paragraphs. With a question, they are its explanation, and wait until it is answered. */
  text: string[];
  question?: Question;
  tryThis: string;
  scenario: Scenario;
  figure: FigureSpec;
  controls?: ("load" | "demand" | "stock" | "weights" | "backorderCost")[];
}

export interface Question {
  prompt: string;
  /** Each answer, with the test by which the engine's facts make it the right one. */
  options: Record<string, (facts: Facts) => boolean>;
}

export type FigureSpec =
  | { kind: "run"; policies: PolicyName[]; chart?: boolean; maps?: boolean }
  | {
      kind: "map";
      layer?: View["layer"];
      cursor?: [number, number];
      horizon?: number;
      convergence?: boolean;
    }
  | { kind: "maps"; policies: PolicyName[]; shade: View["shade"] }
  | { kind: "measures"; policies: PolicyName[] }
  | { kind: "challenge" }
  | { kind: "plans"; policies: PolicyName[]; target: number }
  | { kind: "cost" };

/** The three answers to “which item is made?”, judged by the named fact. */
export function whichItem(name: string): Question["options"] {
  const is = (item: number) => (facts: Facts) => facts[name].value === item;
  return { "Item 1": is(1), "Item 2": is(2), "It makes no difference": is(0) };
}
