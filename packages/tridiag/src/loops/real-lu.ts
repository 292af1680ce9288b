// The recurrences of real LU. Each is bound by latency, so it carries its state in locals.
import { advance, type FloatArray } from "@linsys/core/internal";
import { type Bands, type LuParts, ROWS_PER_REPORT } from "../parts.ts";

/**
 * Factors A, of order 1 or more, into `f`, which may share its arrays. Returns the first zero pivot, 1-based, or 0.
 * Given b, it sets y = L⁻¹P b instead of storing L and P; y may be b.
 */
function eliminate(a: Bands, f: LuParts, b?: FloatArray, y = b): number {
  const { lower: below, diagonal: on, upper: above } = a;
  const { lower, diagonal, upper, fill, pivots } = f;
  const last = a.n - 1;
  let info = 0;
  // The row that waits to become a pivot row is (head, tail | side).
  let head = +on[0];
  let tail = last > 0 ? +above[0] : 0;
  let side = b ? +b[0] : 0;
  for (let start = 0; start < last; start += ROWS_PER_REPORT) {
    const end = Math.min(last, start + ROWS_PER_REPORT);
    for (let i = start; i < end; i++) {
      const left = below[i];
      const middle = on[i + 1];
      const inside = i + 1 < last;
      const right = inside ? above[i + 1] : 0;
      const next = b ? b[i + 1] : 0;
      if (Math.abs(left) > Math.abs(head)) {
        const multiplier = head / left;
        diagonal[i] = left;
        upper[i] = middle;
        if (inside) fill[i] = right;
        head = tail - multiplier * middle;
        tail = -multiplier * right;
        side -= multiplier * next;
        if (y) y[i] = next;
        else {
          lower[i] = multiplier;
          pivots[i] = i + 2;
        }
      } else {
        const multiplier = head === 0 ? left : left / head;
        diagonal[i] = head;
        upper[i] = tail;
        if (inside) fill[i] = 0;
        // Read back, because storing in single precision may round a pivot to zero.
        if (diagonal[i] === 0) info ||= i + 1;
        if (y) y[i] = side;
        else {
          lower[i] = multiplier;
          pivots[i] = i + 1;
        }
        head = middle - multiplier * tail;
        tail = right;
        side = next - multiplier * side;
      }
    }
    advance(end - start);
  }
  diagonal[last] = head;
  if (y) y[last] = side;
  else pivots[last] = last + 1;
  return info || (diagonal[last] === 0 ? last + 1 : 0);
}

/** x ← L⁻¹P x, for the column that starts at slot `at`. */
function solveL({ n, lower, pivots }: LuParts, x: FloatArray, at: number): void {
  let side = +x[at];
  for (let i = 0; i < n - 1; i++) {
    const next = x[at + i + 1];
    if (pivots[i] === i + 1) {
      x[at + i] = side;
      side = next - lower[i] * side;
    } else {
      x[at + i] = next;
      side -= lower[i] * next;
    }
  }
  x[at + n - 1] = side;
}

/** x ← (L⁻¹P)ᵀx. */
function solveLTransposed({ n, lower, pivots }: LuParts, x: FloatArray, at: number): void {
  let side = +x[at + n - 1];
  for (let i = n - 2; i >= 0; i--) {
    const value = x[at + i] - lower[i] * side;
    if (pivots[i] === i + 1) {
      x[at + i + 1] = side;
      side = value;
    } else {
      x[at + i + 1] = value;
    }
  }
  x[at] = side;
}

/** Sets x = U⁻¹y or U⁻ᵀy; y may be x. */
function solveU(f: LuParts, x: FloatArray, at: number, y: FloatArray, transpose: boolean): void {
  const { n, diagonal, upper, fill } = f;
  const step = transpose ? 1 : -1;
  const back = transpose ? 1 : 0;
  let near = 0;
  let far = 0;
  for (let k = 0, i = transpose ? 0 : n - 1; k < n; k++, i += step) {
    const pivot = diagonal[i];
    const first = k > 0 ? upper[i - back] : 0;
    const second = k > 1 ? fill[i - back - back] : 0;
    // Dividing the row first keeps the division out of the chain from one unknown to the next. It may overflow.
    const inverse = 1 / pivot;
    let value = y[at + i] / pivot - second * inverse * far - first * inverse * near;
    if (!(Math.abs(value) <= Number.MAX_VALUE)) value = (y[at + i] - second * far - first * near) / pivot;
    x[at + i] = value;
    far = near;
    near = value;
  }
}

export const realLu = { eliminate, solveL, solveLTransposed, solveU };
