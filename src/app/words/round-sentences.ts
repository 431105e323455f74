/** A round of play in words: its items, its events, and why a mistake was one. */
import {
  scoreText,
  type Likeness,
  type Mistake,
  type RoundScore,
  type Turn,
} from "../../engine/classroom/index.ts";
import { POLICIES } from "../../engine/policies/index.ts";
import { serviceRatesOf, type Scenario } from "../../engine/scenario/index.ts";
import { namesOf } from "./describe.ts";
import { counted, listed, significant } from "./format.ts";

export function describeShelf(netStock: number): string {
  if (netStock === 0) return "sold out";
  return netStock > 0 ? `${netStock} in stock` : `${-netStock} waiting`;
}

/** A smaller ratio would read as 1 at two digits. */
const NOTABLE_RATIO = 1.05;

/** The ways in which items can differ: each item's value, and the words for a ratio of two. */
function traitsOf(
  scenario: Scenario,
): { values: number[]; short(ratio: string): string; long(ratio: string): string }[] {
  return [
    {
      values: scenario.classes.map((item) => item.weight),
      short: (ratio) => `counts ×${ratio}`,
      long: (ratio) => `${ratio} times the weight`,
    },
    {
      values: serviceRatesOf(scenario),
      short: (ratio) => `speed ×${ratio}`,
      long: (ratio) => `${ratio} times the speed on the machine`,
    },
    {
      values: scenario.classes.map((item) => item.demandRate),
      short: (ratio) => `demand ×${ratio}`,
      long: (ratio) => `${ratio} times the demand`,
    },
  ];
}

/** For each item, the ways in which it is above the lowest, such as “counts ×2”. */
export function shortTraits(scenario: Scenario): string[] {
  return scenario.classes.map((_, i) =>
    traitsOf(scenario)
      .flatMap(({ values, short }) => {
        const ratio = values[i] / Math.min(...values.filter((value) => value > 0));
        return ratio >= NOTABLE_RATIO ? short(significant(ratio, 2)) : [];
      })
      .join(", "),
  );
}

export function describeTurn(
  { making, event: { kind, item } }: Turn,
  names: readonly string[],
): string {
  if (kind === "made") return `The machine finished one unit of ${names[item]}.`;
  const arrival = making === undefined ? "A customer came" : "A customer came first";
  return `${arrival}, and ${kind === "met" ? "got" : "found no"} ${names[item]}.`;
}

export function costText(cost: number, error = 0): string {
  return scoreText({ score: cost, scoreError: error });
}

export function verdictOn({ cost, error, longestQueueCost }: RoundScore): string {
  if (cost === 0) return "A perfect round: every choice was the best there was.";
  const rule = `In the same states, longest queue would have lost ${costText(longestQueueCost, error)}`;
  if (costText(cost, error) === costText(longestQueueCost, error)) return `${rule} too.`;
  return cost < longestQueueCost ? `${rule}. You beat it.` : `${rule}.`;
}

/** What to make of a round in which luck and skill disagree. */
export function remarkOnLuck({ met, cost }: RoundScore): string {
  if (Math.max(met.player, met.fcfs) > met.optimal)
    return "The optimum lost this round. It wins in the long run, by the items' weights, and cannot see the next customer.";
  if (cost > 0 && met.player === met.optimal)
    return "You met as many as the optimum. The score also counts the risks that you ran, and the shelves that you left.";
  return "These counts depend on luck. The score charges no choice for the luck that followed it.";
}

export function describeLikeness(
  { policy, agreed }: Likeness,
  choices: number,
  names: readonly string[],
): string {
  const { label, definition } = POLICIES[policy.name];
  const order = policy.order?.map((number) => names[number - 1]).join(", then ");
  const rule = policy.name === "optimal" ? "the optimum" : `“${label}”`;
  const meaning = order ? `Always make ${order}.` : definition;
  return `You played most like ${rule}, in ${agreed} of ${counted(choices, "choice")}. ${meaning}`;
}

/** Says only what is true of the state: how the two shelves stood, and how the items differ. */
export function explainMistake({ orders, made, best }: Mistake, scenario: Scenario): string {
  const names = namesOf(scenario);
  const [own, other] = [made, best].map((i) => ({
    name: names[i],
    stock: scenario.classes[i].baseStock! - orders[i],
  }));
  const differences = traitsOf(scenario).flatMap(({ values, long }) => {
    const ratio = values[best] / values[made];
    return ratio >= NOTABLE_RATIO && ratio < Infinity ? long(significant(ratio, 2)) : [];
  });
  const list = listed(differences);
  return `${describeShelvesThen(own, other)} ${list && `Note that ${other.name} had ${list}.`}`.trim();
}

interface Shelf {
  name: string;
  stock: number;
}

function describeShelvesThen(made: Shelf, best: Shelf): string {
  const needs = ({ stock }: Shelf): string => counted(1 - stock, "unit");
  if (made.stock > 0 && best.stock > 0)
    return `${best.name} could run out after ${counted(best.stock, "customer")}, and ${made.name} after ${made.stock}.`;
  if (made.stock > 0)
    return `${made.name} still had ${made.stock} in stock, while every customer for ${best.name} was being let down. ${needs(best)} would have ended that.`;
  if (best.stock > 0)
    return `It would take ${needs(made)} to put ${made.name} back on the shelf, and those who wait are already let down. ${best.name} had ${best.stock} left, and one more would have protected it at once.`;
  return `Both were out, so the aim is to get one shelf working again. ${best.name} needed ${needs(best)}, and ${made.name} ${1 - made.stock}.`;
}
