// Sinkhorn's scaling: rows and columns are divided by their sums, in turn, until those are alike. It converges slowly,
// but it takes no notice of tiny entries, which in a least-squares fit of the exponents count as much as any.
import { type Entries, exponentOf, powerOfTwo, type Scaling, scaled } from "@linsys/core/internal";
import { survey } from "./survey.ts";

/** A fixed number keeps a band matrix linear in n. */
const MAX_PASSES = 200;
/** The iteration stops when the sums are within this factor of each other. */
const TOLERANCE = 1.2;

/** The scaling, by powers of two. It starts from an equilibration, which is left as it is. */
export function equalSumsScaling(a: Entries, from: Scaling): Scaling {
  const symmetric = from.rows === from.cols;
  const rows = from.rows.slice();
  const scaling = { rows, cols: symmetric ? rows : from.cols.slice() };
  const entries = scaled(a, scaling);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const side = pass & 1 ? "cols" : "rows";
    const { sums, least, most } = survey(entries)[side];
    if (pass > 0 && most < TOLERANCE * least) break;
    for (let i = 0; i < sums.length; i++) {
      // Going half as far again is about three times as fast along a band.
      const step = sums[i] * Math.sqrt(sums[i]) || 1;
      scaling[side][i] /= symmetric ? Math.sqrt(step) : step;
    }
  }
  for (const scales of [rows, scaling.cols])
    for (let i = 0; i < scales.length; i++) scales[i] = powerOfTwo(exponentOf(scales[i]));
  return scaling;
}
