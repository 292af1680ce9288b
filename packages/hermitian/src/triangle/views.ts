// The algorithms are written for a lower triangle, and an upper one reaches them as a view that may run backwards.
import { copyView, type Kernels, type View, type Workspace } from "@linsys/core/internal";

/** Copies a vector in storage order, in which that is fastest. */
export function copyVector(kernels: Kernels, to: View, from: View): void {
  const backward = to.rowStride < 0;
  kernels.copy(to.reversed(backward, false), from.reversed(backward, false));
}

/** Uninitialised columns that are as long as those of A, and run the same way in storage. */
export function allocatePanel(space: Workspace, a: View, cols: number): View {
  const panel = space.matrix(a, a.rows, cols);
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
    copyView(crossed, crossed.conjugated());
}
