import type { View } from "@linsys/core/internal";

/**
 * r = b − A x for an A that is written out in full, rounded as the reference BLAS would: a complex product is formed
 * before it is subtracted. A general row is taken in order. Where `upper` names the triangle of a Hermitian A, the
 * order is the diagonal, then the column's dot product with x, then the rest of the row, from the diagonal outwards.
 */
export function blasResidual(
  a: View,
  upper: boolean | undefined,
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
    if (upper === undefined) {
      r[p] = b[p];
      for (let j = 0; j < n; j++) r[p] -= term(j);
      continue;
    }
    let dot = 0;
    for (let j = upper ? 0 : i + 1; j < (upper ? i : n); j++) dot += term(j);
    r[p] = b[p] - term(i) - dot;
    for (let step = upper ? 1 : -1, j = i + step; j >= 0 && j < n; j += step) r[p] -= term(j);
  }
}
