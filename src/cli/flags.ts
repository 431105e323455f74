/** Every flag of the command in one table, which drives the parser, its checks and the help. */
import { ALL_POLICY_NAMES } from "../engine/policies/index.ts";
import { SWITCHING } from "../engine/process/index.ts";

export const COMMANDS = ["solve", "plan", "cost", "simulate", "compare"] as const;
export type Command = (typeof COMMANDS)[number];

export const DEFAULT_HOST = "127.0.0.1";
export const DEFAULT_PORT = "4173";

interface Flag {
  /** What the help calls the flag's value. */
  value: string;
  help: string;
  /** The commands that take it, if not all do. */
  only?: readonly Command[];
  /** The commands for which every value counts when it is given more than once. */
  repeats?: readonly Command[];
}

const SIMULATING = ["simulate", "plan", "compare"] as const;

const GROUPS = {
  Options: {
    format: {
      value: "json|csv|table",
      help: "default: table on a terminal, otherwise json. plan also has scenario",
    },
    jobs: { value: "N", help: "use N threads; check uses one a core unless told" },
    "service-rate": { value: "N", help: "one production rate for all items" },
    load: { value: "N", help: "scale the production rates to give this load" },
    policy: {
      value: "NAME",
      help: `${ALL_POLICY_NAMES.join(", ")},\nor "formula:x / lambda". compare takes several`,
      only: ["solve", "plan", "simulate", "compare"],
      repeats: ["compare"],
    },
    weights: { value: "equal|demand", help: "how much each item's fill rate counts" },
    shortage: { value: "backorder|lost", help: "whether customers wait or leave, for all items" },
    target: { value: "N", help: "plan: the fill rate to reach, such as 0.95", only: ["plan"] },
    minimize: { value: "WHAT", help: "plan: investment (default) or holding", only: ["plan"] },
    budget: { value: "N", help: "plan: the most to invest", only: ["plan"] },
    seed: { value: "N", help: "the random seed of a simulation", only: SIMULATING },
    demands: {
      value: "N",
      help: "the length of a simulation",
      only: SIMULATING,
    },
  },
  "The machine": {
    switching: { value: "WHEN", help: `when it may change item: ${SWITCHING.join(", ")}` },
    "service-time-cv": { value: "N", help: "variation of production times: 0 is fixed, default 1" },
    "setup-time-cv": { value: "N", help: "variation of set-up times: default 0" },
  },
  "Tables of items": {
    column: {
      value: "HEADING=ROLE",
      help: 'say what a column holds, such as "Qty=demand per week"',
      repeats: COMMANDS,
    },
    sheet: { value: "NAME", help: "the sheet of a workbook" },
    "hours-per-shift": { value: "N", help: "to convert shifts" },
    "hours-per-day": { value: "N", help: "the machine's working hours, default 24" },
    "days-per-week": { value: "N", help: "the machine's working days, default 7" },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type KeysOfEach<T> = T extends unknown ? keyof T : never;
export type FlagName = KeysOfEach<(typeof GROUPS)[keyof typeof GROUPS]>;

export const FLAGS: Record<FlagName, Flag> = Object.assign({}, ...Object.values(GROUPS));
export const TABLE_FLAGS = Object.keys(GROUPS["Tables of items"]) as FlagName[];

/** The flag for a field or setting: hoursPerDay has hours-per-day. */
export function flagFor(setting: string): FlagName {
  return setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`) as FlagName;
}

const HELP_COLUMN = 28;

const groupsInWords = Object.entries(GROUPS).map(([title, flags]) => {
  const lines = Object.entries<Flag>(flags).map(
    ([name, { value, help }]) =>
      `  ${`--${name} ${value}`.padEnd(HELP_COLUMN - 2)}${help.replace("\n", "\n".padEnd(HELP_COLUMN + 1))}`,
  );
  return [title, ...lines].join("\n");
});

export const HELP = `Switchcurve: which product should one machine make next, and how much stock does that save?

Usage
  switchcurve [--port N] [--host H]     serve the app (default ${DEFAULT_HOST}, port ${DEFAULT_PORT})
  switchcurve solve FILE                exact fill rates of a policy
  switchcurve plan FILE                 the best base stocks for a target or a budget
  switchcurve cost FILE                 the cheapest policy under holding and backorder costs
  switchcurve simulate FILE             estimated fill rates, for up to 200 items
  switchcurve compare FILE              policies side by side, with their gaps from the best
  switchcurve check FILES               the scores and standings of a class's hand-ins
  switchcurve --help, --version

FILE holds one scenario, an array, JSON Lines or a table of items (CSV, TSV or .xlsx). Use - for
standard input. A table without production rates needs --service-rate or --load.

${groupsInWords.join("\n\n")}

Example
  echo '{"serviceRate":1,"classes":[{"demandRate":0.45,"baseStock":9},{"demandRate":0.45,"baseStock":9}]}' | switchcurve solve -`;
