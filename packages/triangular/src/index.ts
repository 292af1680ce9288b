import type { Factor, Solve, SolveWithBounds } from "@linsys/refine";
import { makeFactor, makeSolve, makeSolveWithBounds } from "@linsys/refine/internal";
import { triangularFamily } from "./family.ts";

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
