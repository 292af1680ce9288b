// The graph of a partly eliminated matrix, in no more room than the matrix took (George and Liu 1980). A variable is a
// vertex that is still there. An element is a pivot that has gone, and stands for the clique of its variables.
import { integers } from "@linsys/core/internal";
import { denseDegree, type Graph } from "../../graph/graph.ts";

/**
 * Each vertex is a node: a record of eight integers, known by its offset, so that one cache line serves a visit.
 * These are an enum because the bundler writes those in as numbers, while it turns constants into variables.
 */
export enum Node {
  /** Where its list starts. A variable lists its elements and then the variables beside it; an element lists its variables. */
  start,
  length,
  /** How many of a variable's list are elements. */
  elements,
  /** How many vertices a variable stands for, negated while it is in the new element. For anything else it is 0. */
  weight,
  /** About the weight of a variable's neighbours. */
  degree,
  /** Shows that the node is in the list that is being compared. */
  mark,
  /** The links of a variable in its queue. */
  next,
  previous,
  /** The number of fields. */
  stride,
  /** While a variable is out of its queue: the hash of its list. */
  hash = previous,
  /** The weight of an element's variables, or 0 once it is absorbed. */
  size = degree,
  /** The last pivot that met an element, and the weight of its variables that are not beside that pivot. */
  seen = next,
  outside = previous,
}

export enum Lists {
  /** A list longer than this has room to grow by an eighth, so that it need not be pruned at every visit. */
  long = 128,
}

/** A record, like all the state of these loops: V8 discards code for a class whenever it collects the last instance. */
export interface QuotientGraph {
  /** The nodes, and after them their lists: one array, so that the loops need few registers. From `free` on it is unused. */
  memory: Int32Array;
  free: number;
  /** For each vertex with a long list, the length to which it may grow. */
  readonly room: Int32Array;
  /** For a long list, how many more visits may leave it unpruned. */
  readonly waits: Int32Array;
  /** Links the vertices of each variable in a ring. */
  readonly ring: Int32Array;
  /** Chains of the new element's variables by their hash: 1 + the first node, or 0. */
  readonly table: Int32Array;
  /** The latest value of `Node.mark`. */
  mark: number;
  /** The stage of each vertex. Variables of different stages are kept apart. */
  readonly stages: Int32Array;
  /** It starts with the `done` vertices that have been eliminated, and ends with the `dense` ones. `left` are still to come. */
  readonly order: Int32Array;
  done: number;
  left: number;
  dense: number;
}

/**
 * The weight of each vertex: that of its twins for the first of them, and 0 for the others and for a dense vertex, which
 * goes to the end of the order. Twins are linked in their rings.
 */
function weigh(graph: Graph, nextTwin: Int32Array | undefined, quotient: QuotientGraph): Int32Array {
  const { size, starts } = graph;
  const { ring, stages, order } = quotient;
  const weights = integers(size).fill(1);
  const dense = denseDegree(graph);
  // Each variable of an element costs a pass over all of them, so an element is dense sooner.
  const denseElement = Math.min(dense, Math.max(2 * Lists.long, (8 * starts[size]) / size) | 0);
  for (let v = 0; v < size; v++) {
    if (starts[v + 1] - starts[v] > (stages[v] < 0 ? denseElement : dense)) {
      weights[v] = 0;
      if (stages[v] >= 0) order[size - ++quotient.dense] = v;
    } else if (weights[v] > 0) {
      let last = v;
      for (; nextTwin && nextTwin[last] > 0; weights[v]++) {
        last = ring[last] = nextTwin[last];
        weights[last] = 0;
      }
      ring[last] = v;
      if (stages[v] >= 0) quotient.left += weights[v];
    }
  }
  return weights;
}

function copyLists({ size, starts, neighbors }: Graph, weights: Int32Array, quotient: QuotientGraph): void {
  const { memory, room, stages } = quotient;
  for (let v = 0, node = 0; v < size; v++, node += Node.stride) {
    if (weights[v] === 0) continue;
    const start = quotient.free;
    let q = start;
    let degree = 0;
    for (let p = starts[v], end = starts[v + 1]; p < end; p++) {
      const u = neighbors[p];
      degree += weights[u];
      if (weights[u] > 0) memory[q++] = Node.stride * u;
    }
    const length = q - start;
    memory[node | Node.start] = start;
    memory[node | Node.length] = length;
    memory[node | Node.degree] = degree;
    memory[node | Node.seen] = -1;
    if (stages[v] >= 0) {
      memory[node | Node.weight] = weights[v];
      if (length > Lists.long) room[v] = length + (length >> 3);
    }
    quotient.free = Math.max(q, start + room[v]);
  }
}

/** The degrees of the variables that are joined to elements from the start. */
function sumElements({ memory, stages, left }: QuotientGraph): void {
  for (let node = 0; node < Node.stride * stages.length; node += Node.stride) {
    const start = memory[node | Node.start];
    const length = memory[node | Node.length];
    if (memory[node | Node.weight] === 0 || length === 0 || memory[memory[start] | Node.weight] > 0) continue;
    let degree = 0;
    for (let p = start; p < start + length; p++) degree += memory[memory[p] | Node.size] - 1;
    memory[node | Node.elements] = length;
    memory[node | Node.degree] = Math.min(degree, left);
  }
}

/** A graph before its first pivot, with its dense vertices cut off. One whose stage is negative is an element already. */
export function quotientGraph(graph: Graph, stages: Int32Array, nextTwin?: Int32Array): QuotientGraph {
  const { size, starts } = graph;
  const quotient = {
    memory: integers((Node.stride + 2) * size + Math.ceil(1.5 * starts[size])),
    free: Node.stride * size,
    room: integers(size),
    waits: integers(size),
    ring: integers(size),
    table: integers(4 * size),
    mark: 0,
    stages,
    order: integers(size),
    done: 0,
    left: 0,
    dense: 0,
  };
  copyLists(graph, weigh(graph, nextTwin, quotient), quotient);
  if (quotient.left + quotient.dense < size) sumElements(quotient);
  return quotient;
}

/** Puts the vertices of a variable next in the order. */
export function emit(graph: QuotientGraph, node: number): void {
  const { ring, order } = graph;
  let done = graph.done;
  let v = node >> 3;
  do {
    order[done++] = v;
    v = ring[v];
  } while (v !== node >> 3);
  graph.left -= done - graph.done;
  graph.done = done;
  graph.memory[node | Node.weight] = 0;
}

/** Moves the lists that are still in use to a fresh array, with room after them for an element of any size. */
export function compact(graph: QuotientGraph): void {
  const { memory: old, room } = graph;
  let used = 0;
  for (let v = 0; v < room.length; v++) used += Math.max(old[(Node.stride * v) | Node.length], room[v]);
  let free = Node.stride * room.length;
  const memory = integers(free + 2 * (used + room.length));
  memory.set(old.subarray(0, free));
  for (let v = 0, node = 0; v < room.length; v++, node += Node.stride) {
    const length = old[node | Node.length];
    for (let t = 0, start = old[node | Node.start]; t < length; t++) memory[free + t] = old[start + t];
    memory[node | Node.start] = free;
    free += Math.max(length, room[v]);
  }
  graph.memory = memory;
  graph.free = free;
}
