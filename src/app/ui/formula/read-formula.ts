/** From the text in the editor to a formula that can run, or to what is wrong with it. */
import { LIMITS } from "../../../engine/common/index.ts";
import { inspectFormula, type FormulaFault } from "../../../engine/policies/index.ts";

export interface FormulaValue {
  index: string;
  parameters?: Record<string, number>;
}

/** `parameter` is a name that was taken for a slip, and that the user may keep all the same. */
export type Fault = FormulaFault & { parameter?: string };

/** It changes nothing as a factor or a power, and something as a term. */
export const FIRST_VALUE = 1;

/**
 * Each parameter takes its value from `known`. An unknown name is a new parameter, unless it is so
 * like a variable that it would more often be a slip, which would then run without a word.
 */
export function readFormula(
  index: string,
  known: Readonly<Record<string, number>>,
): { value: FormulaValue; fault?: undefined } | { fault: Fault } {
  const { fault, parameters } = inspectFormula(index, known);
  if (fault) return { fault };
  const slip = parameters.find(({ name, resembles }) => resembles && !Object.hasOwn(known, name));
  if (slip) {
    const { name, position, resembles } = slip;
    const message = `“${name}” is an unknown name. Did you mean “${resembles}”?`;
    return {
      fault: { message, position, length: name.length, suggestion: resembles, parameter: name },
    };
  }
  const extra = parameters[LIMITS.formulaParameters];
  if (extra) {
    const message = `A formula can have at most ${LIMITS.formulaParameters} parameters.`;
    return { fault: { message, position: extra.position, length: extra.name.length } };
  }
  const values = parameters.map(({ name }) => [name, known[name] ?? FIRST_VALUE] as const);
  return {
    value: { index, parameters: values.length > 0 ? Object.fromEntries(values) : undefined },
  };
}

export function withSuggestion(text: string, { position, length, suggestion }: Fault): string {
  return text.slice(0, position) + suggestion + text.slice(position + length);
}
