/** A painting is part of a scenario. When another scenario takes its place, it is set aside. */
import * as z from "zod/mini";
import type { Policy } from "../../engine/policies/index.ts";
import { parseScenario, type Scenario } from "../../engine/scenario/index.ts";
import { useStore } from "./store.ts";
import { readStored, useStored, writeStored } from "./stored.ts";

const KEY = "paintings";
/** Painted policies. Each is checked against a scenario before it is used. */
const listSchema = z.array(z.unknown());
const NONE: unknown[] = [];

function paintingOf({ policy }: Scenario): Policy[] {
  return policy.painted?.length ? [policy] : [];
}

/** Undefined if the scenario cannot have that policy, as when it is for another number of items. */
export function withPolicy(scenario: Scenario, policy: unknown): Scenario | undefined {
  try {
    const next = parseScenario({ ...scenario, policy });
    return { ...scenario, policy: next.policy };
  } catch {
    return undefined;
  }
}

/** The scenario with the painting that is in use, if there is one and it fits. */
export function withPresentPainting(scenario: Scenario): Scenario {
  const [painting] = paintingOf(useStore.getState().scenario);
  return (painting && withPolicy(scenario, painting)) ?? scenario;
}

/**
 * Takes the painting of `entering` off the list, and puts that of `leaving` on it. One that gives
 * way to another goes last, so that each in turn is offered.
 */
function swap(leaving: Scenario, entering: Scenario): void {
  const text = (value: unknown): string => JSON.stringify(value);
  const [gone, come] = [paintingOf(leaving), paintingOf(entering)];
  if (text(gone) === text(come)) return;
  const list = readStored(KEY, listSchema, NONE);
  const others = list.filter((one) => ![...gone, ...come].map(text).includes(text(one)));
  if (gone.length > 0 || others.length < list.length)
    writeStored(KEY, come.length > 0 ? [...others, ...gone] : [...gone, ...others]);
}

export function setPaintingsAside(): void {
  // A stroke, like any edit of the same items, keeps the very same list of ids.
  useStore.subscribe((now, before) => {
    if (now.itemIds !== before.itemIds && !before.view.embed) swap(before.scenario, now.scenario);
  });
}

/** The scenario under the first painting that was set aside and fits it. */
export function useSetAside(scenario: Scenario): Scenario | undefined {
  const [list] = useStored(KEY, listSchema, NONE);
  return list.map((policy) => withPolicy(scenario, policy)).find(Boolean);
}
