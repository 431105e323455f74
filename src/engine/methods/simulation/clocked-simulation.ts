/** Any machine, with a clock. */
import { uniformStream, type Uniform } from "../../common/index.ts";
import type { OptimumTable, Policy } from "../../policies/index.ts";
import {
  hasMinRuns,
  losesEverySale,
  needsSetups,
  switchingOf,
  type System,
} from "../../process/index.ts";
import { ClockedShop } from "./clocked-shop.ts";
import { dispatcherFor } from "./dispatcher.ts";
import { COMPLETION, DemandPicker } from "./events.ts";
import { recoveryOf, type Recovery } from "./recovery.ts";
import { FIRST_SPACING, MOST_STRETCHES, Simulation } from "./simulation.ts";
import { LARGEST_BACKLOG } from "./stability.ts";
import { sizeStream } from "./times.ts";

export class ClockedSimulation extends Simulation<ClockedShop> {
  private readonly startShop: (seed: number) => ClockedShop;
  /** With set-ups, an idle machine starts afresh only if it is set up for this item, as at first. */
  private readonly renewalItem?: number;
  /** Found when first needed, and again each time that the run has doubled. */
  private tested?: { spacing: number; recovery: Recovery };
  private readonly random: Uniform;
  private readonly picker: DemandPicker;
  private readonly drawSize: (item: number) => number;
  private nextDemandTime = 0;

  constructor(system: System, policy: Policy, seed: number, table?: OptimumTable) {
    const startShop = (own: number): ClockedShop =>
      new ClockedShop(system, policy, dispatcherFor(system, policy, own, table), own);
    super(system, policy, seed, startShop(seed));
    this.startShop = startShop;
    this.renewalItem =
      needsSetups(system) || hasMinRuns(system) || policy.name === "best"
        ? this.shop.item
        : undefined;
    this.random = uniformStream(seed, "events");
    this.picker = new DemandPicker(system);
    this.drawSize = sizeStream(system, seed);
    this.scheduleDemand();
  }

  step(): number {
    if (this.shop.due > this.nextDemandTime) return this.playDemand();
    this.shop.finishNext();
    return COMPLETION;
  }

  runTo(demands: number): void {
    while (this.demands < demands && this.shop.backlog < LARGEST_BACKLOG) this.playDemand();
  }

  override nextTime(): number {
    return Math.min(this.shop.due, this.nextDemandTime);
  }

  override waitUntil(time: number): void {
    this.shop.advanceTo(time);
  }

  /** It reads only the checkpoints that stay as they are until the run has doubled. */
  override recovery(): Recovery {
    const { system, seed, spacing } = this;
    // Each round of this clears all that waited at its start, so a backlog always shrinks.
    const takesTurns = this.policy.name === "cyclic" && switchingOf(system) === "after-run";
    if (losesEverySale(system)) return "recovers";
    if (takesTurns || !needsSetups(system) || spacing === FIRST_SPACING) return "recovers";
    if (this.tested?.spacing !== spacing) {
      const checkpoints = this.checkpoints.slice(1, MOST_STRETCHES / 2 + 1);
      const patience = checkpoints.length * spacing;
      this.tested = {
        spacing,
        recovery: recoveryOf(system, checkpoints, this.startShop, { seed, patience }),
      };
    }
    return this.tested.recovery;
  }

  protected override isRenewed(): boolean {
    return this.renewalItem === undefined || this.renewalItem === this.shop.item;
  }

  private playDemand(): number {
    const item = this.picker.pick(this.random() * this.picker.totalRate);
    this.shop.advanceTo(this.nextDemandTime);
    this.demand(item, this.drawSize(item));
    this.scheduleDemand();
    return item;
  }

  private scheduleDemand(): void {
    this.nextDemandTime -= Math.log(1 - this.random()) / this.picker.totalRate;
  }
}
