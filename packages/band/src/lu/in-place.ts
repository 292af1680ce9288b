// P A = L U in LAPACK's band format. Everywhere `lu` has the bandwidths of the factors: kl below, kl + ku above.
import { bandColumns, type Columns, type Transpose, type View, withWorkspace } from "@linsys/core/internal";
import { inChunks } from "../shared/steps.ts";
import { solveBandTriangle, solveByBlocks, suitsBlocks } from "../shared/triangle.ts";
import { type BandShape, windowBytes } from "../shared/window.ts";
import { factorLuBlocked } from "./blocked.ts";
import { loops as doubleLoops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const loopsOf = (lu: Columns): typeof doubleLoops => (lu.single ? singleLoops : doubleLoops);

/** The band LU of a matrix with `rows` rows, in an array of at least 2·kl + ku + 1 rows whose first kl are for fill-in. */
export function bandLuColumns(store: View, rows: number, kl: number, ku: number): Columns {
  return bandColumns(store, rows, kl, kl + ku);
}

/** About the multiplications in a band LU, with all its fill-in. */
export function bandLuWork({ rows, cols, below, above }: Omit<BandShape, "complex" | "single">): number {
  const steps = Math.min(rows, cols);
  const [height, width] = [Math.min(below, rows), Math.min(above, cols)];
  return Math.max(steps - Math.max(height, width) / 1.5, steps / 3) * height * width;
}

/** The columns in a panel, or 0 where the band is too narrow for panels to pay. */
export function luBlock({ rows, cols, below, above }: BandShape): number {
  const height = Math.min(below, rows - 1);
  if (height < 8 || height * Math.min(above, cols - 1) < 600) return 0;
  return height < 48 ? 8 : height < 200 ? 16 : 32;
}

/**
 * Overwrites an m×n band with U and the multipliers of L, and `pivots` with the 1-based row swaps. The fill-in rows
 * need not be set. Returns the 1-based column of the first zero pivot, or 0. The factorization completes either way.
 */
export function factorBandLu(lu: Columns, pivots: Int32Array): number {
  const block = luBlock(lu);
  const steps = Math.min(lu.rows, lu.cols);
  if (block > 0) {
    return withWorkspace(bandLuWork(lu), windowBytes(lu, block), (space) =>
      factorLuBlocked(space, lu, pivots, block),
    );
  }
  const loops = loopsOf(lu);
  const eliminate = lu.complex ? loops.eliminateComplex : loops.eliminateReal;
  return inChunks(steps, bandLuWork(lu) / steps, (from, to) => {
    loops.clearFill(lu, from, to);
    return eliminate(lu, pivots, from, to);
  });
}

/** B ← L⁻¹P B, or the transpose of that operator. */
function solveMultipliers(lu: Columns, pivots: Int32Array, b: View, transpose: Transpose): void {
  const { below: kl, rows: n } = lu;
  if (kl === 0) return;
  if (suitsBlocks(kl, b)) {
    solveByBlocks(lu.withBand(kl, 0), b, transpose, pivots);
    return;
  }
  const loops = loopsOf(lu);
  for (let j = 0; j < b.cols; j++) {
    const x = b.column(j);
    inChunks(n - 1, kl, (from, to) => {
      if (transpose) loops.applyStepsTransposed(lu, pivots, x, n - 1 - to, n - 1 - from, transpose);
      else loops.applySteps(lu, pivots, x, from, to);
      return 0;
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
  const info = factorBandLu(lu, pivots);
  if (info === 0) solveBandLu(lu, pivots, b);
  return info;
}
