import { isLinsysError } from "@linsys/core";
import { type LeastSquaresOptions, leastSquares } from "@linsys/rectangular";
import { oracle, plain, randomRows, seeded, type TestType, TYPES } from "@linsys/testing";
import { describe, expect, it } from "vitest";
import { exactFit } from "./exact.ts";
import { DOUBLES, inUnits, listOf, magnitudes, ofRank, REAL, trials } from "./problems.ts";

type Options = LeastSquaresOptions & { weights?: number[] };

/** x is right to `limit`, within its own bound, and that bound is of use. */
function expectExact(
  type: TestType,
  a: oracle.Rows,
  b: oracle.Rows,
  options: Options = {},
  limit = 1e-13,
): void {
  const exact = exactFit(a, b, options);
  const { x, rank, forwardError } = leastSquares(plain(type, a), listOf(type, b), options);
  expect(rank).toBe(exact.rank);
  expect(exact.error(x)).toBeLessThanOrEqual(Math.min(limit, forwardError));
  expect(forwardError).toBeLessThan(100 * limit);
}

describe("polynomial fits", () => {
  it.each([
    [0, 1],
    [-1, 1],
    [0, 100],
    [-9, -3],
  ])("are right up to degree 12 on [%d, %d]", (from, to) => {
    const next = seeded(7);
    const points = Array.from({ length: 50 }, (_, i) => from + ((to - from) * i) / 49);
    for (let degree = 0; degree <= 12; degree++) {
      const a = oracle.build(50, degree + 1, (i, j) => points[i] ** j);
      const exact = oracle.product(a, randomRows(REAL, degree + 1, 1, degree));
      const noisy = oracle.build(50, 1, (i) => Math.sin(points[i]) + next());
      for (const b of [exact, noisy]) expectExact(REAL, a, b);
    }
  });
});

