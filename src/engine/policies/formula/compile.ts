/** Turns a formula's tree into closures. Whatever does not depend on the state is worked out once. */
import { FORMULA_FUNCTIONS, type State, type Term } from "./names.ts";
import { BINARY_OPERATORS, truthOf, UNARY_OPERATORS } from "./operators.ts";
import type { FormulaNode } from "./tree.ts";

/** Gives the term of every name, and of any other part of the tree that the caller has settled. */
type Lookup = (node: FormulaNode) => Term | undefined;

export function compile(tree: FormulaNode, lookup: Lookup): (state: State) => number {
  return asFunction(termOf(tree, lookup));
}

function termOf(node: FormulaNode, lookup: Lookup): Term {
  const known = lookup(node);
  if (known !== undefined) return known;
  const term = (child: FormulaNode): Term => termOf(child, lookup);
  switch (node.type) {
    case "Identifier":
      return NaN;
    case "Literal":
      return node.value;
    case "UnaryExpression":
      return unary(UNARY_OPERATORS.get(node.operator)!, term(node.argument));
    case "BinaryExpression":
      return binary(BINARY_OPERATORS.get(node.operator)!, term(node.left), term(node.right));
    case "ConditionalExpression":
      return conditional(term(node.test), term(node.consequent), term(node.alternate));
    case "CallExpression": {
      const apply = FORMULA_FUNCTIONS.get(node.callee.name)!;
      const terms = node.arguments.map(term);
      return terms.length === 1
        ? unary(apply, terms[0])
        : terms.reduce((a, b) => binary(apply, a, b));
    }
  }
}

function asFunction(term: Term): (state: State) => number {
  return typeof term === "number" ? () => term : term;
}

function unary(apply: (a: number) => number, a: Term): Term {
  return typeof a === "number" ? apply(a) : (state) => apply(a(state));
}

function binary(apply: (a: number, b: number) => number, a: Term, b: Term): Term {
  if (typeof a === "number")
    return typeof b === "number" ? apply(a, b) : (state) => apply(a, b(state));
  return typeof b === "number"
    ? (state) => apply(a(state), b)
    : (state) => apply(a(state), b(state));
}

function conditional(test: Term, ifTrue: Term, ifFalse: Term): Term {
  if (typeof test === "number") return [ifFalse, ifTrue][truthOf(test)] ?? NaN;
  const [yes, no] = [ifTrue, ifFalse].map(asFunction);
  return (state) => {
    const value = test(state);
    return value === 0 ? no(state) : Number.isNaN(value) ? NaN : yes(state);
  };
}
