import { copyView } from "../entries/copy.ts";
import type { Transpose } from "../entries/entries.ts";
import type { View } from "../storage/view.ts";

/** Solves with op(A), given `solve` for A. For a symmetric or Hermitian A, op(A) is either A or conj(A). */
export function solveTransposed(b: View, transpose: Transpose, hermitian: boolean, solve: () => void): void {
  const conjugate = b.complex && transpose === (hermitian ? true : "conjugate");
  if (conjugate) copyView(b, b.conjugated());
  solve();
  if (conjugate) copyView(b, b.conjugated());
}
