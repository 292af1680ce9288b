import { type DenseMatrix, type IsComplex, LinsysError, type MatrixInput } from "@linsys/core";
import {
  checkOptions,
  describeValue,
  epsilon,
  fullColumns,
  inWorkspace,
  largestEntry,
  newView,
  toMatrix,
  UPLO,
} from "@linsys/core/internal";
import type { FactorOptions } from "@linsys/refine";
import { checkFinite, declare, heldInSingle } from "@linsys/refine/internal";
import { triangleWork } from "../storage.ts";
import { factorPivotedCholesky, largestOnDiagonal } from "./factor.ts";

export interface PivotedCholeskyOptions extends Pick<FactorOptions, "uplo" | "onProgress"> {
  /** A pivot of this size or less, in the units of A, counts as zero. The default is n · ε · max aᵢᵢ. */
  tolerance?: number;
}

/** A[p[i]][p[j]] = (L Lᴴ)[i][j] for p = `permutation`, but for entries of about the tolerance. */
export interface PivotedCholesky<C extends boolean = boolean> {
  /** The number of pivots above the tolerance. */
  readonly rank: number;
  readonly permutation: number[];
  /** L as a fresh n×rank matrix, zero above a diagonal that is positive and does not increase. */
  lower(): DenseMatrix<C>;
}

/**
 * The rank and a factor of a positive semidefinite matrix, by Cholesky with the largest diagonal entry as each pivot.
 * It works in double precision, and throws `not-positive-definite` for a matrix that is clearly indefinite.
 */
export function pivotedCholesky<A extends MatrixInput>(
  a: A,
  options?: PivotedCholeskyOptions,
): PivotedCholesky<IsComplex<A>> {
  checkOptions("pivotedCholesky", options, { uplo: UPLO, tolerance: "any", onProgress: "function" });
  const { uplo, tolerance, onProgress } = options ?? {};
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0)) {
    throw new LinsysError(
      "argument",
      `pivotedCholesky: tolerance must be a finite number, 0 or more, not ${describeValue(tolerance)}.`,
    );
  }
  return inWorkspace((space) => {
    const { stored, entries } = declare(space, a, "hermitian", { uplo });
    checkFinite("a", entries);
    const n = entries.rows;
    // The entries are known no better than their own type holds them.
    const roundoff = epsilon(heldInSingle(a, stored));
    const size = largestOnDiagonal(stored);
    const limit = tolerance ?? n * roundoff * size;
    const l = newView({ complex: entries.complex, single: false }, n, n);
    const order = new Int32Array(n);
    space.watch(onProgress);
    space.expect(triangleWork(n));
    const rank = factorPivotedCholesky(space, fullColumns(l), false, order, limit, entries);
    // No entry of a semidefinite matrix exceeds its diagonal, and what is left has none above the limit.
    if (!(largestEntry(l.block(rank, rank)) <= limit + Math.sqrt(roundoff) * size)) {
      throw new LinsysError(
        "not-positive-definite",
        `a is not positive semidefinite: no pivot is left after ${rank}, but the rest is not negligible. Use ldl for an indefinite matrix.`,
        { index: rank },
      );
    }
    space.finish();
    return {
      rank,
      permutation: Array.from(order, (i) => i - 1),
      lower: () => toMatrix(l.block(0, 0, n, rank)) as DenseMatrix<IsComplex<A>>,
    };
  });
}
