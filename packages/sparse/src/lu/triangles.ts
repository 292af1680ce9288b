import type { FloatArray } from "@linsys/core/internal";

/** A triangle without its diagonal. Column k has values[p] in rows[p], for p from starts[k] to starts[k + 1] − 1. */
export interface Triangle {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: FloatArray;
}

/**
 * With row i at rowSteps[i] and column colOrder[k] at k, A is block upper triangular, and each block on its diagonal is
 * L U. The entries above those blocks are kept in `upper` as they are. Only the values are ever written to.
 */
export interface Triangles {
  readonly rowSteps: Int32Array;
  readonly colOrder: Int32Array;
  readonly blockStarts: Int32Array;
  /** L, whose diagonal is ones. */
  readonly lower: Triangle;
  /** U. The rows of a column can be eliminated from the last to the first. */
  readonly upper: Triangle;
  /** The diagonal of U. */
  readonly pivots: FloatArray;
}

/** An elimination that ended at a column of A with no pivot left. */
export interface Breakdown {
  readonly column: number;
  /** A bound on the entries that it had made. If they grew, the zero may be due to rounding. */
  readonly largest: number;
}
