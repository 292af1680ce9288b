import { type Columns, fullColumns, type Workspace } from "@linsys/core/internal";
import { stageTriangle, unstageTriangle } from "../storage.ts";
import { invertFactors } from "../triangle/inverse-product.ts";
import { swapSymmetric } from "../triangle/views.ts";
import { LowerForm } from "./lower-form.ts";

/** The 1-based index of the first 1×1 pivot that is zero, in the order in which `factorLdl` met them, or 0. */
export function findZeroPivot(factors: Columns, upper: boolean, pivots: Int32Array): number {
  const n = factors.rows;
  for (let k = 0; k < n; k++) {
    const i = upper ? n - 1 - k : k;
    if (pivots[i] > 0 && factors.re(i, i) === 0 && factors.im(i, i) === 0) return i + 1;
  }
  return 0;
}

/**
 * Overwrites the factors of `factorLdl` with that triangle of A⁻¹.
 * Returns the 1-based index of a zero pivot, changing nothing, or 0.
 */
export function invertLdl(
  space: Workspace,
  factors: Columns,
  upper: boolean,
  list: Int32Array,
  hermitian: boolean,
): number {
  const n = factors.rows;
  const info = findZeroPivot(factors, upper, list);
  if (info) return info;
  const mark = space.mark();
  const square = stageTriangle(space, factors, upper);
  const { kernels } = space;
  const a = upper ? square.reversed() : square;
  const form = new LowerForm(fullColumns(square), upper, list, hermitian);
  const d = form.blockDiagonal();
  // P A Pᵀ = L D Lᴴ, so A⁻¹ = Pᵀ (L D Lᴴ)⁻¹ P.
  form.gather(kernels, a, 0, form.pivots.toSwaps(space.integers(n), true));
  invertFactors(space, a, hermitian, {
    panelEnd: (start, width) => form.pivots.panelEnd(start, width),
    divide: (z, start) => form.divide(kernels, z, start, d),
  });
  form.pivots.eachSwap(0, n, true, (row, partner) => swapSymmetric(kernels, a, row, partner, hermitian));
  unstageTriangle(factors, upper, square);
  space.release(mark);
  return 0;
}
