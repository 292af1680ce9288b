// Seeded matrices of every kind of pattern, as rows for the oracle and in sparse storage.
import { sparse } from "@linsys/sparse";
import { oracle, randomRows, seeded, shuffled } from "@linsys/testing";
import { range, SHAPES } from "./support.ts";

/** The rows in sparse storage. It has the entries that `stored` picks, by default those that are not zero. */
export function sparseOf(type, rows, stored = (value, _i, _j) => oracle.abs(value) !== 0) {
  const a = sparse({ rows: rows.length, cols: rows.length, complex: type.complex });
  for (const [i, row] of oracle.rowsOf(rows).entries())
    for (const [j, value] of row.entries())
      if (stored(value, i, j)) a.set(i, j, type.complex ? value : value.re);
  return a;
}

const scattered = (perColumn) => (n, put, next) =>
  range(perColumn * n).map(() => put(Math.floor(next() * n), Math.floor(next() * n)));

/** The entries off the diagonal, one way round. */
export const PATTERNS = {
  ...SHAPES,
  scattered: scattered(2),
  crowded: scattered(6),
  cycle: (n, put) => range(n).map((i) => put(i, (i + 1) % n)),
  "dense row": (n, put, next) => [scattered(1)(n, put, next), range(n).map((j) => put(0, j))],
  islands: (n, put) =>
    range(n).map((i) => [put(i, i - (i % 5)), put(i - (i % 5), i), i % 5 > 1 && put(i, i - 1)]),
};

/**
 * Random values on a pattern, numbered at random. `mirror` is "pattern", "symmetric" or "hermitian". The diagonal is
 * `weight` times the sum of the rest of its row, and `moved` takes it elsewhere by numbering the rows apart.
 */
export function patternedRows(type, name, n, seed, { mirror = "", weight = 1.5, moved = false } = {}) {
  const values = randomRows(type, n, n, seed, mirror && mirror !== "pattern" ? { mirror } : {});
  const present = range(n).map(() => new Set());
  const put = (i, j) => [present[i].add(j), mirror && present[j].add(i)];
  PATTERNS[name](n, put, seeded(seed));
  const rest = oracle.mapEntries(values, (value, i, j) => (i !== j && present[i].has(j) ? value : 0));
  const sums = rest.map((row) =>
    Math.fround(weight * row.reduce((sum, value) => sum + oracle.abs(value), 0.25)),
  );
  const [rowOf, colOf] = [shuffled(n, seed + +moved), shuffled(n, seed)];
  return oracle.build(n, n, (i, j) => (rowOf[i] === colOf[j] ? sums[rowOf[i]] : rest[rowOf[i]][colOf[j]]));
}
