import {
  type Columns,
  fillView,
  type Kernels,
  modulus,
  norm,
  plainKernels,
  subtractProduct,
  type Transpose,
  type View,
  withWorkspace,
} from "@linsys/core/internal";
import { type Determinant, type Storage, StoredFactors } from "@linsys/refine/internal";
import { solveBandTriangle } from "../shared/triangle.ts";

/**
 * A = Q R by Householder reflections, for a band on which partial pivoting lets the entries grow.
 * R has the band of U. Q is the product of the I − v vᴴ, each with ‖v‖² = 2 and at most kl + 1 entries.
 */
export class BandQrFactors extends StoredFactors {
  readonly info: number;
  private readonly r: Columns;
  private readonly reflectors: View;
  /** Room for vᴴ times a row of the band. */
  private readonly products: View;

  /** Overwrites a band that has kl zero diagonals on top for the fill-in. */
  constructor(a: Columns, storage: Storage) {
    super(a.rows, a);
    const { rows: n, below, above } = a;
    this.r = a.withBand(0, above);
    this.reflectors = storage.matrix(a, below + 1, n);
    this.products = storage.matrix(a, above + 1, 1).transposed();
    this.info = withWorkspace(n * below * above, 0, ({ kernels }) => this.factor(kernels, a));
  }

  private factor(kernels: Kernels, a: Columns): number {
    const whole = a.view();
    let info = 0;
    for (let j = 0; j < this.n; j++) {
      const v = this.reflector(j);
      kernels.copy(v, a.column(j, j));
      const length = norm(v, "frobenius");
      if (length === 0) {
        info ||= j + 1;
        continue;
      }
      // The head moves away from zero in its own direction, so that nothing cancels.
      const head = modulus(v.re(0, 0), v.im(0, 0));
      const [re, im] = head === 0 ? [1, 0] : [v.re(0, 0) / head, v.im(0, 0) / head];
      v.set(0, 0, re * (head + length), im * (head + length));
      kernels.divide(v, Math.sqrt(length) * Math.sqrt(head + length), 0);
      whole.set(j, j, -re * length, -im * length);
      this.reflect(kernels, v, whole.block(j, j + 1, v.rows, Math.min(a.above, this.n - 1 - j)));
    }
    return info;
  }

  private reflector(j: number): View {
    return this.reflectors.column(j, 0, Math.min(this.reflectors.rows, this.n - j));
  }

  /** X ← (I − v vᴴ) X. */
  private reflect(kernels: Kernels, v: View, x: View): void {
    const products = this.products.block(0, 0, 1, x.cols);
    fillView(products, 0);
    kernels.addProduct(products, v.transposed("conjugate"), x, 1, 0);
    subtractProduct(kernels, x, v, products);
  }

  solve(b: View, transpose: Transpose): void {
    const { n, products } = this;
    if (transpose) solveBandTriangle(this.r, b, transpose);
    for (let left = 0; left < b.cols; left += products.cols) {
      const cols = Math.min(products.cols, b.cols - left);
      for (let step = 0; step < n; step++) {
        const j = transpose ? n - 1 - step : step;
        const v = this.reflector(j);
        this.reflect(plainKernels, transpose === true ? v.conjugated() : v, b.block(j, left, v.rows, cols));
      }
    }
    if (!transpose) solveBandTriangle(this.r, b, false);
  }

  determinant(product: Determinant): void {
    product.multiplyAll(this.r.view().diagonal());
    if (this.n % 2 === 1) product.multiply(-1);
  }
}
