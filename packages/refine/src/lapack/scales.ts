// The scale factors that LAPACK documents for its equilibration routines: reciprocals, not powers of two.
import { doubles, type Entries, eachEntry, smallestNormal, within } from "@linsys/core/internal";
import { withRange } from "../scaling/survey.ts";

export interface ClassicScales {
  readonly scales: Float64Array;
  /** The smallest scale over the largest. */
  readonly ratio: number;
  /** The largest of the sizes that the scales undo. */
  readonly largest: number;
  /** The 1-based first line that cannot be scaled, or 0. The scales and ratio then mean nothing. */
  readonly info: number;
}

/** 1 ÷ the largest |re| + |im| in each row of A · diag(weights). For columns, transpose A and weigh by the row scales. */
export function rowScales(a: Entries, single: boolean, weights?: Float64Array): ClassicScales {
  const sizes = doubles(a.rows);
  eachEntry(a, (i, j, re, im) => {
    sizes[i] = Math.max(sizes[i], (Math.abs(re) + Math.abs(im)) * (weights ? weights[j] : 1));
  });
  const tiny = smallestNormal(single);
  const { least, most } = withRange(sizes);
  return {
    scales: sizes.map((size) => 1 / Math.min(Math.max(size, tiny), 1 / tiny)),
    ratio: most > 0 ? Math.max(least, tiny) / Math.min(most, 1 / tiny) : 1,
    largest: most,
    info: sizes.indexOf(0) + 1,
  };
}

/** 1 ÷ √aᵢᵢ, which gives a definite matrix a unit diagonal. */
export function diagonalScales(a: Entries): ClassicScales {
  const diagonal = doubles(a.rows);
  eachEntry(within(a, 0, 0), (i, _j, re) => {
    diagonal[i] = re;
  });
  const { least, most } = withRange(diagonal);
  return {
    scales: diagonal.map((entry) => 1 / Math.sqrt(entry)),
    ratio: most > 0 ? Math.sqrt(least) / Math.sqrt(most) : 1,
    largest: most,
    info: diagonal.findIndex((entry) => !(entry > 0)) + 1,
  };
}
