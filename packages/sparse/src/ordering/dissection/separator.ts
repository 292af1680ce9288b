// Finds a small set of vertices that cuts a connected graph in two. The graph is numbered breadth first.
import { contract, matchHeavyEdges, type WeightedGraph } from "./coarsen.ts";
import { type Refiner, refine, Side, type Split, splitCost } from "./refine.ts";

/** Coarsening stops at this many vertices, or when a step keeps more than STALLED of them. */
const COARSEST = 100;
const STALLED = 0.85;
/** The coarsest graph is split from this many vertices. */
const SEEDS = 2;

export const cheaper = (x: Split, y: Split): Split => (y.cost < x.cost ? y : x);

/**
 * The best front of the breadth-first search, refined (George and Liu 1978). It takes one pass, and on a regular grid
 * it finds the diagonal planes, which are the smallest separators and which coarsening hides.
 */
export function levelSplit(graph: WeightedGraph, refiner: Refiner): Split {
  const { size, starts, neighbors, weights, total } = graph;
  let best = Number.MAX_VALUE;
  let first = 0;
  let last = size;
  // The vertices up to v have no neighbour from `reach` on.
  for (let v = 0, reach = 0, behind = 0, ahead = total; v < size && ahead > 0; v++) {
    let farthest = v;
    for (let p = starts[v], end = starts[v + 1]; p < end; p++) farthest = Math.max(farthest, neighbors[p]);
    while (reach <= farthest) ahead -= weights[reach++];
    behind += weights[v];
    const cost = splitCost(behind, ahead, total);
    if (cost >= best) continue;
    best = cost;
    first = v + 1;
    last = reach;
  }
  const sides = new Uint8Array(size).fill(Side.separator, first).fill(Side.second, last);
  return refine(refiner, graph, sides);
}

/** Splits a coarser graph, and refines the result (Karypis and Kumar 1998). It recurses about log₂ n deep. */
export function multilevelSplit(graph: WeightedGraph, refiner: Refiner): Split {
  const { size, total } = graph;
  const pairs = size > COARSEST && matchHeavyEdges(graph, Math.ceil((2 * total) / COARSEST));
  if (pairs && pairs.groups < STALLED * size) {
    const coarse = multilevelSplit(contract(graph, pairs), refiner).sides;
    const sides = new Uint8Array(size);
    const { groupOf } = pairs;
    for (let v = 0; v < size; v++) sides[v] = coarse[groupOf[v]];
    return refine(refiner, graph, sides);
  }
  let best = levelSplit(graph, refiner);
  for (let k = 1; k <= SEEDS; k++) {
    const sides = new Uint8Array(size).fill(Side.second);
    sides[Math.floor(((size - 1) * k) / SEEDS)] = Side.separator;
    best = cheaper(best, refine(refiner, graph, sides));
  }
  return best;
}
