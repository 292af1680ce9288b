import * as general from "@linsys/general";
import { factorLu, factorRook, invertLu, solveLu } from "@linsys/general/internal";
import {
  alone,
  expectSolves,
  factorRatio,
  inverseRatio,
  oracle,
  plain,
  randomRows,
  solveRatio,
  THRESHOLD,
  TYPES,
  viewOf,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";

function rebuild(factors, pivots) {
  const rows = oracle.rowsOf(factors);
  const steps = pivots.length;
  const l = oracle.build(factors.rows, steps, (i, j) => (i > j ? rows[i][j] : +(i === j)));
  const u = oracle.build(steps, factors.cols, (i, j) => (i <= j ? rows[i][j] : 0));
  const a = oracle.product(l, u);
  for (let i = steps - 1; i >= 0; i--) [a[i], a[pivots[i] - 1]] = [a[pivots[i] - 1], a[i]];
  return a;
}

describe.each(TYPES)("LU in $name", (type) => {
  const shapes = [
    [1, 1],
    [2, 2],
    [7, 7],
    [8, 8],
    [9, 9],
    [16, 16],
    [17, 17],
    [33, 33],
    [95, 97],
    [129, 129],
    [50, 1],
    [1, 50],
    [300, 20],
    [20, 300],
    [270, 265],
  ];
  test.each(shapes)("P A = L U at %i×%i", (m, n) => {
    const a = randomRows(type, m, n, m + n);
    const [factors, pivots] = [viewOf(type, a), new Int32Array(Math.min(m, n))];
    expect(alone(factorLu)(factors, pivots)).toBe(0);
    expect(factorRatio(a, rebuild(factors, pivots), type.epsilon)).toBeLessThan(THRESHOLD);
    expect(factors.data.filter(Number.isNaN)).toHaveLength(
      factors.data.length - m * n * (type.complex ? 2 : 1),
    );
  });

  test.each([0, 7, 8, 39])("a zero column %i is reported, and the factorization completes", (column) => {
    const a = oracle.mapEntries(randomRows(type, 40, 40, 1), (value, _, j) => (j === column ? 0 : value));
    const [factors, pivots] = [viewOf(type, a), new Int32Array(40)];
    expect(alone(factorLu)(factors, pivots)).toBe(column + 1);
    expect(factorRatio(a, rebuild(factors, pivots), type.epsilon)).toBeLessThan(THRESHOLD);
    expect(alone(invertLu)(factors, pivots)).toBe(column + 1);
  });

  test.each([127, 129])("the inverse at n = %i", (n) => {
    const a = randomRows(type, n, n, n);
    const [factors, pivots] = [viewOf(type, a), new Int32Array(n)];
    alone(factorLu)(factors, pivots);
    expect(alone(invertLu)(factors, pivots)).toBe(0);
    expect(inverseRatio(a, factors, type.epsilon)).toBeLessThan(THRESHOLD);
  });

  test.each([1, 5, 40])("rook pivoting solves at n = %i", (n) => {
    const [a, b] = [randomRows(type, n, n, n), randomRows(type, n, 2, 1)];
    const [factors, rows, cols] = [viewOf(type, a), new Int32Array(n), new Int32Array(n)];
    expect(alone(factorRook)(factors, rows, cols)).toBe(0);
    for (const transpose of [false, true, "conjugate"]) {
      const x = viewOf(type, b);
      alone(solveLu)(factors, rows, x, transpose, cols);
      expect(solveRatio(oracle.op(a, transpose), x, b, type.epsilon)).toBeLessThan(THRESHOLD);
    }
  });

  test.each([0, 1, 2, 3, 8, 9, 16, 17, 33, 130])("the public functions at n = %i", (n) => {
    const a = randomRows(type, n, n, n);
    expectSolves(general, type, a, plain(type, a));
  });

  test.each([
    [6, 6, 1],
    [6, 6, 1e4],
    [7, 4, 1],
    [4, 7, 1],
  ])("lu gives the factors of a %i×%i matrix as given, with a row times %d", (m, n, scale) => {
    const a = oracle.mapEntries(randomRows(type, m, n, 3), (value, i) =>
      oracle.times(value, oracle.z(i === 2 ? scale : 1)),
    );
    const f = general.lu(plain(type, a), { precision: type.precision });
    const rebuilt = oracle.product(oracle.rowsOf(f.lower()), oracle.rowsOf(f.upper()));
    expect(
      factorRatio(
        f.permutation.map((i) => a[i]),
        rebuilt,
        type.epsilon,
      ),
    ).toBeLessThan(THRESHOLD);
    expect(oracle.normMax(oracle.rowsOf(f.lower()))).toBeLessThanOrEqual(type.complex ? Math.SQRT2 : 1);
  });
});
