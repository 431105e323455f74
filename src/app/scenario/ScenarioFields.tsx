/** The groups of fields that edit a scenario. They know no store, so a lesson can use them too. */
import type { ReactNode } from "react";
import { LIMITS } from "../../engine/common/index.ts";
import {
  loadOf,
  serviceRatesOf,
  type Scenario,
  type ScenarioItem,
} from "../../engine/scenario/index.ts";
import {
  atLoad,
  MACHINE_RATE,
  withDemandRatio,
  withEveryStock,
  withItem,
  withSpeedRatio,
  withWeightRatio,
} from "../state/edits.ts";
import { stocksOf } from "../state/scenarios.ts";
import { ItemTag } from "../ui/Names.tsx";
import { Field } from "../ui/NumberField.tsx";
import { evenStops, RATIO_STOPS, Slider } from "../ui/Slider.tsx";
import { Term } from "../ui/Term.tsx";
import { namesOf } from "../words/describe.ts";
import { indexed, significant } from "../words/format.ts";

export interface FieldsProps {
  scenario: Scenario;
  /** Throws if the scenario is not valid. `gesture` names the control that made the change. */
  onEdit(scenario: Scenario, gesture?: string): void;
}

const LOAD_STOPS = evenStops(0.05, 0.99, 0.01);
/** Customers who leave cannot pile up, so demand may outrun the machine. */
const OVERLOAD_STOPS = evenStops(0.05, 2, 0.01);

/** A stock slider ends about where solving stops keeping up with a drag. More can be typed. */
const SLIDER_STOCK = 30;
const SLIDER_STOCK_OF_THREE = 15;

export function LoadField({ scenario, onEdit }: FieldsProps): ReactNode {
  return (
    <Slider
      label="Load ρ"
      caption={<Term of="load">Load ρ</Term>}
      stops={
        scenario.classes.every((item) => item.shortage === "lost") ? OVERLOAD_STOPS : LOAD_STOPS
      }
      value={loadOf(scenario)}
      onChange={(load) => onEdit(atLoad(scenario, load), "load")}
    />
  );
}

/** The quotient of the first two values, unless the second is zero. */
function ratioOf([first, second]: readonly number[]): number | undefined {
  return second > 0 ? first / second : undefined;
}

export function DemandRatioField({ scenario, onEdit }: FieldsProps): ReactNode {
  return (
    <Slider
      label="Demand ratio"
      caption={<Term of="demand">Demand λ₁ / λ₂</Term>}
      stops={RATIO_STOPS}
      placeholder="λ₂ = 0"
      value={ratioOf(scenario.classes.map((item) => item.demandRate))}
      onChange={(ratio) => onEdit(withDemandRatio(scenario, ratio), "demand")}
    />
  );
}

export function WeightRatioField({ scenario, onEdit }: FieldsProps): ReactNode {
  return (
    <Slider
      label="Weight ratio"
      caption={<Term of="weights">Weights w₁ / w₂</Term>}
      stops={RATIO_STOPS}
      placeholder="w₂ = 0"
      value={ratioOf(scenario.classes.map((item) => item.weight))}
      onChange={(ratio) => onEdit(withWeightRatio(scenario, ratio), "weights")}
    />
  );
}

export function StockFields({
  scenario,
  onEdit,
  linked,
}: FieldsProps & { linked: boolean }): ReactNode {
  const stocks = stocksOf(scenario);
  const stops = evenStops(0, stocks.length > 2 ? SLIDER_STOCK_OF_THREE : SLIDER_STOCK);
  if (linked) {
    return (
      <Slider
        label="Base stock"
        caption={<Term of="base stock">Base stock S</Term>}
        stops={stops}
        value={stocks[0]}
        onChange={(baseStock) => onEdit(withEveryStock(scenario, baseStock), "stock")}
      />
    );
  }
  return stocks.map((stock, i) => (
    <Slider
      key={i}
      label={`Base stock ${i + 1}`}
      caption={<Term of="base stock">Base stock {indexed("S", i)}</Term>}
      stops={stops}
      value={stock}
      onChange={(baseStock) => onEdit(withItem(scenario, i, { baseStock }), `stock ${i}`)}
    />
  ));
}

