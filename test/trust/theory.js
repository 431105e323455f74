/** What queueing theory says of a scenario under every policy. It shares no code with the engine. */
import assert from "node:assert/strict";

export const total = (values) => values.reduce((a, b) => a + b, 0);

export const ratesOf = ({ classes, serviceRate }) =>
  classes.map((item) => item.serviceRate ?? serviceRate);

export const loadOf = (scenario) =>
  total(ratesOf(scenario).map((rate, i) => scenario.classes[i].demandRate / rate));

export const hasSetups = ({ classes }) => classes.some((item) => item.setupTime > 0);

export const hasIdealMachine = ({ machine }) =>
  !machine || (machine.switching === "any-time" && machine.serviceTimeCv === 1);

/** Whether the total of orders is an M/M/1 queue. */
export const isThesisMachine = (scenario) =>
  hasIdealMachine(scenario) && new Set(ratesOf(scenario)).size === 1;

export const meanOrders = ({ classes }) =>
  classes.map((item) => item.baseStock - item.inventory + item.backorders);

/** On the ideal machine, Σ E[nᵢ]/μᵢ. */
export const meanWork = (scenario) =>
  total(ratesOf(scenario).map((rate, i) => scenario.classes[i].demandRate / rate ** 2)) /
  (1 - loadOf(scenario));

/**
 * The least and the greatest fill rate with these stocks. An item with stock is out only while the
 * machine is busy. On the thesis's machine it is out only while the total of orders is at least its
 * stock, and some item is out whenever that total is more than all the shelves can spare.
 */
export function fillRateRange(scenario, stocks) {
  const load = loadOf(scenario);
  const totalWeight = total(scenario.classes.map((item) => item.weight));
  const weights = scenario.classes.map((item) => item.weight / totalWeight);
  const mean = (fillRateOf) => total(stocks.map((stock, i) => weights[i] * fillRateOf(stock)));
  const stocked = mean(Math.sign);
  if (!isThesisMachine(scenario)) return [hasSetups(scenario) ? 0 : (1 - load) * stocked, stocked];
  const someOut = load ** (total(stocks) - stocks.length + 1);
  const ceiling = stocks.includes(0) ? stocked : 1 - Math.min(...weights) * someOut;
  return [mean((stock) => 1 - load ** stock), ceiling];
}

export function near(actual, expected, tolerance, what) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${what}: ${actual} is not within ${tolerance} of ${expected}`,
  );
}
