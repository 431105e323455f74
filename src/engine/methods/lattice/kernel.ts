/** Starts the WebAssembly kernel, whose source is in src/kernel. */
import { KERNEL_BASE64 } from "./kernel-binary.ts";

/** The kernel's arrays of f64, as `Field` in src/kernel/memory.ts numbers them. */
export const FIELD = {
  inside: 0,
  unknowns: 1,
  rightSide: 2,
  duration: 3,
  restBarrier: 4,
  down: 9,
} as const;

/** What src/kernel/index.ts exports. A boolean crosses the boundary as 0 or 1. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  allocate(items: number, cells: number, runs: number, places: number, links: number): number;
  field(name: number): number;
  runTable(): number;
  linkTable(): number;
  setRates(item: number, demandRate: number, serviceRate: number): void;
  startEquations(): void;
  transpose(linkCount: number): void;
  computeResidual(gain: number): number;
  largestOf(name: number): number;
  factor(relaxation: number, leastPivot: number, inF64: boolean): void;
  startCorrection(largest: number, seed: number): void;
  improveCorrection(reduction: number, limit: number): number;
  correctionIsFinite(): number;
  applyCorrection(sign: number): number;
  allowServices(): void;
  sweepValues(gain: number, roundTrips: number): void;
  chooseGreedily(): void;
}

/** The engine is compiled without the browser's types, where this is declared. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** WebAssembly memory never shrinks, so an instance that has grown past this is let go. */
const BYTES_WORTH_KEEPING = 48e6;

let compiled: object | undefined;
let running: Kernel | undefined;

export function kernel(): Kernel {
  return (running ??= startKernel<Kernel>());
}

/** An instance with a memory of its own. */
export function startKernel<Exports>(): Exports {
  compiled ??= compile();
  return new WebAssembly.Instance(compiled).exports as Exports;
}

export function releaseLargeKernel(): void {
  if (running && running.memory.buffer.byteLength > BYTES_WORTH_KEEPING) running = undefined;
}

function compile(): object {
  const bytes = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    throw new Error(
      "The solver needs WebAssembly with SIMD, which is switched off or missing here. " +
        "Allow WebAssembly for this site, or use a current browser or Node.js.",
      { cause },
    );
  }
}
