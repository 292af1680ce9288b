import {
  type Columns,
  type Entries,
  epsilon,
  makeDiagonalReal,
  subtractProduct,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { stageTriangle, unstageTriangle } from "../storage.ts";
import { swapSymmetric } from "../triangle/views.ts";

const PANEL = 48;

/** The largest real part on the diagonal, or 0; NaN if it holds one. */
export function largestOnDiagonal(a: Pick<View, "rows" | "re">): number {
  let largest = 0;
  for (let i = 0; i < a.rows; i++) largest = Math.max(largest, a.re(i, i));
  return largest;
}

/**
 * Factors columns `start` to `end` − 1, each taking the panel's updates only when it is chosen.
 * Returns the column at which no pivot above `tolerance` was left, or `end`.
 */
function factorPanel(
  space: Workspace,
  a: View,
  order: Int32Array,
  start: number,
  end: number,
  tolerance: number,
): number {
  const { kernels } = space;
  const n = a.rows;
  // The diagonal as the panel found it, and what the panel has so far taken from it.
  const [diagonal, taken] = [space.doubles(n), space.zeros(n)];
  for (let i = start; i < n; i++) diagonal[i] = a.re(i, i);
  for (let j = start; j < end; j++) {
    let [best, pivot] = [j, diagonal[j] - taken[j]];
    for (let i = j + 1; i < n; i++) {
      const left = diagonal[i] - taken[i];
      if (left > pivot || Number.isNaN(left)) [best, pivot] = [i, left];
    }
    if (!(pivot > tolerance)) return j;
    if (best !== j) {
      swapSymmetric(kernels, a, j, best, true);
      diagonal[best] = diagonal[j];
      taken[best] = taken[j];
      [order[j], order[best]] = [order[best], order[j]];
    }
    a.set(j, j, Math.sqrt(pivot));
    const below = a.column(j, j + 1);
    subtractProduct(
      space,
      below,
      a.block(j + 1, start, below.rows, j - start),
      a.row(j, start, j).conjugated(),
    );
    kernels.divide(below, a.re(j, j), 0);
    for (let i = j + 1; i < n; i++) taken[i] += a.re(i, j) * a.re(i, j) + a.im(i, j) * a.im(i, j);
  }
  return end;
}

/**
 * Cholesky with diagonal pivoting, for a semidefinite matrix: Pᵀ A P = L Lᴴ or Uᴴ U, where row i of Pᵀ A is row
 * `order[i]` of A, 1-based. It stops when no pivot exceeds `tolerance`, for which a negative value means
 * n · ε/2 · max aᵢᵢ, and returns the rank. The first `rank` columns of L or rows of U overwrite the triangle,
 * and the rest of it then holds what they leave unexplained. A is that triangle, or `source`.
 */
export function factorPivotedCholesky(
  space: Workspace,
  stored: Columns,
  upper: boolean,
  order: Int32Array,
  tolerance: number,
  source?: Entries,
): number {
  const n = stored.rows;
  for (let i = 0; i < n; i++) order[i] = i + 1;
  const mark = space.mark();
  const staged = stageTriangle(space, stored, upper, source);
  const loaded = space.mark();
  const a = staged.transposed(upper);
  const limit = tolerance < 0 ? ((n * epsilon(a.single)) / 2) * largestOnDiagonal(a) : tolerance;
  let rank = 0;
  for (let start = 0; start < n && rank === start; start += PANEL) {
    rank = factorPanel(space, a, order, start, Math.min(n, start + PANEL), limit);
    space.release(loaded);
    const panel = a.block(rank, start, n - rank, rank - start);
    subtractProduct(space, a.block(rank, rank), panel, panel.transposed("conjugate"), "lower");
  }
  makeDiagonalReal(a);
  unstageTriangle(stored, upper, staged);
  space.release(mark);
  return rank;
}
