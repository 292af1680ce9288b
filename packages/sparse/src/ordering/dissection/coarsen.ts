// Smaller graphs of the same shape, made by joining vertices into groups.
import { integers } from "@linsys/core/internal";
import type { Graph } from "../../graph/graph.ts";
import type { Grouping } from "../../graph/twins.ts";

/** Each vertex and each edge stands for so many of the original graph. */
export interface WeightedGraph extends Graph {
  readonly weights: Int32Array;
  readonly strengths: Int32Array;
  /** The sum of the weights. */
  readonly total: number;
}

export function weighted(
  { size, starts, neighbors }: Graph,
  weights: Int32Array,
  strengths: Int32Array,
): WeightedGraph {
  let total = 0;
  for (let v = 0; v < size; v++) total += weights[v];
  return { size, starts, neighbors, weights, strengths, total };
}

/**
 * Pairs each vertex with the free neighbour that is most strongly joined to it for its weight, so that strong edges
 * vanish and weights stay even (Karypis and Kumar 1998). No pair weighs more than `heaviest`.
 */
export function matchHeavyEdges(graph: WeightedGraph, heaviest: number): Grouping {
  const { size, starts, neighbors, weights, strengths } = graph;
  const groupOf = integers(size).fill(-1);
  const next = integers(size);
  let groups = 0;
  for (let v = 0; v < size; v++) {
    if (groupOf[v] >= 0) continue;
    const room = heaviest - weights[v];
    let mate = v;
    let best = 0;
    for (let p = starts[v], end = starts[v + 1]; p < end; p++) {
      const u = neighbors[p];
      if (groupOf[u] >= 0 || weights[u] > room) continue;
      const rating = strengths[p] / weights[u];
      if (rating <= best) continue;
      best = rating;
      mate = u;
    }
    if (mate !== v) next[v] = mate;
    groupOf[v] = groupOf[mate] = groups++;
  }
  return { groups, groupOf, next };
}

/** The graph of the groups. */
export function contract(graph: WeightedGraph, { groups: size, groupOf, next }: Grouping): WeightedGraph {
  const { starts: oldStarts, neighbors: oldNeighbors, weights: oldWeights, strengths: oldStrengths } = graph;
  const starts = integers(size + 1);
  const weights = integers(size);
  // The last place collects the edges inside a group.
  const spare = oldStarts[graph.size];
  const neighbors = integers(spare + 1);
  const strengths = integers(spare + 1);
  // Where the edge to each group is, if that is in the list being made.
  const places = integers(size).fill(-1);
  for (let first = 0, group = 0, q = 0; group < size; first++) {
    if (groupOf[first] !== group) continue;
    const begin = q;
    places[group] = spare;
    let v = first;
    do {
      weights[group] += oldWeights[v];
      for (let p = oldStarts[v], end = oldStarts[v + 1]; p < end; p++) {
        const u = groupOf[oldNeighbors[p]];
        const known = places[u];
        // All ones for a new neighbour: a mask, since a branch would be mispredicted half the time.
        const isNew = (known - begin) >> 31;
        const place = known + ((q - known) & isNew);
        q -= isNew;
        places[u] = place;
        neighbors[place] = u;
        strengths[place] += oldStrengths[p];
      }
      v = next[v];
    } while (v > 0);
    places[group] = -1;
    starts[++group] = q;
  }
  return { size, starts, neighbors, weights, strengths, total: graph.total };
}
