import {
  addMagnitudesTimesVector,
  addTimesVector,
  doubles,
  type Entries,
  smallestNormal,
  subtractWithSizes,
} from "@linsys/core/internal";

/** The most terms in one row of A x. */
export function termsPerRow(a: Entries): number {
  return a.terms ?? Math.min(a.cols, a.below + a.above + 1);
}

/** r = b − A x, with the size w = |A||x| + |b| that each of its elements is measured against. */
export class Residual {
  readonly r: Float64Array;
  readonly w: Float64Array;
  /** max |rᵢ| ÷ wᵢ: the smallest relative change to the entries of A and b that makes x exact. */
  componentwise = 0;
  /** max |rᵢ| ÷ max wᵢ. */
  normwise = 0;
  /** Errors below this size may be underflow, and do not count as relative ones. */
  readonly floor: number;
  private sizesOfX?: Float64Array;

  /** `norm` is about ‖A‖, and `single` says that x is stored in single precision. */
  constructor(
    readonly a: Entries,
    norm = 1,
    single = false,
    private readonly zeros = doubles,
  ) {
    this.r = zeros(a.rows, a.complex);
    this.w = zeros(a.rows);
    this.floor = (termsPerRow(a) + 1) * smallestNormal(single) * Math.max(1, norm);
  }

  compute(b: Float64Array, x: Float64Array): void {
    this.r.set(b);
    if (this.a.complex) {
      addTimesVector(this.a, x, this.r, -1);
      this.computeSizes(b, x);
    } else {
      subtractWithSizes(this.a, x, this.r, takeSizes(b, this.w));
    }
    this.measure();
  }

  /** Sets w = |A||x| + |b|. */
  computeSizes(b: Float64Array, x: Float64Array): void {
    this.sizesOfX ??= this.zeros(this.a.cols);
    addMagnitudesTimesVector(this.a, takeSizes(x, this.sizesOfX), takeSizes(b, this.w));
  }

  /** |re| + |im| of element i of r. */
  size(i: number): number {
    return this.a.complex ? Math.abs(this.r[2 * i]) + Math.abs(this.r[2 * i + 1]) : Math.abs(this.r[i]);
  }

  /** Sets the two backward errors from r and w. They are infinite if x is not finite. */
  measure(): void {
    const { w, floor } = this;
    let worst = 0;
    let largestR = 0;
    let largestW = 0;
    let total = 0;
    for (let i = 0; i < w.length; i++) {
      const size = this.size(i);
      if (size > worst * (w[i] + floor)) worst = size / (w[i] + floor);
      if (size > largestR) largestR = size;
      if (w[i] > largestW) largestW = w[i];
      total += size;
    }
    const finite = Number.isFinite(total);
    this.componentwise = finite ? worst : Number.POSITIVE_INFINITY;
    this.normwise = finite ? largestR / (largestW + floor) : Number.POSITIVE_INFINITY;
  }
}

/** Sets `sizes` to |re| + |im| of each element of x. */
export function takeSizes(x: Float64Array, sizes: Float64Array): Float64Array {
  if (x.length === sizes.length) for (let i = 0; i < sizes.length; i++) sizes[i] = Math.abs(x[i]);
  else for (let i = 0; i < sizes.length; i++) sizes[i] = Math.abs(x[2 * i]) + Math.abs(x[2 * i + 1]);
  return sizes;
}
