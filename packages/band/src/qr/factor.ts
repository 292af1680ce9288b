// A = Q R by Householder reflections, for a band on which partial pivoting lets the entries grow.
// R has the band of U. Q is the product of the I − τ v vᴴ, and each v has at most kl + 1 entries.
import {
  type Columns,
  engage,
  makeReflector,
  reflect,
  type View,
  type Workspace,
} from "@linsys/core/internal";

/** The tail of the v of step j, among the columns of `reflectors`. Their first row holds each τ. */
export function tailAt(reflectors: View, j: number): View {
  return reflectors.column(j, 1, Math.min(reflectors.rows, reflectors.cols - j));
}

/**
 * Overwrites a band that has kl zero diagonals on top for the fill-in with R, and a (kl + 1) × n matrix with the
 * reflectors. Returns the 1-based first column whose diagonal entry is zero, or 0.
 */
export function factorBandQr(space: Workspace, a: Columns, reflectors: View): number {
  const { rows: n, below, above } = a;
  const kernels = engage(space, n * below * above);
  const whole = a.view();
  let info = 0;
  for (let j = 0; j < n; j++) {
    const [tail, cols] = [tailAt(reflectors, j), Math.min(above, n - 1 - j)];
    kernels.copy(tail, a.column(j, j + 1));
    const { re, im } = makeReflector(space, whole.block(j, j, 1, 1), tail);
    reflectors.set(0, j, re, im);
    if (whole.re(j, j) === 0) info ||= j + 1;
    const [head, body] = [whole.block(j, j + 1, 1, cols), whole.block(j + 1, j + 1, tail.rows, cols)];
    reflect(space, { re, im: -im }, tail, head, body);
  }
  return info;
}
