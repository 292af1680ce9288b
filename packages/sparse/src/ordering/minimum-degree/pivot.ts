// One elimination on the quotient graph, in the steps of Amestoy, Davis and Duff (1996).
import { compact, emit, Lists, Node, type QuotientGraph } from "./quotient-graph.ts";

/** All ones if x > 0, and otherwise 0. The inner loops mask with it, where a branch would be mispredicted half the time. */
function positive(x: number): number {
  return (0 - x) >> 31;
}

/** The pivot becomes an element: the union of its variables and of its elements, which it absorbs. */
export function formElement(graph: QuotientGraph, pivot: number): void {
  if (graph.free + graph.left >= graph.memory.length) compact(graph);
  const { memory } = graph;
  const start = memory[pivot | Node.start];
  const elements = memory[pivot | Node.elements];
  const first = elements === 0 ? start : graph.free;
  let q = first;
  let size = 0;
  for (let k = 0; k <= elements; k++) {
    const source = k < elements ? memory[start + k] : pivot;
    const end = memory[source | Node.start] + memory[source | Node.length];
    for (let p = k < elements ? memory[source | Node.start] : start + elements; p < end; p++) {
      const node = memory[p];
      const weight = memory[node | Node.weight];
      const isNew = positive(weight);
      memory[node | Node.weight] = (weight ^ isNew) - isNew;
      size = (size + (weight & isNew)) | 0;
      memory[q] = node;
      q = (q - isNew) | 0;
    }
    memory[source | Node.length] = memory[source | Node.size] = 0;
  }
  memory[pivot | Node.start] = first;
  memory[pivot | Node.length] = q - first;
  memory[pivot | Node.size] = size;
  memory[pivot | Node.seen] = -1;
  if (elements > 0) graph.free = q;
}

function isWaiting(graph: QuotientGraph, node: number): boolean {
  return graph.memory[node | Node.length] > Lists.long && graph.waits[node >> 3] > 0;
}

/** Finds `outside` for every element that shares a variable with the new one. */
export function measureElements(graph: QuotientGraph, pivot: number): void {
  const { memory } = graph;
  for (let q = memory[pivot | Node.start], last = q + memory[pivot | Node.length]; q < last; q++) {
    const node = memory[q];
    if (isWaiting(graph, node)) continue;
    const negated = memory[node | Node.weight];
    for (let p = memory[node | Node.start], end = p + memory[node | Node.elements]; p < end; p++) {
      const element = memory[p];
      // `outside` if this pivot has met the element, and otherwise `size`, with no branch to mispredict.
      const field = Node.size + (Node.outside - Node.size) * +(memory[element | Node.seen] === pivot);
      memory[element | Node.outside] = memory[element | field] + negated;
      memory[element | Node.seen] = pivot;
    }
  }
}

/**
 * In the list of each of its variables, the new element replaces all that it covers, which is at least one entry.
 * `degree` becomes the weight of the other neighbours, which may count some twice. A variable with none is eliminated too.
 *
 * A hub with d neighbours would cost d² in all. So a long list that hardly shrinks only gains the new elements for a
 * while, and its degree is a guess meanwhile.
 */
export function pruneVariables(graph: QuotientGraph, pivot: number, mask: number): void {
  const { memory, room, waits } = graph;
  for (let r = memory[pivot | Node.start], last = r + memory[pivot | Node.length]; r < last; r++) {
    const node = memory[r];
    const start = memory[node | Node.start];
    const length = memory[node | Node.length];
    let middle = start + memory[node | Node.elements];
    let q = start + length;
    let hash = 0;
    if (isWaiting(graph, node)) {
      waits[node >> 3]--;
      memory[node | Node.degree] = Math.max(memory[node | Node.degree] - memory[pivot | Node.size], length);
    } else {
      let degree = 0;
      let p = start;
      for (q = start; p < middle; p++) {
        const element = memory[p];
        const outside = memory[element | Node.outside];
        const stays = positive(outside);
        degree += outside & stays;
        hash = (hash + (element & stays)) | 0;
        memory[q] = element;
        q = (q - stays) | 0;
        if (outside === 0) memory[element | Node.length] = memory[element | Node.size] = 0;
      }
      middle = q;
      for (const end = start + length; p < end; p++) {
        const other = memory[p];
        const weight = memory[other | Node.weight];
        const stays = positive(weight);
        degree += weight & stays;
        hash = (hash + (other & stays)) | 0;
        memory[q] = other;
        q = (q - stays) | 0;
      }
      const kept = q - start;
      if (kept === 0) {
        memory[pivot | Node.size] += memory[node | Node.weight];
        memory[node | Node.length] = 0;
        emit(graph, node);
        continue;
      }
      if (length > Lists.long)
        waits[node >> 3] = kept > 0.75 * length ? Math.min(room[node >> 3] - kept - 1, kept >> 3) : 0;
      if (degree < memory[node | Node.degree]) memory[node | Node.degree] = degree;
      // The low bits of a node are zero, so this tells a hash from none.
      hash |= 1;
    }
    memory[q] = memory[middle];
    memory[middle] = memory[start];
    memory[start] = pivot;
    memory[node | Node.elements] = middle - start + 1;
    memory[node | Node.length] = q - start + 1;
    memory[node | Node.hash] = hash;
    if (hash !== 0) findTwin(graph, node, hash, mask);
  }
}

/** Variables with equal lists fill alike from now on, and become one. */
function findTwin(graph: QuotientGraph, node: number, hash: number, mask: number): void {
  const { memory, table, ring } = graph;
  const slot = (hash >> 3) & mask;
  const first = table[slot] - 1;
  for (let other = first; other >= 0; other = memory[other | Node.next]) {
    if (memory[other | Node.hash] !== hash || !areTwins(graph, node, other)) continue;
    memory[other | Node.weight] += memory[node | Node.weight];
    memory[node | Node.weight] = memory[node | Node.length] = 0;
    const after = ring[node >> 3];
    ring[node >> 3] = ring[other >> 3];
    ring[other >> 3] = after;
    return;
  }
  memory[node | Node.next] = first;
  table[slot] = node + 1;
}

function areTwins(graph: QuotientGraph, node: number, other: number): boolean {
  const { memory, stages } = graph;
  const length = memory[node | Node.length];
  if (memory[other | Node.length] !== length || stages[node >> 3] !== stages[other >> 3]) return false;
  graph.mark = (graph.mark + 1) | 0;
  const { mark } = graph;
  for (let p = memory[node | Node.start], end = p + length; ++p < end; ) memory[memory[p] | Node.mark] = mark;
  for (let p = memory[other | Node.start], end = p + length; ++p < end; )
    if (memory[memory[p] | Node.mark] !== mark) return false;
  return true;
}
