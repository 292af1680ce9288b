// A = Q R by Householder reflections, for a band on which partial pivoting lets the entries grow.
// R has the band of U. Q is the product of the I − v vᴴ, each with ‖v‖² = 2 and at most kl + 1 entries.
import {
  type Columns,
  engage,
  fillView,
  modulus,
  norm,
  subtractProduct,
  type View,
  type Workspace,
} from "@linsys/core/internal";

/** The v of step j, among the columns of `reflectors`. */
export function reflectorAt(reflectors: View, j: number): View {
  return reflectors.column(j, 0, Math.min(reflectors.rows, reflectors.cols - j));
}

/** X ← (I − v vᴴ) X. `products` is room for a row of X. */
export function reflect(space: Workspace, v: View, x: View, products: View): void {
  const row = products.block(0, 0, x.cols).transposed();
  fillView(row, 0);
  space.kernels.addProduct(row, v.transposed("conjugate"), x, 1);
  subtractProduct(space, x, v, row);
}

/**
 * Overwrites a band that has kl zero diagonals on top for the fill-in with R, and a (kl + 1) × n matrix with the
 * reflectors. Returns the 1-based first column whose diagonal entry is zero, or 0.
 */
export function factorBandQr(space: Workspace, a: Columns, reflectors: View): number {
  const { rows: n, below, above } = a;
  const kernels = engage(space, n * below * above);
  const mark = space.mark();
  const [whole, products] = [a.view(), space.matrix(a, above + 1, 1)];
  let info = 0;
  for (let j = 0; j < n; j++) {
    const v = reflectorAt(reflectors, j);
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
    reflect(space, v, whole.block(j, j + 1, v.rows, Math.min(above, n - 1 - j)), products);
  }
  space.release(mark);
  return info;
}
