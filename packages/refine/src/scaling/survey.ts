import { LinsysError } from "@linsys/core";
import { addLineSums, doubles, type Entries, findEntry } from "@linsys/core/internal";

/** The sums of |A| along its rows or down its columns. */
export interface LineSums {
  readonly sums: Float64Array;
  readonly least: number;
  /** ‖A‖∞ for the rows and ‖A‖₁ for the columns; not finite if a sum is not. */
  readonly most: number;
}

/** What one pass over a matrix tells: its norms, its balance, and whether it is finite. */
export interface Survey {
  readonly rows: LineSums;
  readonly cols: LineSums;
}

export function withRange(sums: Float64Array): LineSums {
  let [least, most] = [Number.POSITIVE_INFINITY, 0];
  for (let i = 0; i < sums.length; i++) {
    if (sums[i] < least) least = sums[i];
    if (!(sums[i] <= most)) most = Number.isNaN(sums[i]) ? Number.POSITIVE_INFINITY : sums[i];
  }
  return { sums, least, most };
}

export function survey(a: Entries, zeros = doubles): Survey {
  const [rows, cols] = [zeros(a.rows), zeros(a.cols)];
  addLineSums(a, rows, cols);
  return { rows: withRange(rows), cols: withRange(cols) };
}

export function nonFinite(place: string, re: number, im: number): LinsysError {
  return new LinsysError(
    "non-finite",
    `${place} is ${Number.isFinite(re) ? im : re}. Every entry that is read must be finite.`,
  );
}

/** Throws `non-finite`, naming the first NaN or Infinity, if there is one. */
export function checkFinite(name: string, a: Entries, isVector = false): void {
  const found = findEntry(a, (re, im) => !Number.isFinite(re) || !Number.isFinite(im));
  if (found) throw nonFinite(`${name}[${found[0]}]${isVector ? "" : `[${found[1]}]`}`, found[2], found[3]);
}
