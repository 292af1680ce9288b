import { integers, type Pattern } from "@linsys/core/internal";
import { gather } from "./permutation.ts";

/**
 * An undirected graph with no loops or repeated edges. The neighbours of v are neighbors[starts[v]] to
 * neighbors[starts[v + 1] − 1], in any order. The arrays may have room to spare.
 */
export interface Graph {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbors: Int32Array;
  /** If the graph has been renumbered: the number that each vertex had before. */
  readonly labels?: Int32Array;
}

/** Vertices by the numbers that they had before any renumbering. */
export function labelled({ labels }: Graph, vertices: Int32Array): Int32Array {
  return labels ? gather(labels, vertices) : vertices;
}

export interface MatrixGraph extends Graph {
  /** The fraction of the entries off the diagonal whose mirror image is an entry too, among those that were read. */
  readonly symmetry: number;
}

/** Which edges the entries of a matrix stand for. By default, entry (i, j) joins i and j. */
export interface Reading {
  /** Only this triangle is read. That is enough for a symmetric matrix, and twice as fast. */
  readonly uplo?: "lower" | "upper" | undefined;
  /** Entry (i, j) joins vertexOfRow[i] and j: the graph is that of A with its rows moved. */
  readonly vertexOfRow?: Int32Array | undefined;
  /** The number of vertices, if there are more than columns. */
  readonly size?: number;
}

/** The graph of A + Aᵀ. The rows of a column may be in any order. */
export function graphOf(a: Pattern, { uplo, vertexOfRow, size = a.cols }: Reading = {}): MatrixGraph {
  const side = uplo === "lower" ? 1 : uplo === "upper" ? -1 : 0;
  const ends = vertexOfRow ? gather(vertexOfRow, a.rowIndices) : a.rowIndices;
  const starts = integers(size + 2);
  const listed = countEnds(a.colStarts, ends, side, starts);
  const neighbors = integers(listed);
  listEnds(a.colStarts, ends, side, starts, neighbors);
  if (!uplo || vertexOfRow) dropRepeats(size, starts, neighbors);
  return { size, starts, neighbors, symmetry: listed === 0 ? 1 : 2 - (2 * starts[size]) / listed };
}

/**
 * Puts the start of the list of v at starts[v + 1], and returns the length of all the lists. An entry is read if it is
 * off the diagonal, and on the given side of it.
 */
function countEnds(colStarts: Int32Array, ends: Int32Array, side: number, starts: Int32Array): number {
  for (let j = 0, p = 0; j < colStarts.length - 1; j++) {
    let count = 0;
    for (const end = colStarts[j + 1]; p < end; p++) {
      const v = ends[p];
      const read = +(v !== j) & +(Math.imul(side, v - j) >= 0);
      starts[v + 2] += read;
      count += read;
    }
    starts[j + 2] += count;
  }
  let total = 0;
  for (let v = 0; v < starts.length; v++) {
    total += starts[v];
    starts[v] = total;
  }
  return total;
}

/** Fills the lists, which moves the start at [v + 1] on to that of vertex v + 1. */
function listEnds(
  colStarts: Int32Array,
  ends: Int32Array,
  side: number,
  starts: Int32Array,
  neighbors: Int32Array,
): void {
  for (let j = 0, p = 0; j < colStarts.length - 1; j++) {
    let q = starts[j + 1];
    for (const end = colStarts[j + 1]; p < end; p++) {
      const v = ends[p];
      if (v === j || Math.imul(side, v - j) < 0) continue;
      neighbors[starts[v + 1]++] = j;
      neighbors[q++] = v;
    }
    starts[j + 1] = q;
  }
}

function dropRepeats(size: number, starts: Int32Array, neighbors: Int32Array): void {
  const seenFrom = integers(size);
  for (let v = 1, p = 0, q = 0; v <= size; v++) {
    for (const end = starts[v]; p < end; p++) {
      const u = neighbors[p];
      neighbors[q] = u;
      q += +(seenFrom[u] !== v);
      seenFrom[u] = v;
    }
    starts[v] = q;
  }
}

/**
 * A vertex with more neighbours than this is dense. It belongs at the end of any good order, and says nothing about the
 * rest. The bound is that of Amestoy, Davis and Duff (2004), raised where most vertices would pass it.
 */
export function denseDegree({ size, starts }: Graph): number {
  return Math.max(10 * Math.sqrt(size), (4 * starts[size]) / size) | 0;
}
