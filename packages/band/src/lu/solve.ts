import {
  type Columns,
  copyView,
  matrixView,
  type Transpose,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { solveBandTriangle } from "../triangle/solve.ts";
import { factorBandLu } from "./factor.ts";

/** From this kl on, the factors are large enough that a pass over them costs more than a copy of b. */
const FOLLOW_FROM = 5;

/** B ← op(A)⁻¹B from the factors of `factorBandLu`. */
export function solveBandLu(
  space: Workspace,
  lu: Columns,
  pivots: Int32Array,
  b: View,
  transpose: Transpose = false,
): void {
  if (transpose) solveBandTriangle(space, lu.withBand(0, lu.above), b, transpose);
  if (lu.below > 0) solveBandTriangle(space, lu.withBand(lu.below, 0), b, transpose, pivots);
  if (!transpose) solveBandTriangle(space, lu.withBand(0, lu.above), b, false);
}

/** `factorBandLu` and then, unless a pivot is zero, `solveBandLu`. */
export function factorAndSolveBandLu(space: Workspace, lu: Columns, pivots: Int32Array, b: View): number {
  if (b.cols !== 1 || lu.below < FOLLOW_FROM) {
    const info = factorBandLu(space, lu, pivots);
    if (info === 0) solveBandLu(space, lu, pivots, b);
    return info;
  }
  const mark = space.mark();
  // An ordinary array: so long a vector in WASM's memory would make that shared, and the band's copies slow.
  const x = matrixView(space.array(b, b.rows), b.complex, b.rows, 1);
  copyView(x, b);
  const info = factorBandLu(space, lu, pivots, x);
  if (info === 0) {
    solveBandTriangle(space, lu.withBand(0, lu.above), x, false);
    copyView(b, x);
  }
  space.release(mark);
  return info;
}
