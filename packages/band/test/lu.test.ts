import { factorAndSolveBandLu, factorBandLu, solveBandLu } from "@linsys/band/internal";
import {
  alone,
  factorRatio,
  oracle,
  randomRows,
  solveRatio,
  THRESHOLD,
  TYPES,
  viewOf,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { bandOf, longBand, longRatio, sameAndAlone } from "./storage.ts";

/** P₀ L₀ P₁ L₁ … U. */
function rebuild(lu, pivots) {
  const stored = oracle.rowsOf(lu);
  const a = oracle.mapEntries(stored, (value, i, j) => (i <= j ? { ...value } : 0));
  for (let j = pivots.length - 1; j >= 0; j--) {
    for (let i = j + 1; i < lu.end(j); i++) {
      const { re, im } = stored[i][j];
      for (let c = j; c <= Math.min(lu.cols - 1, j + lu.above); c++) {
        a[i][c].re += re * a[j][c].re - im * a[j][c].im;
        a[i][c].im += re * a[j][c].im + im * a[j][c].re;
      }
    }
    [a[j], a[pivots[j] - 1]] = [a[pivots[j] - 1], a[j]];
  }
  return a;
}

function expectFactors(type, a, n, kl, ku, info = 0) {
  const [lu, pivots] = [bandOf(type, a, n, kl, ku, kl), new Int32Array(Math.min(a.length, n))];
  expect(alone(factorBandLu)(lu, pivots)).toBe(info);
  expect(factorRatio(a, rebuild(lu, pivots), type.epsilon)).toBeLessThan(THRESHOLD);
  expect(pivots.every((row, j) => row > j && row <= lu.end(j))).toBe(true);
  const multipliers = oracle.mapEntries(oracle.rowsOf(lu), (value, i, j) => (i > j ? value : 0));
  expect(oracle.normMax(multipliers)).toBeLessThanOrEqual(type.complex ? 1.415 : 1);
  const padded = bandOf(type, a, n, kl, ku, kl, 3);
  alone(factorBandLu)(padded, pivots);
  expect(sameAndAlone(lu, padded)).toBe(true);
  return { lu, pivots };
}

describe.each(TYPES)("band LU in $name", (type) => {
  test("every small shape, with bandwidths up to wider than the matrix", () => {
    for (const m of [0, 1, 2, 5, 9])
      for (const n of [0, 1, 2, 5, 9])
        for (const kl of [0, 1, 2, 3, 6, 11])
          for (const ku of [0, 1, 2, 3, 11])
            expectFactors(type, randomRows(type, m, n, m + n, { kl, ku }), n, kl, ku);
  });

  test.each([
    [50, 50, 2, 0],
    [51, 51, 2, 0],
    [70, 70, 1, 3],
    [90, 80, 4, 1],
    [80, 90, 6, 6],
    [100, 100, 9, 2],
    [100, 100, 7, 90],
    [100, 100, 8, 90],
    [130, 130, 23, 23],
    [130, 130, 24, 24],
    [180, 180, 59, 59],
    [180, 176, 60, 60],
    [190, 110, 70, 40],
    [60, 60, 30, 0],
    [170, 160, 18, 18],
    [30, 120, 25, 30],
    [120, 30, 25, 30],
    [41, 41, 70, 90],
    [205, 205, 199, 2],
    [225, 210, 200, 2],
  ])("P A = L U at %i×%i with kl = %i, ku = %i", (m, n, kl, ku) => {
    expectFactors(type, randomRows(type, m, n, m + n, { kl, ku }), n, kl, ku);
  });

  test.each([
    [1100, 2, 2],
    [2501, 3, 4],
    [2502, 10, 10],
    [1203, 62, 65],
  ])("a band of order %i with kl = %i, ku = %i passes through many chunks and windows", (n, kl, ku) => {
    const [a, b] = [longBand(type, n, kl, ku), randomRows(type, n, 1, 1)];
    const [lu, pivots] = [bandOf(type, a, n, kl, ku, kl), new Int32Array(n)];
    const [x, y] = [viewOf(type, b), viewOf(type, b)];
    expect(alone(factorAndSolveBandLu)(lu, pivots, x)).toBe(0);
    alone(solveBandLu)(lu, pivots, y, true);
    expect(Math.max(longRatio(type, a, x, b), longRatio(type, a, y, b, true))).toBeLessThan(THRESHOLD);
  });

  test.each([1, 2, 5, 25, 65])("the first zero pivot is reported at bandwidth %i, and B is kept", (width) => {
    for (const column of width > 5 ? [15, 16, 119] : [0, 7, 8, 117, 119]) {
      const random = randomRows(type, 120, 120, 1, { kl: width, ku: width });
      const a = oracle.mapEntries(random, (value, _, j) => (j === column || j === column + 2 ? 0 : value));
      const { pivots } = expectFactors(type, a, 120, width, width, column + 1);
      const b = randomRows(type, 120, 1, 2);
      const x = viewOf(type, b);
      expect(alone(factorAndSolveBandLu)(bandOf(type, a, 120, width, width, width), pivots, x)).toBe(
        column + 1,
      );
      expect(oracle.rowsOf(x)).toEqual(b);
    }
  });

  test.each([
    [1, 0, 0, 1],
    [2, 3, 3, 2],
    [12, 0, 3, 2],
    [12, 3, 0, 2],
    [63, 2, 1, 1],
    [64, 2, 1, 1],
    [65, 4, 1, 1],
    [66, 5, 1, 1],
    [67, 1, 0, 2],
    [70, 24, 24, 3],
    [150, 62, 65, 1],
    [70, 31, 5, 4],
    [70, 32, 5, 4],
    [33, 5, 4, 40],
    [20, 30, 30, 9],
  ])("solves at n = %i with kl = %i, ku = %i and %i right-hand sides", (n, kl, ku, count) => {
    const [a, b] = [randomRows(type, n, n, n, { kl, ku }), randomRows(type, n, count, 1)];
    const [lu, pivots] = [bandOf(type, a, n, kl, ku, kl), new Int32Array(n)];
    for (const transpose of [undefined, false, true, "conjugate"]) {
      const x = viewOf(type, b);
      if (transpose === undefined) expect(alone(factorAndSolveBandLu)(lu, pivots, x)).toBe(0);
      else alone(solveBandLu)(lu, pivots, x, transpose);
      expect(solveRatio(oracle.op(a, transpose ?? false), x, b, type.epsilon)).toBeLessThan(THRESHOLD);
    }
  });
});
