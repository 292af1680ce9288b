import {
  type Columns,
  copyBack,
  copyEntries,
  engage,
  quotient,
  solveTriangle,
  splitPoint,
  stage,
  type View,
  type Workspace,
  within,
} from "@linsys/core/internal";
import { zeroOnDiagonal } from "./solve.ts";

/** Overwrites a non-singular triangle with its inverse, in an engaged workspace. Nothing outside it is touched, nor a unit diagonal. */
export function invertTriangleWith(space: Workspace, t: View, upper: boolean, unitDiagonal: boolean): void {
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
  space.kernels.scale(corner, -1, 0);
  solveTriangle(space, upper ? first : second, corner, upper, unitDiagonal);
  solveTriangle(space, (upper ? second : first).transposed(), corner.transposed(), !upper, unitDiagonal);
  invertTriangleWith(space, first, upper, unitDiagonal);
  invertTriangleWith(space, second, upper, unitDiagonal);
}

/**
 * Overwrites one triangle of full or packed storage with its inverse, leaving a unit diagonal alone.
 * Returns the 1-based index of the first zero on the diagonal, changing nothing, or 0.
 */
export function invertTriangular(space: Workspace, t: Columns, upper: boolean, unitDiagonal = false): number {
  const info = unitDiagonal ? 0 : zeroOnDiagonal(t);
  if (info !== 0) return info;
  const n = t.cols;
  engage(space, (n * n * n) / 6);
  const mark = space.mark();
  const own = t.curve === 0 ? t.view() : undefined;
  const full = own ? stage(space, own) : space.matrix(t, n, n);
  if (!own) copyEntries(full, t);
  invertTriangleWith(space, full, upper, unitDiagonal);
  const edge = unitDiagonal ? -1 : 0;
  if (own) copyBack(own, full);
  else copyEntries(t, upper ? within(full, edge, n) : within(full, n, edge));
  space.release(mark);
  return 0;
}
