/** The equations of a Markov chain on a lattice, held in the kernel's memory. */
import { EffortSpent } from "../../common/index.ts";
import { BY_ORDERS, shareOf, soleItemOf } from "../../policies/index.ts";
import {
  countStates,
  facesOf,
  forEachLine,
  forEachState,
  type Face,
  type Lattice,
  type System,
} from "../../process/index.ts";
import { FIELD, kernel, type Kernel } from "./kernel.ts";
import { layOut, RUN_FIELDS } from "./layout.ts";

/** A demand that leaves the lattice at a face, and comes back to it at a foot. */
export interface Overflow extends Face {
  foot: number;
}

/** A link of src/kernel/memory.ts, counted in i32 and in f64. */
const LINK = { integers: 6, floats: 3 };

/**
 * Row n reads
 *
 *   Σ λᵢ·(x(n) − x(n + eᵢ)) + Σ downᵢ·(x(n) − x(n − eᵢ)) + duration·gain = rightSide.
 *
 * The kernel holds one lattice at a time, so making new equations ends the use of the last.
 */
export class Equations {
  readonly system: System;
  readonly lattice: Lattice;
  readonly faces: readonly Face[];
  readonly stateCount: number;
  readonly kernel: Kernel = kernel();
  /** Each state's place in the kernel's arrays. */
  readonly cells: Int32Array;
  private readonly states: Int32Array;
  private readonly cellCount: number;

  /** Starts with the demands alone. One that would leave the lattice is left out. */
  constructor(system: System, lattice: Lattice) {
    this.system = system;
    this.lattice = lattice;
    this.faces = facesOf(lattice);
    this.stateCount = countStates(lattice);
    const { states, cells, cellCount, runs, places } = layOut(lattice, this.stateCount);
    [this.states, this.cells, this.cellCount] = [states, cells, cellCount];
    const [{ kernel, faces }, { items }] = [this, system];
    if (!kernel.allocate(items.length, cellCount, runs.length / RUN_FIELDS, places, faces.length))
      throw new EffortSpent();
    new Int32Array(kernel.memory.buffer, kernel.runTable()).set(runs);
    items.forEach((item, i) => kernel.setRates(i, item.demandRate, item.serviceRate));
    const inside = this.field(FIELD.inside);
    for (let k = 0; k < states.length; k++) inside[cells[states[k]]] = 1;
    kernel.startEquations();
  }

  /** One of the kernel's arrays, by cell. */
  field(name: number): Float64Array {
    const { memory, field } = this.kernel;
    return new Float64Array(memory.buffer, field(name), this.cellCount);
  }

  /** Gives a field the sum over the items of a term that depends on that item's orders alone. */
  writeSum(name: number, termOf: (item: number, orders: number) => number): Float64Array {
    const [field, { lattice, cells }] = [this.field(name), this];
    const terms = lattice.tops.map((top, i) => {
      const own = new Float64Array(top + 1);
      for (let orders = 0; orders <= top; orders++) own[orders] = termOf(i, orders);
      return own;
    });
    forEachLine(lattice, 0, (start, length, orders) => {
      const firstTerms = terms[0];
      let others = 0;
      for (let i = 1; i < orders.length; i++) others += terms[i][orders[i]];
      for (let first = 0; first < length; first++)
        field[cells[start + first]] = firstTerms[first] + others;
    });
    return field;
  }

  /** A field as an array by state, less a constant. */
  read(name: number, origin = 0): Float64Array {
    const [field, { states, cells }] = [this.field(name), this];
    const values = new Float64Array(this.lattice.size);
    for (let k = 0; k < states.length; k++) values[states[k]] = field[cells[states[k]]] - origin;
    return values;
  }

  /** Sets the services to those of a policy. */
  setServices(choices: Uint8Array): void {
    const { system, states, cells } = this;
    const downs = system.items.map((_, i) => this.field(FIELD.down + i).fill(0));
    const rates = system.items.map((item) => item.serviceRate);
    let sharesByOrders = false;
    for (let k = 0; k < states.length; k++) {
      const choice = choices[states[k]];
      const cell = cells[states[k]];
      const item = soleItemOf(choice);
      if (item >= 0) downs[item][cell] = rates[item];
      else if (choice & BY_ORDERS) sharesByOrders = true;
      else for (let i = 0; i < downs.length; i++) downs[i][cell] = rates[i] * shareOf(choice, i);
    }
    if (!sharesByOrders) return;
    forEachState(this.lattice, (n, orders) =>
      downs.forEach((down, i) => (down[cells[n]] = rates[i] * shareOf(choices[n], i, orders))),
    );
  }

  /**
   * Turns the equations into their transpose, the balance equations. Each overflow of item i is
   * first put in as h(n + eᵢ) = h(n) + h(foot) − h(foot − eᵢ).
   */
  transpose(overflows: readonly Overflow[]): void {
    const { kernel, cells, system, lattice } = this;
    const downs = system.items.map((_, i) => this.field(FIELD.down + i));
    const integers = new Int32Array(kernel.memory.buffer, kernel.linkTable());
    const floats = new Float64Array(kernel.memory.buffer, kernel.linkTable());
    let links = 0;
    for (const { state, axis, foot } of overflows) {
      const rate = system.items[axis].demandRate;
      // At its own foot it fits the pattern of the equations, as a service that is so much slower.
      if (foot === state) {
        downs[axis][cells[state]] -= rate;
        continue;
      }
      integers[LINK.integers * links] = cells[state];
      integers[LINK.integers * links + 1] = cells[foot];
      integers[LINK.integers * links + 2] = cells[foot - lattice.strides[axis]];
      floats[LINK.floats * ++links - 1] = rate;
    }
    kernel.transpose(links);
  }
}
