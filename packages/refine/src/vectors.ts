// Loops over the contiguous, double-precision vectors in which estimates and refinement work.
import type { View } from "@linsys/core/internal";

/** Multiplies element i of a contiguous vector by weights[i], if given, and by `factor`. */
export function weigh(x: Float64Array, weights: Float64Array | undefined, factor = 1): void {
  if (weights) {
    const shift = x.length > weights.length ? 1 : 0;
    for (let p = 0; p < x.length; p++) x[p] *= weights[p >> shift] * factor;
  } else if (factor !== 1) {
    for (let p = 0; p < x.length; p++) x[p] *= factor;
  }
}

/** Column j of a double-precision view with contiguous columns. */
export function columnOf(a: View, j: number): Float64Array {
  return a.data.subarray(a.at(0, j), a.at(a.rows, j)) as Float64Array;
}

export function conjugate(x: Float64Array): void {
  for (let p = 1; p < x.length; p += 2) x[p] = -x[p];
}
