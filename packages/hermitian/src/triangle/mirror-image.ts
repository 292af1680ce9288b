import {
  type Columns,
  copyEntries,
  copyView,
  fullColumns,
  type Transpose,
  toDense,
  transposed,
  type View,
  within,
} from "@linsys/core/internal";
import { storedTriangle } from "./stage.ts";

/** Solves with op(A), given `solve` for A. For a symmetric or Hermitian A, op(A) is either A or conj(A). */
export function solveTransposed(b: View, transpose: Transpose, hermitian: boolean, solve: () => void): void {
  const conjugate = b.complex && transpose === (hermitian ? true : "conjugate");
  if (conjugate) copyView(b, b.conjugated());
  solve();
  if (conjugate) copyView(b, b.conjugated());
}

/** Both triangles of A⁻¹ in fresh storage, given factors and the routine that inverts them in place. */
export function fullInverse(
  factors: Columns,
  upper: boolean,
  hermitian: boolean,
  invert: (copy: Columns) => void,
): View {
  const n = factors.rows;
  const inverse = toDense(storedTriangle(factors, upper), factors);
  invert(fullColumns(inverse));
  const strict = upper ? within(inverse, -1, n) : within(inverse, n, -1);
  copyEntries(inverse, transposed(strict, hermitian ? "conjugate" : true));
  return inverse;
}
