// Loops over the contiguous, double-precision vectors in which estimates and refinement work.
import { largestModulus, modulus } from "@linsys/core/internal";

/** Multiplies element i of a contiguous vector by weights[i], if given, and by `factor`. */
export function weigh(x: Float64Array, weights: Float64Array | undefined, factor = 1): void {
  if (weights) {
    const shift = x.length > weights.length ? 1 : 0;
    for (let p = 0; p < x.length; p++) x[p] *= weights[p >> shift] * factor;
  } else if (factor !== 1) {
    for (let p = 0; p < x.length; p++) x[p] *= factor;
  }
}

export function conjugate(x: Float64Array): void {
  for (let p = 1; p < x.length; p += 2) x[p] = -x[p];
}

/** |re| + |im| of element i. */
export function sizeAt(x: Float64Array, i: number, complex: boolean): number {
  return complex ? Math.abs(x[2 * i]) + Math.abs(x[2 * i + 1]) : Math.abs(x[i]);
}

/** max |weightsᵢ xᵢ|; NaN if x holds one. */
export function weightedSize(x: Float64Array, complex: boolean, weights: Float64Array | undefined): number {
  if (!weights) return largestModulus(x, complex);
  let largest = 0;
  for (let i = 0; i < weights.length; i++) {
    const size = weights[i] * (complex ? modulus(x[2 * i], x[2 * i + 1]) : Math.abs(x[i]));
    if (!(size <= largest)) largest = Math.max(largest, size);
  }
  return largest;
}

/** Rounds to 24 bits by Veltkamp's splitting, which unlike Math.fround keeps the range of a double. */
export function roundToSingle(x: Float64Array): void {
  for (let p = 0; p < x.length; p++) {
    const spread = x[p] * 536870913;
    x[p] = spread - (spread - x[p]);
  }
}
