import { type Kernels, quotient, solveTriangle, splitPoint, type View } from "@linsys/core/internal";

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
