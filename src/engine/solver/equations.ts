/** The equations of a Markov chain on a lattice, held in the kernel's memory. */
import {
  countStates,
  facesOf,
  forEachLine,
  type Face,
  type Lattice,
  type System,
} from "../model/index.ts";
import { EffortSpent } from "./effort.ts";
import { FIELD, kernel, type Kernel } from "./kernel.ts";
import { layOut, RUN_FIELDS, type Layout } from "./layout.ts";

/** A coefficient outside the nearest-neighbour pattern, by state. */
export interface Link {
  row: number;
  column: number;
  value: number;
}

/** The closure of a face takes two links. */
const LINKS_PER_FACE = 2;
const LINK_BYTES = 16;

/**
 * Row n reads
 *
 *   diagonal·x(n) − Σ upᵢ·x(n + eᵢ) − Σ downᵢ·x(n − eᵢ) + links + duration·gain = rightSide.
 *
 * The kernel holds one lattice at a time, so making new equations ends the use of the last.
 */
export class Equations {
  readonly system: System;
  readonly lattice: Lattice;
  readonly faces: readonly Face[];
  readonly stateCount: number;
  readonly kernel: Kernel = kernel();
  private readonly layout: Layout;

  /** Starts with the demands alone. One that would leave the lattice is left out. */
  constructor(system: System, lattice: Lattice) {
    this.system = system;
    this.lattice = lattice;
    this.faces = facesOf(lattice);
    this.stateCount = countStates(lattice);
    this.layout = layOut(lattice, this.stateCount);
    const { runs, cellCount, places } = this.layout;
    const [items, linkRoom] = [system.items.length, LINKS_PER_FACE * this.faces.length];
    if (!this.kernel.allocate(items, cellCount, runs.length / RUN_FIELDS, places, linkRoom))
      throw new EffortSpent();
    new Int32Array(this.kernel.memory.buffer, this.kernel.runTable()).set(runs);

    this.kernel.describeEquations(false, 0);
    this.fill(FIELD.inside, 1);
    const demands = system.items.map((item, i) => this.fill(FIELD.up + i, item.demandRate));
    for (const { state, axis } of this.faces) demands[axis][this.cellOf(state)] = 0;
  }

  cellOf(state: number): number {
    return this.layout.cellOf(state);
  }

  /** One of the kernel's arrays, by cell. */
  field(name: number): Float64Array {
    const { memory, field } = this.kernel;
    return new Float64Array(memory.buffer, field(name), this.layout.cellCount);
  }

  /** Gives a field one value in every state, and returns it. */
  fill(name: number, value: number): Float64Array {
    const [field, { cells }] = [this.field(name), this.layout];
    for (let k = 0; k < cells.length; k++) field[cells[k]] = value;
    return field;
  }

  /** Copies an array by state into a field, times a factor, and returns the field. */
  write(name: number, values: Float64Array, factor = 1): Float64Array {
    const [field, { states, cells }] = [this.field(name), this.layout];
    for (let k = 0; k < cells.length; k++) field[cells[k]] = factor * values[states[k]];
    return field;
  }

  /** A field as an array by state, less a constant. */
  read(name: number, origin = 0): Float64Array {
    const [field, { states, cells }] = [this.field(name), this.layout];
    const values = new Float64Array(this.lattice.size);
    for (let k = 0; k < cells.length; k++) values[states[k]] = field[cells[k]] - origin;
    return values;
  }

  /** Sets the services to those of a policy, given as each item's share of the machine by state. */
  setServices(shares: readonly Float64Array[]): void {
    const diagonal = this.field(FIELD.diagonal).fill(0);
    this.system.items.forEach(({ serviceRate }, i) => {
      const [up, down] = [
        this.field(FIELD.up + i),
        this.write(FIELD.down + i, shares[i], serviceRate),
      ];
      for (let cell = 0; cell < diagonal.length; cell++) diagonal[cell] += up[cell] + down[cell];
    });
  }

  /** Tells value iteration which items can be made in each state, and how fast. */
  allowServices(): void {
    this.system.items.forEach(({ serviceRate }, i) => {
      const rates = this.fill(FIELD.serviceRate + i, serviceRate);
      forEachLine(this.lattice, i, (start) => void (rates[this.cellOf(start)] = 0));
    });
  }

  /** Adds the links, and turns the equations into their transpose: the balance equations. */
  transpose(links: readonly Link[]): void {
    const table = new DataView(this.kernel.memory.buffer, this.kernel.linkTable());
    links.forEach(({ row, column, value }, k) => {
      table.setInt32(LINK_BYTES * k, this.cellOf(column), true);
      table.setInt32(LINK_BYTES * k + 4, this.cellOf(row), true);
      table.setFloat64(LINK_BYTES * k + 8, value, true);
    });
    this.field(FIELD.duration).fill(0);
    this.kernel.describeEquations(true, links.length);
  }
}
