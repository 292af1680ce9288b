import { bandColumns, matrixView } from "@linsys/core/internal";
import { oracle, seeded } from "@linsys/testing";

/**
 * LAPACK's band array, with `fill` rows on top and `padding` below, at an offset in its buffer. Whatever is not an
 * entry of the band is NaN. Without padding, the corners of a block overlap the most entries.
 */
export function bandOf(type, a: LongBand, cols: number, kl: number, ku: number, fill = 0, padding = 0) {
  const height = fill + kl + ku + 1;
  const slots = ((height + padding) * cols + 5) * (type.complex ? 2 : 1);
  const data = new (type.single ? Float32Array : Float64Array)(slots).fill(Number.NaN);
  const store = matrixView(data, type.complex, height, cols, height + padding, 5);
  for (let j = 0; j < cols; j++) {
    for (let i = Math.max(0, j - ku); i < Math.min(a.length, j + kl + 1); i++)
      store.set(fill + ku + i - j, j, a[i][j].re, a[i][j].im);
  }
  return bandColumns(store, a.length, kl, fill + ku);
}

/** The slots of the entries within the bandwidths, column by column. */
function entriesOf(band): number[] {
  const slots: number[] = [];
  for (let j = 0; j < band.cols; j++)
    for (let p = band.at(band.first(j), j); p < band.at(band.end(j), j); p++) slots.push(band.data[p]);
  return slots;
}

/** Whether two bands hold the same numbers, and everything else in their arrays is still NaN. */
export function sameAndAlone(first, second): boolean {
  const [x, y] = [entriesOf(first), entriesOf(second)];
  const numbers = ({ data }) => data.reduce((count, value) => count + +!Number.isNaN(value), 0);
  return x.every((value, p) => value === y[p]) && numbers(first) === x.length && numbers(second) === x.length;
}

type LongBand = Record<number, oracle.Z>[];

/** A random band whose rows hold its entries only; `definite` makes it Hermitian and dominant. */
export function longBand(type, n: number, kl: number, ku: number, definite = false): LongBand {
  const next = seeded(n);
  const part = () => Math.fround(2 * next() - 1);
  const a: LongBand = Array.from({ length: n }, () => ({}));
  for (let i = 0; i < n; i++) {
    for (let j = Math.max(0, i - kl); j < Math.min(n, i + ku + 1); j++)
      a[i][j] = definite && j < i ? oracle.conj(a[j][i]) : { re: part(), im: type.complex ? part() : 0 };
    if (definite) a[i][i] = oracle.z(3 * kl + 1);
  }
  return a;
}

/** ‖b − A x‖₁ ÷ (‖A‖₁ ‖x‖₁ ε), or the same for Aᵀ. */
export function longRatio(type, a: LongBand, x, b: oracle.Rows, transpose = false): number {
  const [solution, residual, sums] = [oracle.rowsOf(x), b.map(([value]) => [value]), a.map(() => 0)];
  a.forEach((row, r) => {
    for (const [c, value] of Object.entries(row)) {
      const [i, j] = transpose ? [+c, r] : [r, +c];
      residual[i][0] = oracle.minus(residual[i][0], oracle.times(value, solution[j][0]));
      sums[j] += oracle.abs(value);
    }
  });
  return oracle.norm1(residual) / (Math.max(...sums) * oracle.norm1(solution) * type.epsilon);
}
