// The numerical rank, as a set of independent columns that the others depend on.
import {
  fillView,
  loadEntries,
  makeReflector,
  reflect,
  scaled,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { sizeAt } from "@linsys/refine/internal";
import { type Augmented, rangeOf, scaleFor } from "../augmented/system.ts";
import { factorPivotedQr } from "../householder/pivoted.ts";
import { largestSingularValue, normaliseColumns, smallestSingularValue, upperPart } from "./spectrum.ts";

export interface Basis {
  /** The independent columns. */
  readonly columns: number[];
  /** Their smallest singular value over the largest of the whole matrix. */
  readonly rcond: number;
}

/** Takes a column out of a triangle, and returns the smaller triangle that the others span. */
function withoutColumn(space: Workspace, r: View, column: number): View {
  const n = r.cols - 1;
  for (let j = column; j < n; j++) space.kernels.copy(r.column(j), r.column(j + 1));
  for (let j = column; j < n; j++) {
    const tail = r.block(j + 1, j, 1, 1);
    const { re, im } = makeReflector(space, r.block(j, j, 1, 1), tail);
    reflect(
      space,
      { re, im: -im },
      tail,
      r.block(j, j + 1, 1, n - j - 1),
      r.block(j + 1, j + 1, 1, n - j - 1),
    );
    tail.set(0, 0, 0);
  }
  return r.block(0, 0, n, n);
}

/**
 * The basis of a matrix whose columns have length 1 or 0, which is overwritten. Pivoted QR proposes one. Its diagonal
 * can hide a small singular value, so while there is one, the column with most weight in its vector goes (Chan 1987).
 */
export function basisOfUnitColumns(space: Workspace, a: View, tolerance: number): Basis {
  const mark = space.mark();
  const steps = Math.min(a.rows, a.cols);
  const pivots = space.integers(a.cols);
  factorPivotedQr(space, a, space.matrix(a, steps, 1), pivots);
  const upper = upperPart(space, a, steps);
  const largest = largestSingularValue(space, upper);
  let rank = 0;
  while (rank < steps && Math.abs(upper.re(rank, rank)) > tolerance * largest) rank++;
  const columns = Array.from(pivots.subarray(0, rank), (pivot) => pivot - 1);
  let r = upper.block(0, 0, rank, rank);
  let rcond = 0;
  while (r.cols > 0) {
    const [value, vector] = smallestSingularValue(space, r);
    rcond = value / largest;
    if (rcond > tolerance) break;
    let worst = r.cols - 1;
    for (let j = 0; j < r.cols; j++)
      if (sizeAt(vector, j, r.complex) > sizeAt(vector, worst, r.complex)) worst = j;
    r = withoutColumn(space, r, worst);
    columns.splice(worst, 1);
  }
  space.release(mark);
  return { columns, rcond };
}

/** The basis of A, or of W^½ A, with its columns scaled to equal norms. */
export function findBasis(
  space: Workspace,
  { a, colSums }: Augmented,
  weights: Float64Array | undefined,
  tolerance: number,
  single: boolean,
): Basis {
  const mark = space.mark();
  const rows = space.doubles(a.rows).fill(1);
  const heaviest = weights ? Math.sqrt(rangeOf(weights)[1]) : 1;
  for (let i = 0; weights && i < a.rows; i++) rows[i] = Math.sqrt(weights[i]) / heaviest;
  const copy = space.matrix({ complex: a.complex, single }, a.rows, a.cols);
  fillView(copy, 0);
  loadEntries(space, copy, scaled(a, { rows, cols: colSums.map(scaleFor) }, space));
  normaliseColumns(space, copy);
  const basis = basisOfUnitColumns(space, copy, tolerance);
  space.release(mark);
  return basis;
}
