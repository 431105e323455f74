/** A simulation that can be watched: it keeps what the pictures need, and no more as it runs. */
import { sum } from "../../engine/common/index.ts";
import {
  COMPLETION,
  evaluationOf,
  startSimulation,
  type Simulation,
} from "../../engine/methods/simulation/index.ts";
import {
  differenceOf,
  estimateOf,
  MEASURES,
  type Estimate,
} from "../../engine/objectives/index.ts";
import type { OptimumTable, Policy } from "../../engine/policies/index.ts";
import { serve } from "../../engine/process/index.ts";
import { systemOf, type Scenario } from "../../engine/scenario/index.ts";
import type { ShopState } from "../charts/ShopChart.tsx";
import type { FillRateAnswer } from "../words/fill-rate.ts";

export interface ShopFrame extends ShopState {
  /** The orders after each of the latest events, oldest first. */
  trail: number[][];
  /** The demands that were met from the shelf. */
  met: number;
  measures: FillRateAnswer;
}

interface Sample {
  demands: number;
  measures: { fillRate: number; halfWidth: number }[];
}

export interface Frame {
  events: number;
  demands: number;
  shops: ShopFrame[];
  /** The first policy's fill rate less the second's. */
  lead?: Estimate;
  /** At demand counts that grow by a constant factor. */
  history: readonly Sample[];
}

export interface RunSetup {
  scenario: Scenario;
  contenders: readonly { policy: Policy; table?: OptimumTable }[];
}

/** The states in a trail: enough to show a bad spell, and few enough not to hide the map. */
const TRAIL = 40;
/** The number of demands at which the chart's log axis starts. */
const FIRST_SAMPLE = 10;
/** Gives 40 samples for each power of ten, which is a smooth line on that axis. */
const SAMPLE_GROWTH = 1.06;

class Player {
  private readonly simulations: Simulation[];
  private readonly trails: number[][][];
  private last: ShopFrame["last"][] = [];
  private history: Sample[] = [];
  private events = 0;
  private nextSample = FIRST_SAMPLE;

  constructor({ scenario, contenders }: RunSetup) {
    const system = systemOf(scenario);
    this.simulations = contenders.map(({ policy, table }) =>
      startSimulation(system, policy, scenario.seed, table),
    );
    this.trails = contenders.map(() => []);
  }

  /** Plays so many events, but stops early at `lastDemand`. */
  advance(events: number, lastDemand = Infinity): void {
    const [first] = this.simulations;
    for (let left = events; left > 0 && first.demands < lastDemand; left--) {
      this.step(left <= TRAIL);
      if (first.demands >= this.nextSample) this.sample();
    }
    if (events > 1) this.last = [];
  }

  frame(): Frame {
    const { simulations, events, history } = this;
    const evaluations = simulations.map(evaluationOf);
    const shops = simulations.map(({ shop }, k) => ({
      orders: [...shop.shelves.orders],
      activity: shop.activity(),
      last: this.last[k],
      trail: [...this.trails[k], [...shop.shelves.orders]],
      met: sum(shop.shelves.met),
      // The batches are too many to send with every frame.
      measures: {
        ...evaluations[k],
        demandMetHalfWidth: estimateOf(evaluations[k], MEASURES.demandMet.of).error,
        run: { ...evaluations[k].run!, withoutBatch: [] },
      },
    }));
    const lead = evaluations[1] && differenceOf(evaluations[0], evaluations[1]);
    return { events, demands: simulations[0].demands, shops, lead, history };
  }

  /** A demand is an event in every shop, and a completion only in those where it is due. */
  private step(isWatched: boolean): void {
    let time = Infinity;
    for (const simulation of this.simulations) time = Math.min(time, simulation.nextTime());
    this.events++;
    this.simulations.forEach((simulation, k) => {
      const { orders } = simulation.shop.shelves;
      const before = isWatched ? [...orders] : undefined;
      const event =
        simulation.nextTime() === time ? simulation.step() : simulation.waitUntil?.(time);
      if (!before) return;
      this.trails[k] = [...this.trails[k].slice(1 - TRAIL), before];
      if (event === undefined || event === COMPLETION) {
        // No order falls if a set-up has ended.
        const index = before.findIndex((count, i) => count > orders[i]);
        this.last[k] = index < 0 ? undefined : { kind: "made", index };
      } else {
        const [item, size] = [simulation.system.items[event], simulation.lastSize];
        const { met } = serve(item, before[event], size);
        const kind = met === size ? "met" : item.isLost ? "lost" : "backordered";
        this.last[k] = { kind, index: event, size, met };
      }
    });
  }

  private sample(): void {
    const [{ demands }] = this.simulations;
    const measures = this.simulations
      .map(evaluationOf)
      .map(({ fillRate, trust }) => ({ fillRate, halfWidth: trust.error }));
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
