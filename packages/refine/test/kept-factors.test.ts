// Kept factors in mixed units, where a pivot order that suits the scaled matrix can spoil x as the caller measures it.
import { factor } from "@linsys/general";
import { arraysMadeBy, seeded } from "@linsys/testing";
import { expect, test } from "vitest";

const N = 30;
const list = (entry) => Array.from({ length: N }, (_, i) => entry(i));
const upwind = (i, j) => [-1e-4, 2, -1][j - i + 1] ?? 0;

function inMixedUnits(seed, transpose) {
  const next = seeded(seed);
  const [rows, cols] = [0, 1].map(() => list(() => 2 ** Math.round(40 * next() - 20)));
  const y = list(() => 1 + next());
  const entry = (i, j) => rows[i] * upwind(i, j) * cols[j];
  return {
    a: list((i) => list((j) => (transpose ? entry(j, i) : entry(i, j)))),
    b: Float64Array.from(
      rows,
      (scale, i) => scale * y.reduce((sum, value, j) => sum + upwind(i, j) * value, 0),
    ),
    exact: y.map((value, j) => value / cols[j]),
  };
}

test.each([false, true])("f.solve is as accurate as solve, with transpose %s", (transpose) => {
  for (let seed = 1; seed <= 300; seed++) {
    const { a, b, exact } = inMixedUnits(seed, transpose);
    const x = factor(a).solve(b, { transpose });
    const error = Math.max(...exact.map((value, i) => Math.abs(value - x[i])));
    expect(error / Math.max(...exact)).toBeLessThan(1e-13);
  }
});

test("checking its residual makes no array after the first call, and does not read a again", () => {
  const { a, b, exact } = inMixedUnits(1, false);
  const f = factor(a);
  for (const row of a) row.fill(Number.NaN);
  const out = f.solve(b);
  f.solve(b, { out });
  expect(arraysMadeBy(() => f.solve(b, { out }))).toBe(0);
  expect(out[0] / exact[0]).toBeCloseTo(1, 12);
});

test.each(["double", "single", "mixed"])(
  "a frozen factorization in %s precision answers queries",
  (precision) => {
    const { a, b } = inMixedUnits(1, false);
    const ask = (f) => [f.solve(b), f.det(), f.rcond(), f.illConditioned, f.inverse().data];
    expect(ask(Object.freeze(factor(a, { precision })))).toEqual(ask(factor(a, { precision })));
  },
);
