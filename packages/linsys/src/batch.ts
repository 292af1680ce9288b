import { solveBatch as solveDenseBatch } from "@linsys/general";
import type { BatchOptions } from "@linsys/refine";
import { solveBatch as solveTridiagonalBatch } from "@linsys/tridiag";

/**
 * Solves many systems of order n, which lie one after the other in `b`, and in `a` row by row or as
 * `{ lower, diagonal, upper }`. A system that fails gets a non-zero status and NaN for x; the others are solved.
 * @function
 */
export const solveBatch = function solveBatch(a: never, b: never, options: BatchOptions): unknown {
  const byDiagonals = ["lower", "diagonal", "upper"].some((name) => name in Object(a));
  return byDiagonals ? solveTridiagonalBatch(a, b, options) : solveDenseBatch(a, b, options);
} as typeof solveDenseBatch & typeof solveTridiagonalBatch;
