/** Several policies on one system, and what one of them makes next. In the app, only workers run this. */
export { comparePolicies, forRanking, measureGaps } from "./compare-policies.ts";
export { whatToMake, type NextItem, type WhatToMake } from "./what-to-make.ts";
