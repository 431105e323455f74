/** Checks the names in a formula, for a scenario or for an editor. */
import { LIMITS, ScenarioError } from "../../common/index.ts";
import { FORMULA_VARIABLES, isFreeName, LATER_NAMES, nearestName } from "./names.ts";
import { parseFormula } from "./parse.ts";
import { faultAt, FormulaError, namesIn, type FormulaFault, type FormulaNode } from "./tree.ts";

export interface Formula {
  /** For `formula`: an expression for each item's index. The lowest is made first. */
  index?: string;
  /** For `formula`: the value of each name in it that is not one of the variables. */
  parameters?: Record<string, number>;
}

export interface FormulaReport {
  /** The variables that the formula reads, by their Latin names. */
  variables: string[];
  /** Every other name, once, in order. `resembles` is a variable that it may be a slip for. */
  parameters: { name: string; position: number; resembles?: string }[];
  /** If there is one, the lists are empty. */
  fault?: FormulaFault;
}

/** For an editor: what any text reads and needs, or what is wrong with it. It never throws. */
export function inspectFormula(text: string, given: object = {}): FormulaReport {
  const isParameter = (name: string): boolean =>
    isFreeName(name) || (LATER_NAMES.includes(name) && name in given);
  try {
    const names = namesIn(checkedTree(text, isFreeName, [])).filter(
      ({ name }, k, all) => all.findIndex((other) => other.name === name) === k,
    );
    return {
      variables: names.map(({ name }) => name).filter((name) => !isParameter(name)),
      parameters: names
        .filter(({ name }) => isParameter(name))
        .map(({ name, position }) => ({
          name,
          position,
          resembles: nearestName(name, [...FORMULA_VARIABLES.keys()]),
        })),
    };
  } catch (error) {
    if (error instanceof FormulaError) return { variables: [], parameters: [], fault: error.fault };
    throw error;
  }
}

/** Refuses a formula that cannot run on these items. */
export function checkFormula(formula: Formula, items: readonly { backorderCost?: number }[]): void {
  const readsCost = namesIn(treeOf(formula)).some(({ name }) => name === "b");
  const bare = items.findIndex((item) => item.backorderCost === undefined);
  if (!readsCost || bare < 0) return;
  const field = `classes[${bare}].backorderCost`;
  throw new ScenarioError(
    field,
    `${field} is missing. The formula reads it as b, so give every item one, or call a parameter something else.`,
  );
}

/** The tree of a formula that is ready to run, or a ScenarioError that says why it is not. */
export function treeOf({ index, parameters = {} }: Formula): FormulaNode {
  if (index === undefined)
    throw new ScenarioError(
      "policy.index",
      'policy.index is missing. Give a formula, such as "x / lambda".',
    );
  const given = Object.keys(parameters);
  if (given.length > LIMITS.formulaParameters)
    throw new ScenarioError(
      "policy.parameters",
      `A formula can have at most ${LIMITS.formulaParameters} parameters.`,
    );
  const taken = given.find((name) => !isFreeName(name) && !LATER_NAMES.includes(name));
  if (taken !== undefined) {
    throw new ScenarioError(
      "policy.parameters",
      `A parameter cannot be called “${taken.slice(0, LIMITS.nameLength)}”. Use letters and digits, and a name that has no meaning yet.`,
    );
  }
  return checkedTree(index, (name) => given.includes(name), given);
}

function checkedTree(
  text: string,
  isParameter: (name: string) => boolean,
  given: string[],
): FormulaNode {
  const tree = parseFormula(text);
  const unknown = namesIn(tree).find(
    ({ name }) => !FORMULA_VARIABLES.has(name) && !isParameter(name),
  );
  if (!unknown) return tree;
  const { name, position } = unknown;
  const known = [...FORMULA_VARIABLES.keys(), ...given];
  const nearest = nearestName(name, known);
  const advice = isFreeName(name) ? " If it is a parameter, give it a value." : "";
  const list = nearest ? "" : ` The names are ${known.join(", ")}.${advice}`;
  throw faultAt(position, name.length, `“${name}” is an unknown name.${list}`, nearest);
}
