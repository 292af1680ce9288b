// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.

export {
  checkFinite,
  type Declared,
  declare,
  heldInSingle,
  isSymmetric,
  requireBand,
  tightened,
} from "@linsys/core/internal";
export { type Batch, solveBatchWith } from "./batch.ts";
export { Determinant } from "./determinant.ts";
export * from "./driver/entry-points.ts";
export { checkFamilyOptions, SUBSTITUTE } from "./driver/options.ts";
export { partOf, Request } from "./driver/request.ts";
export { type Outcome, solveColumns } from "./driver/solve-columns.ts";
export { checkBoundsOptions } from "./driver/solve-with-bounds.ts";
export { Attempt, type System } from "./driver/system.ts";
export * from "./estimate/inverse.ts";
export { estimateNorm, fillIrregular } from "./estimate/norm-estimate.ts";
export type { FactorData } from "./factorization/data.ts";
export { Factored, keptMatrix, type State } from "./factorization/factored.ts";
export * from "./factorization/parts.ts";
export { KeptStorage } from "./factorization/storage.ts";
export * from "./index.ts";
export * from "./kept-matrix.ts";
export * from "./lapack/bounds.ts";
export * from "./lapack/mixed.ts";
export * from "./lapack/scales.ts";
export * from "./method.ts";
export * from "./operator.ts";
export {
  isPlainlySound,
  MARGIN,
  passesUnscaled,
  SOUND,
  stableError,
  substitutionError,
} from "./promise.ts";
export { Residual } from "./refinement/residual.ts";
export * from "./saved/columns.ts";
export * from "./saved/factored.ts";
export * from "./saved/kept.ts";
export { readOptions, writeOptions } from "./saved/options.ts";
export type { Reader } from "./saved/reader.ts";
export { makeRestore, makeSerialize, type ObjectFormat, type ObjectFormats } from "./saved/serialize.ts";
export type { Writer } from "./saved/writer.ts";
export { balanceDiagonal, unitScale } from "./scaling/equilibrate.ts";
export * from "./scaling/matching.ts";
export * from "./structure/expansion.ts";
export * from "./structure/family.ts";
export { sizeAt, weigh, weightedSize } from "./vectors.ts";
