import { uniformStreams, zeros } from "../../common/index.ts";
import type { Policy } from "../../policies/index.ts";
import {
  firstSetup,
  hasMinRuns,
  serviceTimeCvOf,
  switchingOf,
  WAIT,
  type Switching,
  type System,
} from "../../process/index.ts";
import type { Dispatcher } from "./dispatcher.ts";
import { Shelves } from "./shelves.ts";
import type { Activity, MachineTotals, Shop } from "./simulation.ts";
import { timeStream } from "./times.ts";

const NOT_BEGUN = -1;

/**
 * Any machine under one policy, with its own clock. Each item's unit times and set-up times come
 * from streams of their own, so the k-th takes the same time under every policy.
 */
export class ClockedShop implements Shop {
  readonly shelves: Shelves;
  private readonly orders: Int32Array;
  backlog = 0;
  /** The item that the machine is making, is setting up for or, if idle, made last. */
  item: number;
  /** When the unit or set-up under way will be finished. Infinity while the machine is idle. */
  due = Infinity;
  private now = 0;
  private settingUp = false;
  /** The whole length of the set-up under way, or of the last one. */
  private setupLength = 0;
  /** For each item, the whole length of its next unit, and what is left of it if interrupted. */
  private readonly unitLength: Float64Array;
  private readonly unitLeft: Float64Array;
  private setupTime = 0;
  private units = 0;
  private readonly changeovers: number[];
  /** Whether the policy is asked at the end of a run only, and whether it can leave orders waiting. */
  private readonly worksInRuns: boolean;
  private readonly mayWait: boolean;
  private readonly switching: Switching;
  private readonly dispatcher: Dispatcher;
  private readonly drawUnitTime: (() => number)[];
  private readonly drawSetupTime: (() => number)[];

  constructor(system: System, policy: Policy, dispatcher: Dispatcher, seed: number) {
    const { items, machine } = system;
    this.shelves = new Shelves(system);
    this.orders = this.shelves.orders;
    this.item = firstSetup(system);
    this.changeovers = zeros(items.length);
    this.worksInRuns = switchingOf(system) === "after-run" && policy.name !== "best";
    this.mayWait = hasMinRuns(system) || policy.name === "best";
    this.unitLength = new Float64Array(items.length);
    this.unitLeft = new Float64Array(items.length).fill(NOT_BEGUN);
    this.switching = switchingOf(system);
    this.dispatcher = dispatcher;
    const streams = uniformStreams(seed, "items", 2 * items.length);
    this.drawUnitTime = items.map((item, i) =>
      timeStream(streams[2 * i], 1 / item.serviceRate, serviceTimeCvOf(system)),
    );
    this.drawSetupTime = items.map((_, i) =>
      timeStream(streams[2 * i + 1], machine?.setupTimes[i] ?? 0, machine?.setupTimeCv ?? 0),
    );
  }

  /** Works on until `time`. No demand may fall before it. */
  advanceTo(time: number): void {
    while (this.due <= time) this.finishNext();
    this.now = time;
  }

  /** Finishes the unit or set-up under way, and no more, even if the next takes no time. */
  finishNext(): void {
    this.now = this.due;
    if (this.settingUp) this.finishSetup();
    else this.finishUnit();
  }

  demand(i: number, size: number): void {
    const units = this.shelves.demand(i, size);
    this.dispatcher.ordered(i, units);
    this.backlog += units;
    if (this.backlog === 0) return;
    if (this.due === Infinity) return this.start(this.mayWait ? this.choose() : i);
    if (this.switching !== "any-time") return;
    const choice = this.dispatcher.choose(this.orders);
    if (choice === this.item) return;
    this.unitLeft[this.item] = this.due - this.now;
    this.start(choice);
  }

  activity(): Activity {
    const { item, settingUp } = this;
    if (this.due === Infinity) return { kind: "idle" };
    const length = settingUp ? this.setupLength : this.unitLength[item];
    const progress = length > 0 ? Math.max(0, 1 - (this.due - this.now) / length) : 1;
    return { kind: settingUp ? "setting-up" : "making", item, progress };
  }

  totals(): MachineTotals {
    const { now, units, changeovers } = this;
    const underWay = this.settingUp ? Math.max(0, this.setupLength - (this.due - now)) : 0;
    return {
      time: now,
      setupTime: this.setupTime + underWay,
      units,
      changeovers: [...changeovers],
    };
  }

  private finishSetup(): void {
    this.settingUp = false;
    this.setupTime += this.setupLength;
    this.startUnit();
  }

  private finishUnit(): void {
    const { item } = this;
    this.units++;
    this.unitLeft[item] = NOT_BEGUN;
    this.shelves.deliver(item);
    this.dispatcher.finished(item);
    if (--this.backlog === 0) this.due = Infinity;
    else if (this.worksInRuns && this.orders[item] > 0) this.startUnit();
    else this.start(this.choose());
  }

  private choose(): number {
    return this.dispatcher.choose(
      this.orders,
      this.switching === "any-time" ? undefined : this.item,
    );
  }

  private start(item: number): void {
    if (item === WAIT) return void (this.due = Infinity);
    if (item === this.item) return this.startUnit();
    this.item = item;
    this.changeovers[item]++;
    this.setupLength = this.drawSetupTime[item]();
    if (this.setupLength === 0) return this.startUnit();
    this.settingUp = true;
    this.due = this.now + this.setupLength;
  }

  private startUnit(): void {
    const { item, unitLeft } = this;
    if (unitLeft[item] === NOT_BEGUN)
      unitLeft[item] = this.unitLength[item] = this.drawUnitTime[item]();
    this.due = this.now + unitLeft[item];
  }
}
