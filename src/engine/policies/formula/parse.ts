/** Reads a formula's text into a tree, with jsep narrowed from JavaScript to arithmetic. */
import jsep from "jsep";
import { LIMITS } from "../../common/index.ts";
import { FORMULA_FUNCTIONS, GREEK_NAMES, nearestName } from "./names.ts";
import { BINARY_OPERATORS } from "./operators.ts";
import { faultAt, type FormulaNode, type NameNode } from "./tree.ts";

/** The parts of jsep's parser that are used here. Its own types leave the class out. */
interface Jsep {
  expr: string;
  index: number;
  readonly char: string;
  gobbleSpaces(): void;
  gobbleExpression(): FormulaNode | false;
  gobbleBinaryOp(): string | false;
  gobbleToken(): FormulaNode | false;
  gobbleNumericLiteral(): FormulaNode;
  gobbleIdentifier(): NameNode;
  throwError(message: string): never;
}

/** What text pasted from a paper has in place of an operator or a space. */
const LOOKALIKES = { "-": /[−–]/g, "*": /[×·⋅]/g, "/": /÷/g, " ": /\s/g };

const FOREIGN_CHARACTER = /[^\p{L}\d_ .,()+\-*/^<>=!&|?:]/u;

/** What people write for an operator, from habits of other languages. */
const MEANT = new Map(
  Object.entries({
    "**": "^",
    "=": "==",
    "===": "==",
    "!==": "!=",
    "≠": "!=",
    "≤": "<=",
    "≥": ">=",
    "&": "&&",
    "|": "||",
    "²": "^2",
    "[": "(",
    "]": ")",
    "{": "(",
    "}": ")",
  }),
);

/** A subclass leaves jsep's settings alone, which the program that uses this library may share. */
class FormulaParser extends (jsep as unknown as { Jsep: new (text: string) => Jsep }).Jsep {
  private depth = 0;

  whole(): FormulaNode {
    const node = super.gobbleExpression() as FormulaNode;
    if (this.char) throw this.unexpected();
    return node;
  }

  /** Only a bracket, an argument or a branch comes here, so each is one level deeper. */
  override gobbleExpression(): FormulaNode {
    return this.nested(() => super.gobbleExpression() as FormulaNode);
  }

  override gobbleBinaryOp(): string | false {
    const operator = super.gobbleBinaryOp();
    if (!operator || BINARY_OPERATORS.has(operator)) return operator;
    throw notAllowed(this.index - operator.length, operator);
  }

  /** A sign binds less tightly than a power, and powers group from the right. */
  override gobbleToken(): FormulaNode {
    const operand = (): FormulaNode => this.nested(() => this.gobbleToken());
    const operator = ["-", "+", "!"].find((sign) => this.takes(sign));
    if (operator) return { type: "UnaryExpression", operator, argument: operand() };
    const left = this.atom();
    return this.takes("^")
      ? { type: "BinaryExpression", operator: "^", left, right: operand() }
      : left;
  }

  /** jsep itself is left to find only a bad number, or a condition with one branch. */
  override throwError(message: string): never {
    if (message.startsWith("Variable names"))
      throw faultAt(this.index, 0, "An operator is missing after the number.", "*");
    if (message !== "Expected :") throw faultAt(this.index - 1, 1, "This is not a number.");
    throw faultAt(
      this.index,
      0,
      "A “:” is missing. Write: condition ? value if true : value if false.",
    );
  }