/** The numbers that describe an item, less those of the machine, which have fields of their own. */
export type ItemField = Exclude<
  keyof ScenarioItem,
  "name" | "serviceRate" | "setupTime" | "shortage" | "orderSize"
>;

/** A field that is added to the schema of an item does not compile until it is labelled here. */
const FIELD_LABELS = {
  demandRate: { label: "Demand rate", symbol: "λ" },
  baseStock: { label: "Base stock", symbol: "S" },
  weight: { label: "Weight", symbol: "w" },
  unitCost: { label: "Unit cost", symbol: "c" },
  holdingCost: { label: "Holding cost", symbol: "h" },
  backorderCost: { label: "Backorder cost", symbol: "b" },
  minRun: { label: "Minimum run", symbol: "Q" },
  setupCost: { label: "Set-up cost", symbol: "K" },
} satisfies Record<ItemField, { label: string; symbol: string }>;

/** One number for each item. */
export function PerItemFields({
  scenario,
  onEdit,
  field,
  whenEmpty,
}: FieldsProps & { field: ItemField; whenEmpty?: string }): ReactNode {
  const { label, symbol } = FIELD_LABELS[field];
  const set = (i: number, value?: number): void =>
    onEdit(withItem(scenario, i, { [field]: value }), `${field} ${i}`);
  return namesOf(scenario).map((_, i) => (
    <Field
      key={i}
      label={`${label} ${i + 1}`}
      caption={
        <ItemTag index={i}>
          {label} {indexed(symbol, i)}
        </ItemTag>
      }
      value={scenario.classes[i][field]}
      placeholder={whenEmpty}
      onChange={(value) => set(i, value)}
      onClear={whenEmpty ? () => set(i) : undefined}
    />
  ));
}

export function ServiceRateField({ scenario, onEdit }: FieldsProps): ReactNode {
  const ownRates = scenario.classes.filter((item) => item.serviceRate !== undefined).length;
  if (ownRates === scenario.classes.length)
    return <p className="hint">Each item has its own production rate. The load scales them all.</p>;
  return (
    <Field
      label="Machine rate"
      caption="Machine rate μ"
      value={scenario.serviceRate}
      onChange={(serviceRate) => onEdit({ ...scenario, serviceRate }, MACHINE_RATE)}
    >
      <p className="hint">
        Rates are per unit time. One unit takes 1/μ = {significant(1 / scenario.serviceRate)} to
        make, on average. {ownRates > 0 && "Items with a production rate of their own keep it."}
      </p>
    </Field>
  );
}

/** The rates of demand and of production. */
export function RateFields(fields: FieldsProps): ReactNode {
  const count = fields.scenario.classes.length;
  const few = count <= LIMITS.mappedItems;
  return (
    <>
      {count === 2 && <SpeedRatioField {...fields} />}
      {few && <PerItemFields {...fields} field="demandRate" />}
      {few && count > 1 && <OwnRateFields {...fields} />}
      <ServiceRateField {...fields} />
      {!few && <p className="hint">The table gives each item a production rate of its own.</p>}
    </>
  );
}

function SpeedRatioField({ scenario, onEdit }: FieldsProps): ReactNode {
  const [first, second] = serviceRatesOf(scenario);
  return (
    <Slider
      label="Speed ratio"
      caption={<Term of="speed">Speed μ₁ / μ₂</Term>}
      stops={RATIO_STOPS}
      value={first / second}
      onChange={(ratio) => onEdit(withSpeedRatio(scenario, ratio), "speed")}
    />
  );
}

/** An item whose field is empty is made at the machine's rate. */
function OwnRateFields({ scenario, onEdit }: FieldsProps): ReactNode {
  return scenario.classes.map((item, i) => {
    const set = (serviceRate?: number): void =>
      onEdit(withItem(scenario, i, { serviceRate }), `own rate ${i}`);
    return (
      <Field
        key={i}
        label={`Production rate ${i + 1}`}
        caption={<ItemTag index={i}>Production {indexed("μ", i)}</ItemTag>}
        placeholder={significant(scenario.serviceRate)}
        value={item.serviceRate}
        onChange={set}
        onClear={set}
      />
    );
  });
}
