import type { View } from "@linsys/core/internal";

/**
 * r = b − A x for a Hermitian A that is written out in full, summed in the order of the BLAS product on one triangle:
 * the diagonal, then the column's dot product with x, then the rest of the row, from the diagonal outwards.
 */
export function hermitianResidual(
  a: View,
  upper: boolean,
  b: Float64Array,
  x: Float64Array,
  r: Float64Array,
): void {
  const n = a.rows;
  const width = a.complex ? 2 : 1;
  for (let p = 0; p < r.length; p++) {
    const [i, part] = [Math.floor(p / width), p % width];
    const term = (j: number): number =>
      a.re(i, j) * x[j * width + part] + (a.complex ? (2 * part - 1) * a.im(i, j) * x[2 * j + 1 - part] : 0);
    let dot = 0;
    for (let j = upper ? 0 : i + 1; j < (upper ? i : n); j++) dot += term(j);
    r[p] = b[p] - term(i) - dot;
    for (let step = upper ? 1 : -1, j = i + step; j >= 0 && j < n; j += step) r[p] -= term(j);
  }
}
