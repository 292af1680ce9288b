// The pattern of the next column of L and U: all that the entries of A's column reach in the graph of L (Gilbert and
// Peierls 1988). Rows go by their places in the analysis until the last pivot is chosen.
import type { CompressedColumns, FloatArray } from "@linsys/core/internal";

/** Why a column has no pivot. */
export enum Trouble {
  zero = -1,
  growth = -2,
}

/** What the numerical steps of an elimination read and write. */
export interface Sweep {
  readonly a: CompressedColumns;
  readonly rowPlaces: Int32Array;
  readonly colOrder: Int32Array;
  /** The step at which the row in each place became a pivot, or −1. */
  readonly steps: Int32Array;
  /** For each place, the `weightOf` that row. */
  readonly weights: Float64Array;
  /** The weighted size beyond which an entry has grown too much. */
  readonly most: number;
  /** Under an order for any pivots: about how many entries each row has in the columns that are left. */
  readonly lengths: Int32Array | undefined;
  /** The column at hand, in full. It is zero between columns. */
  readonly x: Float64Array;
  readonly lowerStarts: Int32Array;
  lowerRows: Int32Array;
  lowerValues: FloatArray;
  readonly upperStarts: Int32Array;
  upperRows: Int32Array;
  upperValues: FloatArray;
  readonly pivots: FloatArray;
}

export interface Search {
  /** The last step that reached each place. */
  readonly seen: Int32Array;
  /** Where the search may stop in each column of L, or −1 if that has not been pruned. */
  readonly ends: Int32Array;
  /** The path of the search: a place, and the next entry of its column. */
  readonly path: Int32Array;
}

/**
 * Appends the rows of column k to U if they have been pivots, each after all that it leads to, and otherwise to L, the
 * coming pivot among them. The block starts at `first`.
 */
export function reach(sweep: Sweep, { seen, ends, path }: Search, k: number, first: number): void {
  const { rowPlaces, steps, lowerStarts, lowerRows, upperStarts, upperRows } = sweep;
  const { colStarts, rowIndices } = sweep.a;
  const col = sweep.colOrder[k];
  let lower = lowerStarts[k];
  let upper = upperStarts[k];
  for (let entry = colStarts[col], last = colStarts[col + 1]; first > 0 && entry < last; entry++) {
    const i = rowPlaces[rowIndices[entry]];
    if (i < first) upperRows[upper++] = i;
  }
  for (let entry = colStarts[col], last = colStarts[col + 1]; entry < last; entry++) {
    let i = rowPlaces[rowIndices[entry]];
    if (i < first || seen[i] === k) continue;
    seen[i] = k;
    if (steps[i] < 0) {
      lowerRows[lower++] = i;
      continue;
    }
    for (let depth = 0, p = lowerStarts[steps[i]]; ; ) {
      const j = steps[i];
      const end = ends[j] < 0 ? lowerStarts[j + 1] : ends[j];
      let next = -1;
      while (p < end) {
        const row = lowerRows[p++];
        if (seen[row] === k) continue;
        seen[row] = k;
        if (steps[row] >= 0) {
          next = row;
          break;
        }
        lowerRows[lower++] = row;
      }
      if (next >= 0) {
        path[depth++] = i;
        path[depth++] = p;
        i = next;
        p = lowerStarts[steps[i]];
        continue;
      }
      upperRows[upper++] = i;
      if (depth === 0) break;
      p = path[--depth];
      i = path[--depth];
    }
  }
  lowerStarts[k + 1] = lower;
  upperStarts[k + 1] = upper;
}
