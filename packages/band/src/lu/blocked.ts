import {
  bytesFor,
  type Columns,
  copyView,
  solveLower,
  subtractProduct,
  type View,
  withWorkspace,
} from "@linsys/core/internal";
import { factorLuWith } from "@linsys/general/internal";
import { applyPanel } from "@linsys/triangular/internal";
import { Window, windowBytes } from "../shared/window.ts";
import { luLoops } from "./twins.ts";

/**
 * Band LU, `block` ≤ kl columns at a time: each panel is a dense LU, and updates the columns that its pivot rows reach.
 * Where these stick out of the band they overlap only entries that the step does not use. The vector `b` becomes L⁻¹P b.
 */
export function factorLuBlocked(
  lu: Columns,
  pivots: Int32Array,
  block: number,
  work: number,
  b?: View,
): number {
  const { rows, cols, below: kl, above } = lu;
  const steps = Math.min(rows, cols);
  const bytes = windowBytes(lu, block) + bytesFor(lu, kl + block, 1);
  return withWorkspace(work, bytes, (space) => {
    const { kernels } = space;
    const follower = space.allocate(lu, kl + block, 1);
    const window = new Window(space, lu, block);
    const swaps = new Int32Array(block);
    let [info, reach] = [0, 0];
    for (let j = 0; j < steps; j += block) {
      const width = Math.min(block, steps - j);
      const height = Math.min(rows - j, kl + width);
      const right = Math.min(cols, j + width + above);
      window.readTo(right);
      luLoops(lu).clearFill(window.columns, j + above, right);
      window.withZeros(j, j, height, right - j, () => {
        const panel = window.block(j, j, height, width);
        const zero = factorLuWith(kernels, panel, swaps);
        info ||= zero && j + zero;
        for (let t = 0; t < width; t++) {
          pivots[j + t] = j + swaps[t];
          reach = Math.max(reach, Math.min(cols, pivots[j + t] + above - kl));
        }
        const rest = window.block(j, j + width, height, reach - j - width);
        const u12 = rest.block(0, 0, width);
        kernels.swapRows(rest, swaps, 0, width);
        solveLower(kernels, panel.block(0, 0, width), u12, true); // U₁₂ = L₁₁⁻¹ A₁₂
        subtractProduct(kernels, rest.block(width, 0), panel.block(width, 0), u12); // A₂₂ − L₂₁ U₁₂
        if (b) {
          const [own, x] = [b.block(j, 0, height), follower.block(0, 0, height)];
          copyView(x, own);
          kernels.swapRows(x, swaps, 0, width);
          applyPanel(kernels, panel, x, false, true);
          copyView(own, x);
        }
        luLoops(lu).swapEarlierColumns(panel, pivots, j, true);
      });
      window.writeTo(j + width);
    }
    window.writeTo();
    return info;
  });
}
