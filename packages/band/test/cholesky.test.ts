import { factorAndSolveBandCholesky, factorBandCholesky } from "@linsys/band/internal";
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

const cases = TYPES.flatMap((type) => ["lower", "upper"].map((uplo) => ({ ...type, uplo })));

describe.each(cases)("band Cholesky in $name, $uplo", (type) => {
  const upper = type.uplo === "upper";
  const definite = (n, width) =>
    randomRows(type, n, n, n + width, { kl: width, ku: width, mirror: "hermitian", dominant: true });
  const stored = (a, width, padding = 0) =>
    bandOf(type, a, a.length, upper ? 0 : width, upper ? width : 0, 0, padding);

  test.each([
    [0, 0, 1],
    [0, 2, 1],
    [1, 0, 1],
    [1, 2, 1],
    [2, 2, 1],
    [3, 2, 2],
    [9, 0, 2],
    [9, 1, 2],
    [9, 2, 2],
    [12, 5, 30],
    [30, 40, 5],
    [50, 23, 1],
    [150, 24, 2],
    [51, 3, 1],
    [52, 3, 1],
    [65, 4, 1],
    [66, 5, 1],
    [67, 15, 1],
    [67, 16, 1],
    [81, 31, 4],
    [80, 32, 4],
    [123, 71, 3],
    [129, 72, 1],
    [235, 200, 1],
  ])("factors and solves at n = %i with bandwidth %i and %i right-hand sides", (n, width, count) => {
    const [a, b] = [definite(n, width), randomRows(type, n, count, 1)];
    // The imaginary parts of the diagonal must not be read.
    const dusty = oracle.mapEntries(a, (value, i, j) => (i === j ? { re: value.re, im: 7 } : value));
    const [factor, x] = [stored(dusty, width), viewOf(type, b, count)];
    expect(alone(factorAndSolveBandCholesky)(factor, x)).toBe(0);
    const l = oracle.op(oracle.rowsOf(factor), upper && "conjugate");
    expect(factorRatio(a, oracle.product(l, oracle.op(l, "conjugate")), type.epsilon)).toBeLessThan(
      THRESHOLD,
    );
    expect(solveRatio(a, x, b, type.epsilon)).toBeLessThan(THRESHOLD);
    const padded = stored(dusty, width, 3);
    alone(factorBandCholesky)(padded);
    expect(sameAndAlone(factor, padded)).toBe(true);
  });

  test.each([1, 2, 3, 9, 80])("bandwidth %i carries on from one chunk of columns to the next", (width) => {
    const n = width > 9 ? 803 : 2501;
    const [a, b] = [longBand(type, n, width, width, true), randomRows(type, n, 1, 1)];
    const x = viewOf(type, b);
    expect(alone(factorAndSolveBandCholesky)(stored(a, width), x)).toBe(0);
    expect(longRatio(type, a, x, b)).toBeLessThan(THRESHOLD);
  });

  test.each([0, 1, 2, 5, 30, 72])(
    "the first pivot that is not positive is reported at bandwidth %i",
    (width) => {
      const good = definite(90, width);
      for (const bad of [0, -1, Number.NaN]) {
        for (const k of [0, 1, 15, 16, 89]) {
          const a = stored(good, width);
          for (let i = k; i < 90; i++) a.data[a.at(i, i)] = bad;
          expect(alone(factorBandCholesky)(a)).toBe(k + 1);
        }
      }
    },
  );
});
