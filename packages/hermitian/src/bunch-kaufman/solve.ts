// A = M D Mᴴ, where M = P₁ L₁ P₂ L₂ … takes exchanges and eliminations in turn. The factors are only read.
import {
  advance,
  bytesFor,
  type Columns,
  copyView,
  currentHeap,
  dotProduct,
  fullColumns,
  type Kernels,
  plainKernels,
  settings,
  solveTriangle,
  subtractProduct,
  type View,
  type Workspace,
  withWorkspace,
} from "@linsys/core/internal";
import { triangleWork, withTriangle } from "../triangle/stage.ts";
import { allocatePanel, mirror } from "../triangle/views.ts";
import { factorLdlBytes, factorLdlWith } from "./factor.ts";
import { LowerForm } from "./lower-form.ts";

/** From this many right-hand sides on, matrix products repay copying the factors a panel at a time. */
const BLOCKED_FROM = 4;
const PANEL = 96;
/** Up to this order, columns are too short to gain from WASM one at a time. */
const PLAIN_ORDER = 100;

/** x ← A⁻¹x for a vector, one column of the factors at a time, where they are stored. */
function solveVector(kernels: Kernels, form: LowerForm, x: View): void {
  const { n, pivots, hermitian } = form;
  const exchange = (i: number, j: number): void => {
    const re = x.re(i, 0);
    const im = x.im(i, 0);
    x.set(i, 0, x.re(j, 0), x.im(j, 0));
    x.set(j, 0, re, im);
  };
  pivots.eachBlock(0, n, false, (k, width) => {
    exchange(k + width - 1, pivots.partner(k));
    const rest = x.block(k + width, 0);
    for (let j = k; j < k + width; j++) kernels.addProduct(rest, form.column(j, k + width), x.row(j), -1, 0);
  });
  form.divide(plainKernels, x, 0);
  pivots.eachBlock(0, n, true, (k, width) => {
    const rest = x.block(k + width, 0);
    for (let j = k; j < k + width; j++) {
      const l = mirror(form.column(j, k + width), hermitian);
      if (kernels !== plainKernels) kernels.addProduct(x.block(j, 0, 1), l.transposed(), rest, -1, 0);
      else {
        const { re, im } = dotProduct(l, rest);
        x.set(j, 0, x.re(j, 0) - re, x.im(j, 0) - im);
      }
    }
    exchange(k + width - 1, pivots.partner(k));
  });
}

function solveByColumns(kernels: Kernels, form: LowerForm, b: View): void {
  for (let j = 0; j < b.cols; j++) solveVector(kernels, form, b.column(j));
  advance(b.rows * b.rows * b.cols);
}

/** B ← A⁻¹B by matrix products, with each panel copied into the workspace as part of a true triangle. */
function solveByPanels(space: Workspace, form: LowerForm, b: View): void {
  const { kernels } = space;
  const { n, pivots, hermitian } = form;
  const aside = allocatePanel(space, b, Math.min(n, PANEL));
  const gather = (start: number, end: number): [l11: View, l21: View, b1: View, b2: View] => {
    const width = end - start;
    form.gather(kernels, aside.block(start, 0, n - start, width), start);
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
    solveTriangle(kernels, l11, b1, false, true);
    subtractProduct(kernels, b2, l21, b1);
    form.divide(kernels, b1, start);
  }
  for (const [start, end] of panels) {
    const [l11, l21, b1, b2] = gather(start, end);
    subtractProduct(kernels, b1, mirror(l21.transposed(), hermitian), b2);
    solveTriangle(kernels, mirror(l11.transposed(), hermitian), b1, true, true);
    pivots.eachSwap(start, end, true, exchange);
  }
}

/** The workspace that a solve allocates. */
function solveBytes(b: View): number {
  return bytesFor(b, b.rows, b.cols) + bytesFor(b, b.rows, Math.min(b.rows, PANEL));
}

/** B ← A⁻¹B from the factors of `factorLdl`. */
export function solveLdl(
  factors: Columns,
  upper: boolean,
  pivots: Int32Array,
  hermitian: boolean,
  b: View,
): void {
  const form = new LowerForm(factors, upper, pivots, hermitian);
  const ordered = (x: View): View => x.reversed(upper, false);
  const blocked = b.cols >= BLOCKED_FROM;
  const native = !blocked && factors.curve === 0 ? settings().native : undefined;
  if (native?.solveLdl?.(factors.view(), upper, pivots, hermitian, b)) return;
  if (!blocked && (b.rows <= PLAIN_ORDER || !currentHeap()?.holds(factors.column(0)))) {
    solveByColumns(plainKernels, form, ordered(b));
    return;
  }
  withWorkspace(b.rows * b.rows * b.cols, solveBytes(b), (space) => {
    if (space.kernels === plainKernels) return solveByColumns(plainKernels, form, ordered(b));
    const x = space.allocate(b, b.rows, b.cols);
    copyView(x, b);
    if (blocked) solveByPanels(space, form, ordered(x));
    else solveByColumns(space.kernels, form, ordered(x));
    copyView(b, x);
  });
}

/** `factorLdl` and then, unless a pivot is zero, `solveLdl`, with one copy into the workspace for both. */
export function factorAndSolveLdl(
  a: Columns,
  upper: boolean,
  pivots: Int32Array,
  hermitian: boolean,
  b: View,
): number {
  const n = a.rows;
  const staging = {
    work: triangleWork(n) + n * n * b.cols,
    extraBytes: factorLdlBytes(a, n) + solveBytes(b),
  };
  return withTriangle(a, upper, staging, (space, staged) => {
    const info = factorLdlWith(space, staged, upper, pivots, hermitian);
    if (info === 0) solveLdl(fullColumns(staged), upper, pivots, hermitian, b);
    return info;
  });
}
