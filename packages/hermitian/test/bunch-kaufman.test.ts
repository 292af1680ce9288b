import { factorAndSolveLdl, factorLdl, invertLdl, solveLdl } from "@linsys/hermitian/internal";
import {
  alone,
  factorRatio,
  inverseRatio,
  oracle,
  randomRows,
  solveRatio,
  THRESHOLD,
  viewOf,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { KINDS, LAYOUTS, store, triangleOf, wholeOf } from "./helpers.ts";

const backwards = (a) => a.map((row) => [...row].reverse()).reverse();

/** Multiplies out P₁ L₁ P₂ L₂ … D … L₂ᴴ P₂ L₁ᴴ P₁, as LAPACK's format defines it. */
function rebuild(stored, upper, list, hermitian) {
  const n = stored.rows;
  const f = upper ? backwards(triangleOf(stored, true)) : triangleOf(stored, false);
  const pivots = upper ? [...list].reverse().map((p) => Math.sign(p) * (n + 1) - p) : list;
  const [m, d] = [oracle.identity(n), oracle.build(n, n, () => 0)];
  for (let k = n - 1; k >= 0; k--) {
    const last = k;
    if (pivots[k] < 0) {
      expect(pivots[--k]).toBe(pivots[last]);
      d[last][k] = f[last][k];
      d[k][last] = hermitian ? oracle.conj(f[last][k]) : f[last][k];
    }
    for (let j = k; j <= last; j++) {
      d[j][j] = f[j][j];
      for (let i = last + 1; i < n; i++) m[i][j] = f[i][j];
    }
    const partner = Math.abs(pivots[k]) - 1;
    [m[last], m[partner]] = [m[partner], m[last]];
  }
  const a = oracle.product(oracle.product(m, d), oracle.op(m, hermitian ? "conjugate" : true));
  return upper ? backwards(a) : a;
}

describe.each(KINDS)("Bunch-Kaufman for $name", ({ type, mirror, hermitian }) => {
  const random = (n) => randomRows(type, n, n, n, { mirror });

  describe.each(LAYOUTS)("$name", (layout) => {
    const { upper } = layout;

    function expectFactors(a) {
      const [factors, pivots] = [store(type, a, layout), new Int32Array(a.length)];
      const info = alone(factorLdl)(factors, upper, pivots, hermitian);
      expect(factorRatio(a, rebuild(factors, upper, pivots, hermitian), type.epsilon)).toBeLessThan(
        THRESHOLD,
      );
      return { factors, pivots, info };
    }

    function expectSolvesAndInverts(a) {
      const n = a.length;
      const { factors, pivots, info } = expectFactors(a);
      expect(info).toBe(0);
      const before = Buffer.from(factors.data.slice().buffer);
      for (const count of [1, 3, 4]) {
        const b = randomRows(type, n, count, count);
        const [x, y] = [viewOf(type, b, count), viewOf(type, b, count)];
        alone(solveLdl)(factors, upper, pivots, hermitian, x);
        expect(alone(factorAndSolveLdl)(store(type, a, layout), upper, new Int32Array(n), hermitian, y)).toBe(
          0,
        );
        for (const solution of [x, y])
          expect(solveRatio(a, solution, b, type.epsilon)).toBeLessThan(THRESHOLD);
      }
      expect(before.equals(Buffer.from(factors.data.buffer))).toBe(true);
      expect(alone(invertLdl)(factors, upper, pivots, hermitian)).toBe(0);
      expect(inverseRatio(a, wholeOf(factors, upper, hermitian), type.epsilon)).toBeLessThan(THRESHOLD);
    }

    // Each layout takes one of the sizes around the panels of the solve and of the inverse.
    const large = [96, 97, 128, 129][LAYOUTS.indexOf(layout)];
    test.each([0, 1, 2, 3, 15, 16, 47, 48, 49, 50, large])("factors, solves and inverts at n = %i", (n) => {
      expectSolvesAndInverts(random(n));
    });

    test("2×2 pivots lie across the edge of every panel", () => {
      const n = 131;
      const first = upper ? n - 1 : 0;
      const pairOf = (i) => (Math.abs(i - first) + 1) >> 1;
      const a = oracle.mapEntries(random(n), (value, i, j) =>
        pairOf(i) === pairOf(j) && (i !== j || i === first) ? 100 : value,
      );
      expectSolvesAndInverts(a);
    });

    test.each([0, 30, 59])("a zero row %i is reported, and the factorization completes", (zero) => {
      const a = oracle.mapEntries(random(60), (value, i, j) => (i === zero || j === zero ? 0 : value));
      const { factors, pivots, info } = expectFactors(a);
      expect(factors.re(info - 1, info - 1)).toBe(0);
      expect(pivots[info - 1]).toBe(info);
      expect(alone(invertLdl)(factors, upper, pivots, hermitian)).toBe(info);
    });

    test("NaN anywhere is reported", () => {
      const hollow = oracle.mapEntries(random(4), (value, i, j) => (i === j ? 0 : value));
      for (let at = 0; at < 16; at++) {
        const a = oracle.mapEntries(hollow, (value, i, j) =>
          4 * i + j === at || 4 * j + i === at ? Number.NaN : value,
        );
        expect(alone(factorLdl)(store(type, a, layout), upper, new Int32Array(4), hermitian)).toBeGreaterThan(
          0,
        );
      }
    });

    test.each([1, -1])(
      "2×2 pivots survive entries whose squares leave the range, sign of exponent %i",
      (sign) => {
        const scale = oracle.z(2 ** (sign * (type.single ? 110 : 1000)));
        const a = oracle.mapEntries(random(20), (value, i, j) => (i === j ? 0 : oracle.times(value, scale)));
        expectSolvesAndInverts(a);
      },
    );

    test("a zero diagonal is not taken as a pivot when the test for it underflows", () => {
      const tiny = type.single ? 1e-30 : 1e-200;
      const a = oracle.rowsOf([
        [0, tiny, 0],
        [tiny, 0, 1],
        [0, 1, 1],
      ]);
      expect(expectFactors(upper ? backwards(a) : a).info).toBe(0);
    });

    test("of equal candidates, the first in storage is the pivot", () => {
      const a = oracle.build(4, 4, (i, j) => +(i !== j));
      expect([...expectFactors(a).pivots].slice(upper ? 2 : 0, upper ? 4 : 2)).toEqual(
        upper ? [-1, -1] : [-2, -2],
      );
    });
  });
});
