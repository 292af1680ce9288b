import {
  copyBack,
  engage,
  type Kernels,
  stage,
  subtractProduct,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { luWork } from "./factor.ts";

/** An entry that is the largest in both its row and its column, found by moving as a rook does. */
function findPivot(kernels: Kernels, a: View): [row: number, col: number] {
  const size = (i: number, j: number): number => Math.abs(a.re(i, j)) + Math.abs(a.im(i, j));
  let [row, col] = [kernels.largest(a.column(0)), 0];
  for (let alongRow = true; ; alongRow = !alongRow) {
    const [i, j] = alongRow ? [row, kernels.largest(a.row(row))] : [kernels.largest(a.column(col)), col];
    if (!(size(i, j) > size(row, col))) return [row, col];
    [row, col] = [i, j];
  }
}

/**
 * Overwrites a square matrix with L and U of P A Q = L U by rook pivoting, whose growth is small for every known
 * matrix. The swaps are 1-based. Returns the 1-based index of the first zero pivot, or 0.
 */
export function factorRook(
  space: Workspace,
  matrix: View,
  rowPivots: Int32Array,
  columnPivots: Int32Array,
): number {
  const n = matrix.rows;
  const kernels = engage(space, luWork(n, n));
  const mark = space.mark();
  const a = stage(space, matrix);
  let info = 0;
  for (let k = 0; k < n; k++) {
    const [i, j] = findPivot(kernels, a.block(k, k));
    rowPivots[k] = k + i + 1;
    columnPivots[k] = k + j + 1;
    kernels.swap(a.row(k), a.row(k + i));
    kernels.swap(a.column(k), a.column(k + j));
    const [re, im] = [a.re(k, k), a.im(k, k)];
    if (re === 0 && im === 0) {
      info ||= k + 1;
      continue;
    }
    kernels.divide(a.column(k, k + 1), re, im);
    subtractProduct(space, a.block(k + 1, k + 1), a.column(k, k + 1), a.block(k, k + 1, 1));
  }
  copyBack(matrix, a);
  space.release(mark);
  return info;
}
