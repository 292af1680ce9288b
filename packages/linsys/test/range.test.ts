// Systems that strain the range of a double: tiny entries in mixed units, and entries near overflow.
import { errorOf, seeded } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { factor, lu, solve, solveWithBounds } from "../src/index.ts";

const list = (n, entry) => Array.from({ length: n }, (_, i) => entry(i));
const square = (n, entry) => list(n, (i) => list(n, (j) => entry(i, j)));
const largest = (values) => Math.max(...values.map(Math.abs));
const errorIn = (x, exact) => largest(exact.map((value, i) => value - x[i])) / largest(exact);

describe("well-conditioned matrices with tiny entries solve in mixed units", () => {
  const threeDiagonals = (lower, diagonal, upper) => (i, j) => [lower, diagonal, upper][j - i + 1] ?? 0;
  const kinds = [
    { name: "bidiagonal", n: 240, entry: threeDiagonals(0, 1, 1e-3) },
    { name: "upwind", n: 240, entry: threeDiagonals(-1e-4, 2, -1) },
    { name: "nearly bidiagonal", n: 90, entry: threeDiagonals(1e-20, 4, 1) },
    { name: "dust below", n: 30, entry: (i, j) => (i > j + 1 ? 1e-30 : threeDiagonals(1, 4, -1)(i, j)) },
    { name: "Gaussian kernel", n: 40, entry: (i, j) => Math.exp(-((i - j - 0.2) ** 2)) },
    {
      name: "indefinite kernel",
      n: 40,
      symmetric: true,
      entry: (i, j) => (i === j && i % 2 ? -1 : Math.exp(-((i - j) ** 2))),
    },
  ];

  test.each(kinds)("$name", ({ n, entry, symmetric }) => {
    const next = seeded(n);
    for (const reach of [20, 40, 100, 100]) {
      const units = () => list(n, () => 2 ** Math.round((2 * next() - 1) * reach));
      const rows = units();
      const cols = symmetric ? rows : units();
      const y = list(n, () => 1 + next());
      const a = square(n, (i, j) => rows[i] * entry(i, j) * cols[j]);
      const b = list(n, (i) => rows[i] * y.reduce((sum, value, j) => sum + entry(i, j) * value, 0));
      const exact = y.map((value, j) => value / cols[j]);

      expect(errorIn(solve(a, b), exact)).toBeLessThan(1e-13);
      expect(errorIn(factor(a).solve(b), exact)).toBeLessThan(1e-13);
      const { forwardError } = solveWithBounds(a, b);
      expect(forwardError).toBeGreaterThan(Number.EPSILON);
      expect(forwardError).toBeLessThan(1e-10);
    }
  });

  test("scales may be as far apart as the columns are", () => {
    const a = [
      [2 ** -700, 2 ** 700],
      [0, 2 ** 700],
    ];
    expect(solve(a, [1, 0])).toEqual([2 ** 700, 0]);
  });
});

describe("complex entries near overflow", () => {
  const entries = (n, scale) =>
    square(n, (i, j) =>
      i === j ? { re: 1.75 * scale, im: 1.5 * scale } : { re: Math.abs(i - j) === 1 ? scale / 8 : 0, im: 0 },
    );
  const parts = (values) => values.flatMap(({ re, im }) => [re, im]);

  test.each(["general", "symmetric", "band", "tridiagonal"] as const)("divide unscaled: %s", (structure) => {
    for (const n of [1, 2, 70]) {
      const b = (scale) => list(n, () => ({ re: scale, im: -scale }));
      const x = solve(entries(n, 2 ** 1023), b(2 ** 1000), { structure, check: false });
      expect(errorIn(parts(x), parts(solve(entries(n, 1), b(2 ** -23))))).toBeLessThan(1e-14);
    }
  });

  test.each([2, 70])("give the same L at order %i", (n) => {
    const lower = (scale) => parts(lu(entries(n, scale)).lower().toArray().flat());
    expect(errorIn(lower(2 ** 1023), lower(1))).toBeLessThan(1e-15);
  });
});

test.each([2 ** 200, 2 ** -200])("lu in single precision gives factors for entries of size %d", (scale) => {
  const a = [
    [4 * scale, scale],
    [2 * scale, 3 * scale],
  ];
  const f = lu(a, { precision: "single" });
  expect(f.lower().get(1, 0)).toBe(0.5);
  expect(f.upper().get(1, 1)).toBe(2.5 * scale);
});

test("a rectangular lu refuses options that it would ignore", () => {
  for (const options of [{ uplo: "lower" }, { unitDiagonal: true }, { kl: 0 }, { ku: 0 }] as const)
    expect(errorOf(() => lu([[1, 2]], options)).code).toBe("argument");
});

test("a rectangular lu has no order", () => {
  expect(errorOf(() => lu([[1, 2]]).n).code).toBe("shape");
});

test("an out that cannot be written is refused before any of it is", () => {
  const a = square(2, (i, j) => (i === j ? 2 : 0));
  expect(errorOf(() => solve(a, [1, 1], { out: Object.freeze([0, 0]) as number[] })).code).toBe("argument");
  for (const row of [Object.freeze([7]), Float64Array.of(7)]) {
    const out = [[7], row] as number[][];
    expect(errorOf(() => solve(a, [[1], [1]], { out })).code).toBe("argument");
    expect(out[0]).toEqual([7]);
  }
});

test.each(["auto", "general"] as const)(
  "a triangle whose inverse grows as 2ⁿ is solved where x is determined, in any units: %s",
  (structure) => {
    const n = 80;
    for (const unit of [1, 2 ** 60]) {
      const a = square(n, (i, j) => (j < i ? 0 : i === j ? 1 : -1) * (j % 2 ? unit : 1));
      const b = list(n, () => 1);
      const x = list(n, (j) => 2 ** (n - 1 - j) / (j % 2 ? unit : 1));
      for (const [j, value] of solve(a, b, { structure }).entries()) expect(value / x[j]).toBeCloseTo(1, 13);
    }
  },
);
