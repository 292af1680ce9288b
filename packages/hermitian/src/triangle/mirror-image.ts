import {
  type Columns,
  copyEntries,
  fullColumns,
  toDense,
  transposed,
  type View,
  within,
} from "@linsys/core/internal";
import { triangleOf } from "@linsys/triangular/internal";

/** Both triangles of A⁻¹ in fresh storage, given factors and the routine that inverts them in place. */
export function fullInverse(
  factors: Columns,
  upper: boolean,
  hermitian: boolean,
  invert: (copy: Columns) => void,
): View {
  const n = factors.rows;
  const inverse = toDense(triangleOf(factors, upper), factors);
  invert(fullColumns(inverse));
  const strict = upper ? within(inverse, -1, n) : within(inverse, n, -1);
  copyEntries(inverse, transposed(strict, hermitian ? "conjugate" : true));
  return inverse;
}
