import type { Factor, Solve, SolveWithBounds } from "@linsys/refine";
import { makeFactor, makeSolve, makeSolveWithBounds } from "@linsys/refine/internal";
import { tridiagonalFamily } from "./family.ts";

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
