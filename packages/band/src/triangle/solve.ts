// Solves with the triangular factors of a band.
import {
  byPrecision,
  type Columns,
  inSpans,
  substitute,
  type Transpose,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { solveByPanels } from "@linsys/triangular/internal";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** Columns of a factor that are applied at once. */
const BLOCK = 16;
/** From this order on, a narrow real triangle has a loop of its own. */
const LONG = 64;

/** B ← op(T)⁻¹B for a band T whose other triangle has no width. With `pivots`, T is the unit L of a band LU. */
export function solveBandTriangle(
  space: Workspace,
  t: Columns,
  b: View,
  transpose: Transpose,
  pivots?: Int32Array,
): void {
  const [n, width, upper] = [b.rows, t.below + t.above, t.above > 0];
  // Blocks need enough right-hand sides, on a wide enough band, to repay copying it.
  if (b.cols >= 4 && Math.min(width, n - 1) * b.cols >= 128) {
    solveByPanels(space, t, b, upper, transpose, !!pivots, BLOCK, pivots);
  } else if (pivots || t.complex || width === 0 || width > 4 || n < LONG) {
    substitute(space, t, b, upper, transpose, !!pivots, pivots);
  } else {
    // The unknowns are found in the order of the rows of this lower triangle.
    const backward = upper === !transpose;
    const l = t.view().transposed(transpose).reversed(backward, backward);
    for (let j = 0; j < b.cols; j++) {
      const x = b.column(j).reversed(backward, false);
      inSpans(space, 0, n, width, (from, to) => loopsFor(t).fromLocals(l, width, x, from, to));
    }
  }
}
