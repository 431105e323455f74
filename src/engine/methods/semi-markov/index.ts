/** Set-ups, lost sales and order sizes, solved exactly as a semi-Markov decision process. */
export { semiMarkov } from "./semi-markov.ts";
