import {
  type Columns,
  solveLower,
  subtractProduct,
  swapEarlierColumns,
  type Workspace,
} from "@linsys/core/internal";
import { factorLuWith } from "@linsys/general/internal";
import { Window } from "../window/window.ts";
import { luLoops } from "./twins.ts";

/** Is told of steps `from` to `to` − 1 as soon as their columns of `lu` are final. */
export type Follower = (lu: Columns, from: number, to: number) => void;

/**
 * Band LU, `block` ≤ kl columns at a time: each panel is a dense LU, and updates the columns that its pivot rows reach.
 * Where these stick out of the band they overlap only entries that the step does not use.
 */
export function factorLuBlocked(
  space: Workspace,
  lu: Columns,
  pivots: Int32Array,
  block: number,
  follow?: Follower,
): number {
  const { rows, cols, below: kl, above } = lu;
  const steps = Math.min(rows, cols);
  const mark = space.mark();
  const window = new Window(space, lu, block);
  const swaps = space.integers(block);
  let [info, reach] = [0, 0];
  for (let j = 0; j < steps; j += block) {
    const width = Math.min(block, steps - j);
    const height = Math.min(rows - j, kl + width);
    const right = Math.min(cols, j + width + above);
    window.readTo(right);
    luLoops(lu).clearFill(window.columns, j + above, right);
    window.withZeros(j, j, height, right - j, () => {
      const panel = window.block(j, j, height, width);
      const zero = factorLuWith(space, panel, swaps);
      info ||= zero && j + zero;
      for (let t = 0; t < width; t++) {
        pivots[j + t] = j + swaps[t];
        reach = Math.max(reach, Math.min(cols, pivots[j + t] + above - kl));
      }
      const rest = window.block(j, j + width, height, reach - j - width);
      const u12 = rest.block(0, 0, width);
      space.kernels.swapRows(rest, swaps, 0, width);
      solveLower(space, panel.block(0, 0, width), u12, true); // U₁₂ = L₁₁⁻¹ A₁₂
      subtractProduct(space, rest.block(width, 0), panel.block(width, 0), u12); // A₂₂ − L₂₁ U₁₂
      swapEarlierColumns(panel, pivots, j, true);
    });
    follow?.(window.columns, j, j + width);
    window.writeTo(j + width);
  }
  window.writeTo();
  space.release(mark);
  return info;
}