describe.each(DOUBLES)("$name", (type) => {
  const SHAPES = [
    [14, 5],
    [6, 6],
    [4, 7],
  ];
  const eachTrial = (count: number, run: (m: number, n: number, seed: number) => void): void => {
    for (const seed of trials(count)) for (const [m, n] of SHAPES) run(m, n, 100 * seed + m);
  };
  const side = (m: number, seed: number): oracle.Rows => randomRows(type, m, 1, seed + 50);

  it("is right where the residual is far larger than the fit, and the columns nearly dependent", () => {
    for (const seed of trials(10)) {
      const base = randomRows(type, 14, 5, seed);
      const gap = 10 ** -(seed % 11);
      const a = oracle.mapEntries(base, (value, i, j) =>
        j === 0 ? value : oracle.plus(base[i][0], oracle.times(value, oracle.z(gap))),
      );
      const b = side(14, seed);
      const rest = oracle.accurateResidual(a, oracle.rowsOf(exactFit(a, b).x), b);
      for (const large of [b, rest, oracle.subtract(inUnits(rest, [1e8]), b)]) expectExact(type, a, large);
    }
  });

  it.each([4, 12, 40])("is right for columns in units of 1e±%d", (orders) =>
    eachTrial(3, (m, n, seed) =>
      expectExact(type, inUnits(randomRows(type, m, n, seed), magnitudes(n, orders, seed)), side(m, seed)),
    ),
  );

  it.each([1, 8, 20, 60])("is right for weights of 1e±%d, in mixed units too", (orders) =>
    eachTrial(3, (m, n, seed) => {
      const a = randomRows(type, m, n, seed);
      const weights = magnitudes(m, orders, seed + 1);
      expectExact(type, a, side(m, seed), { weights });
      expectExact(type, inUnits(a, magnitudes(n, 8, seed)), side(m, seed), { weights });
    }),
  );

  it.each([1e12, 1e24, 1e40, 1e100])(
    "meets constraints that have weight %d, wherever they stand",
    (heavy) => {
      for (const seed of trials(4)) {
        const a = oracle.mapEntries(randomRows(type, 12, 4, seed), (value, i, j) =>
          i % 5 === 4 && j < 2 ? 0 : value,
        );
        const weights = a.map((_, i) => (i === 4 || i === 11 ? heavy : 1));
        expectExact(type, a, side(12, seed), { weights });
        const { x } = leastSquares(plain(type, a), listOf(type, side(12, seed)), { weights, check: false });
        expect(exactFit(a, side(12, seed), { weights }).error(x)).toBeLessThan(1e-12);
      }
    },
  );

  it("is right or refuses where heavy rows contradict one another", () => {
    for (let orders = 4; orders <= 80; orders += 4) {
      const base = randomRows(type, 10, 4, orders);
      const a = base.map((row, i) => (i === 7 ? base[2] : row));
      const weights = a.map((_, i) => (i === 2 || i === 7 ? i * 10 ** orders : 1));
      try {
        expectExact(type, a, side(10, orders), { weights }, orders <= 16 ? 1e-13 : 1e-5);
      } catch (error) {
        if (orders <= 20 || !isLinsysError(error)) throw error;
        expect(error.code).toBe("ill-conditioned");
      }
    }
  });

  it.each([1e-7, 0.3, 1e9])("is right for damping %d, with weights, units and any rank", (damping) =>
    eachTrial(2, (m, n, seed) => {
      const a = randomRows(type, m, n, seed);
      expectExact(type, a, side(m, seed), { damping });
      const weights = magnitudes(m, 6, seed).map((weight, i) => (i === 1 ? 0 : weight));
      expectExact(type, inUnits(a, magnitudes(n, 5, seed)), side(m, seed), { damping, weights });
      expectExact(type, ofRank(type, m, n, 2, seed), side(m, seed), { damping });
    }),
  );

  it.each([0, 3, 7])("finds the shortest solution for any rank, in units of 1e±%d", (orders) =>
    eachTrial(3, (m, n, seed) => {
      const units = magnitudes(n, orders, seed).map((unit) => 2 ** Math.round(Math.log2(unit)));
      const a = inUnits(ofRank(type, m, n, 1 + (Math.floor(seed / 100) % 3), seed), units);
      expectExact(type, a, side(m, seed));
      expectExact(type, a, side(m, seed), { weights: magnitudes(m, 4, seed) });
    }),
  );

  it("meets every equation of a wide system in mixed units, with zeros", () => {
    for (const seed of trials(10)) {
      const next = seeded(seed);
      const thinned = oracle.mapEntries(randomRows(type, 4, 7, seed), (value, i, j) =>
        i === j || next() < 0.4 ? value : 0,
      );
      const a = inUnits(thinned, magnitudes(7, 20, seed));
      const { x } = leastSquares(plain(type, a), listOf(type, side(4, seed)));
      const sizes = oracle.product(oracle.magnitudes(a), oracle.magnitudes(oracle.rowsOf(x)));
      const rest = oracle.accurateResidual(a, oracle.rowsOf(x), side(4, seed));
      expect(oracle.normMax(rest)).toBeLessThan(1e-15 * oracle.normMax(sizes));
    }
  });

  it("is not misled by an independent column in tiny units beside dependent ones", () => {
    const base = ofRank(type, 12, 3, 3, 5);
    for (const unit of [2 ** -30, 2 ** -70, 2 ** -200]) {
      const a = base.map(([u, w, t]) => [u, w, oracle.plus(u, w), oracle.times(t, oracle.z(unit))]);
      const exact = exactFit(a, side(12, 1));
      const x = oracle.rowsOf(leastSquares(plain(type, a), listOf(type, side(12, 1))).x).flat();
      for (const [j, value] of x.entries())
        expect(oracle.abs(oracle.minus(value, exact.x[j]))).toBeLessThan(1e-14 * oracle.abs(exact.x[j]));
    }
  });

  it.each([
    [1e-300, 1e-300],
    [1e300, 1e300],
    [1e-150, 1e150],
    [1e150, 1e-140],
    [1e-310, 1e-310],
  ])("is right for a of size %d and b of size %d", (aSize, bSize) =>
    eachTrial(1, (m, n, seed) => {
      const units = Array(n).fill(aSize);
      const b = inUnits(side(m, seed), [bSize]);
      expectExact(type, inUnits(randomRows(type, m, n, seed), units), b);
      expectExact(type, inUnits(randomRows(type, m, n, seed), units), b, { damping: aSize });
      expectExact(
        type,
        inUnits(ofRank(type, m, n, 2, seed), units.fill(2 ** Math.round(Math.log2(aSize)))),
        b,
      );
    }),
  );
});

describe.each(TYPES.filter(({ single }) => single))("$name", (type) => {
  it("is right to single precision, and within its bound", () => {
    for (const seed of trials(3)) {
      for (const [m, n] of [
        [14, 5],
        [4, 7],
      ]) {
        const [a, b] = [randomRows(type, m, n, seed), randomRows(type, m, 1, seed + 9)];
        const precision = "single";
        expectExact(type, inUnits(a, magnitudes(n, 2, seed)), b, { precision }, 1e-6);
        expectExact(type, a, b, { precision, weights: magnitudes(m, 8, seed), damping: 0.1 }, 1e-6);
        expectExact(type, ofRank(type, m, n, 3, seed), b, { precision }, 1e-6);
      }
    }
  });
});

it("gives exact zeros where the solution has them", () => {
  const line = [0, 1, 2, 3, 4].map((t) => [1, t]);
  expect(leastSquares(line, [0, 2, 4, 6, 8]).x).toEqual([0, 2]);
  expect(leastSquares(line, [1, -1, 0, -1, 1])).toMatchObject({
    x: [0, 0],
    forwardError: 0,
    residualNorm: 2,
  });
  const weighted = leastSquares([[1], [1]], [7, -3], { weights: [3, 7] });
  expect(weighted).toMatchObject({ x: [0], forwardError: 0 });
  expect(weighted.residualNorm).toBeCloseTo(Math.sqrt(210), 12);
});
