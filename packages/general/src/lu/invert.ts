import {
  copyBack,
  engage,
  fillView,
  solveTriangle,
  stage,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { invertTriangleWith, zeroOnDiagonal } from "@linsys/triangular/internal";

/** Columns of L are moved aside this many at a time. */
const BLOCK = 128;

/** Overwrites the factors of `factorLu` with A⁻¹. Returns the 1-based index of a zero pivot, changing nothing, or 0. */
export function invertLu(space: Workspace, lu: View, pivots: Int32Array): number {
  const n = lu.rows;
  const info = zeroOnDiagonal(lu);
  if (info) return info;
  const kernels = engage(space, (2 * n * n * n) / 3);
  const mark = space.mark();
  const a = stage(space, lu);
  invertTriangleWith(space, a, true, false);
  // X L = U⁻¹, from the last block of columns to the first; then A⁻¹ = X P.
  const aside = space.matrix(a, n, Math.min(n, BLOCK));
  for (let end = n; end > 0; end -= BLOCK) {
    const start = Math.max(0, end - BLOCK);
    const width = end - start;
    const x = a.block(0, start, n, width);
    kernels.copy(aside.block(0, 0, n, width), x);
    for (let j = start; j < end; j++) fillView(a.column(j, j + 1), 0);
    kernels.addProduct(x, a.block(0, end), aside.block(end, 0, n - end, width), -1);
    solveTriangle(space, aside.block(start, 0, width, width).transposed(), x.transposed(), true, true);
  }
  for (let j = n - 1; j >= 0; j--)
    if (pivots[j] !== j + 1) kernels.swap(a.column(j), a.column(pivots[j] - 1));
  copyBack(lu, a);
  space.release(mark);
  return 0;
}
