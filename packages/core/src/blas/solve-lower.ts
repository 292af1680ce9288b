import { advance } from "../kernels/progress.ts";
import type { Kernels } from "../kernels/table.ts";
import type { View } from "../storage/view.ts";
import { subtractProduct } from "./subtract-product.ts";

/** Where a recursion cuts n in two: near the middle, on a multiple of 8 so that tiles stay whole. */
export function splitPoint(n: number): number {
  return n > 8 ? ((n + 8) >> 4) << 3 : n >> 1;
}

/** One right-hand side fills a fraction of a tile, so it goes on to smaller triangles and matrix-vector products. */
const VECTOR_ORDER = 64;

/** B ← L⁻¹B for a lower triangle of any order. */
export function solveLower(kernels: Kernels, l: View, b: View, unitDiagonal: boolean): void {
  const n = b.rows;
  const { triangleOrder } = kernels;
  if (
    n <=
    (b.cols === 1 && Number.isFinite(triangleOrder) ? Math.min(VECTOR_ORDER, triangleOrder) : triangleOrder)
  ) {
    kernels.solveLower(l, b, unitDiagonal);
    advance((n * n * b.cols) / 2);
    return;
  }
  const half = splitPoint(n);
  const [top, bottom] = [b.block(0, 0, half), b.block(half, 0)];
  solveLower(kernels, l.block(0, 0, half, half), top, unitDiagonal);
  subtractProduct(kernels, bottom, l.block(half, 0, n - half, half), top); // B₂ − L₂₁ X₁
  solveLower(kernels, l.block(half, half), bottom, unitDiagonal);
}

/** B ← T⁻¹B. An upper triangle is a lower one read backwards. For Tᵀ, Tᴴ or X T = B, transpose the views. */
export function solveTriangle(
  kernels: Kernels,
  t: View,
  b: View,
  upper: boolean,
  unitDiagonal: boolean,
): void {
  if (upper) solveLower(kernels, t.reversed(), b.reversed(true, false), unitDiagonal);
  else solveLower(kernels, t, b, unitDiagonal);
}
