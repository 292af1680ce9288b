// The shortest solution of a semidefinite system. In pivot order L = B L₁₁, where B is the identity on top of W = L₂₁ L₁₁⁻¹.
// So A = B A₁₁ Bᴴ, and its pseudo-inverse is B (BᴴB)⁻¹ A₁₁⁻¹ (BᴴB)⁻¹ Bᴴ. Pivoting keeps W small, and so BᴴB well-conditioned.
import {
  addMultiple,
  copyView,
  engage,
  fillView,
  multiplyMatrices,
  newView,
  solveTriangle,
  toDense,
  type View,
  type Workspace,
} from "@linsys/core/internal";

/** W, from the n×rank L. */
export function dependenceOf(space: Workspace, l: View): View {
  const rank = l.cols;
  const w = toDense(l.block(rank, 0), l);
  engage(space, rank * rank * w.rows);
  solveTriangle(space, l.block(0, 0, rank).transposed(), w.transposed(), true, false);
  return w;
}

/** BᴴB = I + WᴴW, in its lower triangle. */
export function gramOf(space: Workspace, w: View): View {
  const gram = newView(w, w.cols, w.cols);
  fillView(gram.diagonal(), 1);
  multiplyMatrices(space, gram, w.transposed("conjugate"), w, 1, 1, "lower");
  return gram;
}

/**
 * Sets X to the pseudo-inverse times Y, and leaves in Y its part outside the range. `withGram` and `withLeading` overwrite
 * their argument with (BᴴB)⁻¹ or A₁₁⁻¹ times it.
 */
export function solveShortest(
  space: Workspace,
  w: View,
  y: View,
  x: View,
  withGram: (c: View) => void,
  withLeading: (c: View) => void,
): void {
  const rank = w.cols;
  const [head, tail, c] = [y.block(0, 0, rank), y.block(rank, 0), newView(y, rank, y.cols)];
  copyView(c, head);
  multiplyMatrices(space, c, w.transposed("conjugate"), tail, 1, 1);
  withGram(c);
  multiplyMatrices(space, tail, w, c, -1, 1);
  for (let j = 0; j < y.cols; j++) addMultiple(head.column(j), c.column(j), -1);
  withLeading(c);
  withGram(c);
  copyView(x.block(0, 0, rank), c);
  multiplyMatrices(space, x.block(rank, 0), w, c, 1, 0);
}
