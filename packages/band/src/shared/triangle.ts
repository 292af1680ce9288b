// Solves with the triangular factors of a band.

import { type Columns, inSpans, substitute, type Transpose, type View } from "@linsys/core/internal";
import { solveByPanels } from "@linsys/triangular/internal";
import { loops as doubleLoops } from "./substitute-loops.ts";
import { loops as singleLoops } from "./substitute-loops.ts?single";

/** Columns of a factor that are applied at once. */
export const BLOCK = 16;
/** From this order on, a real triangle has loops of its own. */
const LONG = 64;

/** Whether there are enough right-hand sides, on a wide enough band, to repay copying it into blocks. */
export function suitsBlocks(width: number, b: View): boolean {
  return b.cols >= 4 && Math.min(width, b.rows - 1) * b.cols >= 128;
}

/** B ← op(T)⁻¹B for a band T whose other triangle has no width. */
export function solveBandTriangle(t: Columns, b: View, transpose: Transpose): void {
  const [n, width, upper] = [b.rows, t.below + t.above, t.above > 0];
  if (suitsBlocks(width, b)) solveByPanels(t, b, upper, transpose, false, BLOCK);
  else if (t.complex || b.rowStride !== 1 || width === 0 || n < LONG)
    substitute(t, b, upper, transpose, false);
  else {
    const loops = t.single ? singleLoops : doubleLoops;
    const loop = width <= 4 ? loops.fromLocals : transpose ? loops.gatherFours : loops.scatterFours;
    // The unknowns are found in the order of the rows of this lower triangle.
    const backward = upper === !transpose;
    const l = t.view().transposed(transpose).reversed(backward, backward);
    for (let j = 0; j < b.cols; j++) {
      const x = b.column(j).reversed(backward, false);
      inSpans(0, n, width, (from, to) => {
        const rest = loop(l, width, x, from, to);
        if (rest < to) loops.finish(l, transpose ? width : 0, x, rest);
      });
    }
  }
}
