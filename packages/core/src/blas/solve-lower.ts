import { blockSizes } from "../backends/staging.ts";
import type { View } from "../storage/view.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { subtractProduct } from "./subtract-product.ts";

/** Where a recursion cuts n in two: near the middle, on a multiple of 8 so that tiles stay whole. */
export function splitPoint(n: number): number {
  return n > 8 ? ((n + 8) >> 4) << 3 : n >> 1;
}

/** B ← L⁻¹B for a lower triangle of any order. */
export function solveLower(space: Workspace, l: View, b: View, unitDiagonal: boolean): void {
  const n = b.rows;
  if (n <= blockSizes(space).triangleOrder) {
    space.kernels.solveLower(l, b, unitDiagonal);
    space.advance((n * n * b.cols) / 2);
    return;
  }
  const half = splitPoint(n);
  const [top, bottom] = [b.block(0, 0, half), b.block(half, 0)];
  solveLower(space, l.block(0, 0, half, half), top, unitDiagonal);
  subtractProduct(space, bottom, l.block(half, 0, n - half, half), top); // B₂ − L₂₁ X₁
  solveLower(space, l.block(half, half), bottom, unitDiagonal);
}

/** B ← T⁻¹B. An upper triangle is a lower one read backwards. For Tᵀ, Tᴴ or X T = B, transpose the views. */
export function solveTriangle(
  space: Workspace,
  t: View,
  b: View,
  upper: boolean,
  unitDiagonal: boolean,
): void {
  if (upper) solveLower(space, t.reversed(), b.reversed(true, false), unitDiagonal);
  else solveLower(space, t, b, unitDiagonal);
}
