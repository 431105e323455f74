/** Marks the answers to an assignment. In the app, only workers run this. */
export { markAnswers } from "./mark.ts";
