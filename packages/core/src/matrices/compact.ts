// Entries as a public matrix that stores few of their zeros.
import { bandwidths } from "../entries/computed.ts";
import { copyEntries } from "../entries/copy.ts";
import { type Entries, within } from "../entries/entries.ts";
import type { CompressedColumns } from "../storage/compressed.ts";
import { Diagonals } from "../storage/diagonals.ts";
import { doubles } from "../storage/element.ts";
import { integers } from "../storage/pattern.ts";
import { compressTriplets } from "../storage/triplets.ts";
import { matrixView, View } from "../storage/view.ts";
import { wrapBand } from "./band.ts";
import { wrapSparse } from "./sparse.ts";
import type { BandMatrix, SparseMatrix } from "./types.ts";

/** A square A as fresh diagonals, as few as its non-zero entries allow. */
export function toDiagonals(a: Entries): Diagonals {
  const { rows: n, complex } = a;
  const [kl, ku] = bandwidths(a);
  const [data, width] = [doubles((kl + ku + 1) * n, complex), complex ? 2 : 1];
  // Entry (i, j) goes to place j of row ku + i − j, in rows of n.
  const whole = new View(data, complex, ku * n * width, n, n, n * width, (1 - n) * width);
  copyEntries(whole, within(a, kl, ku));
  const vectors = new Map<number, View>();
  for (let k = ku; k >= -kl && n > 0; k--)
    vectors.set(k, matrixView(data, complex, n - Math.abs(k), 1, n, (ku - k) * n + Math.max(0, k)));
  return new Diagonals(n, complex, kl, ku, vectors);
}

/** The entries that are not zero, or with `withZeros` all that A lists. It stops counting soon after `most`. */
export function countEntries(a: Entries, most: number, withZeros = false): number {
  let total = 0;
  a.eachRun(({ data, start, step, length, imaginary }) => {
    if (total > most) return;
    let count = withZeros ? length : 0;
    for (let t = count, p = start | 0; t < length; t++, p = (p + step) | 0)
      if (data[p] !== 0 || (imaginary !== 0 && data[p + 1] !== 0)) count++;
    total += count;
  });
  return total;
}

/** A as fresh compressed columns. The zeros that it lists are left out, unless `withZeros`. */
export function compress(a: Entries, withZeros = false): CompressedColumns {
  const { rows, cols, complex } = a;
  const count = countEntries(a, Number.POSITIVE_INFINITY, withZeros);
  const [rowIndices, colIndices, values] = [integers(count), integers(count), doubles(count, complex)];
  let next = 0;
  a.eachRun(({ data, start, step, length, row, col, rowStep, colStep, imaginary }) => {
    for (let t = 0, p = start | 0; t < length; t++, p = (p + step) | 0) {
      if (data[p] === 0 && !withZeros && (imaginary === 0 || data[p + 1] === 0)) continue;
      if (imaginary !== 0) values[2 * next + 1] = imaginary * data[p + 1];
      values[complex ? 2 * next : next] = data[p];
      rowIndices[next] = row + t * rowStep;
      colIndices[next++] = col + t * colStep;
    }
  });
  return compressTriplets({ rows, cols, complex, rowIndices, colIndices, values });
}

/** A as a fresh band matrix if it is square and fills its band, and otherwise as a sparse one. */
export function toCompact(a: Entries): BandMatrix | SparseMatrix {
  return a.solid && a.rows === a.cols ? wrapBand(toDiagonals(a)) : wrapSparse(compress(a));
}
