// x ← L⁻¹x for a long, real band triangle with `width` subdiagonals. L and x may both be read backwards.
// Each loop finds unknowns from `from` on, and returns the first that it leaves: `to`, but for the last three at most.
// `| 0` on an index spares the engine an overflow check.
import type { View } from "@linsys/core/internal";

/** x ÷ d. Each unknown waits for the last, and a reciprocal is ready before x is. */
function over(x: number, d: number): number {
  const size = Math.abs(d);
  return size > 1e-300 && size < 1e300 ? x * (1 / d) : x / d;
}

/** For a width of at most 4: the unknowns that a row needs stay in locals. */
function fromLocals(l: View, width: number, b: View, from: number, to: number): number {
  const { data: a, colStride: right } = l;
  const { data: x, rowStride: dx } = b;
  const next = l.rowStride + right;
  let p = l.at(from, from) | 0;
  let q = b.at(from, 0) | 0;
  let x1 = from > 0 ? +x[q - dx] : 0;
  let x2 = from > 1 ? +x[q - 2 * dx] : 0;
  let x3 = from > 2 ? +x[q - 3 * dx] : 0;
  let x4 = from > 3 ? +x[q - 4 * dx] : 0;
  for (let i = from; i < to; i++, p = (p + next) | 0, q = (q + dx) | 0) {
    const terms = Math.min(i, width);
    let rest = x[q];
    if (terms > 3) rest -= a[(p - (right << 2)) | 0] * x4;
    if (terms > 2) rest -= a[(p - right - (right << 1)) | 0] * x3;
    if (terms > 1) rest -= a[(p - (right << 1)) | 0] * x2;
    if (terms > 0) rest -= a[(p - right) | 0] * x1;
    x4 = x3;
    x3 = x2;
    x2 = x1;
    x1 = over(rest, a[p]);
    x[q] = x1;
  }
  return to;
}

/** Solves with the 4×4 triangle at slot p, for the right-hand side r₀ to r₃, into slot q of x and on. */
function solveFour(
  l: View,
  p: number,
  b: View,
  q: number,
  r0: number,
  r1: number,
  r2: number,
  r3: number,
): void {
  const { data: a, rowStride: down, colStride: right } = l;
  const { data: x, rowStride: dx } = b;
  const p1 = (p + down + right) | 0;
  const p2 = (p1 + down + right) | 0;
  const p3 = (p2 + down + right) | 0;
  const x0 = over(r0, a[p]);
  const x1 = over(r1 - a[p + down] * x0, a[p1]);
  const x2 = over(r2 - a[p + down + down] * x0 - a[p1 + down] * x1, a[p2]);
  x[q] = x0;
  x[q + dx] = x1;
  x[q + dx + dx] = x2;
  x[q + dx + dx + dx] = over(
    r3 - a[p + down + down + down] * x0 - a[p1 + down + down] * x1 - a[p2 + down] * x2,
    a[p3],
  );
}

/** For contiguous columns: finds four unknowns, and takes their columns from the rest of x in one pass up the memory. */
function scatterFours(l: View, width: number, b: View, from: number, to: number): number {
  const { data: a, rows: n, rowStride: d, colStride: right } = l;
  const x = b.data;
  let j = from;
  for (; j + 4 <= to; j += 4) {
    const head = l.at(j, j) | 0;
    const at = b.at(j, 0) | 0;
    solveFour(l, head, b, at, x[at], x[at + d], x[at + d + d], x[at + d + d + d]);
    const x0 = x[at];
    const x1 = x[at + d];
    const x2 = x[at + d + d];
    const x3 = x[at + d + d + d];
    const left = n - 1 - j;
    const last = Math.min(width, left);
    const lowest = d > 0 ? 4 : 0 - last;
    for (let p = (head + lowest) | 0, q = (at + lowest) | 0, end = (q + last - 3) | 0; q < end; q++) {
      const p1 = (p + right) | 0;
      const p2 = (p1 + right) | 0;
      x[q] -= a[p] * x0 + a[p1] * x1 + (a[p2] * x2 + a[(p2 + right) | 0] * x3);
      p = (p + 1) | 0;
    }
    // The later columns reach up to three rows further.
    const p = (head + Math.imul(d, width + 1) + right + right + right) | 0;
    const q = (at + Math.imul(d, width + 1)) | 0;
    if (left > width) x[q] -= a[p - right - right] * x1 + a[p - right] * x2 + a[p] * x3;
    if (left > width + 1) x[q + d] -= a[p + d - right] * x2 + a[p + d] * x3;
    if (left > width + 2) x[q + d + d] -= a[p + d + d] * x3;
  }
  return j;
}

/** For contiguous rows: sums along four of them in one pass up the memory, and then finds their unknowns. */
function gatherFours(l: View, width: number, b: View, from: number, to: number): number {
  const { data: a, rowStride: down, colStride: d } = l;
  const x = b.data;
  let i = from;
  for (; i + 4 <= to; i += 4) {
    const head = l.at(i, i) | 0;
    const at = b.at(i, 0) | 0;
    let r0 = x[at];
    let r1 = x[at + d];
    let r2 = x[at + d + d];
    let r3 = x[at + d + d + d];
    // The earlier rows reach up to three columns further.
    for (let t = Math.min(i, width); t > width - 3; t--) {
      const p = (head - Math.imul(t, d)) | 0;
      const known = x[(at - Math.imul(t, d)) | 0];
      r0 -= a[p] * known;
      if (t < width) r1 -= a[p + down] * known;
      if (t < width - 1) r2 -= a[p + down + down] * known;
    }
    const terms = Math.min(i, width - 3);
    const lowest = d > 0 ? 0 - terms : 1;
    for (let p = (head + lowest) | 0, q = (at + lowest) | 0, end = (q + terms) | 0; q < end; q++) {
      const known = x[q];
      const p1 = (p + down) | 0;
      const p2 = (p1 + down) | 0;
      r0 -= a[p] * known;
      r1 -= a[p1] * known;
      r2 -= a[p2] * known;
      r3 -= a[(p2 + down) | 0] * known;
      p = (p + 1) | 0;
    }
    solveFour(l, head, b, at, r0, r1, r2, r3);
  }
  return i;
}

/** The unknowns from `from` on, where those up to `width` places before a row have not yet been taken from it. */
function finish(l: View, width: number, x: View, from: number): void {
  for (let i = from; i < x.rows; i++) {
    let rest = x.re(i, 0);
    for (let j = width > 0 ? Math.max(0, i - width) : from; j < i; j++) rest -= l.re(i, j) * x.re(j, 0);
    x.set(i, 0, rest / l.re(i, i));
  }
}

export const loops = { fromLocals, scatterFours, gatherFours, finish };
