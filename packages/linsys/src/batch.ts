import type { IsComplex, Solution } from "@linsys/core";
import { solveBatch as solveDenseBatch } from "@linsys/general";
import type { BatchArray, BatchOptions, BatchResult } from "@linsys/refine";
import { solveBatch as solveTridiagonalBatch, type TridiagonalBatch } from "@linsys/tridiag";

/**
 * Solves many systems of order n. `a` holds their matrices one after the other, row by row, and `b` their
 * right-hand sides. A system that fails gets a non-zero status and NaN for x; the others are solved.
 */
export function solveBatch<A extends BatchArray, B extends BatchArray>(
  a: A,
  b: B,
  options: BatchOptions,
): BatchResult<Solution<IsComplex<A>, B>>;
/** The same for tridiagonal systems, which lie one after the other in each of `{ lower, diagonal, upper }`. */
export function solveBatch<A extends TridiagonalBatch, B extends BatchArray>(
  a: A,
  b: B,
  options: BatchOptions,
): BatchResult<Solution<[IsComplex<A[keyof A]>] extends [false] ? false : true, B>>;
export function solveBatch(
  a: BatchArray | TridiagonalBatch,
  b: BatchArray,
  options: BatchOptions,
): BatchResult<unknown> {
  const byDiagonals = ["lower", "diagonal", "upper"].some((name) => name in Object(a));
  return byDiagonals
    ? solveTridiagonalBatch(a as TridiagonalBatch, b, options)
    : solveDenseBatch(a as BatchArray, b, options);
}
