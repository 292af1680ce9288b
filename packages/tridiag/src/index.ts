import type { Factor, Restore, Serialize, Solve, SolveWithBounds } from "@linsys/refine";
import {
  makeFactor,
  makeRestore,
  makeSerialize,
  makeSolve,
  makeSolveWithBounds,
} from "@linsys/refine/internal";
import { tridiagonalFamily } from "./family.ts";
import { tridiagonalObjects } from "./saved.ts";

export type {
  BandMatrix,
  Complex,
  DenseMatrix,
  MatrixInput,
  PackedMatrix,
  RightHandSide,
  TridiagonalMatrix,
  Vector,
} from "@linsys/core";
export {
  band,
  isLinsysError,
  LinsysError,
  matrix,
  multiply,
  packed,
  tridiagonal,
  vector,
  zeros,
} from "@linsys/core";
export type { Bounded, BoundsOptions, Factorization, FactorOptions, SolveOptions } from "@linsys/refine";
export { BatchStatus } from "@linsys/refine";
export { solveBatch, type TridiagonalBatch } from "./batch.ts";

type Structure = "tridiagonal" | "positive-definite";

/**
 * Solves A x = b for a tridiagonal or cyclic matrix. Returns a trustworthy x in the form of b, or throws a `LinsysError`.
 * @function
 */
export const solve: Solve<Structure> = /* @__PURE__ */ makeSolve(tridiagonalFamily);

/**
 * Solves A x = b, refines x, and reports its condition and error bounds.
 * @function
 */
export const solveWithBounds: SolveWithBounds<Structure> =
  /* @__PURE__ */ makeSolveWithBounds(tridiagonalFamily);

/**
 * Factors A once, for many solves, its determinant, inverse and condition.
 * @function
 */
export const factor: Factor<Structure> = /* @__PURE__ */ makeFactor(tridiagonalFamily);

/**
 * The bytes of a factorization of this package, for a file, a cache or another thread.
 * @function
 */
export const serialize: Serialize = /* @__PURE__ */ makeSerialize(tridiagonalObjects);

/**
 * The factorization that `serialize` saved. Bytes that are cut, changed or from a newer release throw `parse`.
 * @function
 */
export const restore: Restore = /* @__PURE__ */ makeRestore(tridiagonalObjects);
