// A = Q R and A = L Q by Householder reflections, in LAPACK's formats.
import { engage, makeReflector, splitPoint, type View, type Workspace } from "@linsys/core/internal";
import { BLOCK, overwrite, type Reflectors, reflectAll, someOf } from "./reflectors.ts";

/** Blocks do not repay their overhead on this many columns, or on a matrix with this many entries. */
const NARROW = 4;
const SMALL = 8192;

/** The multiplications in the QR factorization of an m×n matrix, with or without pivoting. */
export function qrWork(rows: number, cols: number): number {
  const steps = Math.min(rows, cols);
  return steps * steps * (Math.max(rows, cols) - steps / 3);
}

/**
 * Finds one reflector for each τ, in an engaged workspace. On entry `vectors` is the matrix to reduce, with contiguous
 * columns. A block at a time is split off and halved recursively, so that nearly all the work is in products.
 */
export function triangulate(space: Workspace, q: Reflectors): void {
  const { vectors: a, taus } = q;
  const steps = taus.rows;
  const width = steps <= NARROW || a.rows * a.cols <= SMALL ? 1 : Math.min(BLOCK, splitPoint(steps));
  for (let from = 0; from < steps; from += width) {
    const to = Math.min(steps, from + width);
    const panel = someOf(q, from, to);
    if (to - from > 1) triangulate(space, panel);
    else {
      const tau = makeReflector(space, a.block(from, from, 1, 1), a.column(from, Math.max(to, q.tailStart)));
      taus.set(from, 0, tau.re, tau.im);
    }
    reflectAll(space, panel, a.block(from, to), true);
  }
}

/**
 * Overwrites an m×n matrix with R, whose diagonal is real, and below it the tails of the reflectors of Q = H₀ H₁ ⋯.
 * The vector `taus` has min(m, n) entries, and gets the τ of each.
 */
export function factorQr(space: Workspace, a: View, taus: View): void {
  engage(space, qrWork(a.rows, a.cols));
  overwrite(space, a, (vectors) => triangulate(space, { vectors, taus, tailStart: 0 }));
}

/** Conjugates a vector where it lies. */
export function conjugateVector(x: View): void {
  if (x.complex) for (let i = 0; i < x.rows; i++) x.set(i, 0, x.re(i, 0), 0 - x.im(i, 0));
}

/**
 * Overwrites an m×n matrix with L and the reflectors of A = L Q. This is the QR factorization of Aᵀ, but for the τ's,
 * which LAPACK conjugates. So Qᵀ is what `multiplyQ` and `formQ` make of `a.transposed()` and `taus.conjugated()`.
 */
export function factorLq(space: Workspace, a: View, taus: View): void {
  factorQr(space, a.transposed(), taus);
  conjugateVector(taus);
}
