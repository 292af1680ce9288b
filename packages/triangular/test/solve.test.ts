import { declare, makeFactor, makeSolve, makeSolveWithBounds, planOf } from "@linsys/refine/internal";
import {
  conditionRatio,
  errorOf,
  expectSolves,
  oracle,
  plain,
  randomRows,
  solveRatio,
  type TestType,
  THRESHOLD,
  TYPES,
  withComplex,
  workedExamples,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import * as triangular from "../src/index.ts";
import { diagonalMethod } from "../src/internal.ts";

const { band, factor, matrix, packed, solve, solveWithBounds } = triangular;

/** The ways to pass a triangle T, each with its options. Whatever they say is not read is NaN. */
function inputsOf(type: TestType, t: oracle.Rows, upper: boolean, unitDiagonal: boolean, width: number) {
  const n = t.length;
  const { complex } = type;
  const uplo = upper ? "upper" : "lower";
  const inside = (i: number, j: number) => (upper ? i <= j : i >= j);
  const clean = oracle.mapEntries(t, (v, i, j) => (unitDiagonal && i === j ? Number.NaN : v));
  const junk = oracle.mapEntries(clean, (v, i, j) => (inside(i, j) ? v : Number.NaN));
  const flat = (values: oracle.Z[]) =>
    (type.single ? Float32Array : Float64Array).from(
      values.flatMap(({ re, im }) => (complex ? [re, im] : [re])),
    );
  const shape = { rows: n, cols: n, complex };
  const diagonals = Array.from({ length: Math.min(n, width + 1) }, (_, k) => [
    upper ? k : -k,
    plain(type, [clean.slice(k).map((_, i) => (upper ? clean[i][i + k] : clean[i + k][i]))])[0],
  ]);
  const triangle = oracle.op(clean).flatMap((column, j) => column.filter((_, i) => inside(i, j)));
  const assembled = band({ n, kl: upper ? 0 : width, ku: upper ? width : 0, complex });
  oracle.mapEntries(clean, (v, i, j) => {
    if (inside(i, j) && Math.abs(i - j) <= width && !(unitDiagonal && i === j))
      assembled.set(i, j, (complex ? v : v.re) as never);
    return v;
  });
  return [
    [plain(type, clean), { unitDiagonal }],
    [plain(type, junk), { unitDiagonal, uplo }],
    [matrix(flat(junk.flat()), { ...shape, order: "row-major" }), { unitDiagonal, uplo }],
    [matrix(flat(oracle.op(junk).flat()), { ...shape, order: "column-major" }), { unitDiagonal, uplo }],
    [packed(flat(triangle), { uplo, complex }), { unitDiagonal }],
    [band({ n, diagonals: Object.fromEntries(diagonals) }), { unitDiagonal }],
    [assembled, { unitDiagonal }],
  ] as [never, object][];
}

function randomTriangle(type: TestType, n: number, width: number, upper: boolean, unit: boolean) {
  const t = randomRows(type, n, n, n, { kl: upper ? 0 : width, ku: upper ? width : 0 });
  return oracle.mapEntries(t, ({ re, im }, i, j) =>
    i !== j ? { re: re / 4, im: im / 4 } : unit ? 1 : { re: Math.sign(re) * 2, im },
  );
}

describe.each(TYPES)("$name", (type) => {
  test.each([
    [0, 0],
    [1, 0],
    [2, 1],
    [7, 6],
    [9, 0],
    [9, 2],
    [9, 5],
    [27, 26],
  ])("order %i and width %i, in every form", (n, width) => {
    for (const upper of [false, true]) {
      for (const unit of [false, true]) {
        const t = randomTriangle(type, n, width, upper, unit);
        for (const [input, options] of inputsOf(type, t, upper, unit, width))
          expectSolves(triangular, type, t, input, options);
      }
    }
  });

  test.each([
    [140, 139],
    [100, 20],
  ])("many right-hand sides, at order %i and width %i", (n, width) => {
    const [t, b] = [randomTriangle(type, n, width, n > 100, false), randomRows(type, n, 9, 2)];
    inputsOf(type, t, n > 100, false, width).forEach(([input, options], k) => {
      const transpose = ([false, true, "conjugate"] as const)[k % 3];
      const x = solve(input, plain(type, b), { ...options, precision: type.precision, transpose });
      expect(solveRatio(oracle.op(t, transpose), x, b, type.epsilon)).toBeLessThan(THRESHOLD);
    });
  });

  test("a diagonal matrix is divided by, and its condition is exact", () => {
    const family = {
      structures: ["triangular"],
      methods: [diagonalMethod],
      plan: (...call) => planOf(declare(...call), diagonalMethod),
    } as Parameters<typeof makeSolve>[0];
    const solvers = {
      solve: makeSolve(family),
      solveWithBounds: makeSolveWithBounds(family),
      factor: makeFactor(family),
    };
    for (const n of [0, 1, 12]) {
      const d = randomRows(type, n, n, 4, { kl: 0, ku: 0 });
      expectSolves(solvers, type, d, plain(type, d));
    }
    expect(
      solvers
        .factor([
          [2, 0],
          [0, -0.5],
        ])
        .rcond(),
    ).toBe(0.25);
    expect(
      errorOf(() =>
        solvers.solve(
          [
            [2, 0],
            [0, 0],
          ],
          [1, 1],
        ),
      ),
    ).toMatchObject({ code: "singular", index: 1 });
  });
});

test("the worked examples", () => {
  const examples = workedExamples().filter(({ id }) => id === "f07tsf" || id === "nag_tri_lin_sys_ex01");
  expect(examples).toHaveLength(2);
  for (const { inputs, results, complex, computed } of examples) {
    const [a, b, x] = [inputs.A, inputs.B, results.X].map(
      (rows) => (complex ? withComplex(rows) : rows) as number[][],
    );
    expect(oracle.normMax(oracle.subtract(oracle.rowsOf(solve(a, b)), oracle.rowsOf(x)))).toBeLessThan(1e-12);
    if (!computed) continue;
    const f = factor(a);
    expect(f.det().value).toBeCloseTo(computed.determinant as number, 7);
    expect(f.rcond("inf")).toBeCloseTo(computed.rcond_inf as number, 10);
    expect(f.rcond()).toBeCloseTo(computed.rcond_1 as number, 10);
  }
});

describe("hard triangles", () => {
  const [real, , complex] = TYPES;

  test.each([1022, 500, -500, -1060])("entries near 2^%i keep their solution and condition", (power) => {
    for (const type of [real, complex]) {
      const t = oracle.build(8, 8, (i, j) =>
        j < i ? 0 : { re: i === j ? 3.5 : 2, im: type.complex ? 3 : 0 },
      );
      const scaled = oracle.mapEntries(t, ({ re, im }) => ({ re: re * 2 ** power, im: im * 2 ** power }));
      const last = plain(type, oracle.op(scaled))[7];
      for (const [input, options] of inputsOf(type, scaled, true, false, 7)) {
        expect(conditionRatio(t, factor(input, options).rcond())).toBeLessThan(3);
        const error = oracle.subtract(
          oracle.rowsOf(solve(input, last, options)),
          oracle.build(8, 1, (i) => +(i === 7)),
        );
        expect(oracle.normMax(error)).toBeLessThan(1e-14);
      }
    }
  });

  test.each([2, 19])("rows and columns in units from 2^−100 to 2^100, at width %i", (width) => {
    const [t, units] = [randomTriangle(real, 20, width, false, false), randomRows(real, 20, 2, 8)];
    const unit = (i: number, side: number) => 2 ** Math.round(100 * units[i][side].re);
    const a = oracle.mapEntries(t, ({ re }, i, j) => re * unit(i, 0) * unit(j, 1));
    const b = t.map((row, i) => unit(i, 0) * row.reduce((sum, { re }) => sum + re, 0));
    for (const [input, options] of inputsOf(real, a, false, false, width)) {
      solve(input, b, options).forEach((x, j) => {
        expect((x as number) * unit(j, 1)).toBeCloseTo(1, 12);
      });
    }
  });

  test("an inverse that overflows gives a condition of zero, not NaN", () => {
    const n = 1100;
    const a = band({
      n,
      diagonals: { 0: Array(n).fill(1), 1: Array(n - 1).fill(-1), 2: Array(n - 2).fill(-2) },
    });
    expect(factor(a).rcond()).toBe(0);
    expect(errorOf(() => solve(a, Array(n).fill(1))).code).toMatch(/ill-conditioned|non-finite/);
  });

  test("errors name their cause", () => {
    const singular = [
      [1, 2, 3],
      [0, 0, 4],
      [0, 0, 5],
    ];
    for (const check of [true, false])
      expect(errorOf(() => solve(singular, [1, 1, 1], { check }))).toMatchObject({
        code: "singular",
        index: 1,
      });
    expect(factor(singular)).toMatchObject({ singular: true, method: "triangular" });
    expect(factor(singular).det().sign).toBe(0);
    expect(solve(singular, [6, 5, 1], { unitDiagonal: true })).toEqual([1, 1, 1]);
    expect(
      errorOf(() =>
        solve(
          [
            [1, 2],
            [3, 4],
          ],
          [1, 1],
        ),
      ).message,
    ).toMatch(/a\[0\]\[1\].*not triangular/);
    expect(
      errorOf(() =>
        solveWithBounds(
          [
            [1, 0],
            [Infinity, 4],
          ],
          [1, 1],
        ),
      ).code,
    ).toBe("non-finite");
  });
});

test("a factorization keeps its own copy, and a solve changes nothing", () => {
  const data = Float64Array.of(2, 1, 4);
  const a = packed(data, { uplo: "lower" });
  expect(solve(a, [2, 5])).toEqual([1, 1]);
  expect([...data]).toEqual([2, 1, 4]);
  const f = factor(a);
  data.fill(1);
  expect(f.solve([2, 5])).toEqual([1, 1]);
  expect(f.refactor(a).solve([2, 5])).toEqual([2, 3]);
});

test("a band of order 10⁶ needs no square array", () => {
  const n = 1e6;
  const a = band({
    n,
    diagonals: { 0: new Float64Array(n).fill(2), [-1]: new Float64Array(n - 1).fill(-1) },
  });
  const b = new Float64Array(n).fill(1).fill(2, 0, 1);
  expect(solveWithBounds(a, b).x.every((x) => x === 1)).toBe(true);
});

test.each(["lower", "upper"])(
  "a packed %s triangle that is only a diagonal solves several columns",
  (uplo) => {
    const b = [
      [2, 4],
      [4, 8],
    ];
    expect(solve(packed([2, 0, 4], { uplo }), b)).toEqual([
      [1, 2],
      [1, 2],
    ]);
  },
);
