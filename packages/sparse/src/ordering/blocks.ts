// The block triangular form (Duff and Reid 1978): only the blocks on its diagonal need to be factored.
import { groupStarts, integers, type Pattern } from "@linsys/core/internal";

/**
 * With the columns sorted by their blocks, and each row in the place of its column, A is block upper triangular. No block
 * can be split further.
 */
export interface BlockForm {
  /** The block of each column. */
  readonly blockOf: Int32Array;
  /** In that order, block b has the columns blockStarts[b] to blockStarts[b + 1] − 1. */
  readonly blockStarts: Int32Array;
}

/**
 * Tarjan's strong components (1972) of the graph in which a column leads to the columns of its rows, with a stack for the
 * recursion. A component is finished after all that it leads to. Fills `blockOf`, and returns the number of blocks.
 */
function strongComponents(
  { cols: n, colStarts, rowIndices }: Pattern,
  colOfRow: Int32Array,
  blockOf: Int32Array,
): number {
  // 0 before a column is visited, then 1 + the lowest place in `open` that it is known to reach, and n + 1 at last.
  const low = integers(n);
  const open = integers(n);
  // For each column on the path of the search: its place in `open`, and its next entry.
  const path = integers(2 * n);
  let blocks = 0;
  for (let root = 0; root < n; root++) {
    if (low[root] > 0) continue;
    open[0] = root;
    low[root] = 1;
    for (let top = 1, depth = 0, place = 0, p = colStarts[root]; ; ) {
      const j = open[place];
      const end = colStarts[j + 1];
      let lowest = low[j];
      let next = 0;
      for (; p < end; p++) {
        next = colOfRow[rowIndices[p]];
        if (low[next] === 0) break;
        lowest = Math.min(lowest, low[next]);
      }
      low[j] = lowest;
      if (p < end) {
        // The same entry is read again on the way back.
        path[depth++] = place;
        path[depth++] = p;
        place = top++;
        open[place] = next;
        low[next] = top;
        p = colStarts[next];
        continue;
      }
      if (lowest === place + 1) {
        while (top > place) {
          low[open[--top]] = n + 1;
          blockOf[open[top]] = blocks;
        }
        blocks++;
      }
      if (depth === 0) break;
      p = path[--depth];
      place = path[--depth];
    }
  }
  return blocks;
}

/** The blocks of a square matrix, given any matching that has a column for every row. It takes linear time. */
export function blockTriangularForm(a: Pattern, colOfRow: Int32Array): BlockForm {
  const blockOf = integers(a.cols);
  const blocks = strongComponents(a, colOfRow, blockOf);
  return { blockOf, blockStarts: groupStarts(blockOf, blocks) };
}
