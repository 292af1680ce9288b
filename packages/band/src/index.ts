import type { Factor, Restore, Serialize, Solve, SolveWithBounds } from "@linsys/refine";
import {
  makeFactor,
  makeRestore,
  makeSerialize,
  makeSolve,
  makeSolveWithBounds,
} from "@linsys/refine/internal";
import { bandFamily } from "./family.ts";
import { bandObjects } from "./saved.ts";

export type {
  BandMatrix,
  Complex,
  DenseMatrix,
  MatrixInput,
  PackedMatrix,
  RightHandSide,
  Vector,
} from "@linsys/core";
export { band, isLinsysError, LinsysError, matrix, multiply, packed, vector, zeros } from "@linsys/core";
export type { Bounded, BoundsOptions, Factorization, FactorOptions, SolveOptions } from "@linsys/refine";

type BandStructure = "band" | "positive-definite";

/**
 * Solves A x = b for a band matrix. Returns a trustworthy x in the form of b, or throws a `LinsysError`.
 * @function
 */
export const solve: Solve<BandStructure> = /* @__PURE__ */ makeSolve(bandFamily);

/**
 * Solves A x = b for a band matrix, refines x, and reports its condition and error bounds.
 * @function
 */
export const solveWithBounds: SolveWithBounds<BandStructure> =
  /* @__PURE__ */ makeSolveWithBounds(bandFamily);

/**
 * Factors a band matrix once, for many solves, its determinant, inverse and condition.
 * @function
 */
export const factor: Factor<BandStructure> = /* @__PURE__ */ makeFactor(bandFamily);

/**
 * The bytes of a factorization of this package, for a file, a cache or another thread.
 * @function
 */
export const serialize: Serialize = /* @__PURE__ */ makeSerialize(bandObjects);

/**
 * The factorization that `serialize` saved. Bytes that are cut, changed or from a newer release throw `parse`.
 * @function
 */
export const restore: Restore = /* @__PURE__ */ makeRestore(bandObjects);
