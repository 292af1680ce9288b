// The rank of a pivoted R by incremental condition estimation (Bischof 1990).
import {
  type Complex,
  dotProduct,
  matrixView,
  modulus,
  scaleVector,
  type View,
  type Workspace,
} from "@linsys/core/internal";

/** An estimate of an extreme singular value of a leading triangle R: ‖xᴴR‖ for a unit vector x. */
interface Extreme {
  size: number;
  readonly x: View;
}

/** A length in the direction of z. */
function towards({ re, im }: Complex, length: number): Complex {
  const size = modulus(re, im);
  return size === 0 ? { re: length, im: 0 } : { re: (re / size) * length, im: (im / size) * length };
}

/**
 * Takes in column j of R, which is (w, γ). The best vector of the form (s x, c) comes from a left singular vector of
 * [σ, |xᴴw|; 0, |γ|].
 */
function extend(estimate: Extreme, r: View, j: number, smallest: boolean): void {
  const known = estimate.x.column(0, 0, j);
  const alpha = dotProduct(known.conjugated(), r.column(j, 0, j));
  const gamma = { re: r.re(j, j), im: r.im(j, j) };
  const [sigma, above, diagonal] = [estimate.size, modulus(alpha.re, alpha.im), modulus(gamma.re, gamma.im)];
  const largest = (modulus(sigma + diagonal, above) + modulus(sigma - diagonal, above)) / 2;
  const [f, g, h] = [sigma / largest, above / largest, diagonal / largest];
  // (u, v) is the first eigenvector of [f² + g², g h; g h, h²], in the form in which nothing cancels.
  const [gap, corner] = [((f - h) * (f + h) + g * g) / 2, g * h];
  const lead = Math.abs(gap) + modulus(gap, corner) || 1;
  const [u, v] = gap >= 0 ? [lead, corner] : [corner, lead];
  const [s, c] = smallest ? [-v, u] : [u, v];
  const length = modulus(s, c);
  scaleVector(known, towards(alpha, s / length));
  const last = towards(gamma, c / length);
  estimate.x.set(j, 0, last.re, last.im);
  estimate.size = smallest ? sigma * h : largest;
}

/** The order of the largest leading triangle of R whose estimated σₘᵢₙ ÷ σₘₐₓ is positive and at least `rcond`. */
export function estimateRank(space: Workspace, r: View, rcond: number): number {
  const steps = Math.min(r.rows, r.cols);
  const size = steps && modulus(r.re(0, 0), r.im(0, 0));
  if (size === 0) return 0;
  const mark = space.mark();
  const [least, most] = [0, 1].map((): Extreme => {
    const x = matrixView(space.array(r, steps), r.complex, steps, 1);
    x.set(0, 0, 1);
    return { size, x };
  });
  let rank = 1;
  for (; rank < steps; rank++) {
    extend(least, r, rank, true);
    extend(most, r, rank, false);
    if (!(least.size > 0 && least.size >= rcond * most.size)) break;
  }
  space.release(mark);
  return rank;
}
