import type { Factor, Solve, SolveWithBounds } from "@linsys/refine";
import { makeFactor, makeSolve, makeSolveWithBounds } from "@linsys/refine/internal";
import { generalFamily } from "./family.ts";
import { solveSmall } from "./small/method.ts";

export type { Complex, DenseMatrix, MatrixInput, RightHandSide, Vector } from "@linsys/core";
export { isLinsysError, LinsysError, matrix, multiply, vector, zeros } from "@linsys/core";
export type { Bounded, BoundsOptions, Factorization, FactorOptions, SolveOptions } from "@linsys/refine";
export { BatchStatus } from "@linsys/refine";
export { solveBatch } from "./batch.ts";
export { type Lu, lu } from "./lu/object.ts";

/**
 * Solves A x = b for a general square matrix. Returns a trustworthy x in the form of b, or throws a `LinsysError`.
 * @function
 */
export const solve: Solve<"general"> = /* @__PURE__ */ makeSolve(generalFamily, solveSmall);

/**
 * Solves A x = b, refines x, and reports its condition and error bounds.
 * @function
 */
export const solveWithBounds: SolveWithBounds<"general"> = /* @__PURE__ */ makeSolveWithBounds(generalFamily);

/**
 * Factors A once, for many solves, its determinant, inverse and condition.
 * @function
 */
export const factor: Factor<"general"> = /* @__PURE__ */ makeFactor(generalFamily);
