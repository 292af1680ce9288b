// The recurrences of real A = M D Mᵀ. Two sweeps, from the first row and from the last, meet at row `middle`, which is
// at least ⌊n/2⌋. They do not wait for each other, so the processor runs both at once. With middle = n − 1, M is L.
import { advance, type FloatArray } from "@linsys/core/internal";
import { type HermitianBands, ROWS_PER_REPORT } from "../parts.ts";

/**
 * Factors A, of order 1 or more, into `f`, which may share its arrays. It stops after storing a pivot that is not
 * positive, and returns its 1-based row; otherwise 0. Given b, it also sets y = M⁻¹b.
 */
function eliminate(a: HermitianBands, f: HermitianBands, middle: number, b?: FloatArray, y = b): number {
  const { diagonal: on, offDiagonal: beside } = a;
  const { diagonal, offDiagonal } = f;
  const last = a.n - 1;
  // What each sweep takes from the pivot and the right-hand side of its next row.
  let down = 0;
  let downSide = 0;
  let up = 0;
  let upSide = 0;
  for (let start = 0; start < middle; start += ROWS_PER_REPORT) {
    const end = Math.min(middle, start + ROWS_PER_REPORT);
    for (let i = start; i < end; i++) {
      const top = on[i] - down;
      diagonal[i] = top;
      // Read back, because storing in single precision may round a pivot to zero.
      if (!(diagonal[i] > 0)) return i + 1;
      const below = beside[i];
      const multiplier = below / top;
      offDiagonal[i] = multiplier;
      down = multiplier * below;
      if (b && y) {
        const side = b[i] - downSide;
        y[i] = side;
        downSide = multiplier * side;
      }

      const j = last - i;
      if (j <= middle) continue;
      const bottom = on[j] - up;
      diagonal[j] = bottom;
      if (!(diagonal[j] > 0)) return j + 1;
      const above = beside[j - 1];
      const mirror = above / bottom;
      offDiagonal[j - 1] = mirror;
      up = mirror * above;
      if (b && y) {
        const side = b[j] - upSide;
        y[j] = side;
        upSide = mirror * side;
      }
    }
    advance(((end - start) * last) / middle);
  }
  diagonal[middle] = on[middle] - down - up;
  if (b && y) y[middle] = b[middle] - downSide - upSide;
  return diagonal[middle] > 0 ? 0 : middle + 1;
}

/** x ← M⁻¹x, for the column that starts at slot `at`. */
function inward({ n, offDiagonal }: HermitianBands, middle: number, x: FloatArray, at: number): void {
  let down = 0;
  let up = 0;
  for (let i = 0, j = n - 1; i < middle; i++, j--) {
    const top = x[at + i] - down;
    x[at + i] = top;
    down = offDiagonal[i] * top;
    if (j <= middle) continue;
    const bottom = x[at + j] - up;
    x[at + j] = bottom;
    up = offDiagonal[j - 1] * bottom;
  }
  x[at + middle] = x[at + middle] - down - up;
}

/** Sets x = M⁻ᵀD⁻¹y, both from slot `at` on; y may be x. */
function outward(f: HermitianBands, middle: number, x: FloatArray, at: number, y: FloatArray): void {
  const { n, diagonal, offDiagonal } = f;
  let top = y[at + middle] / diagonal[middle];
  let bottom = top;
  x[at + middle] = top;
  for (let i = middle - 1, j = middle + 1; i >= 0; i--, j++) {
    top = y[at + i] / diagonal[i] - offDiagonal[i] * top;
    x[at + i] = top;
    if (j >= n) continue;
    bottom = y[at + j] / diagonal[j] - offDiagonal[j - 1] * bottom;
    x[at + j] = bottom;
  }
}

export const realLdl = { eliminate, inward, outward };
