// The recurrences of real LU. Each is bound by latency, so it carries its state in locals. A call takes steps `from`
// to `to` − 1 of n, and a right-hand side starts at slot `at`.
import type { FloatArray } from "@linsys/core/internal";
import type { Bands, LuParts } from "../parts.ts";

/**
 * Factors A into `f`, which may share its arrays. Returns the first zero pivot that it meets, 1-based, or 0.
 * Given b, it sets y = L⁻¹P b instead of storing L and P; y may be b.
 */
function eliminate(a: Bands, f: LuParts, from: number, to: number, b?: FloatArray, y?: FloatArray): number {
  const { lower: below, diagonal: on, upper: above } = a;
  const { lower, diagonal, upper, fill, pivots } = f;
  const last = a.n - 1;
  const end = Math.min(to, last);
  const fused = b !== undefined && y !== undefined;
  let info = 0;
  // The row that waits to become a pivot row is (head, tail | side). Between calls it rests in `f` and y.
  let head = +(from ? diagonal : on)[from];
  let tail = from < last ? +(from ? upper : above)[from] : 0;
  let side = fused ? +(from ? y : b)[from] : 0;
  for (let i = from; i < end; i++) {
    const left = below[i];
    const middle = on[i + 1];
    const inside = i + 1 < last;
    const right = inside ? above[i + 1] : 0;
    if (Math.abs(left) > Math.abs(head)) {
      const multiplier = head / left;
      diagonal[i] = left;
      upper[i] = middle;
      if (inside) fill[i] = right;
      head = tail - multiplier * middle;
      tail = -multiplier * right;
      if (fused) {
        y[i] = b[i + 1];
        side -= multiplier * b[i + 1];
      } else {
        lower[i] = multiplier;
        pivots[i] = i + 2;
      }
    } else {
      const multiplier = head === 0 ? left : left / head;
      diagonal[i] = head;
      // Read back, because storing in single precision may round a pivot to zero.
      if (diagonal[i] === 0) info ||= i + 1;
      upper[i] = tail;
      if (inside) fill[i] = 0;
      head = middle - multiplier * tail;
      tail = right;
      if (fused) {
        y[i] = side;
        side = b[i + 1] - multiplier * side;
      } else {
        lower[i] = multiplier;
        pivots[i] = i + 1;
      }
    }
  }
  diagonal[end] = head;
  if (end < last) upper[end] = tail;
  if (fused) y[end] = side;
  else pivots[end] = end + 1;
  return info || (diagonal[end] === 0 && to > last ? to : 0);
}

/** x ← L⁻¹P x, in n − 1 steps. */
function solveL({ lower, pivots }: LuParts, from: number, to: number, x: FloatArray, at: number): void {
  let side = +x[at + from];
  for (let i = from; i < to; i++) {
    const next = x[at + i + 1];
    if (pivots[i] === i + 1) {
      x[at + i] = side;
      side = next - lower[i] * side;
    } else {
      x[at + i] = next;
      side -= lower[i] * next;
    }
  }
  x[at + to] = side;
}

/** x ← (L⁻¹P)ᵀx, in n − 1 steps. */
function solveLTransposed(
  { n, lower, pivots }: LuParts,
  from: number,
  to: number,
  x: FloatArray,
  at: number,
): void {
  const end = n - 1 - to;
  let side = +x[at + n - 1 - from];
  for (let i = n - 2 - from; i >= end; i--) {
    const value = x[at + i] - lower[i] * side;
    if (pivots[i] === i + 1) {
      x[at + i + 1] = side;
      side = value;
    } else {
      x[at + i + 1] = value;
    }
  }
  x[at + end] = side;
}

/** Sets x = U⁻¹y, or U⁻ᵀy if `back` is 1 rather than 0; y may be x. */
function solveU(
  f: LuParts,
  from: number,
  to: number,
  x: FloatArray,
  at: number,
  y: FloatArray,
  back: number,
): void {
  const { n, diagonal, upper, fill } = f;
  const step = 2 * back - 1;
  let i = back ? from : n - 1 - from;
  let near = from > 0 ? +x[at + i - step] : 0;
  let far = from > 1 ? +x[at + i - step - step] : 0;
  for (let k = from; k < to; k++, i += step) {
    const pivot = diagonal[i];
    const side = y[at + i];
    const first = k > 0 ? upper[i - back] : 0;
    const second = k > 1 ? fill[i - back - back] : 0;
    // Dividing the row first keeps the division out of the chain from one unknown to the next. It may overflow.
    const inverse = 1 / pivot;
    let value = side / pivot - second * inverse * far - first * inverse * near;
    if (!(Math.abs(value) <= Number.MAX_VALUE)) value = (side - second * far - first * near) / pivot;
    x[at + i] = value;
    far = near;
    near = value;
  }
}

export const realLu = { eliminate, solveL, solveLTransposed, solveU };
