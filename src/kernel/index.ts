/**
 * The solver's inner loops, in AssemblyScript. `npm run build:kernel` compiles them to WebAssembly,
 * and src/engine/methods/lattice/kernel.ts starts them.
 */
export {
  applyCorrection,
  correctionIsFinite,
  improveCorrection,
  startCorrection,
} from "./bicgstab";
export { computeResidual, largestOf, startEquations, transpose } from "./equations";
export { factor } from "./factors";
export { allocate, field, linkTable, runTable, setRates } from "./memory";
export { allowServices, chooseGreedily, sweepValues } from "./value-iteration";

export {
  addProducts,
  addScaled,
  applyMoves,
  heapStart,
  innerProduct,
  keepLeast,
  setScaled,
  setShifted,
  setSwept,
} from "./vectors";
