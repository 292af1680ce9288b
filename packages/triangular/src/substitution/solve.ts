import {
  type Columns,
  copyBack,
  engage,
  MANY_SIDES,
  type Stored,
  solveTriangle,
  stage,
  substitute,
  type Transpose,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { solveByPanels } from "./panels.ts";

/** The most columns of a band or packed T that are written out at a time. */
const PANEL = 128;
/** Below this bandwidth, that costs more than products save. */
const BLOCKED_WIDTH = 16;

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
  space: Workspace,
  stored: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose = false,
  unitDiagonal = false,
): void {
  const n = b.rows;
  const width = Math.min(n - 1, upper ? stored.above : stored.below);
  if (b.cols < MANY_SIDES || width < BLOCKED_WIDTH) {
    substitute(space, stored, b, upper, transpose, unitDiagonal);
  } else if (stored.curve === 0 && Math.min(stored.stride, width + 1) >= n) {
    engage(space, n * n * b.cols);
    const mark = space.mark();
    const x = stage(space, b);
    solveTriangle(space, stored.view().transposed(transpose), x, upper !== !!transpose, unitDiagonal);
    copyBack(b, x);
    space.release(mark);
  } else {
    solveByPanels(
      space,
      triangleOf(stored, upper),
      b,
      upper,
      transpose,
      unitDiagonal,
      Math.min(PANEL, width & ~7),
    );
  }
}
