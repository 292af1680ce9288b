import { type Columns, engage, type Transpose, type View, type Workspace } from "@linsys/core/internal";
import { solveBandTriangle } from "../triangle/solve.ts";
import { reflect, reflectorAt } from "./factor.ts";

/** B ← op(A)⁻¹B from the R and the reflectors of `factorBandQr`. */
export function solveBandQr(
  space: Workspace,
  r: Columns,
  reflectors: View,
  b: View,
  transpose: Transpose,
): void {
  const n = b.rows;
  engage(space, n * reflectors.rows * b.cols);
  const mark = space.mark();
  const products = space.matrix(b, b.cols, 1);
  if (transpose) solveBandTriangle(space, r, b, transpose);
  for (let step = 0; step < n; step++) {
    const j = transpose ? n - 1 - step : step;
    const v = reflectorAt(reflectors, j);
    reflect(space, transpose === true ? v.conjugated() : v, b.block(j, 0, v.rows), products);
  }
  if (!transpose) solveBandTriangle(space, r, b, false);
  space.release(mark);
}
