// Band LU a column at a time. `lu` has the bandwidths of the factors, kl and kl + ku.
// `| 0` on an index spares the engine an overflow check.
import { type Columns, quotient, type Transpose, type View } from "@linsys/core/internal";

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

/** Applies the row swaps and multipliers of steps `from` to `to` − 1 to a real vector. */
function applyRealSteps(lu: Columns, pivots: Int32Array, b: View, from: number, to: number): void {
  const { data: a, rows, below, stride } = lu;
  const { data: x, rowStride: dx } = b;
  let head = lu.at(from, from);
  for (
    let j = from, at = b.at(from, 0) | 0;
    j < to;
    j++, at = (at + dx) | 0, head = (head + stride + 1) | 0
  ) {
    const other = (at + Math.imul((pivots[j] - 1 - j) | 0, dx)) | 0;
    const known = x[other];
    x[other] = x[at];
    x[at] = known;
    const end = (head + Math.min(below, (rows - 1 - j) | 0)) | 0;
    let q = (at + dx) | 0;
    let p = (head + 1) | 0;
    for (; p < end; p = (p + 2) | 0, q = (q + dx + dx) | 0) {
      x[q] -= a[p] * known;
      x[(q + dx) | 0] -= a[(p + 1) | 0] * known;
    }
    if (p === end) x[q] -= a[p] * known;
  }
}

/** The same for a real or a complex vector. */
function applySteps(lu: Columns, pivots: Int32Array, b: View, from: number, to: number): void {
  const { data: a, rows, below } = lu;
  const { data: x, rowStride: dx } = b;
  if (!lu.complex) {
    applyRealSteps(lu, pivots, b, from, to);
    return;
  }
  for (let j = from; j < to; j++) {
    const at = b.at(j, 0);
    const other = b.at(pivots[j] - 1, 0);
    const re = x[other];
    const im = x[other + 1];
    x[other] = x[at];
    x[other + 1] = x[at + 1];
    x[at] = re;
    x[at + 1] = im;
    for (let left = Math.min(below, rows - 1 - j), p = lu.at(j, j), q = at; left > 0; left--) {
      p = (p + 2) | 0;
      q = (q + dx) | 0;
      x[q] -= a[p] * re - a[p + 1] * im;
      x[q + 1] -= a[p] * im + a[p + 1] * re;
    }
  }
}

/** The transpose or conjugate transpose of `applySteps`, which runs from step `to` − 1 down. */
function applyStepsTransposed(
  lu: Columns,
  pivots: Int32Array,
  b: View,
  from: number,
  to: number,
  transpose: Transpose,
): void {
  const { data: a, complex, rows, below } = lu;
  const { data: x, rowStride: dx } = b;
  const sign = transpose === "conjugate" ? -1 : 1;
  const width = complex ? 2 : 1;
  for (let j = to - 1, at = b.at(j, 0) | 0; j >= from; j--, at = (at - dx) | 0) {
    const count = Math.min(below, rows - 1 - j);
    const other = (at + Math.imul(pivots[j] - 1 - j, dx)) | 0;
    let re = x[at];
    let im = complex ? x[at + 1] : 0;
    let q = (at + Math.imul(count, dx)) | 0;
    for (let i = 0, p = lu.at(j + count, j); i < count; i++, p = (p - width) | 0, q = (q - dx) | 0) {
      if (complex) {
        re -= a[p] * x[q] - sign * a[p + 1] * x[q + 1];
        im -= a[p] * x[q + 1] + sign * a[p + 1] * x[q];
      } else re -= a[p] * x[q];
    }
    x[at] = x[other];
    x[other] = re;
    if (complex) {
      x[at + 1] = x[other + 1];
      x[other + 1] = im;
    }
  }
}

/**
 * A dense LU applies each row swap to the earlier columns of L too, and a band LU does not. This turns a panel
 * whose first row and column are `at` from the band form into the dense one, or back with `undo`.
 */
function swapEarlierColumns(panel: View, pivots: Int32Array, at: number, undo: boolean): void {
  const { data, cols, rowStride, colStride } = panel;
  for (let t = 1; t < cols; t++) {
    const i = undo ? cols - t : t;
    const distance = (pivots[at + i] - 1 - at - i) * rowStride;
    for (let part = 0; distance !== 0 && part < rowStride; part++) {
      for (let j = 0, p = panel.at(i, 0) + part; j < i; j++, p = (p + colStride) | 0) {
        const held = data[p];
        data[p] = data[(p + distance) | 0];
        data[(p + distance) | 0] = held;
      }
    }
  }
}

export const loops = {
  swapEarlierColumns,
  reachBefore,
  clearFill,
  eliminateReal,
  eliminateComplex,
  applySteps,
  applyStepsTransposed,
};
