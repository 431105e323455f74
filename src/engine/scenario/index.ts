/** What the user gives: its schema, its checks, and the system that it describes. */
export { costRatesOf, costsFromWeights, positiveCost, weightsFromCosts } from "./costs.ts";
export { hasIdealMachine, machineOf } from "./machine.ts";
export { parseScenario, withLoad } from "./parse-scenario.ts";
export { checkLoad, impliedServiceRate, loadOf, serviceRateOf, serviceRatesOf } from "./rates.ts";
export {
  itemName,
  onIdealMachine,
  optimumFor,
  policiesFor,
  required,
  systemOf,
  unstockedSystemOf,
  withoutStocks,
  type Goal,
  type Scenario,
  type ScenarioInput,
  type ScenarioItem,
} from "./scenario.ts";
export { explainIssues, inItemWords } from "./schema-errors.ts";
export { FORMAT_VERSION, itemSchema, SHORTAGES, wholeNumber } from "./schema.ts";
export { warningAbout, warningTexts, type NumberField } from "./warnings.ts";
