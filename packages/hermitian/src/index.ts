import type { Factor, Restore, Serialize, Solve, SolveWithBounds } from "@linsys/refine";
import {
  makeFactor,
  makeRestore,
  makeSerialize,
  makeSolve,
  makeSolveWithBounds,
} from "@linsys/refine/internal";
import { hermitianFamily } from "./family.ts";
import { hermitianObjects } from "./saved.ts";

export type { Complex, DenseMatrix, MatrixInput, PackedMatrix, RightHandSide, Vector } from "@linsys/core";
export { isLinsysError, LinsysError, matrix, multiply, packed, vector, zeros } from "@linsys/core";
export type { Bounded, BoundsOptions, Factorization, FactorOptions, SolveOptions } from "@linsys/refine";
export { type Inertia, type Ldl, ldl } from "./bunch-kaufman/object.ts";
export type { SolveLowerOptions } from "./cholesky/object.ts";
export { type Cholesky, cholesky } from "./cholesky-update/object.ts";
export {
  type PivotedCholesky,
  type PivotedCholeskyOptions,
  pivotedCholesky,
} from "./pivoted-cholesky/object.ts";

type Structures = "hermitian" | "symmetric" | "positive-definite";

/**
 * Solves A x = b for a symmetric or Hermitian matrix, by Cholesky if it is positive definite and otherwise by
 * Bunch-Kaufman. Returns a trustworthy x in the form of b, or throws a `LinsysError`.
 * @function
 */
export const solve: Solve<Structures> = /* @__PURE__ */ makeSolve(hermitianFamily);

/**
 * Solves A x = b, refines x, and reports its condition and error bounds.
 * @function
 */
export const solveWithBounds: SolveWithBounds<Structures> =
  /* @__PURE__ */ makeSolveWithBounds(hermitianFamily);

/**
 * Factors A once, for many solves, its determinant, inverse and condition. Packed factors stay packed.
 * @function
 */
export const factor: Factor<Structures> = /* @__PURE__ */ makeFactor(hermitianFamily);

/**
 * The bytes of a factorization of this package, for a file, a cache or another thread.
 * @function
 */
export const serialize: Serialize = /* @__PURE__ */ makeSerialize(hermitianObjects);

/**
 * The factorization that `serialize` saved. Bytes that are cut, changed or from a newer release throw `parse`.
 * @function
 */
export const restore: Restore = /* @__PURE__ */ makeRestore(hermitianObjects);
