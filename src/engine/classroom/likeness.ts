/** Which known rule a player's choices follow most closely. */
import { integers, leastBy } from "../common/index.ts";
import {
  POLICIES,
  tableChooser,
  type Policy,
  type PolicyMap,
  type PolicyName,
} from "../policies/index.ts";
import { systemOf } from "../scenario/index.ts";
import type { Round } from "./demands.ts";
import type { Game } from "./game.ts";

export interface Likeness {
  policy: Policy;
  /** The choices that the rule could have made too. */
  agreed: number;
}

/** Of rules that fit equally well the first is named, so the simplest come before the heuristics. */
const SIMPLE_RULES: PolicyName[] = ["optimal", "lq", "fcfs", "sq"];
const HEURISTICS: PolicyName[] = ["h3", "h4", "h5", "h1", "h2"];

export function closestRule({ scenario }: Round, { turns }: Game, optimum: PolicyMap): Likeness {
  const system = systemOf(scenario);
  const shares = new Float64Array(system.items.length);
  const policies: Policy[] = [
    ...SIMPLE_RULES.map((name) => ({ name })),
    ...orderings(integers(1, shares.length)).map((order): Policy => ({ name: "priority", order })),
    ...HEURISTICS.map((name) => ({ name })),
  ];
  const likenesses = policies.map((policy) => {
    const choose = POLICIES[policy.name].chooser?.(system, policy) ?? tableChooser(optimum);
    const agreed = turns.filter(({ isChoice, orders, making, oldest }) => {
      if (!isChoice) return false;
      if (policy.name === "fcfs") return making === oldest;
      choose(Int32Array.from(orders), shares);
      return shares[making!] > 0;
    });
    return { policy, agreed: agreed.length };
  });
  return leastBy(likenesses, ({ agreed }) => -agreed);
}

function orderings(values: number[]): number[][] {
  if (values.length < 2) return [values];
  return values.flatMap((first) =>
    orderings(values.filter((value) => value !== first)).map((rest) => [first, ...rest]),
  );
}
