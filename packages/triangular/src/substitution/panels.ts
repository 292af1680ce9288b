// Many right-hand sides, a panel of the triangle's columns at a time, so that no storage is ever written out in full.
import {
  byPrecision,
  Columns,
  copyBack,
  engage,
  fillView,
  fullColumns,
  solveTriangle,
  stage,
  subtractProduct,
  swapEarlierColumns,
  type Transpose,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** Copies a triangle into storage of the same type that has room for it. */
export function copyTriangle(to: Columns, from: Columns): void {
  loopsFor(from).copyColumns(to, from, 0, from.cols);
}

/** Columns `from` to `to` − 1 of a triangle, from its row `top`, as a rectangle with zeros outside the band. */
function loadPanel(panel: View, t: Columns, top: number, from: number, to: number): void {
  const { data, complex, origin, stride } = fullColumns(panel);
  const shifted = origin - top - from * stride;
  if (t.below + t.above < t.cols - 1) fillView(panel, 0);
  loopsFor(t).copyColumns(new Columns(data, complex, t.rows, t.cols, 0, 0, shifted, stride), t, from, to);
}

/** The part of x ← op(L)⁻¹x that a panel of L's columns stands for; x holds the panel's rows. */
function applyPanel(space: Workspace, panel: View, x: View, transpose: Transpose, unit: boolean): void {
  const { cols } = panel;
  const head = panel.block(0, 0, cols).transposed(transpose);
  const tail = panel.block(cols, 0).transposed(transpose);
  const [x1, x2] = [x.block(0, 0, cols), x.block(cols, 0)];
  if (transpose) subtractProduct(space, x1, tail, x2);
  solveTriangle(space, head, x1, !!transpose, unit);
  if (!transpose) subtractProduct(space, x2, tail, x1);
}

/**
 * B ← op(T)⁻¹B, `step` columns at a time, for a T whose other triangle has no width. With `pivots`, T is the L of a band
 * LU, and each column's step follows its row swap.
 */
export function solveByPanels(
  space: Workspace,
  t: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose,
  unitDiagonal: boolean,
  step: number,
  pivots?: Int32Array,
): void {
  const n = b.rows;
  const height = Math.min(n, t.below + t.above + step);
  const count = Math.ceil(n / step);
  const kernels = engage(space, n * height * b.cols);
  const mark = space.mark();
  const staged = stage(space, b);
  const room = space.matrix(b, height, step);
  for (let k = 0; k < count; k++) {
    const from = step * (upper === !transpose ? count - 1 - k : k);
    const to = Math.min(n, from + step);
    const top = t.first(from);
    const panel = room.block(0, 0, t.end(to - 1) - top, to - from);
    const x = staged.block(top, 0, panel.rows);
    loadPanel(panel, t, top, from, to);
    if (pivots) swapEarlierColumns(panel, pivots, from, false);
    if (pivots && !transpose) kernels.swapRows(staged, pivots, from, to);
    applyPanel(space, panel.reversed(upper, upper), x.reversed(upper, false), transpose, unitDiagonal);
    if (pivots && transpose) kernels.swapRows(staged, pivots, from, to, true);
  }
  copyBack(b, staged);
  space.release(mark);
}
