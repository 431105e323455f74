import { useState, type ReactNode } from "react";
import { LIMITS } from "../../engine/common/index.ts";
import { hasIdealMachine, serviceRatesOf } from "../../engine/scenario/index.ts";
import { weightMode, withEveryStock, withWeights } from "../state/edits.ts";
import { hasPlainCustomers, stocksOf } from "../state/scenarios.ts";
import {
  editScenario,
  openDialog,
  redo,
  setScenario,
  setView,
  undo,
  useOffers,
  useScenario,
  useStore,
} from "../state/store.ts";
import { Check, Segments } from "../ui/Choice.tsx";
import { IconButton } from "../ui/Icon.tsx";
import { ItemTag } from "../ui/Names.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { Term } from "../ui/Term.tsx";
import { counted } from "../words/format.ts";
import { AddButton, NameField, RemoveButton } from "./ItemControls.tsx";
import {
  DemandRatioField,
  LoadField,
  PerItemFields,
  RateFields,
  StockFields,
  WeightRatioField,
  type FieldsProps,
} from "./ScenarioFields.tsx";

const MachineFields = onDemand(() => import("./MachineFields.tsx"), null);
const CustomerFields = onDemand(() => import("./CustomerFields.tsx"), null);

interface Props {
  /** Whether this tab takes the base stocks, and the weights, from the user. */
  stock?: boolean;
  weights?: boolean;
  /** Unfolds the machine's fields even if it is the ideal one. */
  machine?: boolean;
  /** Fields of the tab's own. */
  children?: ReactNode;
}

export function ScenarioPanel({
  stock = true,
  weights = true,
  machine,
  children,
}: Props): ReactNode {
  const scenario = useScenario();
  const offers = useOffers();
  const mode = weightMode(
    scenario,
    useStore((store) => store.view.weights),
  );
  const count = scenario.classes.length;
  // More items than this are edited in the table.
  const few = count <= LIMITS.mappedItems;
  const fields = { scenario, onEdit: editScenario };
  const editWeights: FieldsProps["onEdit"] = (next, gesture) => {
    editScenario(next, gesture);
    // Stay on Custom, or the “1” of “1.5” would make the weights equal and remove the field.
    setView({ weights: "custom" });
  };

  return (
    <>
      {offers("presets") && (
        <div className="row">
          <button className="grow" onClick={() => openDialog("presets")}>
            Presets…
          </button>
          <History />
        </div>
      )}
      {offers("load") && <LoadField {...fields} />}
      {offers("demand") && count === 2 && <DemandRatioField {...fields} />}
      {offers("stock") && stock && few && <Stocks {...fields} />}
      {offers("weights") && weights && (
        <div className="group">
          {(mode !== "custom" || count !== 2) && <Term of="weights">Weights w</Term>}
          {mode === "custom" && count === 2 && (
            <WeightRatioField {...fields} onEdit={editWeights} />
          )}
          <Segments
            label="Weights"
            value={mode}
            options={{ equal: "Equal", demand: "By demand", custom: "Custom" }}
            onChange={(next) => {
              setView({ weights: next });
              setScenario(withWeights(scenario, next));
            }}
          />
          {mode === "custom" && few && (
            <PerItemFields {...fields} onEdit={editWeights} field="weight" />
          )}
        </div>
      )}
      {children}
      {offers("demand") && (
        <div className="folds">
          <Fold title="Rates λ and μ" wanted={few && new Set(serviceRatesOf(scenario)).size > 1}>
            <RateFields {...fields} />
          </Fold>
          <Fold title="Machine" wanted={machine || !hasIdealMachine(scenario)}>
            <MachineFields {...fields} />
          </Fold>
          <Fold title="Customers" wanted={!hasPlainCustomers(scenario)}>
            <CustomerFields {...fields} />
          </Fold>
        </div>
      )}
      {offers("items") && (
        <div className="group">
          <span className="caption">{few ? "Items" : counted(count, "item")}</span>
          {few && <NameFields {...fields} />}
          <div className="row">
            <AddButton {...fields} />
            <button className="grow" onClick={() => openDialog("items")}>
              Table, import…
            </button>
          </div>
        </div>
      )}
    </>
  );
}

function History(): ReactNode {
  const canUndo = useStore((store) => store.past.length > 0);
  const canRedo = useStore((store) => store.future.length > 0);
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
    </>
  );
}

function Stocks({ scenario, onEdit }: FieldsProps): ReactNode {
  const stocks = stocksOf(scenario);
  const linked = useStore((store) => store.view.linked) && new Set(stocks).size === 1;
  const link = (next: boolean): void => {
    setView({ linked: next });
    if (next) onEdit(withEveryStock(scenario, stocks[0]));
  };
  const edit: typeof onEdit = (next, gesture) => {
    onEdit(next, gesture);
    // Stay unlinked, or two sliders would become one in mid-drag when their stocks were equal.
    if (!linked) setView({ linked: false });
  };
  return (
    <div className="group">
      <StockFields scenario={scenario} onEdit={edit} linked={linked} />
      {stocks.length > 1 && (
        <Check checked={linked} onChange={link}>
          Same for every item
        </Check>
      )}
    </div>
  );
}

function NameFields(fields: FieldsProps): ReactNode {
  return fields.scenario.classes.map((_, i) => (
    <div key={i} className="row">
      <ItemTag index={i} />
      <NameField {...fields} index={i} />
      {fields.scenario.classes.length > 2 && <RemoveButton {...fields} index={i} />}
    </div>
  ));
}

interface FoldProps {
  title: string;
  /** Opens the fold when it becomes true. Only the user closes it, so that no drag is cut short. */
  wanted: boolean;
  children: ReactNode;
}

/** Fields that stay out of the way until they are wanted. They cost nothing while it is closed. */
function Fold({ title, wanted, children }: FoldProps): ReactNode {
  const [open, setOpen] = useState(wanted);
  const [wasWanted, setWasWanted] = useState(wanted);
  if (wanted !== wasWanted) {
    setWasWanted(wanted);
    if (wanted) setOpen(true);
  }
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div className="group">{children}</div>}
    </details>
  );
}
