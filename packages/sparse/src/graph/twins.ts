import { integers } from "@linsys/core/internal";
import type { Graph } from "./graph.ts";

/** A partition of the vertices. Groups are numbered in the order of their first members. */
export interface Grouping {
  readonly groups: number;
  readonly groupOf: Int32Array;
  /** The next member of the same group, or 0 after the last. */
  readonly next: Int32Array;
}

function scrambled(v: number): number {
  return Math.imul(Math.imul(v + 1, 0x9e3779b1) >>> 9, (v + 0x45d9f3b) | 1);
}

/** A hash of each vertex with its neighbours, whatever their order. */
function hashNeighborhoods({ size, starts, neighbors }: Graph): Int32Array {
  const hashes = integers(size);
  for (let v = 0; v < size; v++) {
    let hash = scrambled(v);
    for (let p = starts[v], end = starts[v + 1]; p < end; p++) hash = (hash + scrambled(neighbors[p])) | 0;
    hashes[v] = hash;
  }
  return hashes;
}

/**
 * Groups the vertices that have each other and all else in common, as the unknowns of one point of a mesh do
 * (Ashcraft 1995). They are known by their degrees and a hash: a wrong group could only cost a little fill.
 */
export function groupTwins(graph: Graph): Grouping {
  const { size, starts, neighbors } = graph;
  const hashes = hashNeighborhoods(graph);
  const groupOf = integers(size).fill(-1);
  const next = integers(size);
  let groups = 0;
  for (let v = 0; v < size; v++) {
    if (groupOf[v] >= 0) continue;
    groupOf[v] = groups++;
    const hash = hashes[v];
    for (let p = starts[v], end = starts[v + 1], last = v; p < end; p++) {
      const u = neighbors[p];
      if (hashes[u] !== hash || groupOf[u] >= 0 || starts[u + 1] - starts[u] !== end - starts[v]) continue;
      groupOf[u] = groupOf[v];
      last = next[last] = u;
    }
  }
  return { groups, groupOf, next };
}
