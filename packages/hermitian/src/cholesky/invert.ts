import { bytesFor, type Columns } from "@linsys/core/internal";
import { zeroOnDiagonal } from "@linsys/triangular/internal";
import { INVERSE_PANEL, invertFactors } from "../triangle/inverse-product.ts";
import { triangleWork, withTriangle } from "../triangle/stage.ts";

/**
 * Overwrites the factor of `factorCholesky` with that triangle of A⁻¹.
 * Returns the 1-based index of a zero on the factor's diagonal, changing nothing, or 0.
 */
export function invertCholesky(factor: Columns, upper: boolean): number {
  const n = factor.rows;
  const info = zeroOnDiagonal(factor);
  if (info) return info;
  const staging = { work: 2 * triangleWork(n), extraBytes: bytesFor(factor, n, INVERSE_PANEL) };
  withTriangle(factor, upper, staging, (space, t) => invertFactors(space, t.transposed(upper), true));
  return 0;
}
