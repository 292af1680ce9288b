import {
  type Columns,
  columnsOf,
  compressTriplets,
  doubles,
  type Entries,
  integers,
  permutationOf,
} from "@linsys/core/internal";
import type { LuParts } from "@linsys/refine/internal";
import { type BandLuFactors, bandLuMethod } from "./method.ts";

/** The multipliers, each moved by the exchanges of all later steps. They no longer lie in a band. */
function exchangedMultipliers(lu: Columns, pivots: Int32Array): Entries {
  const { rows: n, below, complex } = lu;
  const count = below * n - (below * (below + 1)) / 2;
  const [rowIndices, colIndices, values] = [integers(count), integers(count), doubles(count, complex)];
  // Where the row that step j leaves at each place comes to rest.
  const rest = integers(n).map((_, i) => i);
  for (let j = n - 1, t = 0; j >= 0; j--) {
    for (let i = j + 1; i < lu.end(j); i++, t++) {
      rowIndices[t] = rest[i];
      colIndices[t] = j;
      values[complex ? 2 * t : t] = lu.re(i, j);
      if (complex) values[2 * t + 1] = lu.im(i, j);
    }
    [rest[j], rest[pivots[j] - 1]] = [rest[pivots[j] - 1], rest[j]];
  }
  return compressTriplets({ rows: n, cols: n, complex, rowIndices, colIndices, values });
}

export const bandLuParts: LuParts<BandLuFactors> = {
  method: bandLuMethod,
  permutation: ({ pivots, n }) => permutationOf(pivots, n),
  lower: ({ lu, pivots }) => exchangedMultipliers(columnsOf(lu), pivots),
  upper: ({ lu, n }) => columnsOf(lu).withBand(0, Math.min(lu.above, Math.max(0, n - 1))),
};
