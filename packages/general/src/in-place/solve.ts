import { type Kernels, solveTriangle, type Transpose, type View, withViews } from "@linsys/core/internal";
import { factorLuWith, luWork } from "./factor.ts";

function solveLuWith(
  kernels: Kernels,
  lu: View,
  pivots: Int32Array,
  b: View,
  transpose: Transpose,
  columnPivots?: Int32Array,
): void {
  // A = Pᵀ L U Qᵀ, so Aᵀ = Q Uᵀ Lᵀ P: the transposed factors are again lower, then upper.
  const factors = lu.transposed(transpose);
  const [before, after] = transpose ? [columnPivots, pivots] : [pivots, columnPivots];
  if (before) kernels.swapRows(b, before, 0, b.rows);
  solveTriangle(kernels, factors, b, false, !transpose);
  solveTriangle(kernels, factors, b, true, !!transpose);
  if (after) kernels.swapRows(b, after, 0, b.rows, true);
}

/** B ← op(A)⁻¹B from the factors of `factorLu`, or of `factorRook` with its column swaps. */
export function solveLu(
  lu: View,
  pivots: Int32Array,
  b: View,
  transpose: Transpose = false,
  columnPivots?: Int32Array,
): void {
  withViews(b.rows * b.rows * b.cols, [b], [lu], ({ kernels }, [x, factors]) =>
    solveLuWith(kernels, factors, pivots, x, transpose, columnPivots),
  );
}

/** `factorLu` and then, unless a pivot is zero, `solveLu`, with one copy into the workspace for both. */
export function factorAndSolveLu(a: View, pivots: Int32Array, b: View): number {
  const n = a.rows;
  return withViews(luWork(n, n) + n * n * b.cols, [a, b], [], ({ kernels }, [lu, x]) => {
    const info = factorLuWith(kernels, lu, pivots);
    if (info === 0) solveLuWith(kernels, lu, pivots, x, false);
    return info;
  });
}
