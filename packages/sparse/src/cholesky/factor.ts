import { solveLower, type Workspace } from "@linsys/core/internal";
import { factorCholeskyWith } from "@linsys/hermitian/internal";
import { blockOf, isShort, slotOf, updateColumns } from "../multifrontal/front.ts";
import { frontLoops } from "../multifrontal/twins.ts";
import { type Front, type FrontRule, Update } from "../multifrontal/types.ts";

/** L₁₁ and L₂₁ a column at a time. Returns the 1-based pivot that is not positive, or 0. */
function factorColumns(front: Front): number {
  const { subtractProducts, divideAfter } = frontLoops(front);
  const { data, width, size } = front;
  for (let j = 0; j < front.summed; j++) {
    subtractProducts(front, Update.Definite, 0, j, j, j + 1);
    const at = slotOf(front, j, j);
    if (!(data[at] > 0)) return j + 1;
    // The last slot of the pivot divides the slots after it.
    data[at] = data[at + width - 1] = Math.sqrt(data[at]);
    divideAfter(data, at + width - 1, (size - j - 1) * width);
    if (width === 2) data[at + 1] = 0;
  }
  return 0;
}

/** The same on the kernels. */
function factorBlock(space: Workspace, front: Front): number {
  const { summed, size } = front;
  const l11 = blockOf(front, 0, 0, summed, summed);
  const info = factorCholeskyWith(space, l11);
  if (!info && size > summed)
    solveLower(space, l11.conjugated(), blockOf(front, summed, 0, size - summed, summed).transposed(), false);
  return info;
}

/** A = L Lᴴ, with no pivoting. */
export const choleskyRule: FrontRule = {
  symmetric: true,
  pivoting: false,
  eliminate(space, front) {
    const { summed, size } = front;
    const info = isShort(front, (size * summed * summed) / 2)
      ? factorColumns(front)
      : factorBlock(space, front);
    if (info) front.info = front.before + info;
    else updateColumns(space, front, Update.Definite, 0, summed, summed, size);
    return summed;
  },
};
