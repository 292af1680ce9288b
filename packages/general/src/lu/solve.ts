import {
  copyBack,
  engage,
  fullColumns,
  stage,
  type Transpose,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { solveTriangular } from "@linsys/triangular/internal";
import { factorLuWith, luWork } from "./factor.ts";

/** B ← op(A)⁻¹B from the factors of `factorLu`, or of `factorRook` with its column swaps. */
export function solveLu(
  space: Workspace,
  lu: View,
  pivots: Int32Array,
  b: View,
  transpose: Transpose = false,
  columnPivots?: Int32Array,
): void {
  const kernels = engage(space, b.rows * b.rows * b.cols);
  const mark = space.mark();
  const [factors, x] = [fullColumns(lu), stage(space, b)];
  // A = Pᵀ L U Qᵀ, so Aᵀ = Q Uᵀ Lᵀ P.
  const [before, after] = transpose ? [columnPivots, pivots] : [pivots, columnPivots];
  if (before) kernels.swapRows(x, before, 0, b.rows);
  solveTriangular(space, factors, x, !!transpose, transpose, !transpose);
  solveTriangular(space, factors, x, !transpose, transpose, !!transpose);
  if (after) kernels.swapRows(x, after, 0, b.rows, true);
  copyBack(b, x);
  space.release(mark);
}

/** `factorLu` and then, unless a pivot is zero, `solveLu`, with one copy into the workspace for both. */
export function factorAndSolveLu(space: Workspace, a: View, pivots: Int32Array, b: View): number {
  const n = a.rows;
  engage(space, luWork(n, n) + n * n * b.cols);
  const mark = space.mark();
  const lu = stage(space, a);
  const info = factorLuWith(space, lu, pivots);
  if (info === 0) solveLu(space, lu, pivots, b);
  copyBack(a, lu);
  space.release(mark);
  return info;
}
