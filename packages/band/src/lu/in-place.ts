// P A = L U in LAPACK's band format. Everywhere `lu` has the bandwidths of the factors: kl below, kl + ku above.

import {
  type Columns,
  copyView,
  inSpans,
  type Kernels,
  type Transpose,
  toDense,
  type View,
} from "@linsys/core/internal";
import { solveByPanels } from "@linsys/triangular/internal";
import { type KernelSteps, runOnKernel } from "../shared/on-kernel.ts";
import { BLOCK, solveBandTriangle, suitsBlocks } from "../shared/triangle.ts";
import type { BandShape } from "../shared/window.ts";
import { factorLuBlocked } from "./blocked.ts";
import { luLoops } from "./twins.ts";

/** About the multiplications in a band LU, with all its fill-in. */
export function bandLuWork({ rows, cols, below, above }: Omit<BandShape, "complex" | "single">): number {
  const steps = Math.min(rows, cols);
  const [height, width] = [Math.min(below, rows), Math.min(above, cols)];
  return Math.max(steps - Math.max(height, width) / 1.5, steps / 3) * height * width;
}

/** The columns in a panel, or 0 where the band is too narrow for panels to pay. */
function luBlock({ rows, cols, below, above, complex, single }: Columns): number {
  const height = Math.min(below, rows - 1);
  const least = complex ? 300 : single ? 600 : 7000;
  if (height < 8 || height * Math.min(above, cols - 1) < least) return 0;
  return height < 24 ? 8 : height < 200 ? 16 : 32;
}

/** From this kl on, the band kernel beats the plain loop. */
const KERNEL_FROM = 2;

/** From this kl on, the factors are large enough that a pass over them costs more than a copy of b. */
const FOLLOW_FROM = 5;

/** `factorBandLu`, which also applies each step to the vector `b` while its column is in the cache. */
function factorThen(lu: Columns, pivots: Int32Array, b?: View): number {
  const [block, work] = [luBlock(lu), bandLuWork(lu)];
  const loops = luLoops(lu);
  loops.clearFill(lu, 0, lu.above);
  if (block > 0) return factorLuBlocked(lu, pivots, block, work, b);
  const after = b && ((from: number, to: number): void => loops.applySteps(lu, pivots, b, from, to));
  const { below: kl, above } = lu;
  const steps = Math.min(lu.rows, lu.cols);
  const onKernel = ({ eliminateBand }: Kernels): KernelSteps | undefined =>
    eliminateBand &&
    ((a, from, to) =>
      eliminateBand(a, kl, above - kl, loops.reachBefore(lu, pivots, from) - from, to - from, pivots, from));
  const [done, early] = kl < KERNEL_FROM ? [0, 0] : runOnKernel(lu, work / steps, onKernel, after);
  const eliminate = lu.complex ? loops.eliminateComplex : loops.eliminateReal;
  const late = inSpans(done, steps, work / steps, (from, to) => {
    loops.clearFill(lu, from + above, to + above);
    const info = eliminate(lu, pivots, from, to);
    after?.(from, to);
    return info;
  });
  return early || late;
}

/**
 * Overwrites an m×n band with U and the multipliers of L, and `pivots` with the 1-based row swaps. The fill-in rows
 * need not be set. Returns the 1-based column of the first zero pivot, or 0. The factorization completes either way.
 */
export function factorBandLu(lu: Columns, pivots: Int32Array): number {
  return factorThen(lu, pivots);
}

/** B ← L⁻¹P B, or the transpose of that operator. */
function solveMultipliers(lu: Columns, pivots: Int32Array, b: View, transpose: Transpose): void {
  const { below: kl, rows: n } = lu;
  if (kl === 0) return;
  if (suitsBlocks(kl, b)) {
    solveByPanels(lu.withBand(kl, 0), b, false, transpose, true, BLOCK, (kernels, panel, x, from, apply) => {
      luLoops(lu).swapEarlierColumns(panel, pivots, from, false);
      if (!transpose) kernels.swapRows(x, pivots, from, from + panel.cols);
      apply();
      if (transpose) kernels.swapRows(x, pivots, from, from + panel.cols, true);
    });
    return;
  }
  const loops = luLoops(lu);
  for (let j = 0; j < b.cols; j++) {
    const x = b.column(j);
    inSpans(0, n - 1, kl, (from, to) => {
      if (transpose) loops.applyStepsTransposed(lu, pivots, x, n - 1 - to, n - 1 - from, transpose);
      else loops.applySteps(lu, pivots, x, from, to);
    });
  }
}

/** B ← op(A)⁻¹B from the factors of `factorBandLu`. */
export function solveBandLu(lu: Columns, pivots: Int32Array, b: View, transpose: Transpose = false): void {
  if (!transpose) solveMultipliers(lu, pivots, b, false);
  solveBandTriangle(lu.withBand(0, lu.above), b, transpose);
  if (transpose) solveMultipliers(lu, pivots, b, transpose);
}

/** `factorBandLu` and then, unless a pivot is zero, `solveBandLu`. */
export function factorAndSolveBandLu(lu: Columns, pivots: Int32Array, b: View): number {
  if (b.cols !== 1 || lu.below < FOLLOW_FROM) {
    const info = factorBandLu(lu, pivots);
    if (info === 0) solveBandLu(lu, pivots, b);
    return info;
  }
  const given = toDense(b, b);
  const info = factorThen(lu, pivots, b);
  if (info === 0) solveBandTriangle(lu.withBand(0, lu.above), b, false);
  else copyView(b, given);
  return info;
}
