/** First come, first served without set-ups, from the M/G/1 queue. */
export { cheapestGeometric, closedForm, fcfsMeasures, fcfsRatios } from "./fcfs.ts";
