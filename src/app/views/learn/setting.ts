/** The two-item system that a step is about, in the few numbers that its sliders set. */
import { parseScenario, type Scenario } from "../../../engine/scenario/index.ts";
import { tidy } from "../../state/scenarios.ts";
import { significant } from "../../words/format.ts";

/** `demand`, `weight` and `speed` are ratios of Item 1 to Item 2. Item 2 is made at rate 1. */
export interface Setting {
  load: number;
  /** Left out where the step searches for the stocks. */
  stock?: number;
  /** Left out, Item 2 has the same base stock. */
  secondStock?: number;
  demand: number;
  weight: number;
  speed: number;
  setup: number;
  backorderCost?: number;
  /** Whether the backorder cost is charged for each unit of time, rather than once. */
  chargesTime?: boolean;
}

export const ALIKE = { demand: 1, weight: 1, speed: 1, setup: 0 };

export function scenarioOf(setting: Setting): Scenario {
  const { load, stock = 0, secondStock = stock, demand, weight, speed, setup } = setting;
  const secondDemand = load / (demand / speed + 1);
  const both = { backorderCost: setting.backorderCost, setupTime: setup || undefined };
  return parseScenario({
    serviceRate: 1,
    backorderCharge: setting.chargesTime ? "per-unit-time" : undefined,
    classes: [
      {
        ...both,
        demandRate: tidy(demand * secondDemand),
        baseStock: stock,
        weight,
        serviceRate: speed === 1 ? undefined : speed,
      },
      { ...both, demandRate: tidy(secondDemand), baseStock: secondStock },
    ],
  });
}

function ratio(value: number): string {
  const [first, second] = value < 1 ? [1, 1 / value] : [value, 1];
  return `${significant(first)}\u00a0:\u00a0${significant(second)}`;
}

/** The numbers that a slider can set. One that has its `usual` value goes without saying. */
export const DIALS = {
  load: { noun: "load", symbol: "ρ", write: String, usual: undefined },
  stock: { noun: "base stock", symbol: "S", write: String, usual: undefined },
  demand: { noun: "demand", symbol: "λ₁\u00a0:\u00a0λ₂", write: ratio, usual: 1 },
  weight: { noun: "weights", symbol: "w₁\u00a0:\u00a0w₂", write: ratio, usual: 1 },
  speed: { noun: "speed", symbol: "μ₁\u00a0:\u00a0μ₂", write: ratio, usual: 1 },
  setup: { noun: "set-up time", symbol: "", write: String, usual: 0 },
  backorderCost: { noun: "backorder cost", symbol: "b", write: String, usual: undefined },
};

export type DialName = keyof typeof DIALS;

const DIAL_NAMES = Object.keys(DIALS) as DialName[];

export interface Trait {
  /** Such as “load 0.7”, or where that is new, “load 0.7 (was 0.9)”. */
  text: string;
  isNew: boolean;
}

function writeDial(name: DialName, { [name]: value, secondStock }: Setting): string | undefined {
  const second = name === "stock" && secondStock !== undefined ? ` and ${secondStock}` : "";
  return value === undefined ? undefined : DIALS[name].write(value) + second;
}

/** What there is to say of a system, and of how it differs from the one `before`. */
export function traitsOf(setting: Setting, before: Setting = setting): Trait[] {
  return DIAL_NAMES.flatMap((name) => {
    const [now, was] = [writeDial(name, setting), writeDial(name, before)];
    const isNew = now !== was;
    if (now === undefined || (!isNew && setting[name] === DIALS[name].usual)) return [];
    return { text: `${DIALS[name].noun} ${now}${isNew && was ? ` (was\u00a0${was})` : ""}`, isNew };
  });
}

export function describeSetting(setting: Setting): string {
  return traitsOf(setting)
    .map(({ text }) => text)
    .join(", ");
}
