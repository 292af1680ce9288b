import {
  factorAndSolveCholesky,
  factorCholesky,
  factorPivotedCholesky,
  invertCholesky,
  solveCholesky,
} from "@linsys/hermitian/internal";
import {
  alone,
  factorRatio,
  inverseRatio,
  oracle,
  randomRows,
  solveRatio,
  THRESHOLD,
  TYPES,
  viewOf,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { definite, LAYOUTS, permuted, store, triangleOf, wholeOf } from "./helpers.ts";

const gram = (l) =>
  l[0]?.length ? oracle.product(l, oracle.op(l, "conjugate")) : oracle.build(l.length, l.length, () => 0);
const lowerOf = (stored, upper) => oracle.op(triangleOf(stored, upper), upper && "conjugate");

describe.each(TYPES)("Cholesky in $name", (type) => {
  describe.each(LAYOUTS)("$name", (layout) => {
    const { upper } = layout;

    const large = layout.packed === upper ? 128 : 129;
    test.each([0, 1, 2, 15, 16, 17, 33, 63, 64, large])("factors, solves and inverts at n = %i", (n) => {
      const a = definite(type, n);
      const factor = store(type, a, layout);
      expect(alone(factorCholesky)(factor, upper)).toBe(0);
      expect(factorRatio(a, gram(lowerOf(factor, upper)), type.epsilon)).toBeLessThan(THRESHOLD);
      for (const count of [1, 3, 4]) {
        const b = randomRows(type, n, count, count);
        const [x, y] = [viewOf(type, b, count), viewOf(type, b, count)];
        alone(solveCholesky)(factor, upper, x);
        expect(alone(factorAndSolveCholesky)(store(type, a, layout), upper, y)).toBe(0);
        for (const solution of [x, y])
          expect(solveRatio(a, solution, b, type.epsilon)).toBeLessThan(THRESHOLD);
      }
      expect(alone(invertCholesky)(factor, upper)).toBe(0);
      expect(inverseRatio(a, wholeOf(factor, upper, true), type.epsilon)).toBeLessThan(THRESHOLD);
    });

    test.each([0, -1, Number.NaN])("stops at a diagonal entry of %d, and leaves B alone", (bad) => {
      const b = randomRows(type, 40, 1, 1);
      for (const at of [0, 15, 24, 39]) {
        const a = oracle.mapEntries(definite(type, 40), (value, i, j) =>
          i === at && j === at ? bad : value,
        );
        const x = viewOf(type, b);
        expect(alone(factorAndSolveCholesky)(store(type, a, layout), upper, x)).toBe(at + 1);
        expect(oracle.rowsOf(x)).toEqual(b);
      }
    });

    test("ignores the imaginary parts of the diagonal, and refuses to invert a zero", () => {
      const a = definite(type, 20);
      const dusty = oracle.mapEntries(a, (value, i, j) => (i === j ? { re: value.re, im: 1e30 } : value));
      const factor = store(type, dusty, layout);
      expect(alone(factorCholesky)(factor, upper)).toBe(0);
      expect(factorRatio(a, gram(lowerOf(factor, upper)), type.epsilon)).toBeLessThan(THRESHOLD);
      factor.data[factor.at(7, 7)] = 0;
      expect(alone(invertCholesky)(factor, upper)).toBe(8);
    });

    test.each([
      [0, 0],
      [1, 0],
      [1, 1],
      [9, 4],
      [48, 48],
      [49, 49],
      [60, 47],
      [60, 48],
      [110, 97],
    ])("pivoting finds that a matrix of order %i has rank %i", (n, rank) => {
      // Whole numbers make the product exact, and the added identity keeps the rank clear.
      const whole = ({ re, im }, i, j) => ({
        re: Math.round(2 * re) + (n - 1 - i === j ? 30 : 0),
        im: Math.round(im),
      });
      const a = gram(oracle.mapEntries(randomRows(type, n, rank, n), whole));
      const [factor, order] = [store(type, a, layout), new Int32Array(n)];
      expect(alone(factorPivotedCholesky)(factor, upper, order, -1)).toBe(rank);
      const l = lowerOf(factor, upper).map((row) => row.slice(0, rank));
      const p = Array.from(order, (i) => i - 1);
      expect(factorRatio(permuted(a, p), gram(l), type.epsilon)).toBeLessThan(THRESHOLD);
      for (let j = 1; j < rank; j++) expect(l[j][j].re).toBeLessThanOrEqual(l[j - 1][j - 1].re);
    });
  });

  test.each([false, true])("recurses past the kernels' largest triangle, upper: %s", (upper) => {
    const [a, b] = [definite(type, 275), randomRows(type, 275, 5, 1)];
    const x = viewOf(type, b);
    expect(alone(factorAndSolveCholesky)(store(type, a, { upper, packed: upper }), upper, x)).toBe(0);
    expect(solveRatio(a, x, b, type.epsilon)).toBeLessThan(THRESHOLD);
  });
});
