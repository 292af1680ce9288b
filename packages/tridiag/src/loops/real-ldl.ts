// The recurrences of real A = M D Mᵀ. Two sweeps, from the first row and from the last, meet at row `middle`, which is
// at least ⌊n/2⌋. They do not wait for each other, so the processor runs both at once. With middle = n − 1, M is L.
// A call takes steps `from` to `to` − 1 of `middle`, and a right-hand side starts at slot `at`.
import type { FloatArray } from "@linsys/core/internal";
import type { HermitianBands } from "../parts.ts";

/**
 * Factors all rows of A but the middle one into `f`, which may share its arrays. It stops after storing a pivot that
 * is not positive, and returns its 1-based row; otherwise 0. Given b, it also sets y = M⁻¹b. `pending` holds what is
 * still to be taken from the next pivot down, the next pivot up, and their two right-hand sides.
 */
function eliminate(
  a: HermitianBands,
  f: HermitianBands,
  middle: number,
  from: number,
  to: number,
  pending: Float64Array,
  b?: FloatArray,
  y?: FloatArray,
): number {
  const { diagonal: on, offDiagonal: beside } = a;
  const { diagonal, offDiagonal } = f;
  const fused = b !== undefined && y !== undefined;
  let down = +pending[0];
  let up = +pending[1];
  let downSide = +pending[2];
  let upSide = +pending[3];
  let failed = 0;
  for (let i = from, j = a.n - 1 - from; i < to; i++, j--) {
    const top = on[i] - down;
    diagonal[i] = top;
    // Read back, because storing in single precision may round a pivot to zero.
    if (!(diagonal[i] > 0)) {
      failed = i + 1;
      break;
    }
    const below = beside[i];
    const multiplier = below / top;
    offDiagonal[i] = multiplier;
    down = multiplier * below;
    if (fused) {
      const side = b[i] - downSide;
      y[i] = side;
      downSide = multiplier * side;
    }

    if (j <= middle) continue;
    const bottom = on[j] - up;
    diagonal[j] = bottom;
    if (!(diagonal[j] > 0)) {
      failed = j + 1;
      break;
    }
    const above = beside[j - 1];
    const mirror = above / bottom;
    offDiagonal[j - 1] = mirror;
    up = mirror * above;
    if (fused) {
      const side = b[j] - upSide;
      y[j] = side;
      upSide = mirror * side;
    }
  }
  pending[0] = down;
  pending[1] = up;
  pending[2] = downSide;
  pending[3] = upSide;
  return failed;
}

/** x ← M⁻¹x. */
function inward(
  f: HermitianBands,
  middle: number,
  from: number,
  to: number,
  x: FloatArray,
  at: number,
): void {
  const { n, offDiagonal } = f;
  let top = +x[at + from];
  let bottom = +x[at + n - 1 - from];
  for (let i = from, j = n - 2 - from; i < to; i++, j--) {
    if (j >= middle) x[at + j] = bottom = x[at + j] - offDiagonal[j] * bottom;
    x[at + i + 1] = top = x[at + i + 1] - offDiagonal[i] * top;
  }
}

/** Sets x = M⁻ᵀD⁻¹y, given its middle entry; y may be x. */
function outward(
  { n, diagonal, offDiagonal }: HermitianBands,
  middle: number,
  from: number,
  to: number,
  x: FloatArray,
  at: number,
  y: FloatArray,
): void {
  let top = +x[at + middle - from];
  let bottom = +x[at + Math.min(n - 1, middle + from)];
  for (let i = middle - from - 1, j = middle + from + 1, end = middle - to; i >= end; i--, j++) {
    x[at + i] = top = y[at + i] / diagonal[i] - offDiagonal[i] * top;
    if (j < n) x[at + j] = bottom = y[at + j] / diagonal[j] - offDiagonal[j - 1] * bottom;
  }
}

export const realLdl = { eliminate, inward, outward };
