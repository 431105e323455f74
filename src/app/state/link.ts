/**
 * A link is #v=1&…&s=…: the view's settings that differ from their defaults, and last the scenario
 * as JSON in base64url, so that a link that was cut short is known to be.
 */
import { LIMITS, ScenarioError } from "../../engine/common/index.ts";
import { FORMAT_VERSION, parseScenario, type Scenario } from "../../engine/scenario/index.ts";
import { compact, DEFAULT_SCENARIO } from "./scenarios.ts";
import { DEFAULT_VIEW, viewSchema, type View } from "./view.ts";

export interface Place {
  scenario: Scenario;
  view: View;
}

export function writeLink({ scenario, view }: Place): string {
  const settings = (Object.keys(viewSchema.shape) as (keyof View)[])
    .filter((key) => JSON.stringify(view[key]) !== JSON.stringify(DEFAULT_VIEW[key]))
    .map((key) => [key, typeof view[key] === "string" ? view[key] : JSON.stringify(view[key])]);
  const bytes = new TextEncoder().encode(JSON.stringify(compact(scenario)));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const packed = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const link = `#${new URLSearchParams([["v", String(FORMAT_VERSION)], ...settings, ["s", packed]])}`;
  if (link.length > LIMITS.linkLength)
    refuse(
      `This scenario is too large for a link of ${LIMITS.linkLength / 1000} kB. Save it as a file.`,
    );
  return link;
}

/** Throws a ScenarioError that says what is wrong with the link. */
export function readLink(hash: string): Place {
  if (hash.length > LIMITS.linkLength)
    refuse(`It is over the limit of ${LIMITS.linkLength / 1000} kB. Use a scenario file.`);
  const {
    v: version,
    s: packed,
    ...settings
  } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  if (Number(version) > FORMAT_VERSION)
    refuse("It is from a newer Switchcurve. Press Update when it is offered, and it will open.");
  if (version !== undefined && (version !== String(FORMAT_VERSION) || packed === undefined))
    refuse(DAMAGED);
  const scenario = packed === undefined ? DEFAULT_SCENARIO : parseScenario(unpack(packed));
  // Released links name the thesis's tables as a tab of their own.
  if (settings.tab === "tables") Object.assign(settings, { tab: "thesis", thesis: "tables" });
  const view = {
    ...DEFAULT_VIEW,
    ...Object.fromEntries(
      Object.entries(settings).map(([key, text]) => [key, readSetting(key, text)]),
    ),
  };
  if (view.pin) parseScenario(view.pin);
  return { scenario, view };
}

const DAMAGED = "It is cut short or damaged. Copy the whole link again.";

function refuse(message: string): never {
  throw new ScenarioError("", message);
}

function unpack(packed: string): unknown {
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (char) =>
      char.charCodeAt(0),
    );
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return refuse(DAMAGED);
  }
}

function readSetting(key: string, text: string): unknown {
  if (!Object.hasOwn(viewSchema.shape, key))
    refuse(`It has a setting, “${key.slice(0, 30)}”, that is not known.`);
  const schema = viewSchema.shape[key as keyof View];
  try {
    return schema.safeParse(text).data ?? schema.parse(JSON.parse(text));
  } catch {
    return refuse(`Its setting “${key}” cannot be “${text.slice(0, 30)}”.`);
  }
}
