/** How a policy is evaluated. In the app only workers run this, and the page asks choose.ts. */
export { resolvePolicy } from "./best-delta.ts";
export { evaluate, tableFor, type EvaluateOptions } from "./evaluate.ts";
