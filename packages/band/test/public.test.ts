import * as solvers from "@linsys/band";
import { band, factor, multiply, packed, solve, solveWithBounds } from "@linsys/band";
import { tridiagonal } from "@linsys/core";
import {
  errorOf,
  expectSolves,
  oracle,
  plain,
  randomRows,
  seeded,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";

const DEFINITE = { structure: "positive-definite" } as const;

function byDiagonals(rows, offsets: number[]) {
  const n = rows.length;
  const diagonal = (k) =>
    Array.from({ length: n - Math.abs(k) }, (_, t) => rows[t - Math.min(k, 0)][t + Math.max(k, 0)]);
  return band({ n, diagonals: Object.fromEntries(offsets.map((k) => [k, diagonal(k)])) });
}

/** A block of Wilkinson's matrix at `at` in the identity. Partial pivoting doubles its last column at every step. */
function wilkinson(type, n, order, at = 0) {
  const phase = (i) => (type.complex && i % 2 ? { re: 0, im: 1 } : oracle.z(1));
  return oracle.build(n, n, (i, j) => {
    const inside = Math.min(i, j) >= at && Math.max(i, j) < at + order;
    const value = i === j || (inside && j === at + order - 1) ? 1 : inside && i > j ? -1 : 0;
    return oracle.times(phase(i), oracle.z(value));
  });
}

describe.each(TYPES)("the public functions in $name", (type) => {
  test.each([
    [0, 0, 0],
    [1, 0, 0],
    [2, 1, 1],
    [9, 2, 0],
    [9, 0, 2],
    [20, 3, 2],
    [70, 5, 6],
    [66, 45, 40],
  ])("a full matrix at n = %i with kl = %i, ku = %i", (n, kl, ku) => {
    const a = randomRows(type, n, n, n, { kl, ku, dominant: kl * ku === 0 });
    expectSolves(solvers, type, a, plain(type, a));
  });

  test.each([
    [0, 0],
    [1, 0],
    [12, 2],
    [70, 6],
  ])("a definite matrix at n = %i with bandwidth %i, whole and by either triangle", (n, width) => {
    const a = randomRows(type, n, n, n, { kl: width, ku: width, mirror: "hermitian", dominant: true });
    expectSolves(solvers, type, a, plain(type, a), DEFINITE);
    for (const uplo of n > 12 ? [] : ["lower", "upper"]) {
      const half = oracle.mapEntries(a, (value, i, j) =>
        i !== j && i < j === (uplo === "lower") ? Number.NaN : value,
      );
      expectSolves(solvers, type, a, plain(type, half), { ...DEFINITE, uplo });
    }
  });

  test("diagonals with gaps, SciPy's layout, wide declared bandwidths and packed storage", () => {
    const offsets = [-3, 0, 1, 4];
    const a = oracle.mapEntries(randomRows(type, 14, 14, 5), (value, i, j) =>
      offsets.includes(j - i) ? value : 0,
    );
    const rows = plain(type, a);
    expectSolves(solvers, type, a, byDiagonals(rows, offsets));
    const layout = Array.from({ length: 8 }, (_, r) =>
      rows.map((_, j) => rows[r - 4 + j]?.[j] ?? Number.NaN),
    );
    expectSolves(solvers, type, a, band(layout, { kl: 3, ku: 4 }));
    expectSolves(solvers, type, a, rows, { kl: 40, ku: 50 });

    const h = randomRows(type, 9, 9, 6, { kl: 2, ku: 2, mirror: "hermitian", dominant: true });
    const slots = h.flatMap((_, j) =>
      h.slice(0, j + 1).flatMap(({ [j]: z }) => (type.complex ? [z.re, z.im] : [z.re])),
    );
    expectSolves(
      solvers,
      type,
      h,
      packed(Float64Array.from(slots), { uplo: "upper", complex: type.complex }),
      DEFINITE,
    );
    expectSolves(solvers, type, h, byDiagonals(plain(type, h), [0, 1, 2]), { ...DEFINITE, uplo: "upper" });
  });

  test.each([
    [61, 61, 0],
    [80, 30, 25],
  ])("pivot growth does no harm at n = %i, with a Wilkinson block of order %i", (n, order, at) => {
    const a = wilkinson(type, n, order, at);
    const b = randomRows(type, n, 70, 3);
    const f = factor(plain(type, a), { precision: type.precision });
    for (const transpose of [false, true, "conjugate"] as const) {
      const options = { transpose, precision: type.precision };
      for (const x of [
        f.solve(plain(type, b), { transpose }),
        solve(plain(type, a), plain(type, b), options),
      ])
        expect(solveRatio(oracle.op(a, transpose), x, b, type.epsilon)).toBeLessThan(THRESHOLD);
    }
    const [det, truth] = [f.det(), oracle.eliminate(a, b)];
    expect(Math.abs(det.logAbs - (order - 1) * Math.LN2)).toBeLessThan(THRESHOLD * n * type.epsilon);
    expect(oracle.abs(oracle.minus(oracle.z(det.sign), truth.sign))).toBeLessThan(
      THRESHOLD * n * type.epsilon,
    );
  });
});

describe("long bands", () => {
  /** A dominant symmetric band, and a right-hand side whose solution is known: 20-bit entries leave it exact. */
  function system(n, width) {
    const draw = seeded(n + width);
    const next = () => Math.floor(draw() * 2 ** 20) / 2 ** 20;
    const diagonals = { 0: new Float64Array(n).fill(2 * width + 1) };
    for (let k = 1; k <= width; k++)
      diagonals[k] = diagonals[-k] = Float64Array.from({ length: n - k }, () => 2 * next() - 1);
    const [a, x] = [band({ n, diagonals }), Float64Array.from({ length: n }, () => 1 + next())];
    return { a, x, b: multiply(a, x) };
  }
  const errorIn = (x, exact) => x.reduce((most, value, i) => Math.max(most, Math.abs(value - exact[i])), 0);

  test.each(["band", "positive-definite"] as const)(
    "%s gives bounds at an order whose square would not fit",
    (structure) => {
      const { a, x, b } = system(200_000, 3);
      const result = solveWithBounds(a, b, { structure });
      expect(result.method).toBe(structure === "band" ? "band-lu" : "band-cholesky");
      expect(errorIn(result.x, x) / 2).toBeLessThan(result.forwardError);
      expect(result.forwardError).toBeLessThan(1e-13);
    },
  );

  test.each(["band", "positive-definite"] as const)(
    "%s refines from single precision, and reports progress",
    (structure) => {
      for (const width of [2, 8, 70]) {
        const { a, x, b } = system(3000, width);
        const result = solveWithBounds(a, b, { structure, precision: "mixed" });
        expect(result.precision).toBe("mixed");
        expect(errorIn(result.x, x)).toBeLessThan(THRESHOLD * Number.EPSILON);
        const seen: number[] = [];
        solve(a, b, { structure, check: false, onProgress: (fraction) => seen.push(fraction) });
        expect(seen.filter((fraction) => fraction > 0.05 && fraction < 0.95).length).toBeGreaterThan(3);
      }
    },
  );

  test("Wilkinson blocks along a long band solve to full accuracy", () => {
    const [order, n] = [60, 6000];
    const a = band({ n, kl: order - 1, ku: order - 1 });
    for (let i = 0; i < n; i++) {
      const first = i - (i % order);
      for (let j = first; j < i; j++) a.set(i, j, -1);
      a.set(i, i, 1);
      a.set(i, first + order - 1, 1);
    }
    const x = Float64Array.from({ length: n }, seeded(1));
    const b = multiply(a, x);
    for (const found of [solve(a, b), factor(a).solve(b)])
      expect(errorIn(found, x)).toBeLessThan(THRESHOLD * order * Number.EPSILON);
  });

  test("refactor forgets the last factors, whatever the new band is", () => {
    const f = factor(system(300, 6).a);
    const diagonals = {
      [-6]: new Float64Array(294).fill(1),
      0: new Float64Array(300).fill(3),
      6: new Float64Array(294).fill(1),
    };
    for (const a of [band({ n: 300, diagonals }), system(300, 2).a]) {
      const x = Float64Array.from({ length: 300 }, seeded(2));
      expect(errorIn(f.refactor(a).solve(multiply(a, x)), x)).toBeLessThan(THRESHOLD * Number.EPSILON);
    }
  });
});

describe("errors", () => {
  const ones = (n) => new Float64Array(n).fill(1);
  const cyclic = (n, corner) =>
    tridiagonal({
      lower: ones(n - 1),
      diagonal: ones(n).fill(4),
      upper: ones(n - 1),
      topRight: corner,
      bottomLeft: corner,
    });

  test("a long cyclic matrix is sent to its own package, unless its corners are zero", () => {
    expect(errorOf(() => solve(cyclic(1e5, 1), ones(1e5)))).toMatchObject({
      code: "structure",
      message: expect.stringContaining("@linsys/tridiag"),
    });
    expect(solve(cyclic(1e5, 0), ones(1e5))[5e4]).toBeCloseTo(1 / 6, 14);
    expect(solve(cyclic(20, 1), ones(20))[0]).toBeCloseTo(1 / 6, 14);
  });

  test("singular, indefinite and non-finite matrices, and entries outside the declared band", () => {
    const withEntry = (value) =>
      band({ n: 100, diagonals: { 0: ones(100).fill(value, 70, 71), 3: new Float64Array(97) } });
    expect(errorOf(() => solve(withEntry(0), ones(100)))).toMatchObject({ code: "singular", index: 70 });
    expect(errorOf(() => solve(withEntry(-1), ones(100), DEFINITE))).toMatchObject({
      code: "not-positive-definite",
      index: 70,
    });
    expect(errorOf(() => solve(withEntry(Number.NaN), ones(100))).code).toBe("non-finite");
    expect(errorOf(() => solve(cyclic(5, 1).toArray(), ones(5), { kl: 1, ku: 1 })).code).toBe("structure");
  });

  test.each([1e-310, 1e-300, 1e300])("a long band in units of %d solves, unchecked too", (unit) => {
    for (const width of [2, 7]) {
      const rows = plain(
        TYPES[0],
        randomRows(TYPES[0], 90, 90, 1, { kl: width, ku: width, mirror: "symmetric", dominant: true }),
      );
      const a = rows.map((row) => row.map((value) => (value as number) * unit));
      for (const options of [{}, { check: false }, { ...DEFINITE, check: false }])
        for (const value of solve(a, multiply(a, ones(90)), options)) expect(value).toBeCloseTo(1, 10);
    }
  });
});
