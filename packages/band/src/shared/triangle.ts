// Solves with the triangular factors of a band.
import {
  bytesFor,
  Columns,
  fillView,
  fullColumns,
  type Kernels,
  solveTriangle,
  substitute,
  subtractProduct,
  type Transpose,
  type View,
  withViews,
} from "@linsys/core/internal";
import { inChunks } from "./steps.ts";
import { loops as doubleLoops } from "./substitute-loops.ts";
import { loops as singleLoops } from "./substitute-loops.ts?single";
import { loopsFor } from "./twins.ts";

/** Columns of a factor that are applied at once. */
const BLOCK = 16;
/** From this order on, a real triangle has loops of its own. */
const LONG = 64;

/** Whether there are enough right-hand sides, on a wide enough band, to repay copying it into blocks. */
export function suitsBlocks(width: number, b: View): boolean {
  return b.cols >= 4 && Math.min(width, b.rows - 1) * b.cols >= 128;
}

/** Columns `from` to `to` − 1 of a triangle, from its row `top`, as a rectangle with zeros outside the band. */
function loadPanel(panel: View, t: Columns, top: number, from: number, to: number): void {
  const { data, complex, origin, stride } = fullColumns(panel);
  const shifted = origin - top - from * stride;
  fillView(panel, 0);
  loopsFor(t).copyColumns(new Columns(data, complex, t.rows, t.cols, 0, 0, shifted, stride), t, from, to);
}

/** The part of x ← op(L)⁻¹x that a panel of L's columns stands for; x holds the panel's rows. */
export function applyPanel(
  kernels: Kernels,
  panel: View,
  x: View,
  transpose: Transpose,
  unit: boolean,
): void {
  const { cols } = panel;
  const head = panel.block(0, 0, cols).transposed(transpose);
  const tail = panel.block(cols, 0).transposed(transpose);
  const [x1, x2] = [x.block(0, 0, cols), x.block(cols, 0)];
  if (transpose) subtractProduct(kernels, x1, tail, x2);
  solveTriangle(kernels, head, x1, !!transpose, unit);
  if (!transpose) subtractProduct(kernels, x2, tail, x1);
}

/**
 * B ← op(T)⁻¹B, a block of columns at a time, for a band T whose other triangle has no width.
 * With `pivots`, T is the unit lower factor of a band LU, whose row swaps come between its columns.
 */
export function solveByBlocks(t: Columns, b: View, transpose: Transpose, pivots?: Int32Array): void {
  const n = b.rows;
  const upper = t.above > 0;
  const height = Math.min(n, t.below + t.above + BLOCK);
  const count = Math.ceil(n / BLOCK);
  withViews(
    n * height * b.cols,
    [b],
    [],
    ({ kernels, allocate }, [staged]) => {
      const store = allocate(t, height, BLOCK);
      for (let k = 0; k < count; k++) {
        const from = BLOCK * (upper === !transpose ? count - 1 - k : k);
        const to = Math.min(n, from + BLOCK);
        const top = t.first(from);
        const panel = store.block(0, 0, t.end(to - 1) - top, to - from);
        const x = staged.block(top, 0, panel.rows);
        loadPanel(panel, t, top, from, to);
        if (pivots) loopsFor(t).swapEarlierColumns(panel, pivots, from, false);
        if (pivots && !transpose) kernels.swapRows(staged, pivots, from, to);
        if (upper) applyPanel(kernels, panel.reversed(), x.reversed(true, false), transpose, false);
        else applyPanel(kernels, panel, x, transpose, !!pivots);
        if (pivots && transpose) kernels.swapRows(staged, pivots, from, to, true);
      }
    },
    bytesFor(t, height, BLOCK),
  );
}

/** B ← op(T)⁻¹B for a band T whose other triangle has no width. */
export function solveBandTriangle(t: Columns, b: View, transpose: Transpose): void {
  const [n, width, upper] = [b.rows, t.below + t.above, t.above > 0];
  if (suitsBlocks(width, b)) solveByBlocks(t, b, transpose);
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
      inChunks(0, n, width, (from, to) => {
        const rest = loop(l, width, x, from, to);
        if (rest < to) loops.finish(l, transpose ? width : 0, x, rest);
        return 0;
      });
    }
  }
}
