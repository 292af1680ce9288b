import {
  blockSizes,
  type Columns,
  type Entries,
  solveLower,
  splitPoint,
  subtractProduct,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { stageTriangle, triangleWork, unstageTriangle } from "../storage.ts";

/**
 * Overwrites the lower triangle of a Hermitian matrix with L of A = L Lᴴ, in an engaged workspace and where it lies.
 * For U of A = Uᴴ U in the upper triangle, pass `a.transposed()`. The other triangle is not touched, and the
 * imaginary parts of the diagonal are ignored. Returns the 1-based pivot that is not positive, where it stops, or 0.
 */
export function factorCholeskyWith(space: Workspace, a: View): number {
  const n = a.rows;
  if (n <= blockSizes(space).choleskyOrder) {
    const info = space.kernels.factorCholesky(a);
    space.advance(triangleWork(n));
    return info;
  }
  const half = splitPoint(n);
  const [a11, a21, a22] = [a.block(0, 0, half, half), a.block(half, 0, n - half, half), a.block(half, half)];
  const first = factorCholeskyWith(space, a11);
  if (first) return first;
  solveLower(space, a11.conjugated(), a21.transposed(), false); // L₂₁ = A₂₁ L₁₁⁻ᴴ
  subtractProduct(space, a22, a21, a21.transposed("conjugate"), "lower"); // A₂₂ − L₂₁ L₂₁ᴴ
  const second = factorCholeskyWith(space, a22);
  return second && half + second;
}

/**
 * Overwrites one triangle, full or packed, with L of A = L Lᴴ or U of A = Uᴴ U. A is that triangle, or `source`.
 * Returns the 1-based pivot that is not positive, where it stops, or 0.
 */
export function factorCholesky(space: Workspace, a: Columns, upper: boolean, source?: Entries): number {
  const mark = space.mark();
  const staged = stageTriangle(space, a, upper, source);
  const info = factorCholeskyWith(space, staged.transposed(upper));
  unstageTriangle(a, upper, staged);
  space.release(mark);
  return info;
}
