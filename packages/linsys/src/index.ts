import { solveSmall } from "@linsys/general/internal";
import type { Factor, Restore, Serialize, Solve, SolveWithBounds, Structure } from "@linsys/refine";
import {
  makeFactor,
  makeRestore,
  makeSerialize,
  makeSolve,
  makeSolveWithBounds,
} from "@linsys/refine/internal";
import { everyFamily, everyStructure } from "./detect.ts";
import { everyObject } from "./saved.ts";

export type * from "@linsys/core";
export {
  backend,
  band,
  configure,
  isLinsysError,
  LinsysError,
  matrix,
  multiply,
  packed,
  sparse,
  startThreads,
  tridiagonal,
  vector,
  zeros,
} from "@linsys/core";
export { BatchStatus, type Lu } from "@linsys/general";
export {
  type Cholesky,
  type Inertia,
  type Ldl,
  type PivotedCholesky,
  type PivotedCholeskyOptions,
  pivotedCholesky,
  type SolveLowerOptions,
} from "@linsys/hermitian";
export {
  type LeastSquaresOptions,
  type LeastSquaresResult,
  nullSpace,
  pseudoInverse,
  type Qr,
  type QrOptions,
  type QrSolveOptions,
  qr,
  type RankOptions,
} from "@linsys/rectangular";
export type {
  BatchArray,
  BatchOptions,
  BatchResult,
  Bounded,
  BoundsOptions,
  CompactMatrix,
  DeterminantParts,
  Factorization,
  FactorOptions,
  MethodName,
  Ordering,
  Part,
  PartOptions,
  Precision,
  Saveable,
  SolveOptions,
  SubstituteOptions,
} from "@linsys/refine";
export type { SparseCholesky, SparseLdl, SparsePart } from "@linsys/sparse";
export type { TridiagonalBatch } from "@linsys/tridiag";
export { solveBatch } from "./batch.ts";
export { leastSquares } from "./least-squares.ts";
export { cholesky, ldl, lu } from "./named-factors.ts";

/**
 * Solves A x = b by the method that suits A. Returns a trustworthy x in the form of b, or throws a `LinsysError`.
 * @function
 */
export const solve: Solve<Structure> = /* @__PURE__ */ makeSolve(everyStructure, solveSmall);

/**
 * Solves A x = b, refines x, and reports the method, the condition and the error bounds.
 * @function
 */
export const solveWithBounds: SolveWithBounds<Structure> =
  /* @__PURE__ */ makeSolveWithBounds(everyStructure);

/**
 * Factors A once, by the method that suits it, for many solves, its determinant, inverse and condition.
 * @function
 */
export const factor: Factor<Structure> = /* @__PURE__ */ makeFactor(everyFamily);

/**
 * The bytes of any factorization, for a file, a cache or another thread.
 * @function
 */
export const serialize: Serialize = /* @__PURE__ */ makeSerialize(everyObject);

/**
 * The factorization that `serialize` saved. Bytes that are cut, changed or from a newer release throw `parse`.
 * @function
 */
export const restore: Restore = /* @__PURE__ */ makeRestore(everyObject);
