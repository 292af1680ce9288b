import { band } from "@linsys/core";
import { settings } from "@linsys/core/internal";
import * as hermitian from "@linsys/hermitian";
import {
  errorOf,
  expectSolves,
  factorRatio,
  likeWatched,
  oracle,
  plain,
  randomRows,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { definite, inMixedUnits, inputOf, KINDS, LAYOUTS, permuted } from "./helpers.ts";

const { cholesky, factor, ldl, packed, pivotedCholesky, solve, solveWithBounds } = hermitian;
const [REAL] = TYPES;
const SIZES = [0, 1, 2, 17];

describe.each(LAYOUTS)("the public functions on $name storage", (layout) => {
  const sizes = layout.packed === layout.upper ? [...SIZES, 50] : SIZES;

  describe.each(TYPES)("definite $name", (type) => {
    test.each(sizes)("solves at n = %i", (n) => {
      const a = definite(type, n);
      const { input, options } = inputOf(type, a, layout);
      expect(factor(input, options).method).toBe("cholesky");
      expectSolves(hermitian, type, a, input, options);
    });

    test.each([0, 20])("cholesky gives L for A as given, with units over 2^±%i", (span) => {
      const a = inMixedUnits(definite(type, 20), span);
      const { input, options } = inputOf(type, a, layout);
      const f = cholesky(input, { ...options, precision: type.precision });
      const l = oracle.rowsOf(f.lower());
      expect(l.every((row, i) => row.slice(i + 1).every((value) => oracle.abs(value) === 0))).toBe(true);
      const rebuilt = oracle.product(l, oracle.rowsOf(f.upper()));
      const balanced = (m) => inMixedUnits(m, -span);
      expect(factorRatio(balanced(permuted(a, f.permutation)), balanced(rebuilt), type.epsilon)).toBeLessThan(
        THRESHOLD,
      );
      // A complex b also goes through a real factor.
      const b = randomRows({ ...type, complex: true }, 20, 5, 1);
      for (const transpose of [false, true, "conjugate"] as const)
        expect(
          solveRatio(oracle.op(l, transpose), f.solveLower(b, { transpose }), b, type.epsilon),
        ).toBeLessThan(THRESHOLD);
    });
  });

  describe.each(KINDS)("indefinite $name", ({ type, mirror }) => {
    test.each(sizes)("solves at n = %i", (n) => {
      const a = randomRows(type, n, n, n + 1, { mirror });
      const { input, options } = inputOf(type, a, layout);
      expectSolves(hermitian, type, a, input, { ...options, structure: mirror });
    });

    test.each([0, 20])("ldl gives L and D for A as given, with units over 2^±%i", (span) => {
      const a = inMixedUnits(randomRows(type, 53, 53, 2, { mirror }), span);
      const { input, options } = inputOf(type, a, layout);
      const f = ldl(input, { ...options, structure: mirror, precision: type.precision });
      const [l, d, u] = [f.lower(), f.blockDiagonal(), f.upper()].map(oracle.rowsOf);
      expect(
        l.every((row, i) => row.every(({ re, im }, j) => j < i || (re === +(i === j) && im === 0))),
      ).toBe(true);
      const rebuilt = oracle.product(oracle.product(l, d), u);
      expect(factorRatio(permuted(a, f.permutation), rebuilt, type.epsilon)).toBeLessThan(THRESHOLD);
    });
  });

  test("the layout changes no bit of x", () => {
    const b = plain(REAL, randomRows(REAL, 70, 1, 1));
    for (const a of [definite(REAL, 70), randomRows(REAL, 70, 70, 1, { mirror: "symmetric" })]) {
      const { input, options } = inputOf(REAL, a, layout);
      expect(solve(input, b, { ...options, check: false })).toEqual(
        solve(plain(REAL, a), b, { check: false }),
      );
    }
  });
});

describe("the choice of method", () => {
  const saddle = [
    [1, 2],
    [2, 1],
  ];

  test("a positive diagonal that is not definite falls back, unless A was declared definite", () => {
    expect(solveWithBounds(saddle, [3, 3])).toMatchObject({ x: [1, 1], method: "ldl" });
    const refused = { code: "not-positive-definite", index: 1 };
    expect(errorOf(() => solve(saddle, [3, 3], { structure: "positive-definite" }))).toMatchObject(refused);
    expect(errorOf(() => cholesky(saddle))).toMatchObject({
      ...refused,
      message: expect.stringContaining("ldl"),
    });
  });

  test("refactor chooses again", () => {
    const f = factor(packed([2, 1, 2], { uplo: "lower" }));
    expect([f.method, f.refactor(saddle).method]).toEqual(["cholesky", "ldl"]);
    expect(f.det().value).toBe(-3);
    const g = cholesky([[4]]);
    expect([g.solveLower([6]), g.refactor([[9]]).solveLower([6])]).toEqual([[3], [2]]);
  });

  test("mixed precision refines Cholesky, and gives way for an indefinite matrix", () => {
    const b = randomRows(REAL, 80, 1, 1);
    for (const [a, precision] of [
      [definite(REAL, 80), "mixed"],
      [randomRows(REAL, 80, 80, 1, { mirror: "symmetric" }), "double"],
    ] as const) {
      const result = solveWithBounds(plain(REAL, a), plain(REAL, b), { precision: "mixed" });
      expect(result.precision).toBe(precision);
      expect(solveRatio(a, result.x, b, REAL.epsilon)).toBeLessThan(THRESHOLD);
    }
    expect(
      cholesky([[2]], { precision: "mixed" })
        .lower()
        .get(0, 0),
    ).toBe(Math.SQRT2);
  });

  test("a band matrix is zero outside its band, whatever the workspace held", () => {
    const n = 40;
    solve(plain(REAL, definite(REAL, n)), new Array(n).fill(1));
    const ones = new Array(n - 1).fill(1);
    for (const middle of [4, 0]) {
      const a = band({ n, diagonals: { [-1]: ones, 0: new Array(n).fill(middle), 1: ones } });
      const b = randomRows(REAL, n, 1, 1);
      expect(
        solveRatio(oracle.rowsOf(a), solve(a, plain(REAL, b), { check: false }), b, REAL.epsilon),
      ).toBeLessThan(THRESHOLD);
    }
  });
});

test.each([cholesky, ldl])("%o keeps the factors of a packed matrix packed", (method) => {
  const f = method(inputOf(REAL, definite(REAL, 60), LAYOUTS[3]).input);
  expect(f.linsysState(({ data }) => data.system.factors.lower.data)).toHaveLength((60 * 61) / 2);
});

test.each([1e300, 1e-300, 1e-320])("determinants of entries near %d neither overflow nor vanish", (size) => {
  for (const check of [true, false]) {
    const det = ldl(
      [
        [0, size],
        [size, 0],
      ],
      { check },
    ).det();
    expect(det.sign).toBe(-1);
    expect(det.logAbs).toBeCloseTo(2 * Math.log(size), 10);
    expect(
      cholesky(
        [
          [size, 0],
          [0, size],
        ],
        { check },
      ).det().logAbs,
    ).toBeCloseTo(2 * Math.log(size), 10);
  }
});

test("progress rises to 1, and an exception from it cancels", () => {
  const b = new Array(300).fill(1);
  for (const rows of [definite(REAL, 300), randomRows(REAL, 300, 300, 1, { mirror: "symmetric" })]) {
    const a = plain(REAL, rows);
    const seen: number[] = [];
    const x = solve(a, b, { onProgress: (fraction) => seen.push(fraction), check: false });
    expect(seen).toEqual([...new Set(seen)].sort((p, q) => p - q));
    expect(seen.at(-2)).toBeGreaterThan(0.9);
    const onProgress = (fraction) => {
      if (fraction > 0.3) throw new RangeError("stop");
    };
    expect(() => solve(a, b, { onProgress })).toThrow("stop");
    expect(solve(a, b, { ...likeWatched(), check: false })).toEqual(x);
  }
});

describe("inertia", () => {
  test.each(TYPES)("is kept by a congruence in $name", (type) => {
    const n = 60;
    const m = definite(type, n);
    const signed = oracle.mapEntries(m, (value, i) => oracle.times(value, oracle.z(i % 3 ? 1 : -1)));
    const f = ldl(plain(type, oracle.product(m, signed)), { precision: type.precision });
    expect(f.inertia).toEqual({ positive: 40, negative: 20, zero: 0 });
  });

  test("counts exact zeros, and a singular matrix has factors but no solution", () => {
    const f = ldl([
      [0, 0, 1],
      [0, 0, 0],
      [1, 0, 0],
    ]);
    expect(f).toMatchObject({ singular: true, inertia: { positive: 1, negative: 1, zero: 1 } });
    expect(f.det().sign).toBe(0);
    expect(errorOf(() => f.solve([1, 1, 1])).code).toBe("singular");
    expect(
      ldl([
        [1, 0],
        [0, -1e-300],
      ]).inertia,
    ).toEqual({ positive: 1, negative: 1, zero: 0 });
  });

  test("is refused for a complex symmetric matrix", () => {
    expect(errorOf(() => ldl([[{ re: 0, im: 1 }]], { structure: "symmetric" }).inertia).code).toBe(
      "structure",
    );
  });
});

describe("pivotedCholesky", () => {
  describe.each(TYPES)("in $name", (type) => {
    test.each(LAYOUTS)("finds the rank of a Gram matrix in $name storage", (layout) => {
      const g = randomRows(type, 30, 7, 1);
      const a = oracle.product(g, oracle.op(g, "conjugate"));
      const { input, options } = inputOf(type, a, layout);
      // Rows of plain numbers do not say that they were rounded to single precision.
      const tolerance = type.single && !layout.packed ? 1e-4 : undefined;
      const f = pivotedCholesky(input, { ...options, tolerance });
      expect(f.rank).toBe(7);
      const l = oracle.rowsOf(f.lower());
      const rebuilt = oracle.product(l, oracle.op(l, "conjugate"));
      expect(factorRatio(permuted(a, f.permutation), rebuilt, type.epsilon)).toBeLessThan(THRESHOLD);
    });
  });

  test("stops at the tolerance, and takes empty and zero matrices", () => {
    const a = [
      [1e-6, 0],
      [0, 4],
    ];
    expect(pivotedCholesky(a)).toMatchObject({ rank: 2, permutation: [1, 0] });
    expect(pivotedCholesky(a, { tolerance: 1e-3 }).lower().toArray()).toEqual([[2], [0]]);
    expect([pivotedCholesky([]).rank, pivotedCholesky([[0]]).rank]).toEqual([0, 0]);
  });

  test("refuses what is not semidefinite, finite or symmetric, and a bad tolerance", () => {
    const codeOf = (a, options?) => errorOf(() => pivotedCholesky(a, options)).code;
    for (const a of [
      [[-1]],
      [
        [0, 1],
        [1, 0],
      ],
      [
        [1, 2],
        [2, 1],
      ],
      [
        [1e-200, 1e200],
        [1e200, 1e-200],
      ],
    ])
      expect(codeOf(a)).toBe("not-positive-definite");
    expect([
      codeOf([[Number.NaN]]),
      codeOf([
        [1, 2],
        [3, 9],
      ]),
    ]).toEqual(["non-finite", "structure"]);
    for (const tolerance of [-1, Number.NaN, "1"]) expect(codeOf([[1]], { tolerance })).toBe("argument");
  });
});

test("solveLower checks b, and works in place", () => {
  const f = cholesky([
    [4, 2],
    [2, 2],
  ]);
  expect(errorOf(() => f.solveLower([1, Number.NaN])).code).toBe("non-finite");
  expect(errorOf(() => f.solveLower([1])).code).toBe("shape");
  const u = Float64Array.of(2, 3);
  expect(f.solveLower(u, { out: u })).toBe(u);
  expect([...u]).toEqual([1, 2]);
});

test.each(LAYOUTS)("a job too big for WASM memory still runs, in $name storage", (layout) => {
  const b = randomRows(REAL, 300, 5, 1);
  settings().wasmBytes = 3.5 * 2 ** 20;
  onTestFinished(() => {
    settings().wasmBytes = undefined;
  });
  for (const a of [definite(REAL, 300), randomRows(REAL, 300, 300, 1, { mirror: "symmetric" })]) {
    const { input, options } = inputOf(REAL, a, layout);
    const x = factor(input, options).solve(plain(REAL, b));
    expect(solveRatio(a, x, b, REAL.epsilon)).toBeLessThan(THRESHOLD);
  }
});
