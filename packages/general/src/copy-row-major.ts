import { copyView, type Entries, type View } from "@linsys/core/internal";

/** Rows in one pass: their entries in a column fill a cache line. */
const ROWS = 8;

function copyRows(to: View, from: View, i: number): void {
  const { data: target, colStride: across } = to;
  const { data: source, rowStride: down } = from;
  for (let p = from.at(i, 0), end = p + from.cols, q = to.at(i, 0); p < end; p++, q = (q + across) | 0) {
    for (let t = 0, r = p; t < ROWS; t += 4) {
      target[(q + t) | 0] = source[r];
      r = (r + down) | 0;
      target[(q + t + 1) | 0] = source[r];
      r = (r + down) | 0;
      target[(q + t + 2) | 0] = source[r];
      r = (r + down) | 0;
      target[(q + t + 3) | 0] = source[r];
      r = (r + down) | 0;
    }
  }
}

/** Copies a real row-major matrix of doubles into columns, which is the usual input. Returns false for any other. */
export function copyRowMajor(to: View, a: Entries): boolean {
  const from = a as View;
  if (from.colStride !== 1 || from.complex || from.single || to.single) return false;
  let i = 0;
  for (; i + ROWS <= from.rows; i += ROWS) copyRows(to, from, i);
  copyView(to.block(i, 0), from.block(i, 0));
  return true;
}
