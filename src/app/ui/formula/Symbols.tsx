/** A formula as it would be printed: Greek letters, fractions, powers and cases. */
import { Fragment, type ReactNode } from "react";
import { inspectFormula, parseFormula, type FormulaNode } from "../../../engine/policies/index.ts";
import "./formula.css";

const NAMES = new Map([
  ["lambda", "λ"],
  ["mu", "μ"],
  ["rho", "ρ"],
]);

/** Each operator's sign, and how tightly it binds. */
const OPERATORS: Record<string, [sign: string, binding: number]> = {
  "||": ["or", 1],
  "&&": ["and", 2],
  "==": ["=", 3],
  "!=": ["≠", 3],
  "<": ["<", 4],
  "<=": ["≤", 4],
  ">": [">", 4],
  ">=": ["≥", 4],
  "+": ["+", 5],
  "-": ["−", 5],
  "*": ["·", 6],
  "/": ["/", 6],
  "^": ["^", 8],
};
const SIGN_BINDING = 7;
const WHOLE = 9;
const SIGNS: Record<string, string> = { "-": "−", "+": "+", "!": "not " };

export function Symbols({ formula }: { formula: string }): ReactNode {
  if (inspectFormula(formula).fault) return <code>{formula}</code>;
  return (
    <span className="symbols" role="math" aria-label={formula}>
      {typeset(parseFormula(formula))}
    </span>
  );
}

/** `least` is the loosest binding that can stand in this place without brackets. */
function typeset(node: FormulaNode, least = 0): ReactNode {
  return bindingOf(node) < least ? <span className="bracketed">{bare(node)}</span> : bare(node);
}

function bindingOf(node: FormulaNode): number {
  if (node.type === "ConditionalExpression") return 0;
  if (node.type === "UnaryExpression") return SIGN_BINDING;
  if (node.type !== "BinaryExpression") return WHOLE;
  return isFraction(node) ? SIGN_BINDING : OPERATORS[node.operator][1];
}

/** Cases above or below a fraction's line would make a tower, so they keep the slash. */
function isFraction(node: FormulaNode & { type: "BinaryExpression" }): boolean {
  const sides = [node.left, node.right];
  return node.operator === "/" && sides.every(({ type }) => type !== "ConditionalExpression");
}

function bare(node: FormulaNode): ReactNode {
  switch (node.type) {
    case "Literal":
      return <span>{node.value}</span>;
    case "Identifier":
      return <var>{NAMES.get(node.name) ?? node.name}</var>;
    case "UnaryExpression":
      return (
        <>
          <span>{SIGNS[node.operator]}</span>
          {typeset(node.argument, SIGN_BINDING)}
        </>
      );
    case "CallExpression":
      return (
        <>
          <span>{node.callee.name}</span>
          <span className="bracketed">
            {node.arguments.map((argument, k) => (
              <Fragment key={k}>
                {k > 0 && <span>, </span>}
                {typeset(argument, 1)}
              </Fragment>
            ))}
          </span>
        </>
      );
    case "ConditionalExpression":
      return <span className="cases">{cases(node)}</span>;
    case "BinaryExpression":
      return operation(node);
  }
}

function operation(node: FormulaNode & { type: "BinaryExpression" }): ReactNode {
  const { operator, left, right } = node;
  const [sign, binding] = OPERATORS[operator];
  if (isFraction(node))
    return (
      <span className="fraction">
        <span>{typeset(left)}</span>
        <span>{typeset(right)}</span>
      </span>
    );
  if (operator === "^")
    return (
      <span className="power">
        <span>{typeset(left, WHOLE)}</span>
        <span>{typeset(right)}</span>
      </span>
    );
  return (
    <>
      {typeset(left, binding)}
      <span className="operator">{sign}</span>
      {typeset(right, binding + 1)}
    </>
  );
}

/** A chain of conditions is one list of cases, each a value and when it holds. */
function cases(node: FormulaNode): ReactNode {
  const isLast = node.type !== "ConditionalExpression";
  return (
    <>
      <span>{typeset(isLast ? node : node.consequent)}</span>
      <span>
        <span className="when">{isLast ? "otherwise" : "if "}</span>
        {!isLast && typeset(node.test, 1)}
      </span>
      {!isLast && cases(node.alternate)}
    </>
  );
}
