/** The last step of an import: the weights, the load that results, and the button. */
import type { ReactNode } from "react";
import { toFailure } from "../../../../engine/common/index.ts";
import {
  inItemWords,
  loadOf,
  parseScenario,
  withLoad,
  type Scenario,
  type ScenarioInput,
} from "../../../../engine/scenario/index.ts";
import type { Reading } from "../../../../engine/tables/index.ts";
import { notify, openScenario, useScenario } from "../../../state/store.ts";
import { TIME_UNITS, type View } from "../../../state/view.ts";
import { Segments } from "../../../ui/Choice.tsx";
import { counted, significant } from "../../../words/format.ts";
import { setIncoming, useIncoming } from "../../incoming.ts";

/** What `openScenario` gives an item that has no base stock. */
const STAND_IN_STOCK = 5;

export function Accept({ reading }: { reading: Reading }): ReactNode {
  const present = useScenario();
  const chosen = useIncoming((incoming) => incoming.weights);
  const weights = reading.columns.some(({ role }) => role === "weight") ? undefined : chosen;
  const input = withTable(present, reading.items!, weights === "demand");
  const hasRates = input.classes[0].serviceRate !== undefined;
  const load = loadOf(present);
  const scaled = attempt(() => withLoad(input, load));
  const { scenario, problem } = hasRates ? attempt(() => parseScenario(input)) : scaled;

  const accept = (next: Scenario): void => {
    notify();
    openScenario(next, { ...(weights && { weights }), per: periodOf(reading) });
    setIncoming();
  };
  const count = input.classes.length;
  return (
    <>
      {problem && (
        <p className="problem" role="alert">
          {inItemWords(problem, input.classes)}
        </p>
      )}
      <div className="row wrap import-accept">
        {scenario ? (
          <button className="primary" onClick={() => accept(scenario)}>
            Use {count > 1 ? `these ${counted(count, "item")}` : "this item"}
          </button>
        ) : (
          scaled.scenario && (
            <button onClick={() => accept(scaled.scenario!)}>
              Scale the rates to a load of {significant(load)}
            </button>
          )
        )}
        {weights && (
          <Segments
            label="Weights of the imported items"
            value={weights}
            options={{ demand: "Weights by demand", equal: "Equal weights" }}
            onChange={(weights) => useIncoming.setState({ weights })}
          />
        )}
      </div>
      {scenario && (
        <p className="hint">
          {hasRates
            ? `The table's production rates give a load of ${significant(loadOf(scenario))}.`
            : `The machine's rate will be set to keep the load at ${significant(load)}. You can change either below.`}
        </p>
      )}
    </>
  );
}

/** The table's rates are all in the demand's unit of time. */
function periodOf({ columns }: Reading): View["per"] {
  const time = columns.find(({ role }) => role === "demandRate" || role === "history")?.time;
  return TIME_UNITS.find((unit) => time?.count === 1 && unit === time.name) ?? "period";
}

/** A table replaces the items. The goal and the machine stay, but `any-time` is dropped if there are set-ups. */
function withTable(
  { goal, machine }: Scenario,
  items: NonNullable<Reading["items"]>,
  byDemand: boolean,
): ScenarioInput {
  const classes = items.classes.map((item) =>
    byDemand ? { ...item, weight: item.demandRate } : item,
  );
  const clashes = machine?.switching === "any-time" && classes.some((item) => item.setupTime);
  return {
    ...items,
    classes,
    warnings: warningsOf(items),
    goal,
    machine: clashes ? { ...machine, switching: undefined } : machine,
  };
}

/**
 * Opening gives an item with no base stock a stand-in, which is no edit. The list is there even if
 * it is empty, which keeps the warnings that an earlier version stored from being taken over.
 */
function warningsOf({ warnings = [] }: NonNullable<Reading["items"]>): Scenario["warnings"] {
  return warnings.map((warning) =>
    warning.about?.baseStock?.includes(null)
      ? { ...warning, about: { ...warning.about, baseStock: [null, STAND_IN_STOCK] } }
      : warning,
  );
}

function attempt(make: () => Scenario): { scenario?: Scenario; problem?: string } {
  try {
    return { scenario: make() };
  } catch (error) {
    return { problem: toFailure(error).message };
  }
}
