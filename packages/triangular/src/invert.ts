import {
  bytesFor,
  type Columns,
  copyEntries,
  type Kernels,
  quotient,
  solveTriangle,
  splitPoint,
  type View,
  within,
  withViews,
  withWorkspace,
} from "@linsys/core/internal";
import { zeroOnDiagonal } from "./solve.ts";

/** Overwrites a non-singular triangle with its inverse. Nothing outside it is touched, nor a unit diagonal. */
export function invertTriangleWith(kernels: Kernels, t: View, upper: boolean, unitDiagonal: boolean): void {
  const n = t.rows;
  if (n <= 1) {
    if (n === 0 || unitDiagonal) return;
    const { re, im } = quotient(1, 0, t.re(0, 0), t.im(0, 0));
    t.set(0, 0, re, im);
    return;
  }
  const half = splitPoint(n);
  const [first, second] = [t.block(0, 0, half, half), t.block(half, half)];
  // The corner of the inverse is −T₁₁⁻¹ T₁₂ T₂₂⁻¹, or −T₂₂⁻¹ T₂₁ T₁₁⁻¹.
  const corner = upper ? t.block(0, half, half) : t.block(half, 0, n - half, half);
  kernels.scale(corner, -1, 0);
  solveTriangle(kernels, upper ? first : second, corner, upper, unitDiagonal);
  solveTriangle(kernels, (upper ? second : first).transposed(), corner.transposed(), !upper, unitDiagonal);
  invertTriangleWith(kernels, first, upper, unitDiagonal);
  invertTriangleWith(kernels, second, upper, unitDiagonal);
}

/**
 * Overwrites one triangle of full or packed storage with its inverse, leaving a unit diagonal alone.
 * Returns the 1-based index of the first zero on the diagonal, changing nothing, or 0.
 */
export function invertTriangular(t: Columns, upper: boolean, unitDiagonal = false): number {
  const info = unitDiagonal ? 0 : zeroOnDiagonal(t);
  if (info !== 0) return info;
  const n = t.cols;
  const work = (n * n * n) / 6;
  if (t.curve === 0) {
    withViews(work, [t.view()], [], ({ kernels }, [full]) =>
      invertTriangleWith(kernels, full, upper, unitDiagonal),
    );
    return 0;
  }
  const edge = unitDiagonal ? -1 : 0;
  withWorkspace(work, bytesFor(t, n, n), ({ kernels, allocate }) => {
    const full = allocate(t, n, n);
    copyEntries(full, t);
    invertTriangleWith(kernels, full, upper, unitDiagonal);
    copyEntries(t, upper ? within(full, edge, n) : within(full, n, edge));
  });
  return 0;
}
