import { plainLoops } from "../kernels/plain/twins.ts";
import type { View } from "../storage/view.ts";

/**
 * LAPACK's band LU and Bunch-Kaufman do not apply an exchange to the earlier columns of L. This gives a panel, whose first
 * row and column are `at`, the exchanges of its own steps, which makes it part of a true triangle; or takes them back.
 * `swaps` are those of a `Sweep`.
 */
export function swapEarlierColumns(panel: View, swaps: Int32Array, at: number, undo: boolean): void {
  const { swap } = plainLoops(panel);
  const { cols, colStride } = panel;
  for (let t = 1; t < cols; t++) {
    const k = undo ? cols - t : t;
    const row = swaps[at + k] > 0 ? k : k + 1;
    const other = Math.abs(swaps[at + k]) - 1 - at;
    if (other !== row) swap(panel, panel.at(row, 0), colStride, panel, panel.at(other, 0), colStride, k);
  }
}
