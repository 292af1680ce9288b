// Breadth-first search. It numbers neighbours close together, which keeps every later pass in cache.
import { integers } from "@linsys/core/internal";
import { denseDegree, type Graph } from "./graph.ts";

/** A graph, or a part of one, in a numbering of its own. */
export interface Renumbered extends Graph {
  readonly labels: Int32Array;
}

/** What a search makes of a vertex whose position is negative. */
export enum Position {
  unseen = -1,
  absent = -2,
}

/**
 * Copies the lists of the vertices of `to` from `head` to `tail` − 1. Neighbours that are unseen get the next positions,
 * and are copied in their turn. Returns the new tail.
 */
function copyReachable(
  from: Graph,
  position: Int32Array,
  to: Renumbered,
  head: number,
  tail: number,
): number {
  const { starts, neighbors } = from;
  const { labels, starts: newStarts, neighbors: newNeighbors } = to;
  for (let q = newStarts[head], fetched = head + 1; head < tail; head++) {
    // Touches the next lists in a loop with no branches, so that their cache misses overlap. What it stores is overwritten.
    if (head === fetched) {
      for (const end = Math.min(tail, head + 32); fetched < end; fetched++)
        newStarts[fetched + 1] = neighbors[starts[labels[fetched]]];
    }
    for (let p = starts[labels[head]], end = starts[labels[head] + 1]; p < end; p++) {
      const u = neighbors[p];
      let place = position[u];
      if (place === Position.unseen) {
        place = position[u] = tail;
        labels[tail++] = u;
      }
      newNeighbors[q] = place;
      q += +(place >= 0);
    }
    newStarts[head + 1] = q;
  }
  return tail;
}

function emptyGraph(size: number, edges: number): Renumbered {
  return { size, starts: integers(size + 1), neighbors: integers(edges), labels: integers(size) };
}

/** The graph in breadth-first order. Dense vertices come last, since a search through one would reach everywhere at once. */
export function breadthFirst(graph: Graph): Renumbered {
  const { size, starts } = graph;
  const result = emptyGraph(size, starts[size]);
  const position = integers(size).fill(Position.unseen);
  const dense = denseDegree(graph);
  let last = size;
  for (let v = size - 1; v >= 0; v--) {
    if (starts[v + 1] - starts[v] <= dense) continue;
    position[v] = --last;
    result.labels[last] = v;
  }
  for (let v = 0, tail = 0; v < size; v++) {
    if (position[v] !== Position.unseen) continue;
    position[v] = tail;
    result.labels[tail] = v;
    tail = copyReachable(graph, position, result, tail, tail + 1);
  }
  copyReachable(graph, position, result, last, size);
  return result;
}

/**
 * The component of an unseen vertex among those that are unseen, if it has more than `least` vertices. It is numbered
 * breadth first from a vertex that is far from that one, so its levels are narrow. Its vertices are no longer unseen.
 */
export function component(
  graph: Graph,
  root: number,
  position: Int32Array,
  queue: Int32Array,
  least: number,
): Renumbered | undefined {
  const { starts, neighbors } = graph;
  let size = 1;
  let edges = 0;
  queue[0] = root;
  position[root] = Position.absent;
  for (let head = 0; head < size; head++) {
    const end = starts[queue[head] + 1];
    let p = starts[queue[head]];
    for (edges += end - p; p < end; p++) {
      const u = neighbors[p];
      if (position[u] !== Position.unseen) continue;
      position[u] = Position.absent;
      queue[size++] = u;
    }
  }
  if (size <= least) return undefined;
  for (let k = 0; k < size; k++) position[queue[k]] = Position.unseen;
  const result = emptyGraph(size, edges);
  result.labels[0] = queue[size - 1];
  position[queue[size - 1]] = 0;
  copyReachable(graph, position, result, 0, 1);
  return result;
}
