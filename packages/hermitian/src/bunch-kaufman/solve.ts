// A = M D Mᴴ, where M = P₁ L₁ P₂ L₂ … takes exchanges and eliminations in turn. The factors are only read.
import {
  type Columns,
  copyBack,
  engage,
  fullColumns,
  MANY_SIDES,
  solveTriangle,
  stage,
  substitute,
  subtractProduct,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { stageTriangle, unstageTriangle } from "../storage.ts";
import { allocatePanel, mirror } from "../triangle/views.ts";
import { factorLdlWith } from "./factor.ts";
import { LowerForm } from "./lower-form.ts";

const PANEL = 96;

/** B ← A⁻¹B, a column at a time, with the factors where they are stored. */
function solveByColumns(space: Workspace, form: LowerForm, b: View): void {
  const { n, stored, upper, hermitian } = form;
  const swaps = form.pivots.toSwaps(space.integers(n), false);
  substitute(space, stored, b, upper, false, true, swaps);
  form.divide(space.kernels, b.reversed(upper, false), 0);
  substitute(space, stored, b, upper, hermitian ? "conjugate" : true, true, swaps);
}

/** B ← A⁻¹B by matrix products, with each panel copied into the workspace as part of a true triangle. */
function solveByPanels(space: Workspace, form: LowerForm, b: View): void {
  const { kernels } = space;
  const { n, pivots, hermitian } = form;
  const aside = allocatePanel(space, b, Math.min(n, PANEL));
  const swaps = pivots.toSwaps(space.integers(n), true);
  const gather = (start: number, end: number): [l11: View, l21: View, b1: View, b2: View] => {
    const width = end - start;
    form.gather(kernels, aside.block(start, 0, n - start, width), start, swaps);
    const [l11, l21] = [aside.block(start, 0, width, width), aside.block(end, 0, n - end, width)];
    return [l11, l21, b.block(start, 0, width), b.block(end, 0)];
  };
  const exchange = (i: number, j: number): void => kernels.swap(b.row(i), b.row(j));
  const panels: [start: number, end: number][] = [];
  for (let start = 0, end = 0; start < n; start = end) {
    end = pivots.panelEnd(start, PANEL);
    panels.unshift([start, end]);
    const [l11, l21, b1, b2] = gather(start, end);
    pivots.eachSwap(start, end, false, exchange);
    solveTriangle(space, l11, b1, false, true);
    subtractProduct(space, b2, l21, b1);
    form.divide(kernels, b1, start);
  }
  for (const [start, end] of panels) {
    const [l11, l21, b1, b2] = gather(start, end);
    subtractProduct(space, b1, mirror(l21.transposed(), hermitian), b2);
    solveTriangle(space, mirror(l11.transposed(), hermitian), b1, true, true);
    pivots.eachSwap(start, end, true, exchange);
  }
}

/** B ← A⁻¹B from the factors of `factorLdl`. */
export function solveLdl(
  space: Workspace,
  factors: Columns,
  upper: boolean,
  pivots: Int32Array,
  hermitian: boolean,
  b: View,
): void {
  const kernels = engage(space, b.rows * b.rows * b.cols);
  const few = b.cols < MANY_SIDES;
  if (few && factors.curve === 0 && kernels.solveLdl?.(factors.view(), upper, pivots, hermitian, b)) return;
  const mark = space.mark();
  const [form, x] = [new LowerForm(factors, upper, pivots, hermitian), stage(space, b)];
  if (few) solveByColumns(space, form, x);
  else solveByPanels(space, form, x.reversed(upper, false));
  copyBack(b, x);
  space.release(mark);
}

/** `factorLdl` and then, unless a pivot is zero, `solveLdl`, with one copy into the workspace for both. */
export function factorAndSolveLdl(
  space: Workspace,
  a: Columns,
  upper: boolean,
  pivots: Int32Array,
  hermitian: boolean,
  b: View,
): number {
  const mark = space.mark();
  const staged = stageTriangle(space, a, upper);
  const info = factorLdlWith(space, staged, upper, pivots, hermitian);
  if (info === 0) solveLdl(space, fullColumns(staged), upper, pivots, hermitian, b);
  unstageTriangle(a, upper, staged);
  space.release(mark);
  return info;
}
