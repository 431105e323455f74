/** Which rule the page goes by, and whether it and the stocks are those of a plan. */
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Place } from "../../../state/link.ts";
import { ruleHash, stockCaution, systemHash, type Caution } from "../../../state/planned-stocks.ts";
import { configured, offeredPolicies, policyWithId } from "../../../state/policies.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import type { PlanRecord, PolicyId } from "../../../state/view.ts";
import { policyLabel } from "../../../words/describe.ts";

export interface Standing {
  id: PolicyId;
  policy: Policy;
  /** A plan for this scenario that is not in use. */
  untaken?: { plan: PlanRecord; id: PolicyId };
  /** For the heading: why the page is not final, if it is not. */
  mark?: string;
  notes: string[];
}

export function standingOf({ scenario, view }: Place): Standing {
  const offered = offeredPolicies(scenario, view);
  const idOf = (hash: number): PolicyId | undefined =>
    offered.find((id) => ruleHash(configured(id, scenario, view)) === hash);
  const { planTaken: taken, planFound: found, making } = view;
  const system = systemHash(scenario);
  const isInUse = (plan: PlanRecord): boolean =>
    plan.system === system && plan.stocks.join() === stocksOf(scenario).join();
  const isSettled = taken?.system === system && (!taken.doubt || found?.doubt);
  const foundId = found?.system === system && !isSettled ? idOf(found.rule) : undefined;
  const untaken = foundId && { plan: found!, id: foundId };

  const own = scenario.policy;
  const ownId = idOf(ruleHash(own)) ?? offered.find((id) => id === own.name);
  const id = offered.find((other) => other === making) ?? foundId ?? ownId ?? "h2m";
  const policy = !making && !foundId && own.order ? own : configured(id, scenario, view);

  const cautions = [
    stockCaution({ scenario, view }),
    untaken &&
      !isInUse(untaken.plan) && {
        mark: "not the planned stocks",
        reason: `The plan for ${untaken.plan.goal} has other stocks.`,
      },
    taken &&
      !untaken &&
      !isInUse(taken) && {
        mark: "changed since it was planned",
        reason: "The items, the machine or the stocks have changed since the plan was made.",
      },
    taken &&
      taken.rule !== ruleHash(policy) && {
        mark: "not the planned rule",
        reason: `The stocks were planned for “${taken.label}”, and may not do under this rule.`,
      },
    !taken &&
      making &&
      making !== id && {
        mark: "not the chosen rule",
        reason: `“${policyLabel(policyWithId(making, scenario, view))}” cannot run on these items and this machine.`,
      },
    !taken &&
      !untaken &&
      scenario.classes.some((item) => item.setupTime) && {
        mark: "not planned",
        reason: "With set-ups a rule can fall behind for good. The Plan tab checks this one.",
      },
  ].filter((caution): caution is Caution => Boolean(caution));
  const notes = cautions.map(({ reason }) => reason);
  if (cautions.length > 0)
    return { id, policy, untaken, mark: `Not final: ${cautions[0].mark}.`, notes };
  return {
    id,
    policy,
    untaken,
    notes: taken ? [`Planned for ${taken.goal}.`, ...taken.warnings] : [],
  };
}
