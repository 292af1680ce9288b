import type { View } from "@linsys/core/internal";

/** Copies a vector entry by entry. Both have one element type, and `from` may be conjugated. */
export function copyLoop(to: View, from: View): void {
  const { data: y, rowStride: dy, rows } = to;
  const { data: x, rowStride: dx } = from;
  if (!to.complex) {
    for (let i = 0, q = to.offset, p = from.offset; i < rows; i++, q += dy, p += dx) y[q] = x[p];
    return;
  }
  const sign = from.conjugate ? -1 : 1;
  for (let i = 0, q = to.offset, p = from.offset; i < rows; i++, q += dy, p += dx) {
    y[q] = x[p];
    y[q + 1] = sign * x[p + 1];
  }
}
