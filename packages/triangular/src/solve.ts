import {
  advance,
  type Columns,
  type Stored,
  settings,
  solveTriangleMatrix,
  substitute,
  type Transpose,
  type View,
} from "@linsys/core/internal";
import { solveByPanels } from "./panels.ts";

/** The most columns of T that are copied to the kernels at a time. */
const PANEL = 128;
/** Below this bandwidth, or with fewer right-hand sides, copying costs more than the kernels save. */
const BLOCKED_WIDTH = 16;
const BLOCKED_SIDES = 4;

/** The 1-based index of the first zero on the diagonal, or 0. */
export function zeroOnDiagonal(t: Stored): number {
  for (let i = 0; i < t.cols; i++) if (t.re(i, i) === 0 && t.im(i, i) === 0) return i + 1;
  return 0;
}

/** One triangle of square storage, with a bandwidth of at most n − 1. */
export function triangleOf(t: Columns, upper: boolean): Columns {
  const width = Math.max(0, Math.min(t.cols - 1, upper ? t.above : t.below));
  return upper ? t.withBand(0, width) : t.withBand(width, 0);
}

/**
 * B ← T⁻¹B, T⁻ᵀB or T⁻ᴴB for one triangle of full, packed or band storage. The other triangle is not read,
 * and a unit diagonal does not matter. A zero on the diagonal gives infinities: see `zeroOnDiagonal`.
 */
export function solveTriangular(
  stored: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose = false,
  unitDiagonal = false,
): void {
  const t = triangleOf(stored, upper);
  const n = b.rows;
  const width = t.below + t.above;
  const wide = width >= BLOCKED_WIDTH;
  if (wide && t.curve === 0 && width === n - 1 && settings().native) {
    solveTriangleMatrix(t.view(), b, 1, { upper, transpose, unitDiagonal });
  } else if (wide && b.cols >= BLOCKED_SIDES) {
    solveByPanels(t, b, upper, transpose, unitDiagonal, Math.min(PANEL, width & ~7));
  } else {
    substitute(t, b, upper, transpose, unitDiagonal);
    advance((n - width / 2) * width * b.cols);
  }
}
