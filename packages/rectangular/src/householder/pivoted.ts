// A P = Q R, where each step takes the column of which most is left (Businger and Golub 1965). The columns wait for their
// update until a block is done (Quintana-Ortí, Sun and Bischof 1998).
import {
  engage,
  epsilon,
  fillView,
  lengthOf,
  makeReflector,
  modulus,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { qrWork, triangulate } from "./factor.ts";
import { BLOCK, overwrite } from "./reflectors.ts";

interface Pivoting {
  readonly a: View;
  readonly taus: View;
  readonly pivots: Int32Array;
  /** The norm of what is left of each column, or `STALE`. */
  readonly lengths: Float64Array;
  /** The same when it was last computed from the entries. */
  readonly measured: Float64Array;
}

const STALE = -1;

function exchange(space: Workspace, { a, pivots, lengths, measured }: Pivoting, j: number, p: number): void {
  space.kernels.swap(a.column(j), a.column(p));
  [pivots[j], pivots[p]] = [pivots[p], pivots[j]];
  lengths[p] = lengths[j];
  measured[p] = measured[j];
}

function longestFrom(lengths: Float64Array, first: number): number {
  let best = first;
  for (let j = first + 1; j < lengths.length; j++) if (lengths[j] > lengths[best]) best = j;
  return best;
}

/**
 * Takes row i of R out of the later columns' norms. One that has lost half its digits to cancellation becomes stale
 * (Drmač and Bujanović 2008). Returns whether all are still good.
 */
function shorten({ a, lengths, measured }: Pivoting, i: number): boolean {
  const least = Math.sqrt(epsilon(a.single));
  let good = true;
  for (let j = i + 1; j < a.cols; j++) {
    if (lengths[j] === 0) continue;
    const taken = modulus(a.re(i, j), a.im(i, j)) / lengths[j];
    const left = (1 - taken) * (1 + taken);
    const shrunk = lengths[j] / measured[j];
    if (left * shrunk * shrunk <= least) {
      lengths[j] = STALE;
      good = false;
    } else lengths[j] *= Math.sqrt(left);
  }
  return good;
}

/**
 * Takes steps from `from` on, until the block is full or a norm is stale, and returns the next step. Meanwhile the true
 * matrix is A + V Fᵀ, and only the pivot's column and row are brought up to date. Row j of `updates`, F, is for column j.
 */
function factorBlock(space: Workspace, state: Pivoting, updates: View, from: number): number {
  const { kernels } = space;
  const { a, taus } = state;
  const end = Math.min(taus.rows, from + updates.cols);
  let j = from;
  for (let good = true; good && j < end; j++) {
    const [k, later] = [j - from, a.cols - j - 1];
    const p = longestFrom(state.lengths, j);
    if (p !== j) {
      exchange(space, state, j, p);
      kernels.swap(updates.row(j, 0, k), updates.row(p, 0, k));
    }
    const v = a.column(j, j);
    kernels.addProduct(v, a.block(j, from, v.rows, k), updates.row(j, 0, k), 1);
    const tau = makeReflector(space, v.block(0, 0, 1), v.block(1, 0));
    taus.set(j, 0, tau.re, tau.im);
    const diagonal = v.re(0, 0);
    v.set(0, 0, 1);
    // The new column of F is −τ̄ vᴴ(A + V Fᵀ). One pass gives both vᴴV and vᴴA.
    const [dots, update] = [updates.column(k, from), updates.column(k, j + 1)];
    fillView(dots, 0);
    kernels.subtractDots(dots.transposed(), v.conjugated(), a.block(j, from));
    kernels.addProduct(update, updates.block(j + 1, 0, later, k), dots.block(0, 0, k), 1);
    kernels.scale(update, tau.re, -tau.im);
    kernels.addProduct(a.row(j, j + 1), updates.block(j + 1, 0, later, k + 1), a.row(j, from, j + 1), 1);
    v.set(0, 0, diagonal);
    good = shorten(state, j);
    space.advance(2 * v.rows * later);
  }
  const done = j - from;
  const pending = updates.block(j, 0, a.cols - j, done).transposed();
  kernels.addProduct(a.block(j, j), a.block(j, from, a.rows - j, done), pending, 1);
  return j;
}

/**
 * `factorQr` of A P, with a diagonal that falls in magnitude. Column j of A P is column pivots[j] − 1 of A.
 * The columns that `isLeading` picks come first, in their own order, and only the others are pivoted.
 */
export function factorPivotedQr(
  space: Workspace,
  matrix: View,
  taus: View,
  pivots: Int32Array,
  isLeading?: (column: number) => boolean,
): void {
  const n = matrix.cols;
  engage(space, qrWork(matrix.rows, n));
  overwrite(space, matrix, (a) => {
    const [lengths, measured] = [space.doubles(n).fill(STALE), space.doubles(n)];
    const state = { a, taus, pivots, lengths, measured };
    let leading = 0;
    for (let j = 0; j < n; j++) {
      const leads = isLeading?.(j);
      pivots[j] = j + 1;
      if (leads && leading++ < j) exchange(space, state, leading - 1, j);
    }
    let step = Math.min(leading, taus.rows);
    triangulate(space, { vectors: a, taus: taus.column(0, 0, step), tailStart: 0 });
    const updates = space.matrix(a, n, Math.min(BLOCK, taus.rows));
    while (step < taus.rows) {
      for (let j = step; j < n; j++)
        if (lengths[j] === STALE) lengths[j] = measured[j] = lengthOf(space, a.column(j, step));
      step = factorBlock(space, state, updates, step);
    }
  });
}
