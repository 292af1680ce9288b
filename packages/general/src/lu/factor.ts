import {
  blockSizes,
  copyBack,
  engage,
  solveLower,
  splitPoint,
  stage,
  subtractProduct,
  type View,
  type Workspace,
} from "@linsys/core/internal";

/**
 * Factors columns `from` to `to` − 1 of `a`, from row `from` down, and swaps rows in those columns only.
 * Returns the 1-based column of the first zero pivot, or 0.
 */
function factorColumns(space: Workspace, a: View, pivots: Int32Array, from: number, to: number): number {
  const width = to - from;
  if (width <= blockSizes(space).panelWidth) {
    const info = space.kernels.factorPanel(a.block(from, from, a.rows - from, width), pivots, from);
    return info && from + info;
  }
  const middle = from + splitPoint(width);
  const left = factorColumns(space, a, pivots, from, middle);
  eliminate(space, a, pivots, from, middle, to);
  const right = factorColumns(space, a, pivots, middle, to);
  space.kernels.swapRows(a.block(0, from, a.rows, middle - from), pivots, middle, to);
  return left || right;
}

/** Applies the factored columns `from` to `middle` − 1 to those from `middle` to `to` − 1. */
function eliminate(
  space: Workspace,
  a: View,
  pivots: Int32Array,
  from: number,
  middle: number,
  to: number,
): void {
  const [done, cols, below] = [middle - from, to - middle, a.rows - middle];
  const u12 = a.block(from, middle, done, cols);
  space.kernels.swapRows(a.block(0, middle, a.rows, cols), pivots, from, middle);
  solveLower(space, a.block(from, from, done, done), u12, true); // U₁₂ = L₁₁⁻¹ A₁₂
  subtractProduct(space, a.block(middle, middle, below, cols), a.block(middle, from, below, done), u12); // A₂₂ − L₂₁ U₁₂
}

/** `factorLu` in an engaged workspace, on `a` where it lies. */
export function factorLuWith(space: Workspace, a: View, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  if (steps === 0) return 0;
  const info = factorColumns(space, a, pivots, 0, steps);
  if (a.cols > steps) eliminate(space, a, pivots, 0, steps, a.cols);
  return info;
}

/** The multiplications in the LU factorization of an m×n matrix. */
export function luWork(rows: number, cols: number): number {
  const steps = Math.min(rows, cols);
  return (steps * steps * (Math.max(rows, cols) - steps / 3)) / 2;
}

/**
 * Overwrites an m×n matrix with L and U of P A = L U, by partial pivoting, and `pivots` with the 1-based row swaps.
 * Returns the 1-based column of the first zero pivot, or 0. The factorization completes either way.
 */
export function factorLu(space: Workspace, a: View, pivots: Int32Array): number {
  engage(space, luWork(a.rows, a.cols));
  const mark = space.mark();
  const staged = stage(space, a);
  const info = factorLuWith(space, staged, pivots);
  copyBack(a, staged);
  space.release(mark);
  return info;
}
