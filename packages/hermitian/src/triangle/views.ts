// The algorithms are written for a lower triangle, and an upper one reaches them as a view that may run backwards.
// These helpers hand the kernels such columns in storage order, which is the order in which they are fast.
import type { Kernels, View, Workspace } from "@linsys/core/internal";
import { copyLoop } from "./copy-loop.ts";
import { copyLoop as copySingleLoop } from "./copy-loop.ts?single";

const BULK = 100;

/** The rows of A in storage order. */
export function forwards(a: View): View {
  return a.rowStride < 0 ? a.reversed(true, false) : a;
}

/** Copies a vector. Pivoting moves many short and strided ones, for which a loop is done before a kernel starts. */
export function copyVector(kernels: Kernels, to: View, from: View): void {
  if (to.rows < BULK || to.rowStride !== from.rowStride || from.conjugate) {
    if (to.single) copySingleLoop(to, from);
    else copyLoop(to, from);
  } else {
    kernels.copy(forwards(to), forwards(from));
  }
}

/** Uninitialised columns that are as long as those of A, and run the same way in storage. */
export function allocatePanel(space: Workspace, a: View, cols: number): View {
  const panel = space.allocate(a, a.rows, cols);
  return a.rowStride < 0 ? panel.reversed() : panel;
}

/** The entries that stand across the diagonal from x. */
export function mirror(x: View, hermitian: boolean): View {
  return hermitian ? x.conjugated() : x;
}

/** Exchanges rows i < j, and columns i and j, of the symmetric or Hermitian matrix in a lower triangle. */
export function swapSymmetric(kernels: Kernels, a: View, i: number, j: number, hermitian: boolean): void {
  kernels.swap(a.row(i, 0, i), a.row(j, 0, i));
  kernels.swap(a.column(i, i, i + 1), a.column(j, j, j + 1));
  kernels.swap(a.column(i, i + 1, j), a.row(j, i + 1, j));
  kernels.swap(a.column(i, j + 1), a.column(j, j + 1));
  if (!hermitian || !a.complex) return;
  for (const crossed of [a.column(i, i + 1, j + 1), a.row(j, i + 1, j)])
    copyVector(kernels, crossed, crossed.conjugated());
}
