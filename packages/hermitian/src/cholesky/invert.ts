import type { Columns, Workspace } from "@linsys/core/internal";
import { zeroOnDiagonal } from "@linsys/triangular/internal";
import { stageTriangle, unstageTriangle } from "../storage.ts";
import { invertFactors } from "../triangle/inverse-product.ts";

/**
 * Overwrites the factor of `factorCholesky` with that triangle of A⁻¹.
 * Returns the 1-based index of a zero on the factor's diagonal, changing nothing, or 0.
 */
export function invertCholesky(space: Workspace, factor: Columns, upper: boolean): number {
  const info = zeroOnDiagonal(factor);
  if (info) return info;
  const mark = space.mark();
  const t = stageTriangle(space, factor, upper);
  invertFactors(space, t.transposed(upper), true);
  unstageTriangle(factor, upper, t);
  space.release(mark);
  return 0;
}