  private atom(): FormulaNode {
    const position = this.index;
    if (/[\d.]/.test(this.char)) return this.gobbleNumericLiteral();
    if (this.takes("(")) {
      const inner = this.gobbleExpression();
      this.close(position);
      return inner;
    }
    if (!this.char || /[ ,)*/^<>=&|?:]/.test(this.char)) {
      const place = this.char ? `before “${this.char}”` : "at the end";
      throw faultAt(position, this.char.length, `A number or a name is missing ${place}.`);
    }
    const { name } = this.gobbleIdentifier();
    const node: NameNode = { type: "Identifier", name: GREEK_NAMES.get(name) ?? name, position };
    if (this.takes("(")) return this.call({ ...node, name });
    if (!FORMULA_FUNCTIONS.has(name)) return node;
    throw faultAt(position, name.length, `“${name}” is a function, and needs brackets after it.`);
  }

  private call(callee: NameNode): FormulaNode {
    const { name, position } = callee;
    const opening = this.index - 1;
    const apply = FORMULA_FUNCTIONS.get(name);
    if (!apply) {
      const known = [...FORMULA_FUNCTIONS.keys()];
      const message = `“${name}” is not a function. The functions are ${known.join(", ")}; to multiply, write *.`;
      throw faultAt(
        position,
        name.length,
        message,
        name === "ln" ? "log" : nearestName(name, known),
      );
    }
    const values = [this.gobbleExpression()];
    while (this.takes(",")) values.push(this.gobbleExpression());
    this.close(opening);
    const takesOne = apply.length === 1;
    if (takesOne === (values.length === 1))
      return { type: "CallExpression", callee, arguments: values };
    const wanted = takesOne ? "one number" : "two numbers or more";
    throw faultAt(position, name.length, `“${name}” takes ${wanted}, not ${values.length}.`);
  }

  private close(opening: number): void {
    if (this.takes(")")) return;
    throw this.char ? this.unexpected() : faultAt(opening, 1, "This bracket is never closed.");
  }

  /** The fault in what follows a complete value, when that is not an operator. */
  private unexpected(): Error {
    const { char, index } = this;
    if (char === ")") return faultAt(index, 1, "This bracket was never opened.");
    if (char === ",")
      return faultAt(
        index,
        1,
        "A comma belongs only between a function's numbers. Write decimals with a point.",
      );
    if (char === ":") return faultAt(index, 1, "This “:” has no “?” before it.");
    if (char === "=" || char === "!") return notAllowed(index, char);
    return faultAt(index, 0, "An operator is missing here.", "*");
  }

  private takes(char: string): boolean {
    this.gobbleSpaces();
    const found = this.char === char;
    if (found) this.index++;
    return found;
  }

  private nested(read: () => FormulaNode): FormulaNode {
    if (++this.depth > LIMITS.formulaDepth)
      throw faultAt(
        this.index - 1,
        1,
        `A formula can be at most ${LIMITS.formulaDepth} levels deep.`,
      );
    const node = read();
    this.depth--;
    return node;
  }
}

function notAllowed(position: number, text: string): Error {
  const shown = /\p{C}/u.test(text) ? "An invisible character" : `“${text}”`;
  return faultAt(position, text.length, `${shown} cannot be used here.`, MEANT.get(text));
}

/** More than a test bed runs at once. Parsing for each system would cost as much as a rough solve. */
const TREES_KEPT = 64;
const trees = new Map<string, FormulaNode>();

/** Throws a FormulaError for any text that is not a formula. Names are not checked here. */
export function parseFormula(text: string): FormulaNode {
  if (trees.size > TREES_KEPT) trees.clear();
  if (!trees.has(text)) trees.set(text, read(text));
  return trees.get(text)!;
}

function read(text: string): FormulaNode {
  const excess = text.length - LIMITS.formulaLength;
  if (excess > 0)
    throw faultAt(
      LIMITS.formulaLength,
      excess,
      `A formula can be at most ${LIMITS.formulaLength} characters long.`,
    );
  if (!text.trim()) throw faultAt(0, 0, "The formula is empty. Try x / lambda.");
  const plain = Object.entries(LOOKALIKES).reduce(
    (result, [char, pattern]) => result.replace(pattern, char),
    text,
  );
  const foreign = FOREIGN_CHARACTER.exec(plain);
  if (foreign) throw notAllowed(foreign.index, foreign[0]);
  return new FormulaParser(plain).whole();
}
