import { factor, solve, solveWithBounds } from "@linsys/hermitian";
import { errorOf, forwardErrors, oracle, plain, randomRows } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { definite, inMixedUnits, inputOf, KINDS, LAYOUTS, unitOf } from "./helpers.ts";

const DOUBLE = KINDS.filter(({ type }) => !type.single);
const rowsTimes = (a, scale) => oracle.mapEntries(a, (value, i) => oracle.times(value, oracle.z(scale(i))));

describe.each(DOUBLE)("$name", ({ type, mirror }) => {
  const n = 24;
  const b = randomRows(type, n, 1, 1);
  const random = randomRows(type, n, n, 3, { mirror });
  const saddle = oracle.mapEntries(random, (value, i, j) => (i >= 16 && j >= 16 ? 0 : value));
  const matrices = [random, saddle, ...(type.complex && mirror === "symmetric" ? [] : [definite(type, n)])];

  describe.each(LAYOUTS)("$name", (layout) => {
    function solved(a, rhs) {
      const { input, options } = inputOf(type, a, layout);
      return oracle.rowsOf(solve(input, plain(type, rhs), { ...options, structure: mirror }));
    }

    test("units over 2^±100 change nothing", () => {
      const unit = (i) => unitOf(i, 100);
      for (const a of matrices) {
        const x = rowsTimes(solved(inMixedUnits(a, 100), rowsTimes(b, unit)), unit);
        expect(forwardErrors(x, oracle.eliminate(a, b).x)[0]).toBeLessThan(1e-11);
      }
    });

    test.each([1019, -1000, -1060])("entries near 2^%i are solved", (exponent) => {
      // Multiples of 1/256 stay exact among the subnormal numbers.
      const coarse = (m) =>
        oracle.mapEntries(m, ({ re, im }) => ({
          re: Math.trunc(256 * re) / 256,
          im: Math.trunc(256 * im) / 256,
        }));
      const far = (m) => rowsTimes(coarse(m), () => 2 ** exponent);
      for (const a of matrices)
        expect(
          forwardErrors(solved(far(a), far(b)), oracle.eliminate(coarse(a), coarse(b)).x)[0],
        ).toBeLessThan(1e-11);
    });

    test("an exactly singular matrix gets no answer", () => {
      for (let seed = 0; seed < 10; seed++) {
        const whole = ({ re, im }) => ({ re: Math.round(9 * re), im: Math.round(9 * im) });
        const g = oracle.mapEntries(randomRows(type, n, n - 1, seed), whole);
        const signed = rowsTimes(oracle.op(g, mirror === "hermitian" ? "conjugate" : true), (i) =>
          i & seed & 1 ? -1 : 1,
        );
        expect(errorOf(() => solved(oracle.product(g, signed), b)).code).toMatch(/singular|ill-conditioned/);
      }
    });

    test.each([Number.NaN, Number.POSITIVE_INFINITY])("%d is refused, on the diagonal and off it", (bad) => {
      for (const row of [3, 9]) {
        const a = oracle.mapEntries(random, (value, i, j) =>
          Math.min(i, j) === 3 && Math.max(i, j) === row ? bad : value,
        );
        expect(errorOf(() => solved(a, b)).code).toBe("non-finite");
      }
    });
  });
});

test("a Hilbert matrix is reported as ill-conditioned", () => {
  const hilbert = Array.from({ length: 14 }, (_, i) => Array.from({ length: 14 }, (_, j) => 1 / (i + j + 1)));
  expect(errorOf(() => solve(hilbert, hilbert[0])).code).toBe("ill-conditioned");
  expect(errorOf(() => factor(hilbert).inverse()).code).toBe("ill-conditioned");
  expect(solveWithBounds(hilbert, hilbert[0]).illConditioned).toBe(true);
});
