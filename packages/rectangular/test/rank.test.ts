import { leastSquares, nullSpace, pseudoInverse, qr } from "@linsys/rectangular";
import { oracle, plain, randomRows, seeded, TYPES } from "@linsys/testing";
import { describe, expect, it } from "vitest";
import { exactFit } from "./exact.ts";
import { DOUBLES, inUnits, listOf, magnitudes, ofRank, REAL, trials } from "./problems.ts";

const { build, normInf, normMax, op, product, rowsOf, subtract, times, plus, z } = oracle;
const adjoint = (a: oracle.Rows): oracle.Rows => op(a, "conjugate");

describe.each(DOUBLES)("a column 0.3u + 0.7w, $name", (type) => {
  it.each([0, 6, 30])("lowers the rank in every trial, in units of 1e±%d, and x still fits", (orders) => {
    // The last has a column that takes no part in the dependence, in units 10⁴⁶ times those of one that does.
    for (const seed of [...trials(type.complex ? 50 : 200), 1264]) {
      const next = seeded(seed);
      const n = 3 + Math.floor(5 * next());
      const m = n + Math.floor(30 * next() ** 3);
      const place = Math.floor(n * next());
      const independent = randomRows(type, m, n - 1, seed);
      const mixed = independent.map((row) => [
        ...row.slice(0, place),
        plus(times(z(0.3), row[0]), times(z(0.7), row[1])),
        ...row.slice(place),
      ]);
      const a = inUnits(mixed, magnitudes(n, orders, seed));
      const b = listOf(type, randomRows(type, m, 1, seed + 500));
      const { rank, residualNorm, forwardError } = leastSquares(plain(type, a), b);
      expect(rank).toBe(n - 1);
      expect(qr(plain(type, a), { pivot: seed % 2 === 0 }).rank).toBe(n - 1);
      expect(forwardError).toBeLessThan(1e-10);
      const full = leastSquares(plain(type, independent), b);
      expect(full.rank).toBe(n - 1);
      expect(residualNorm).toBeCloseTo(full.residualNorm, 11);

      // Where b is the sum of the columns, the small ones are lost in its rounding.
      const sums = product(
        a,
        build(n, 1, () => 1),
      );
      const consistent = leastSquares(plain(type, a), listOf(type, sums));
      expect(consistent.rank).toBe(n - 1);
      expect(consistent.residualNorm).toBeLessThan(1e-13 * normMax(sums));
    }
  });
});

