/** What a scenario may ask for. docs/formats.md lists the same limits for users. */
export const LIMITS = {
  load: 0.999,
  /** Of all items together, where some lose their sales. */
  lostLoad: 100,
  /** Of the longest unit time to the shortest, and of a set-up to its item's unit time. */
  timeRatio: 1e9,
  timeCv: 5,
  items: 200,
  mappedItems: 3,
  baseStock: 500,
  baseStockOfThree: 40,
  /** Of lost sales on the ideal machine, which need no truncation. */
  lostStates: 2_100_000,
  orderSize: 1_000_000,
  orderSizes: 1000,
  minRun: 1_000_000,
  horizon: 2000,
  window: 600,
  windowOfThree: 60,
  delta: 10_000,
  formulaLength: 500,
  formulaDepth: 50,
  formulaParameters: 50,
  paintedCells: 10_000,
  demands: 1e9,
  seed: 2 ** 32 - 1,
  cost: 1e15,
  nameLength: 100,
  fileBytes: 10_000_000,
  linkLength: 100_000,
} as const;
