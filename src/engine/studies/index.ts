/** Questions that take several evaluations. In the app, only workers run this. */
export { comparePolicies, measureGaps } from "./compare.ts";
export { markAnswers } from "./marking.ts";
export { whatToMake, type NextItem, type WhatToMake } from "./what-to-make.ts";
