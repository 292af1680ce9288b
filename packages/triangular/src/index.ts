import type { Factor, Restore, Serialize, Solve, SolveWithBounds } from "@linsys/refine";
import {
  makeFactor,
  makeRestore,
  makeSerialize,
  makeSolve,
  makeSolveWithBounds,
} from "@linsys/refine/internal";
import { triangularFamily } from "./family.ts";
import { triangularObjects } from "./saved.ts";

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

/**
 * Solves T x = b for a full, packed or band triangle. Returns a trustworthy x in the form of b, or throws a `LinsysError`.
 * @function
 */
export const solve: Solve<"triangular"> = /* @__PURE__ */ makeSolve(triangularFamily);

/**
 * Solves T x = b, refines x, and reports the condition of T and the error bounds of x.
 * @function
 */
export const solveWithBounds: SolveWithBounds<"triangular"> =
  /* @__PURE__ */ makeSolveWithBounds(triangularFamily);

/**
 * Copies and checks T once, for many solves, its determinant, inverse and condition.
 * @function
 */
export const factor: Factor<"triangular"> = /* @__PURE__ */ makeFactor(triangularFamily);

/**
 * The bytes of a factorization of this package, for a file, a cache or another thread.
 * @function
 */
export const serialize: Serialize = /* @__PURE__ */ makeSerialize(triangularObjects);

/**
 * The factorization that `serialize` saved. Bytes that are cut, changed or from a newer release throw `parse`.
 * @function
 */
export const restore: Restore = /* @__PURE__ */ makeRestore(triangularObjects);
