// The elimination tree and the column counts of the Cholesky factor, without forming its pattern.
import { integers } from "@linsys/core/internal";
import { type Graph, labelled } from "../graph/graph.ts";
import { gather, inverse } from "../graph/permutation.ts";

/** What eliminating the vertices of a graph in some order gives. Step k makes column k of L. */
export interface Elimination {
  /**
   * The unknown of each step. It is a postorder of the tree: each subtree is consecutive, with its root last. So it may
   * differ from the order that was asked for, but only by renumbering the rows and columns of the same L.
   */
  readonly order: Int32Array;
  /** The first row below the diagonal in column k of L, or −1 for a root. */
  readonly parent: Int32Array;
  /** The entries in column k of L, with its diagonal. */
  readonly counts: Int32Array;
  /** Σ counts: the entries of L. LU on the diagonal has twice as many, less n. */
  readonly entries: number;
  /** Σ counts²: the additions and multiplications of Cholesky or LDLᴴ. LU takes twice as many. */
  readonly work: number;
  /** For `assemblyTree`: the graph in the numbering that was used, and `order` in that numbering. */
  readonly graph: Graph;
  readonly vertices: Int32Array;
}

/** The step that is the parent of each vertex, or −1: Liu's algorithm, with path compression (1986). */
function eliminationTree(
  { size, starts, neighbors }: Graph,
  order: Int32Array,
  picked: Int32Array,
): Int32Array {
  const parent = integers(size).fill(-1);
  // −1 for a vertex whose step is still to come, and the vertex itself for a root.
  const ancestor = integers(size).fill(-1);
  for (let k = 0; k < size; k++) {
    const v = order[k];
    // The neighbours are picked first, with no branch to mispredict, so that the cache misses overlap.
    let count = 0;
    for (let p = starts[v], end = starts[v + 1]; p < end; p++) {
      const u = ancestor[neighbors[p]];
      picked[count] = u;
      count += ~u >>> 31;
    }
    ancestor[v] = v;
    for (let t = 0; t < count; t++) {
      for (let u = picked[t]; u !== v; ) {
        const next = ancestor[u];
        ancestor[u] = v;
        if (next === u) {
          parent[u] = k;
          break;
        }
        u = next;
      }
    }
  }
  return parent;
}

/**
 * The position of each node in a postorder of a forest in which parents come after their children. Siblings, and
 * roots, keep their order. Each subtree is given a range as long as itself, so no search is needed.
 */
function postorder(parent: Int32Array): Int32Array {
  const n = parent.length;
  const below = integers(n);
  for (let k = 0; k < n; k++) if (parent[k] >= 0) below[parent[k]] += below[k] + 1;
  const position = integers(n);
  // Once a node has its position, `below` holds the end of what is left of its range.
  for (let k = n - 1, end = n; k >= 0; k--) {
    const length = below[k] + 1;
    const up = parent[k];
    position[k] = below[k] = (up < 0 ? end : below[up]) - 1;
    if (up < 0) end -= length;
    else below[up] -= length;
  }
  return position;
}

/**
 * Gilbert, Ng and Peyton (1994), for a postordered tree. Row i of L is a subtree with root i, whose leaves are entries of
 * row i of A. Put +1 on each leaf, −1 on the lowest common ancestor of each two in turn, and −1 on the parent of i: the
 * sum over the descendants of k is then 1 if k is in the row, and otherwise 0.
 */
function columnCounts(
  { size, starts, neighbors }: Graph,
  order: Int32Array,
  parent: Int32Array,
  picked: Int32Array,
): Int32Array {
  const counts = integers(size);
  const descendants = integers(size);
  // The last leaf in the row of each vertex, or −1; and `size` once the row is complete.
  const lastLeaf = integers(size).fill(-1);
  // Leads from a step that is done towards its lowest ancestor that is not.
  const ancestor = parent.slice();
  for (let k = 0; k < size; k++) {
    const v = order[k];
    // k is a leaf of the rows that have none among its descendants, which start here.
    const first = k - descendants[k];
    let leaves = 0;
    for (let p = starts[v], end = starts[v + 1]; p < end; p++) {
      const u = neighbors[p];
      picked[leaves] = u;
      leaves += (lastLeaf[u] - first) >>> 31;
    }
    lastLeaf[v] = size;
    for (let t = 0; t < leaves; t++) {
      let j = lastLeaf[picked[t]];
      lastLeaf[picked[t]] = k;
      if (j < 0) continue;
      let common = ancestor[j];
      while (common < k) common = ancestor[common];
      for (let next = ancestor[j]; next < k; next = ancestor[j]) {
        ancestor[j] = common;
        j = next;
      }
      counts[common]--;
    }
    counts[k] += first === k ? leaves + 1 : leaves;
    if (parent[k] < 0) continue;
    counts[parent[k]] += counts[k] - 1;
    descendants[parent[k]] += descendants[k] + 1;
  }
  return counts;
}

/** Renumbers the nodes of a forest. */
function movedTree(parent: Int32Array, position: Int32Array): Int32Array {
  const moved = integers(parent.length);
  for (let k = 0; k < parent.length; k++) moved[position[k]] = parent[k] < 0 ? -1 : position[parent[k]];
  return moved;
}

function sumOfPowers(counts: Int32Array, squared: boolean): number {
  let sum = 0;
  for (let k = 0; k < counts.length; k++) sum += squared ? counts[k] * counts[k] : counts[k];
  return sum;
}

/** The elimination of the vertices in a given order, rearranged into a postorder. It takes almost linear time. */
export function eliminate(graph: Graph, given: Int32Array): Elimination {
  const picked = integers(graph.size);
  const tree = gather(eliminationTree(graph, given, picked), given);
  const position = postorder(tree);
  const vertices = gather(given, inverse(position));
  const parent = movedTree(tree, position);
  const counts = columnCounts(graph, vertices, parent, picked);
  const [entries, work] = [sumOfPowers(counts, false), sumOfPowers(counts, true)];
  return { order: labelled(graph, vertices), parent, counts, entries, work, graph, vertices };
}
