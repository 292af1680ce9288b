import { largestModulus, smallestNormal, type Transpose } from "@linsys/core/internal";
import type { Inverse } from "../estimate/inverse.ts";
import { weigh, weightedSize } from "../vectors.ts";

/** How a residual of the scaled system shows in x, in the caller's units: x − x* = A⁻¹r, and so |x − x*| ≤ |A⁻¹||r|. */
export class Sensitivity {
  constructor(
    private readonly inverse: Inverse,
    private readonly transpose: Transpose,
    /** ‖op(A)⁻¹‖∞. */
    private readonly inverseNorm: number,
    /** The scales of the unknowns, over the largest of them. */
    private readonly weights: Float64Array | undefined,
  ) {}

  /** max|x| in the caller's units, but for one factor that all sizes share. */
  sizeOf(x: Float64Array): number {
    return weightedSize(x, this.inverse.complex, this.weights);
  }

  /** An upper bound on that size of |A⁻¹| s, from the largest sᵢ alone. */
  inNorm(largest: number): number {
    return this.inverseNorm * largest;
  }

  /** An estimate of it, or an upper bound that is at most `enough`. It overwrites s. */
  byEntries(s: Float64Array, enough = 0): number {
    const largest = largestModulus(s);
    if (largest === 0) return 0;
    // The reciprocal of a subnormal number overflows.
    const unit = Math.max(largest, smallestNormal(false));
    weigh(s, undefined, 1 / unit);
    const size = this.inverse.norm(
      "inf",
      unit,
      { transpose: this.transpose, left: this.weights, right: s },
      enough,
    );
    return Number.isNaN(size) ? Number.POSITIVE_INFINITY : size;
  }
}