describe("the rank", () => {
  it("follows the tolerance", () => {
    const a = [
      [1, 1000],
      [1, 1000.001],
      [1, 999.999],
    ];
    expect(leastSquares(a, [1, 2, 3]).rank).toBe(2);
    expect(leastSquares(a, [1, 2, 3], { tolerance: 1e-7 }).rank).toBe(2);
    expect(leastSquares(a, [1, 2, 3], { tolerance: 1e-6 }).rank).toBe(1);
    expect(nullSpace(a, { tolerance: 1e-6 }).cols).toBe(1);
    expect(qr(a, { tolerance: 1e-6 }).rank).toBe(1);
  });

  it("is right for Kahan's matrix, whose diagonal hides a tiny singular value", () => {
    const [n, c] = [120, 0.3];
    const s = Math.sqrt(1 - c * c);
    const a = plain(
      REAL,
      build(n, n, (i, j) => (j < i ? 0 : s ** i * (j === i ? 1 : -c))),
    );
    expect(qr(a).rank).toBe(n - 1);
    expect(normMax(product(rowsOf(a), rowsOf(nullSpace(a))))).toBeLessThan(1e-13);
  });

  it("is that of the larger singular values where they fall gradually", () => {
    const [u, v] = [1, 2].map((seed) => rowsOf(qr(plain(REAL, randomRows(REAL, 60, 40, seed))).q()));
    const values = Array.from({ length: 40 }, (_, j) => 10 ** (-j / 2));
    const a = product(inUnits(u, values), op(v));
    for (const matrix of [a, a.slice(0, 45), op(op(a).slice(0, 45))]) {
      const { rank, rcond } = leastSquares(plain(REAL, matrix), Array(matrix.length).fill(1), {
        tolerance: 2e-9,
      });
      expect(rank).toBeGreaterThanOrEqual(16);
      expect(rank).toBeLessThanOrEqual(18);
      expect(rcond).toBeGreaterThan(2e-9);
    }
  });

  it("counts only the rows of positive weight, however light", () => {
    const a = [
      [1, 1],
      [2, 2],
      [1, -1],
    ];
    expect(leastSquares(a, [2, 4, 6], { weights: [1, 1, 0] })).toMatchObject({ rank: 1, x: [1, 1] });
    expect(leastSquares(a, [2, 4, 6], { weights: [1, 0, 1e-80] })).toMatchObject({ rank: 2, x: [4, -2] });
  });

  it("counts rows that the weights bring to equal size", () => {
    const a = [
      [1e20, 1e20],
      [1, -1],
      [2, -2],
    ];
    expect(leastSquares(a, [2e20, 6, 12], { weights: [1e-40, 1, 1] })).toMatchObject({ rank: 2, x: [4, -2] });
  });

  it("stays low where the damping is lost in rounding", () => {
    const a = ofRank(REAL, 8, 4, 2, 1);
    const b = randomRows(REAL, 8, 1, 2);
    const { rank, x, residualNorm } = leastSquares(plain(REAL, a), listOf(REAL, b), { damping: 1e-25 });
    expect(rank).toBe(2);
    expect(exactFit(a, b, { damping: 1e-25 }).error(x)).toBeLessThan(1e-14);
    expect(residualNorm).toBeCloseTo(leastSquares(plain(REAL, a), listOf(REAL, b)).residualNorm, 13);
  });
});

describe.each(DOUBLES)("damping that only the small columns feel, $name", (type) => {
  it.each([
    [2, 7, 1],
    [4, 9, 3],
    [9, 6, 3],
  ])("acts on all of x, for %d×%d of rank %d", (m, n, rank) => {
    const lower = trials(12).filter((seed) => {
      const units = magnitudes(n, 12, seed).map((unit) => 2 ** Math.round(Math.log2(unit)));
      const [a, b] = [inUnits(ofRank(type, m, n, rank, seed), units), randomRows(type, m, 1, seed + 1)];
      const options = { damping: 1e-10, weights: magnitudes(m, 1, seed + 2) };
      const exact = exactFit(a, b, options);
      const fit = leastSquares(plain(type, a), listOf(type, b), options);
      expect(exact.error(fit.x)).toBeLessThanOrEqual(Math.min(1e-11, fit.forwardError));
      return fit.rank < n;
    });
    expect(lower.length).toBeGreaterThan(0);
  });
});

it("takes no n×n array to damp a wide matrix with dependent rows", () => {
  const n = 50_000;
  const a = [1, 2].map((entry) => new Float64Array(n).fill(entry));
  const { x, rank } = leastSquares(a, [n, 2 * n], { damping: 1e-20 });
  expect(rank).toBe(1);
  expect(x.every((value) => Math.abs(value - 1) < 1e-14)).toBe(true);
});

describe.each(TYPES)("$name", (type) => {
  const { precision } = type;
  const CASES = [
    [1, 1, 1],
    [5, 1, 1],
    [1, 5, 1],
    [9, 4, 4],
    [4, 9, 4],
    [7, 7, 7],
    [7, 7, 6],
    [12, 8, 3],
    [8, 12, 3],
    [70, 40, 33],
    [36, 70, 36],
  ];

  it.each(CASES)("the pseudoinverse of %d×%d with rank %d meets Penrose's conditions", (m, n, rank) => {
    const a = ofRank(type, m, n, rank, 3);
    const x = rowsOf(pseudoInverse(plain(type, a), { precision }));
    const [ax, xa] = [product(a, x), product(x, a)];
    const limit = 10 * type.epsilon * normInf(a) * normInf(x);
    expect(normMax(subtract(product(ax, a), a))).toBeLessThan(limit * normMax(a));
    expect(normMax(subtract(product(xa, x), x))).toBeLessThan(limit * normMax(x));
    expect(normMax(subtract(ax, adjoint(ax)))).toBeLessThan(limit);
    expect(normMax(subtract(xa, adjoint(xa)))).toBeLessThan(limit);
  });

  it.each(CASES)("the null space of %d×%d with rank %d is orthonormal and complete", (m, n, rank) => {
    const a = ofRank(type, m, n, rank, 3);
    const basis = nullSpace(plain(type, a), { precision });
    expect([basis.rows, basis.cols, basis.complex]).toEqual([n, n - rank, type.complex]);
    const v = rowsOf(basis);
    expect(normMax(product(a, v))).toBeLessThan(20 * type.epsilon * normInf(a));
    expect(normMax(subtract(product(adjoint(v), v), oracle.identity(n - rank)))).toBeLessThan(
      20 * type.epsilon,
    );
  });
});

