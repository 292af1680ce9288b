import {
  type Columns,
  type Entries,
  type Kernels,
  solveLower,
  splitPoint,
  subtractProduct,
  type View,
} from "@linsys/core/internal";
import { triangleWork, withTriangle } from "../triangle/stage.ts";
import { factorCholeskyColumns } from "./by-columns.ts";

const LEAF_ORDER = 16;

/**
 * Overwrites the lower triangle of a Hermitian matrix with L of A = L Lᴴ, on kernels that can already reach it.
 * For U of A = Uᴴ U in the upper triangle, pass `a.transposed()`. The other triangle is not touched, and the
 * imaginary parts of the diagonal are ignored. Returns the 1-based pivot that is not positive, where it stops, or 0.
 */
export function factorCholeskyWith(kernels: Kernels, a: View): number {
  const n = a.rows;
  if (n <= LEAF_ORDER) return factorCholeskyColumns(a, n, 0, n);
  const native = kernels.factorCholesky?.(a);
  if (native !== undefined) return native;
  const half = splitPoint(n);
  const [a11, a21, a22] = [a.block(0, 0, half, half), a.block(half, 0, n - half, half), a.block(half, half)];
  const first = factorCholeskyWith(kernels, a11);
  if (first) return first;
  solveLower(kernels, a11.conjugated(), a21.transposed(), false); // L₂₁ = A₂₁ L₁₁⁻ᴴ
  subtractProduct(kernels, a22, a21, a21.transposed("conjugate"), "lower"); // A₂₂ − L₂₁ L₂₁ᴴ
  const second = factorCholeskyWith(kernels, a22);
  return second && half + second;
}

/**
 * Overwrites one triangle, full or packed, with L of A = L Lᴴ or U of A = Uᴴ U. A is that triangle, or `source`.
 * Returns the 1-based pivot that is not positive, where it stops, or 0.
 */
export function factorCholesky(a: Columns, upper: boolean, source?: Entries): number {
  return withTriangle(a, upper, { work: triangleWork(a.rows), source }, ({ kernels }, staged) =>
    factorCholeskyWith(kernels, staged.transposed(upper)),
  );
}
