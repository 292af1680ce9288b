// Where each entry of A, and each row of an update, goes in its front. It depends on the pattern alone.
import { groupKeys, integers, type Pattern } from "@linsys/core/internal";
import type { AssemblyTree } from "../analysis/supernodes.ts";

/** The rows of a front are counted from its first pivot, as they stand if no pivot is delayed. */
export interface FrontPlan {
  readonly tree: AssemblyTree;
  /** The entries of L, without the padding of the fronts. */
  readonly entries: number;
  /** The row in the parent's front of each row in `tree.border`. */
  readonly inParent: Int32Array;
  /** Front s takes the entries entryStarts[s] to entryStarts[s + 1] − 1. Each is three numbers: place in A, row and column. */
  readonly entryStarts: Int32Array;
  readonly entryPlaces: Int32Array;
}

/** Which entries of A are factored: (i, j) stands at rowPlace[i] and colPlace[j] of the tree's order, unless one is −1. */
export interface Placing {
  readonly rowPlace: Int32Array;
  readonly colPlace: Int32Array;
  /** Whether only those that come to stand on or below the diagonal are taken. */
  readonly lower: boolean;
}

/** Lists the entries by the front of their row or column, whichever comes first. `starts` needs one number to spare. */
function sortEntries(
  { cols, colStarts, rowIndices }: Pattern,
  { rowPlace, colPlace, lower }: Placing,
  frontOf: Int32Array,
  starts: Int32Array,
): Int32Array {
  // An entry that is left out is counted in starts[1], with no branch.
  const keys = integers(rowIndices.length);
  for (let j = 0, p = 0; j < cols; j++) {
    const col = colPlace[j];
    const least = col < 0 ? 0x7fffffff : lower ? col : 0;
    for (const end = colStarts[j + 1]; p < end; p++) {
      const row = rowPlace[rowIndices[p]];
      const key = row < least ? -1 : frontOf[Math.min(row, col)];
      keys[p] = key;
      starts[key + 2]++;
    }
  }
  starts[1] = 0;
  for (let s = 2; s < starts.length; s++) starts[s] += starts[s - 1];
  const places = integers(3 * starts[starts.length - 1]);
  for (let j = 0, p = 0; j < cols; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      if (keys[p] < 0) continue;
      const q = 3 * starts[keys[p] + 1]++;
      places[q] = p;
      places[q + 1] = rowPlace[rowIndices[p]];
      places[q + 2] = colPlace[j];
    }
  }
  return places;
}

/** Turns places in the order into rows of the fronts, and returns how many entries are kept. */
function localise(
  { order, pivotStarts, parent, borderStarts, border }: AssemblyTree,
  starts: Int32Array,
  places: Int32Array,
  inParent: Int32Array,
): number {
  // The row of each place in the present front, plus `base`. What earlier fronts left is below `base`.
  const local = integers(order.length);
  const waiting = integers(parent.length);
  let kept = 0;
  for (let s = 0, q = 0, base = 1, top = 0; s < parent.length; s++) {
    let next = base;
    for (let k = pivotStarts[s]; k < pivotStarts[s + 1]; k++) local[k] = next++;
    for (let p = borderStarts[s]; p < borderStarts[s + 1]; p++) local[border[p]] = next++;
    while (top > 0 && parent[waiting[top - 1]] === s) {
      const child = waiting[--top];
      for (let p = borderStarts[child]; p < borderStarts[child + 1]; p++)
        inParent[p] = local[border[p]] - base;
    }
    if (parent[s] >= 0) waiting[top++] = s;
    for (const end = 3 * starts[s + 1]; q < end; q += 3) {
      const row = local[places[q + 1]] - base;
      const col = local[places[q + 2]] - base;
      if ((row | col) < 0) continue;
      places[3 * kept] = places[q];
      places[3 * kept + 1] = row;
      places[3 * kept++ + 2] = col;
    }
    starts[s + 1] = kept;
    base = next;
  }
  return kept;
}

/** An entry that the graph of the tree did not have is left out: one between two blocks, or a zero with no mirror image. */
export function planFronts(tree: AssemblyTree, entries: number, a: Pattern, placing: Placing): FrontPlan {
  const fronts = tree.parent.length;
  const [starts, inParent] = [integers(fronts + 2), integers(tree.border.length)];
  const places = sortEntries(a, placing, groupKeys(tree.pivotStarts), starts);
  const kept = localise(tree, starts, places, inParent);
  return {
    tree,
    entries,
    inParent,
    entryStarts: starts.subarray(0, fronts + 1),
    entryPlaces: places.subarray(0, 3 * kept),
  };
}
