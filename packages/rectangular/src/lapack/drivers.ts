// Least squares as LAPACK documents it, with no refinement. B has max(m, n) rows, of which the first hold the right-hand
// sides on entry and the solutions on exit.
import {
  engage,
  epsilon,
  exponentOf,
  fillView,
  fullColumns,
  largestEntry,
  largestInColumns,
  powerOfTwo,
  scaleOrClear,
  smallestNormal,
  solveTriangleMatrix,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { zeroOnDiagonal } from "@linsys/triangular/internal";
import { factorQr, qrWork } from "../householder/factor.ts";
import { multiplyQ } from "../householder/multiply.ts";
import { factorPivotedQr } from "../householder/pivoted.ts";
import { copyOf, overwrite } from "../householder/reflectors.ts";
import { factorRz, multiplyZ } from "../householder/trapezoid.ts";
import { estimateRank } from "./rank.ts";

/**
 * Scales a matrix whose largest entry is within 1/ε of an end of the range by a power of two that takes it out of there,
 * and returns the factor. That is 1 for most matrices, and 0 for one of zeros.
 */
function bringIntoRange(space: Workspace, a: View): number {
  const tiny = smallestNormal(a.single);
  // The quick search may pass over a NaN, and its |re| + |im| may overflow.
  const largest = Math.min(2 / tiny, largestInColumns(space, fullColumns(a)) || largestEntry(a));
  if (largest === 0) return 0;
  const least = tiny / epsilon(a.single);
  if (!(largest < least || largest > 1 / least)) return 1;
  const within = largest < least ? least : 1 / least;
  const factor = powerOfTwo(exponentOf(within) - exponentOf(largest));
  space.kernels.scale(a, factor, 0);
  return factor;
}

/** Scales the solutions, and the residuals that lie below them, back to the caller's units. */
function restoreUnits({ kernels }: Workspace, b: View, unknowns: number, ofA: number, ofB: number): void {
  scaleOrClear(kernels, b.block(0, 0, unknowns), ofA / ofB);
  scaleOrClear(kernels, b.block(unknowns, 0), 1 / ofB);
}

/**
 * The least-squares or the shortest solution of A X = B, or of Aᴴ X = B, for an A of full rank. A gets its QR factors, or
 * its LQ factors if it is wide. Returns the 1-based index of a zero on their diagonal, and then solves nothing, or 0.
 */
export function solveFullRank(space: Workspace, a: View, b: View, adjoint: boolean): number {
  const wide = a.rows < a.cols;
  const [m, n] = wide ? [a.cols, a.rows] : [a.rows, a.cols];
  const kernels = engage(space, qrWork(m, n) + m * n * b.cols);
  const ofA = b.cols && bringIntoRange(space, a);
  if (ofA === 0) {
    fillView(b, 0);
    return 0;
  }
  const overdetermined = wide === adjoint;
  return overwrite(space, a.transposed(wide), (tall) => {
    const found = space.matrix(a, n, 1);
    factorQr(space, tall, found);
    // These are the factors Q R of A, or of Aᴴ if A is wide.
    const [factors, taus] = wide ? [tall.conjugated(), found.conjugated()] : [tall, found];
    const [r, top] = [factors.block(0, 0, n, n), b.block(0, 0, n)];
    const info = zeroOnDiagonal(r);
    if (info === 0) {
      const ofB = bringIntoRange(space, overdetermined ? b : top) || 1;
      if (overdetermined) {
        multiplyQ(space, factors, taus, b, { transpose: "conjugate" });
        solveTriangleMatrix(space, r, top, 1, { upper: true });
      } else {
        solveTriangleMatrix(space, r, top, 1, { upper: true, transpose: "conjugate" });
        fillView(b.block(n, 0), 0);
        multiplyQ(space, factors, taus, b);
      }
      restoreUnits(space, b, overdetermined ? n : m, ofA, ofB);
    }
    scaleOrClear(kernels, tall, 1 / ofA, "upper");
    return info;
  });
}

/**
 * The shortest least-squares solution of A X = B, for any rank, which it returns. A gets the factors of
 * A P = Q [T 0; 0 0] Z, where T is as large as `rcond` allows. The last two arguments are those of `factorPivotedQr`.
 */
export function solveAnyRank(
  space: Workspace,
  matrix: View,
  b: View,
  rcond: number,
  pivots: Int32Array,
  isLeading?: (column: number) => boolean,
): number {
  const { rows: m, cols: n } = matrix;
  const kernels = engage(space, qrWork(m, n) + m * n * b.cols);
  const [sides, x] = [b.block(0, 0, m), b.block(0, 0, n)];
  const [ofA, ofB] = [bringIntoRange(space, matrix) || 1, bringIntoRange(space, sides) || 1];
  return overwrite(space, matrix, (a) => {
    const taus = space.matrix(a, Math.min(m, n), 1);
    factorPivotedQr(space, a, taus, pivots, isLeading);
    multiplyQ(space, a, taus, sides, { transpose: "conjugate" });
    const rank = estimateRank(space, a, rcond);
    const [trapezoid, t, tausOfZ] = [a.block(0, 0, rank), a.block(0, 0, rank, rank), taus.column(0, 0, rank)];
    factorRz(space, trapezoid, tausOfZ);
    solveTriangleMatrix(space, t, x.block(0, 0, rank), 1, { upper: true });
    fillView(x.block(rank, 0), 0);
    if (rank < n) multiplyZ(space, trapezoid, tausOfZ, x, { transpose: "conjugate" });
    const permuted = copyOf(space, x);
    for (let i = 0; i < n; i++) kernels.copy(x.row(pivots[i] - 1), permuted.row(i));
    restoreUnits(space, b, n, ofA, ofB);
    scaleOrClear(kernels, t, 1 / ofA, "upper");
    return rank;
  });
}
