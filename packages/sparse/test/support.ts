// Small patterns, and answers for them from the definitions.
import { sparse } from "@linsys/core";
import { readMatrix } from "@linsys/core/internal";
import { seeded, shuffled } from "@linsys/testing";

export const range = (n) => Array.from({ length: n }, (_, i) => i);

export const patternOf = (parts) => readMatrix("a", sparse(parts));

/** The pattern with the entries that `list` names. */
export function listed(rows, cols, list) {
  const [rowIndices, colIndices] = [[], []];
  list((i, j) => {
    rowIndices.push(i);
    colIndices.push(j);
  });
  return patternOf({ rows, cols, rowIndices, colIndices, values: new Float64Array(rowIndices.length) });
}

/** The same with the rows and the columns numbered at random: alike, unless there are two seeds. */
export function scrambled(n, list, rowSeed = 1, colSeed = rowSeed) {
  const [row, col] = [shuffled(n, rowSeed), shuffled(n, colSeed)];
  return listed(n, n, (put) => list((i, j) => put(row[i], col[j])));
}

export function entriesOf({ cols, colStarts, rowIndices }) {
  return range(cols).flatMap((j) =>
    [...rowIndices.subarray(colStarts[j], colStarts[j + 1])].map((i) => [i, j]),
  );
}

export function randomPattern(rows, cols, perColumn, seed) {
  const next = seeded(seed);
  return listed(rows, cols, (put) => {
    for (let t = 0; rows > 0 && t < perColumn * cols; t++)
      put(Math.floor(next() * rows), Math.floor(next() * cols));
  });
}

/** The edges of each kind of graph on n vertices, one way round. */
export const SHAPES = {
  diagonal: (n, put) => range(n).map((i) => put(i, i)),
  chain: (n, put) => range(n).map((i) => i > 0 && put(i, i - 1)),
  star: (n, put) => range(n).map((i) => put(i, 0)),
  arrowhead: (n, put) => range(n).map((i) => [put(i, 0), put(i, Math.min(i, 1)), i > 0 && put(i, i - 1)]),
  pairs: (n, put) => range(n).map((i) => put(i, i & ~1)),
  tree: (n, put) => range(n).map((i) => put(i, i >> 1)),
  /** Hubs that are just short of dense. */
  wheels: (n, put) =>
    range(n).map((i) => [put(i, i - (i % Math.ceil(9 * Math.sqrt(n)))), i > 0 && put(i, i - 1)]),
  grid(n, put) {
    const side = Math.ceil(Math.sqrt(n));
    for (let i = 0; i < n; i++) {
      if (i % side > 0) put(i, i - 1);
      if (i >= side) put(i, i - side);
    }
  },
  /** Three unknowns at each point of a grid. */
  twins(n, put) {
    const block = (p, q) => range(9).map((t) => put(3 * p + (t % 3), 3 * q + Math.floor(t / 3)));
    SHAPES.grid(Math.floor(n / 3), block);
    for (let p = 0; 3 * p + 2 < n; p++) block(p, p);
  },
};

/** The rows below the diagonal in each column of L, rising, when the graph of these edges is eliminated in this order. */
export function factorPattern(edges, order) {
  const position = [];
  for (const [k, v] of order.entries()) position[v] = k;
  const below = Array.from(order, () => new Set());
  for (const [u, v] of edges)
    if (u !== v) below[Math.min(position[u], position[v])].add(Math.max(position[u], position[v]));
  return below.map((set) => {
    const rows = [...set].sort((x, y) => x - y);
    for (const i of rows.slice(1)) below[rows[0]].add(i);
    return rows;
  });
}

export const countOf = (columns) => columns.reduce((sum, rows) => sum + rows.length + 1, 0);

export function isPermutation(order, n) {
  return (
    order.length === n &&
    Int32Array.from(order)
      .sort()
      .every((v, k) => v === k)
  );
}

/** Whether every subtree of a forest is consecutive, with its root last. */
export function isPostorder(parent) {
  const roots = [];
  for (let k = 0; k < parent.length; k++) {
    while (parent[roots.at(-1)] === k) roots.pop();
    roots.push(k);
  }
  return roots.every((k) => parent[k] === -1);
}
