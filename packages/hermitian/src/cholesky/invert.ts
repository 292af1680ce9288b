import { bytesFor, type Columns } from "@linsys/core/internal";
import { INVERSE_PANEL, invertFactors } from "../triangle/inverse-product.ts";
import { triangleWork, withTriangle } from "../triangle/stage.ts";

/**
 * Overwrites the factor of `factorCholesky` with that triangle of A⁻¹.
 * Returns the 1-based index of a zero on the factor's diagonal, changing nothing, or 0.
 */
export function invertCholesky(factor: Columns, upper: boolean): number {
  const n = factor.rows;
  for (let i = 0; i < n; i++) if (factor.re(i, i) === 0 && factor.im(i, i) === 0) return i + 1;
  const staging = { work: 2 * triangleWork(n), extraBytes: bytesFor(factor, n, INVERSE_PANEL) };
  withTriangle(factor, upper, staging, (space, t) => invertFactors(space, t.transposed(upper), true));
  return 0;
}
