// Band LU a column at a time. `lu` has the bandwidths of the factors, kl and kl + ku.
// `| 0` on an index spares the engine an overflow check.
import { type Columns, quotient } from "@linsys/core/internal";

/** The last column that the pivot rows of the steps before `step` reach. */
function reachBefore({ below, above, cols }: Columns, pivots: Int32Array, step: number): number {
  let last = 0;
  for (let j = Math.max(0, step - below); j < step; j++) last = Math.max(last, pivots[j] - 1 + above - below);
  return Math.min(last, cols - 1);
}

/** Zeroes the fill-in rows of columns `left` to `right` − 1. */
function clearFill(lu: Columns, left: number, right: number): void {
  const { data, below, above, rows } = lu;
  for (let j = left, last = Math.min(lu.cols, right); j < last; j++) {
    const end = lu.at(Math.min(rows, j - above + below), j);
    let p = lu.at(lu.first(j), j);
    if (end - p >= 64) data.fill(0, p, end);
    else for (; p < end; p++) data[p] = 0;
  }
}

/** Steps `from` to `to` − 1 of a real elimination. Returns the 1-based column of the first zero pivot, or 0. */
function eliminateReal(lu: Columns, pivots: Int32Array, from: number, to: number): number {
  const { data: a, rows, cols, below: kl, stride } = lu;
  const ku = lu.above - kl;
  let last = reachBefore(lu, pivots, from);
  let info = 0;
  for (let j = from, head = lu.at(from, from); j < to; j++, head = (head + stride + 1) | 0) {
    const count = Math.min(kl, rows - 1 - j);
    let best = 0;
    let most = Math.abs(a[head]);
    for (let i = 1; i <= count; i++) {
      const size = Math.abs(a[(head + i) | 0]);
      if (size > most) {
        most = size;
        best = i;
      }
    }
    pivots[j] = j + best + 1;
    if (most === 0) {
      info ||= j + 1;
      continue;
    }
    last = Math.max(last, Math.min(j + best + ku, cols - 1));
    const end = (head + Math.imul(last - j, stride)) | 0;
    const pivot = a[head + best];
    for (let p = head, n = best === 0 ? -1 : last - j; n >= 0; n--, p = (p + stride) | 0) {
      const held = a[p];
      a[p] = a[(p + best) | 0];
      a[(p + best) | 0] = held;
    }
    // Four rows at a time, with their multipliers in locals; then two, then one.
    let i = 1;
    for (; i + 3 <= count; i += 4) {
      const at = head + i;
      const l0 = a[at] / pivot;
      const l1 = a[at + 1] / pivot;
      const l2 = a[at + 2] / pivot;
      const l3 = a[at + 3] / pivot;
      a[at] = l0;
      a[at + 1] = l1;
      a[at + 2] = l2;
      a[at + 3] = l3;
      for (let p = head; p !== end; ) {
        p = (p + stride) | 0;
        const u = a[p];
        const q = (p + i) | 0;
        a[q] -= l0 * u;
        a[(q + 1) | 0] -= l1 * u;
        a[(q + 2) | 0] -= l2 * u;
        a[(q + 3) | 0] -= l3 * u;
      }
    }
    if (i < count) {
      const l0 = a[head + i] / pivot;
      const l1 = a[head + i + 1] / pivot;
      a[head + i] = l0;
      a[head + i + 1] = l1;
      for (let p = head; p !== end; ) {
        p = (p + stride) | 0;
        const u = a[p];
        a[(p + i) | 0] -= l0 * u;
        a[(p + i + 1) | 0] -= l1 * u;
      }
      i += 2;
    }
    if (i === count) {
      const l = a[head + i] / pivot;
      a[head + i] = l;
      for (let p = head; p !== end; ) {
        p = (p + stride) | 0;
        a[(p + i) | 0] -= l * a[p];
      }
    }
  }
  return info;
}

/** The complex form, which compares |re| + |im|. */
function eliminateComplex(lu: Columns, pivots: Int32Array, from: number, to: number): number {
  const { data: a, rows, cols, below: kl } = lu;
  const stride = 2 * lu.stride;
  let last = reachBefore(lu, pivots, from);
  let info = 0;
  for (let j = from; j < to; j++) {
    const head = lu.at(j, j);
    const slots = 2 * Math.min(kl, rows - 1 - j);
    let best = 0;
    let most = Math.abs(a[head]) + Math.abs(a[head + 1]);
    for (let i = 2; i <= slots; i += 2) {
      const size = Math.abs(a[head + i]) + Math.abs(a[head + i + 1]);
      if (size > most) {
        most = size;
        best = i;
      }
    }
    pivots[j] = j + (best >> 1) + 1;
    if (most === 0) {
      info ||= j + 1;
      continue;
    }
    last = Math.max(last, Math.min(pivots[j] - 1 + lu.above - kl, cols - 1));
    for (let c = j, p = head; c <= last; c++, p += stride) {
      const re = a[p + best];
      const im = a[p + best + 1];
      a[p + best] = a[p];
      a[p + best + 1] = a[p + 1];
      a[p] = re;
      a[p + 1] = im;
    }
    for (let i = 2; i <= slots; i += 2) {
      const { re, im } = quotient(a[head + i], a[head + i + 1], a[head], a[head + 1]);
      a[head + i] = re;
      a[head + i + 1] = im;
      for (let c = j, p = head; c < last; c++) {
        p = (p + stride) | 0;
        const u = a[p];
        const v = a[(p + 1) | 0];
        a[(p + i) | 0] -= re * u - im * v;
        a[(p + i + 1) | 0] -= re * v + im * u;
      }
    }
  }
  return info;
}

export const loops = { reachBefore, clearFill, eliminateReal, eliminateComplex };
