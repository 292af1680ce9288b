// The matrix whose factor is changed. It is summed in doubled precision, so that a downdate takes away what an
// update added, even one that was 1/ε times as large as the rest.
import { type Columns, copyEntries, copyView, doubles, fillView, vectorView } from "@linsys/core/internal";
import { loops } from "./loops.ts";
import { deleteLine, withOrder } from "./storage.ts";

/** The upper triangle of a Hermitian matrix as `high`, and what rounding it to that left out as `low`. */
export interface Doubled {
  readonly high: Columns;
  readonly low?: Columns | undefined;
}

/** The relative error of rounding to `high` + `low`: 53 bits each, and one from the sign of `low`. */
export const DOUBLED_ROUNDOFF = 2 ** -107;

/** The first element of a vector that is not zero, and the one after the last. They are equal if there is none. */
export function extentOf(v: Float64Array, complex: boolean): [first: number, end: number] {
  let [first, end] = [0, v.length];
  while (end > 0 && v[end - 1] === 0) end--;
  while (first < end && v[first] === 0) first++;
  return complex ? [first >> 1, (end + 1) >> 1] : [first, end];
}

/** A += sign · v vᴴ, where the band has room for it. */
export function addOuterProduct(high: Columns, low: Columns, v: Float64Array, sign: number): void {
  const [first, end] = extentOf(v, high.complex);
  const step = high.complex ? 2 : 1;
  for (let j = first; j < end; j++) {
    const [p, q, r, count] = [high.at(first, j), low.at(first, j), first * step, j + 1 - first];
    const add = (to: number, from: number, y: number): void =>
      loops.addProducts(high.data, p + to, low.data, q + to, v, r + from, count, step, sign * y);
    add(0, 0, v[j * step]);
    if (!high.complex) continue;
    add(0, 1, v[2 * j + 1]);
    add(1, 1, v[2 * j]);
    add(1, 0, -v[2 * j + 1]);
  }
}

/** The diagonal of A + sign · v vᴴ, rounded only after any cancellation. */
export function diagonalAfter({ high, low }: Doubled, v: Float64Array, sign: number): Float64Array {
  const [sums, rests, step] = [doubles(high.rows), doubles(high.rows), high.complex ? 2 : 1];
  for (let i = 0; i < sums.length; i++) {
    sums[i] = high.re(i, i);
    if (low) rests[i] = low.re(i, i);
    for (let p = i * step; p < (i + 1) * step; p++)
      loops.addProducts(sums, i, rests, i, v, p, 1, 1, sign * v[p]);
  }
  return sums;
}

/** Sets the last column of A, where the band has room for it. */
export function setLastColumn({ high, low }: Doubled, column: Float64Array): void {
  const j = high.cols - 1;
  copyView(high.column(j), vectorView(column, high.complex, j + 1).column(0, high.first(j)));
  if (low) fillView(low.column(j), 0);
}

export function withoutLine({ high, low }: Doubled, k: number): Doubled {
  return { high: deleteLine(high, true, k), low: low && deleteLine(low, true, k) };
}

/** A copy of an upper triangle in the leading part of one that is at least as large and as wide. */
export function copyUpper(to: Columns, from: Columns | undefined): Columns {
  if (from) copyEntries(withOrder(to, true, from.rows, to.above), from);
  return to;
}
