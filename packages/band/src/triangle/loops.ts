// x ← L⁻¹x for a long, real band triangle with `width` subdiagonals. L and x may both be read backwards.
// `| 0` on an index spares the engine an overflow check.
import type { View } from "@linsys/core/internal";

/** x ÷ d. Each unknown waits for the last, and a reciprocal is ready before x is. */
function over(x: number, d: number): number {
  const size = Math.abs(d);
  return size > 1e-300 && size < 1e300 ? x * (1 / d) : x / d;
}

/** Unknowns `from` to `to` − 1, for a width of at most 4: the unknowns that a row needs stay in locals. */
function fromLocals(l: View, width: number, b: View, from: number, to: number): void {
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
}

export const loops = { fromLocals };
