import type { Factor, Solve, SolveWithBounds } from "@linsys/refine";
import { makeFactor, makeSolve, makeSolveWithBounds } from "@linsys/refine/internal";
import { bandFamily } from "./family.ts";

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
