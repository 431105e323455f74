/** A formula's operators. True is 1 and false is 0, and NaN passes through them all. */

type Binary = (a: number, b: number) => number;

/** 1 for any number but zero. */
export function truthOf(value: number): number {
  return Number.isNaN(value) ? NaN : +(value !== 0);
}

function comparison(holds: (a: number, b: number) => boolean): Binary {
  return (a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : +holds(a, b));
}

const ARITHMETIC: Record<string, Binary> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

const TESTS: Record<string, Binary> = {
  "<": comparison((a, b) => a < b),
  "<=": comparison((a, b) => a <= b),
  ">": comparison((a, b) => a > b),
  ">=": comparison((a, b) => a >= b),
  "==": comparison((a, b) => a === b),
  "!=": comparison((a, b) => a !== b),
  // Where the left side settles the answer, a NaN on the right does not matter.
  "&&": (a, b) => (truthOf(a) === 1 ? truthOf(b) : truthOf(a)),
  "||": (a, b) => (truthOf(a) === 0 ? truthOf(b) : truthOf(a)),
};

export const BINARY_OPERATORS = new Map(Object.entries({ ...ARITHMETIC, ...TESTS }));

export const UNARY_OPERATORS = new Map<string, (a: number) => number>([
  ["-", (a) => -a],
  ["+", (a) => a],
  ["!", (a) => 1 - truthOf(a)],
]);

/** Whether the operator gives only true or false. */
export function isTest(operator: string): boolean {
  return operator === "!" || Object.hasOwn(TESTS, operator);
}
