import type { Transpose } from "../entries/entries.ts";
import type { Columns } from "../storage/columns.ts";
import type { View } from "../storage/view.ts";
import { substitutions } from "./substitute-loops.ts";
import { substitutions as singleSubstitutions } from "./substitute-loops.ts?single";

/** Up to this bandwidth, the rows of a band are close enough in memory to be summed along. */
const NARROW = 24;

/**
 * B ← T⁻¹B, T⁻ᵀB or T⁻ᴴB in place, a column at a time, for a triangle in full, packed or band storage.
 * T is the `upper` or lower part of the leading square of `t`, of order `b.rows`, and has B's element type.
 * Nothing else is read, nor a unit diagonal. A zero on the diagonal gives infinities.
 */
export function substitute(
  t: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose,
  unitDiagonal: boolean,
): void {
  const loops = t.single || b.single ? singleSubstitutions : substitutions;
  const width = upper ? t.above : t.below;
  // The rows of a packed triangle are not evenly spaced, which matters unless it is only a diagonal.
  const byRows = transpose !== false || width <= (t.curve === 0 ? NARROW : 0);
  const loop = t.complex
    ? byRows
      ? loops.complexByRows
      : loops.complexByColumns
    : byRows
      ? loops.realByRows
      : loops.realByColumns;
  for (let j = 0; j < b.cols; j++) loop(t, b, b.at(0, j), upper, unitDiagonal, transpose);
}