it("the pseudoinverse in mixed units is the exact shortest solution for each column", () => {
  const a = inUnits(ofRank(REAL, 7, 5, 3, 2), [2 ** 20, 1, 2 ** -20, 2 ** 10, 2 ** -5]);
  const columns = op(rowsOf(pseudoInverse(plain(REAL, a))));
  for (const [j, side] of oracle.identity(7).entries())
    expect(exactFit(a, side).error(columns[j])).toBeLessThan(1e-12);
});

it("the pseudoinverse does not leak the large entries of small columns into large ones", () => {
  const base = ofRank(REAL, 8, 3, 3, 4).map(([u, w, t]) => [u, t, w, plus(u, w)]);
  const a = inUnits(base, [2 ** -40, 2 ** 40, 2 ** -38, 2 ** -41]);
  const projector = product(a, rowsOf(pseudoInverse(plain(REAL, a))));
  expect(normMax(subtract(projector, op(projector)))).toBeLessThan(1e-14);
  expect(normMax(subtract(product(projector, base), base))).toBeLessThan(1e-12);
});

describe("singular square systems", () => {
  it("a Markov chain has its stationary distribution as the null space, and shortest solutions", () => {
    const n = 30;
    const next = seeded(4);
    const steps = Array.from({ length: n }, () => {
      const row = Array.from({ length: n }, next);
      const total = row.reduce((sum, value) => sum + value);
      return row.map((value) => value / total);
    });
    const a = build(n, n, (i, j) => steps[j][i] - +(i === j));
    let stationary = build(n, 1, () => 1 / n);
    for (let step = 0; step < 60; step++) stationary = product(op(rowsOf(steps)), stationary);
    const basis = nullSpace(plain(REAL, a)).toArray().flat() as number[];
    const total = basis.reduce((sum, value) => sum + value);
    expect(normMax(subtract(rowsOf(basis.map((value) => value / total)), stationary))).toBeLessThan(1e-15);

    const b = product(a, randomRows(REAL, n, 1, 5));
    const { x, rank, residualNorm } = leastSquares(plain(REAL, a), listOf(REAL, b));
    expect(rank).toBe(n - 1);
    expect(residualNorm).toBeLessThan(1e-14);
    expect(normMax(product(op(stationary), rowsOf(x)))).toBeLessThan(1e-15);
  });

  it("a pure Neumann problem gets the solution of mean zero, and a source that does not balance is the residual", () => {
    const n = 200;
    const a = Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => (i === j ? +(i > 0) + +(i < n - 1) : -(Math.abs(i - j) === 1))),
    );
    const b = Array.from({ length: n }, (_, i) => 0.25 + +(i === n - 1) - +(i === 0));
    const { x, rank, residualNorm, forwardError } = leastSquares(a, b);
    expect(rank).toBe(n - 1);
    expect(residualNorm).toBeCloseTo(0.25 * Math.sqrt(n), 12);
    const error = Math.max(...x.map((value, i) => Math.abs(value - (i - (n - 1) / 2)))) / ((n - 1) / 2);
    expect(error).toBeLessThanOrEqual(Math.min(1e-15, forwardError));
  });
});
