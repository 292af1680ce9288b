import { engage } from "../backends/choose.ts";
import { copyView } from "../entries/copy.ts";
import type { Transpose } from "../entries/entries.ts";
import type { Columns } from "../storage/columns.ts";
import type { View } from "../storage/view.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** From this many right-hand sides on, matrix products beat a substitution for each. */
export const MANY_SIDES = 4;

/**
 * B ← T⁻¹B, T⁻ᵀB or T⁻ᴴB in place, a column at a time, for a triangle in full, packed or band storage.
 * T is the `upper` or lower part of the leading square of `t`, of order `b.rows`, and has B's element type.
 * Nothing else is read, nor a unit diagonal. A zero on the diagonal gives infinities. `swaps` are those of a `Sweep`.
 */
export function substitute(
  space: Workspace,
  t: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose,
  unitDiagonal: boolean,
  swaps?: Int32Array,
): void {
  const n = b.rows;
  const width = Math.min(n, upper ? t.above : t.below);
  const work = (n - width / 2) * (width + 1);
  const kernels = engage(space, work * b.cols);
  const sweep = { upper, transpose, unitDiagonal, from: 0, to: n, swaps };
  const mark = space.mark();
  const aside = b.rowStride === (b.complex ? 2 : 1) ? undefined : space.matrix(b, n, 1);
  for (let j = 0; j < b.cols; j++) {
    if (aside) copyView(aside, b.column(j));
    kernels.substitute(t, aside ?? b.column(j), sweep);
    if (aside) copyView(b.column(j), aside);
    space.advance(work);
  }
  space.release(mark);
}
