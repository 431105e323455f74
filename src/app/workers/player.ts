/** A simulation that can be watched: it keeps what the pictures need, and no more as it runs. */
import {
  systemOf,
  type Policy,
  type ChoiceTable,
  type Scenario,
} from "../../engine/model/index.ts";
import {
  COMPLETION,
  startSimulation,
  type SimulatedMeasures,
  type SimulationRun,
} from "../../engine/simulation/index.ts";
import type { ShopState } from "../charts/ShopChart.tsx";

export interface ShopFrame extends ShopState {
  /** The orders after each of the latest events, oldest first. */
  trail: number[][];
  measures: SimulatedMeasures;
}

interface Sample {
  demands: number;
  measures: Pick<SimulatedMeasures, "fillRate" | "halfWidth">[];
}

export interface Frame {
  events: number;
  demands: number;
  shops: ShopFrame[];
  /** At demand counts that grow by a constant factor. */
  history: readonly Sample[];
}

export interface RunSetup {
  scenario: Scenario;
  contenders: readonly { policy: Policy; table?: ChoiceTable }[];
}

/** The states in a trail: enough to show a bad spell, and few enough not to hide the map. */
const TRAIL = 40;
/** The number of demands at which the chart's log axis starts. */
const FIRST_SAMPLE = 10;
/** Gives 40 samples for each power of ten, which is a smooth line on that axis. */
const SAMPLE_GROWTH = 1.06;

class Player {
  private readonly simulation: SimulationRun;
  private readonly baseStocks: number[];
  private readonly trails: number[][][];
  private last: ShopFrame["last"][] = [];
  private history: Sample[] = [];
  private events = 0;
  private nextSample = FIRST_SAMPLE;

  constructor({ scenario, contenders }: RunSetup) {
    const system = systemOf(scenario);
    this.simulation = startSimulation(system, contenders, scenario.seed);
    this.baseStocks = system.items.map((item) => item.baseStock);
    this.trails = contenders.map(() => []);
  }

  /** Plays so many events, but stops early at `lastDemand`. */
  advance(events: number, lastDemand = Infinity): void {
    const { simulation } = this;
    for (let left = events; left > 0 && simulation.demands < lastDemand; left--) {
      if (left > TRAIL) simulation.step();
      else this.watchStep();
      this.events++;
      if (simulation.demands >= this.nextSample) this.sample();
    }
    if (events > 1) this.last = [];
  }

  frame(): Frame {
    const { simulation, events, history } = this;
    const measures = simulation.measures();
    const shops = simulation.shops.map((shop, k) => ({
      orders: [...shop.orders],
      activity: shop.activity(),
      last: this.last[k],
      trail: [...this.trails[k], [...shop.orders]],
      measures: measures[k],
    }));
    return { events, demands: simulation.demands, shops, history };
  }

  private watchStep(): void {
    const { shops } = this.simulation;
    const before = shops.map((shop) => [...shop.orders]);
    const event = this.simulation.step();
    this.last = shops.map(({ orders }, k) => {
      this.trails[k] = [...this.trails[k].slice(1 - TRAIL), before[k]];
      if (event === COMPLETION) {
        // No order falls if a set-up has ended, or if the unit was finished in another shop.
        const index = before[k].findIndex((count, i) => count > orders[i]);
        return index < 0 ? undefined : { kind: "made", index };
      }
      return {
        kind: before[k][event] < this.baseStocks[event] ? "met" : "backordered",
        index: event,
      };
    });
  }

  private sample(): void {
    const { demands } = this.simulation;
    const measures = this.simulation
      .measures()
      .map(({ fillRate, halfWidth }) => ({ fillRate, halfWidth }));
    this.history = [...this.history, { demands, measures }];
    this.nextSample = demands * SAMPLE_GROWTH;
  }
}

/** The frame before any event. That is the same under every policy, so none has to be solved. */
export function firstFrame({ scenario, shops }: { scenario: Scenario; shops: number }): Frame {
  const contenders = Array.from({ length: shops }, () => ({ policy: { name: "fcfs" as const } }));
  return new Player({ scenario, contenders }).frame();
}

let player: Player;

/** Unlike jobs, these keep a run between calls, so they need a worker of their own. */
export const PLAYER_CALLS = {
  /** A run follows from its seed, so one that was left is taken up by replaying its `events`. */
  loadRun({ events, ...setup }: RunSetup & { events: number }): void {
    player = new Player(setup);
    player.advance(events);
  },
  advanceRun({ events, lastDemand }: { events: number; lastDemand?: number }): Frame {
    player.advance(events, lastDemand);
    return player.frame();
  },
};
