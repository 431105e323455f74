/** A parsed formula, and what can be wrong with its text. */
import { ScenarioError } from "../../common/index.ts";

export interface NameNode {
  type: "Identifier";
  name: string;
  /** Where the name starts in the text, from 0. */
  position: number;
}

export type FormulaNode =
  | NameNode
  | { type: "Literal"; value: number }
  | { type: "UnaryExpression"; operator: string; argument: FormulaNode }
  | { type: "BinaryExpression"; operator: string; left: FormulaNode; right: FormulaNode }
  | {
      type: "ConditionalExpression";
      test: FormulaNode;
      consequent: FormulaNode;
      alternate: FormulaNode;
    }
  | { type: "CallExpression"; callee: NameNode; arguments: FormulaNode[] };

export function childrenOf(node: FormulaNode): FormulaNode[] {
  switch (node.type) {
    case "UnaryExpression":
      return [node.argument];
    case "BinaryExpression":
      return [node.left, node.right];
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate];
    case "CallExpression":
      return node.arguments;
    default:
      return [];
  }
}

/** The variables and parameters in a formula, in the order of its text. */
export const namesIn: (node: FormulaNode) => readonly NameNode[] = memoized((node) =>
  node.type === "Identifier" ? [node] : childrenOf(node).flatMap(namesIn),
);

/** A fault in the text of a formula, as plain data. */
export interface FormulaFault {
  /** Whole sentences, which do not repeat the place. */
  message: string;
  /** The characters at fault, counted from 0. The length is 0 where something is missing. */
  position: number;
  length: number;
  /** What was probably meant, to put in their place. */
  suggestion?: string;
}

export class FormulaError extends ScenarioError {
  readonly fault: FormulaFault;

  constructor(fault: FormulaFault) {
    super("policy.index", `In the formula, at character ${fault.position + 1}: ${fault.message}`);
    this.fault = fault;
  }
}

/** A fault in so many characters, with what was probably meant if that is known. */
export function faultAt(
  position: number,
  length: number,
  message: string,
  suggestion?: string,
): FormulaError {
  return new FormulaError(
    suggestion === undefined
      ? { message, position, length }
      : { message: `${message} Did you mean “${suggestion}”?`, position, length, suggestion },
  );
}

/** Remembers a function's value for each object, for as long as that object lives. */
export function memoized<Key extends object, Value>(
  find: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, find(key));
    return values.get(key)!;
  };
}
