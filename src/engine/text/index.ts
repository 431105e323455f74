/** Reading and writing numbers, CSV and scenario files. */
export { toCsv, type Cell } from "./csv.ts";
export { checkFileSize, decode, isArchive } from "./decode.ts";
export {
  formatAmount,
  formatInterval,
  formatNumber,
  formatPercent,
  formatShare,
  NO_INTERVAL,
  withMargin,
} from "./digits.ts";
export {
  decimalMarkOf,
  readNumber,
  readSizeList,
  readTyped,
  writeOrderSize,
  type DecimalMark,
} from "./numbers.ts";
export { looksLikeJson, splitScenarios } from "./scenario-file.ts";
