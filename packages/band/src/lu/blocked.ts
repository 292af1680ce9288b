import { type Columns, solveLower, subtractProduct, type Workspace } from "@linsys/core/internal";
import { factorLuWith } from "@linsys/general/internal";
import { loopsFor } from "../shared/twins.ts";
import { Window } from "../shared/window.ts";

/** Band LU, `block` columns at a time: each panel is a dense LU, and updates the columns that its pivot rows reach. */
export function factorLuBlocked(space: Workspace, lu: Columns, pivots: Int32Array, block: number): number {
  const { kernels } = space;
  const { rows, cols, below: kl } = lu;
  const ku = lu.above - kl;
  const steps = Math.min(rows, cols);
  const window = new Window(space, lu, lu.withBand(kl, ku), block);
  const swaps = new Int32Array(block);
  let [info, reach] = [0, 0];
  for (let j = 0; j < steps; j += block) {
    const width = Math.min(block, steps - j);
    const height = Math.min(rows - j, kl + width);
    window.readTo(Math.min(cols, j + width + kl + ku));
    const panel = window.block(j, j, height, width);
    const zero = factorLuWith(kernels, panel, swaps);
    info ||= zero && j + zero;
    for (let t = 0; t < width; t++) {
      pivots[j + t] = j + swaps[t];
      reach = Math.max(reach, Math.min(cols, pivots[j + t] + ku));
    }

    const rest = window.block(j, j + width, height, reach - j - width);
    const u12 = rest.block(0, 0, width);
    kernels.swapRows(rest, swaps, 0, width);
    solveLower(kernels, panel.block(0, 0, width), u12, true); // U₁₂ = L₁₁⁻¹ A₁₂
    subtractProduct(kernels, rest.block(width, 0), panel.block(width, 0), u12); // A₂₂ − L₂₁ U₁₂
    loopsFor(lu).swapEarlierColumns(panel, pivots, j, true);
    window.writeTo(j + width);
  }
  window.writeTo();
  return info;
}
