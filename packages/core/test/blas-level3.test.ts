import { alone, oracle, randomRows, solveRatio, THRESHOLD, TYPES, usedSlots, viewOf } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import * as blas from "../src/internal.ts";
import {
  alphaOf,
  BOTH,
  betaOf,
  combine,
  expectClose,
  half,
  notANumber,
  TRANSPOSES,
  withDiagonal,
} from "./blas-helpers.ts";

const pairs = BOTH.flatMap((first) => BOTH.map((second) => [first, second]));

describe.each(TYPES)("level 3 in $name", (type) => {
  const [alpha, beta] = [alphaOf(type), betaOf(type)];
  /** A view of A whose storage holds op(A). */
  const stored = (a: oracle.Rows, transpose: (typeof TRANSPOSES)[number]) =>
    viewOf(type, oracle.op(a, transpose)).transposed(transpose);

  test.each([
    [1, 1, 1],
    [3, 2, 5],
    [50, 1, 40],
    [1, 50, 40],
    [40, 50, 1],
    [37, 29, 41],
  ])("C ← αAB + βC, %i×%i×%i", (m, n, k) => {
    const [a, b, c] = [randomRows(type, m, k, 1), randomRows(type, k, n, 2), randomRows(type, m, n, 3)];
    const expected = combine(alpha, oracle.product(a, b), beta, c);
    for (const left of TRANSPOSES) {
      for (const right of TRANSPOSES) {
        const target = stored(c, left === right && left === true);
        const used = usedSlots(target);
        alone(blas.multiplyMatrices)(target, stored(a, left), stored(b, right), alpha, beta);
        expectClose(type, target, expected, k);
        expect(usedSlots(target)).toBe(used);
      }
    }
  });

  test.each([2, 30])("α = 0 reads no factor and β = 0 no target, at n = %i", (n) => {
    const a = randomRows(type, n, n, 1, { mirror: "symmetric" });
    const junk = () => viewOf(type, notANumber(n, n));
    const symmetric = { upper: true, hermitian: false };
    const products = [
      (c, x, p, q) => alone(blas.multiplyMatrices)(c, x, x, p, q),
      (c, x, p, q) => alone(blas.multiplySymmetric)(c, x, x, p, q, symmetric),
      (c, x, p, q) => BOTH.map((upper) => alone(blas.updateSymmetric)(c, x, undefined, p, q, upper, false)),
    ] as ((c: blas.View, x: blas.View, p: number, q: number) => unknown)[];
    for (const multiply of products) {
      const c = junk();
      multiply(c, viewOf(type, a), 1, 0);
      multiply(c, junk(), 0, 1);
      expectClose(type, c, oracle.product(a, a), n);
    }
    for (const apply of [blas.multiplyTriangleMatrix, blas.solveTriangleMatrix]) {
      const b = junk();
      alone(apply)(junk(), b, 0, { upper: true });
      expect(oracle.normMax(oracle.rowsOf(b))).toBe(0);
    }
  });

  test.each([1, 5, 64, 65])("symmetric and Hermitian products of order %i", (n) => {
    for (const hermitian of BOTH) {
      const a = randomRows(type, n, n, 1, { mirror: hermitian ? "hermitian" : "symmetric" });
      const dusty = hermitian ? withDiagonal(a, ({ re }) => ({ re, im: Number.NaN })) : a;
      for (const [upper, right] of pairs) {
        const [b, c] = [2, 3].map((seed) => oracle.op(randomRows(type, n, 9, seed), right));
        const target = viewOf(type, c);
        alone(blas.multiplySymmetric)(
          target,
          viewOf(type, half(dusty, upper, Number.NaN)),
          viewOf(type, b),
          alpha,
          beta,
          { upper, right, hermitian },
        );
        expectClose(
          type,
          target,
          combine(alpha, right ? oracle.product(b, a) : oracle.product(a, b), beta, c),
          n,
        );
      }
    }
  });

  test.each([
    [1, 1],
    [4, 3],
    [35, 22],
  ])("rank-k updates of order %i, k = %i", (n, k) => {
    const [a, b, c] = [randomRows(type, n, k, 1), randomRows(type, n, k, 2), randomRows(type, n, n, 3)];
    for (const [hermitian, two] of pairs) {
      const transpose = hermitian ? "conjugate" : true;
      const [p, q] = hermitian ? [two ? alpha : 0.5, 2] : [alpha, beta];
      const once = combine(p, oracle.product(a, oracle.op(two ? b : a, transpose)), 0, c);
      const sum = combine(1, combine(+two, oracle.op(once, transpose), 1, once), q, c);
      const expected = hermitian ? withDiagonal(sum, ({ re }) => re) : sum;
      for (const [upper, turned] of pairs) {
        const target = viewOf(type, c);
        const [x, y] = [a, b].map((factor) => stored(factor, turned && transpose));
        alone(blas.updateSymmetric)(target, x, two ? y : undefined, p, q, upper, hermitian);
        const result = oracle.rowsOf(target);
        expectClose(type, half(result, upper), half(expected, upper), 2 * k);
        expect(withDiagonal(half(result, !upper), () => 0)).toEqual(withDiagonal(half(c, !upper), () => 0));
        if (hermitian) expect(target.im(n - 1, n - 1)).toBe(0);
      }
    }
  });

  test.each([1, 5, 17, 131])("triangular products and solves of order %i", (n) => {
    for (const [upper, right] of pairs) {
      const raw = half(randomRows(type, n, n, 1, { dominant: true }), upper);
      const b = oracle.op(randomRows(type, n, 6, 2), right);
      TRANSPOSES.forEach((transpose, k) => {
        const placement = { upper, right, transpose, unitDiagonal: (k + n + +upper) % 2 === 0 };
        const diagonal = (value: number) => (placement.unitDiagonal ? withDiagonal(raw, () => value) : raw);
        const [t, view] = [
          oracle.op(diagonal(1), transpose),
          viewOf(type, half(diagonal(Number.NaN), upper, Number.NaN)),
        ];
        const [product, x, scaled] = [viewOf(type, b), viewOf(type, b), combine(alpha, b, 0, b)];
        alone(blas.multiplyTriangleMatrix)(view, product, alpha, placement);
        expectClose(type, product, right ? oracle.product(scaled, t) : oracle.product(t, scaled), n);
        alone(blas.solveTriangleMatrix)(view, x, alpha, placement);
        const ratio = solveRatio(
          oracle.op(t, right),
          x.transposed(right),
          oracle.op(scaled, right),
          type.epsilon,
        );
        expect(ratio).toBeLessThan(THRESHOLD);
      });
    }
  });
});
