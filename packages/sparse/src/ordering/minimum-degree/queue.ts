// The variables that may be the next pivot, in lists by their scores.
import { integers } from "@linsys/core/internal";
import { Node } from "./quotient-graph.ts";

enum Keys {
  /** With fewer lists for each unit of degree, the scores of the first pivots of a mesh would tie. */
  perDegree = 4,
}

export interface Queue {
  /** The first variable of each list, or −1. Its `Node.previous` is the complement of the list's key. */
  readonly heads: Int32Array;
  /** No list before this one holds a variable. */
  lowest: number;
  count: number;
  /** It holds the variables of this stage from node `first` on. */
  stage: number;
  first: number;
}

export function emptyQueue(vertices: number): Queue {
  return {
    heads: integers(Keys.perDegree * vertices + 1).fill(-1),
    lowest: 0,
    count: 0,
    stage: 0,
    first: Node.stride * vertices,
  };
}

/**
 * A variable with d neighbours, of which c are a clique already, fills at most (d² − c²)/2 entries. That is shared over
 * the root of its weight: the whole weight gives as little fill on meshes, but takes longer and is worse elsewhere.
 * The key is the root of the score, and so is in the range of the degrees. The last in is the first out.
 */
export function enqueue(queue: Queue, memory: Int32Array, node: number, clique: number): void {
  const { heads } = queue;
  const degree = memory[node | Node.degree];
  const fill = (degree - clique) * ((degree + clique) / Math.sqrt(memory[node | Node.weight]));
  const key = (Keys.perDegree * Math.sqrt(fill)) | 0;
  const next = heads[key];
  memory[node | Node.next] = next;
  memory[node | Node.previous] = ~key;
  if (next >= 0) memory[next | Node.previous] = node;
  heads[key] = node;
  if (key < queue.lowest) queue.lowest = key;
  queue.count++;
}

export function dequeue(queue: Queue, memory: Int32Array, node: number): void {
  const next = memory[node | Node.next];
  const previous = memory[node | Node.previous];
  if (next >= 0) memory[next | Node.previous] = previous;
  if (previous >= 0) memory[previous | Node.next] = next;
  else queue.heads[~previous] = next;
  queue.count--;
}

/** The variable with the least score, or −1 if there is none that would fill less than a fresh one of this degree. */
export function firstBelow(queue: Queue, degree: number): number {
  if (queue.count === 0) return -1;
  const { heads } = queue;
  let key = queue.lowest;
  while (heads[key] < 0) key++;
  queue.lowest = key;
  return key < Keys.perDegree * degree ? heads[key] : -1;
}
