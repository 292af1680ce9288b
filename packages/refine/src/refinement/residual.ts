import {
  columnOf,
  doubleType,
  matrixView,
  type Transpose,
  type View,
  vectorView,
  type Workspace,
} from "@linsys/core/internal";
import { type MatrixOperator, termsPerRow } from "../operator.ts";
import { underflowError } from "../promise.ts";
import { sizeAt } from "../vectors.ts";

/** r = b − op(A) x, with the size w = |A||x| + |b| that each of its elements is measured against. */
export class Residual {
  readonly complex: boolean;
  readonly terms: number;
  readonly r: Float64Array;
  /** Real. For complex numbers, a size is |re| + |im|. */
  readonly w: Float64Array;
  /** max |rᵢ| ÷ wᵢ: the smallest relative change to the entries of A and b that makes x exact. */
  componentwise = 0;
  largestR = 0;
  largestW = 0;
  /** Errors below this size may be underflow, and do not count as relative ones. */
  floor: number;
  private readonly sums: View;

  /** It is summed in `parts` doubles: 1, 2 or 3. With more than one, x has a second column, its tail. */
  constructor(
    private readonly space: Workspace,
    private readonly a: MatrixOperator,
    private readonly transpose: Transpose,
    parts = 1,
  ) {
    const { rows: n, complex } = a.entries;
    this.complex = complex;
    this.terms = termsPerRow(a.entries);
    this.floor = underflowError(this.terms);
    this.sums = matrixView(space.array(doubleType(complex), n * (parts + 1)), complex, n, parts + 1);
    this.r = columnOf(this.sums);
    this.w = columnOf(this.sums, 1).subarray(0, n);
  }

  /** Sets r, rounded once, and leaves w and the errors unset. */
  subtract(b: Float64Array | undefined, x: View): void {
    const { sums, r } = this;
    const { data } = sums;
    const slots = r.length;
    data.fill(0, b ? 2 * slots : 0);
    if (b) {
      for (let p = 0; p < slots; p++) {
        data[p] = b[p];
        data[slots + p] = Math.abs(b[p]);
      }
    }
    this.a.subtractWithSizes(this.space, sums, x, this.transpose);
    for (let start = 2 * slots; start < data.length; start += slots)
      for (let p = 0; p < slots; p++) r[p] += data[start + p];
  }

  /** Sets r, w and the errors, which are infinite if x is not finite. */
  compute(b: Float64Array, x: Float64Array | View): void {
    const { w, r, complex, floor } = this;
    this.subtract(b, "rowStride" in x ? x : vectorView(x, complex, w.length));
    const { data } = this.sums;
    let [worst, largestR, largestW, total] = [0, 0, 0, 0];
    for (let i = 0; i < w.length; i++) {
      if (complex) w[i] = data[r.length + 2 * i] + data[r.length + 2 * i + 1];
      const size = sizeAt(r, i, complex);
      if (size > worst * (w[i] + floor)) worst = size / (w[i] + floor);
      if (size > largestR) largestR = size;
      if (w[i] > largestW) largestW = w[i];
      total += size;
    }
    const finite = Number.isFinite(total);
    this.componentwise = finite ? worst : Number.POSITIVE_INFINITY;
    this.largestR = finite ? largestR : Number.POSITIVE_INFINITY;
    this.largestW = largestW;
  }
}
