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

/** Both triangles of A⁻¹ in fresh storage, given factors in a lower triangle and the routine that inverts them in place. */
export function fullInverse(factors: Columns, hermitian: boolean, invert: (copy: Columns) => void): View {
  const n = factors.rows;
  const inverse = toDense(triangleOf(factors, false), factors);
  invert(fullColumns(inverse));
  copyEntries(inverse, transposed(within(inverse, n, -1), hermitian ? "conjugate" : true));
  return inverse;
}
