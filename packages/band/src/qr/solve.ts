import {
  type Columns,
  engage,
  reflect,
  type Transpose,
  tauAt,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { solveBandTriangle } from "../triangle/solve.ts";
import { tailAt } from "./factor.ts";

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
  // A⁻¹ = R⁻¹Qᴴ, A⁻ᴴ = Q R⁻ᴴ and A⁻ᵀ = conj(Q) R⁻ᵀ.
  const taus = transpose === "conjugate" ? reflectors.row(0) : reflectors.row(0).conjugated();
  const vectors = transpose === true ? reflectors.conjugated() : reflectors;
  if (transpose) solveBandTriangle(space, r, b, transpose);
  for (let step = 0; step < n; step++) {
    const j = transpose ? n - 1 - step : step;
    const tail = tailAt(vectors, j);
    reflect(space, tauAt(taus, j), tail, b.block(j, 0, 1), b.block(j + 1, 0, tail.rows));
  }
  if (!transpose) solveBandTriangle(space, r, b, false);
}
