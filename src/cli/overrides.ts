/** Applies the flags to a scenario that has not been checked yet. */
import { policyFromText } from "../engine/policies/index.ts";
import { checkLoad, withLoad, type ScenarioInput } from "../engine/scenario/index.ts";
import type { AnswerRequest } from "./arguments.ts";

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whatever has the wrong shape is passed on as it is, for the engine to refuse in its own words. */
export function withFlags(
  input: unknown,
  { overrides, policies, command, machine, weights, shortage, load }: AnswerRequest,
  isTable: boolean,
): { scenario: ScenarioInput; warning?: string } {
  if (!isObject(input)) return { scenario: input as ScenarioInput };
  const merged = { ...input, ...overrides };
  // The scenario's own policy plays no part in a comparison of others, and so cannot fail it.
  if (policies) merged.policy = command === "compare" ? undefined : policyFromText(policies[0]);
  if (Object.keys(machine).length > 0 && isObject(merged.machine ?? {}))
    merged.machine = { ...(merged.machine as Fields), ...machine };

  let warning: string | undefined;
  const changeItem = (given: Fields): Fields => {
    const item = { ...given };
    if ("serviceRate" in overrides && "serviceRate" in item) {
      delete item.serviceRate;
      warning = "--service-rate replaced the items' own production rates.";
    }
    // In a table, an item that nobody buys is not there to be served.
    if (weights === "equal") item.weight = isTable && item.demandRate === 0 ? 0 : 1;
    if (weights === "demand") item.weight = item.demandRate;
    if (shortage) item.shortage = shortage;
    return item;
  };
  if (Array.isArray(merged.classes))
    merged.classes = merged.classes.map((item) => (isObject(item) ? changeItem(item) : item));

  const scenario = merged as ScenarioInput;
  if (load === undefined) return { scenario, warning };
  // With lost sales the load may pass 1, which only the whole scenario shows.
  if (load < 1) checkLoad(load);
  return { scenario: withLoad(scenario, load), warning };
}
