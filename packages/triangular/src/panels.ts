// Many right-hand sides, a panel of the triangle's columns at a time, so that no storage is ever written out in full.
import {
  bytesFor,
  Columns,
  fillView,
  fullColumns,
  type Kernels,
  solveTriangle,
  subtractProduct,
  type Transpose,
  type View,
  type Workspace,
  withViews,
} from "@linsys/core/internal";
import { copyColumns } from "./copy-columns.ts";
import { copyColumns as copySingleColumns } from "./copy-columns.ts?single";

/** Columns `from` to `to` − 1 of a triangle, from its row `top`, as a rectangle with zeros outside the band. */
function loadPanel(panel: View, t: Columns, top: number, from: number, to: number): void {
  const { data, complex, origin, stride } = fullColumns(panel);
  const shifted = origin - top - from * stride;
  if (t.below + t.above < t.cols - 1) fillView(panel, 0);
  (t.single ? copySingleColumns : copyColumns)(
    new Columns(data, complex, t.rows, t.cols, 0, 0, shifted, stride),
    t,
    from,
    to,
  );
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

/** Runs `apply`, which is the step of a panel whose first column is `from`, with whatever else that step needs. */
export type AroundPanel = (kernels: Kernels, panel: View, b: View, from: number, apply: () => void) => void;

/** B ← op(T)⁻¹B, `step` columns at a time, for a T whose other triangle has no width. */
export function solveByPanels(
  t: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose,
  unitDiagonal: boolean,
  step: number,
  around?: AroundPanel,
): void {
  const n = b.rows;
  const height = Math.min(n, t.below + t.above + step);
  const count = Math.ceil(n / step);
  const job = ({ kernels, allocate }: Workspace, [staged]: View[]): void => {
    const room = allocate(staged, height, step);
    for (let k = 0; k < count; k++) {
      const from = step * (upper === !transpose ? count - 1 - k : k);
      const to = Math.min(n, from + step);
      const top = t.first(from);
      const panel = room.block(0, 0, t.end(to - 1) - top, to - from);
      const x = staged.block(top, 0, panel.rows);
      const apply = (): void =>
        applyPanel(kernels, panel.reversed(upper, upper), x.reversed(upper, false), transpose, unitDiagonal);
      loadPanel(panel, t, top, from, to);
      if (around) around(kernels, panel, staged, from, apply);
      else apply();
    }
  };
  withViews(n * height * b.cols, [b], [], job, bytesFor(b, height, step));
}
