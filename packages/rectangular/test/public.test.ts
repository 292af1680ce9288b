import {
  band,
  type Complex,
  type DenseMatrix,
  isLinsysError,
  matrix,
  sparse,
  type Vector,
  vector,
  zeros,
} from "@linsys/core";
import { leastSquares, nullSpace, pseudoInverse, qr } from "@linsys/rectangular";
import { FactoredQr, makeRegression } from "@linsys/rectangular/internal";
import { oracle, plain, randomRows, TYPES } from "@linsys/testing";
import { describe, expect, expectTypeOf, it } from "vitest";
import { exactFit } from "./exact.ts";
import { COMPLEX, DOUBLES, inUnits, listOf, ofRank, REAL } from "./problems.ts";

const { identity, normMax, op, product, rowsOf, subtract } = oracle;
const distance = (x: oracle.Readable, y: oracle.Readable): number => normMax(subtract(rowsOf(x), rowsOf(y)));

const A = [
  [1, 0],
  [1, 1],
  [1, 2],
  [1, 3],
];
/** 1 + 2t, and a residual of length 2. */
const B = [2, 2, 4, 8];

function failure(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    if (isLinsysError(error)) return `${error.code}: ${error.message}`;
    throw error;
  }
  return "no error";
}

describe("leastSquares", () => {
  it("gives x in the form of b, and is typed so", () => {
    const fit = leastSquares(A, B);
    expect(fit).toMatchObject({ x: [1, 2], rank: 2, residualNorm: 2 });
    expectTypeOf(fit.x).toEqualTypeOf<number[]>();
    expectTypeOf(fit.forwardError).toEqualTypeOf<number>();
    expect(leastSquares(A, Float64Array.from(B)).x).toEqual(Float64Array.of(1, 2));
    const single = leastSquares(A, Float32Array.from(B));
    expect(single.x).toEqual(Float32Array.of(1, 2));
    expect(single.forwardError).toBeGreaterThan(2 ** -24);
    expectTypeOf(single.x).toEqualTypeOf<Float32Array>();
    expect((leastSquares(A, vector(B)).x satisfies Vector<false>).toArray()).toEqual([1, 2]);

    const rows = B.map((value) => [value, 0, -value]);
    const many = leastSquares(A, rows);
    expect(many.x).toEqual([
      [1, 0, -1],
      [2, 0, -2],
    ]);
    expect(many.residualNorm satisfies number[]).toEqual([2, 0, 2]);
    const { x } = leastSquares(A, matrix(rows.flat(), { rows: 4, cols: 3, order: "row-major" }));
    expect([...(x satisfies DenseMatrix<false>).data]).toEqual([1, 0, -1, 2, 0, -2]);
  });

  it("takes a complex b with a real A, and a real b with a complex A", () => {
    const fit = leastSquares(
      A,
      B.map((re) => ({ re: 3 * re, im: 4 * re })),
    );
    expect(fit.x satisfies Complex[]).toEqual([
      { re: 3, im: 4 },
      { re: 6, im: 8 },
    ]);
    expect(fit.residualNorm).toBeCloseTo(10, 14);
    const turned = A.map((row) => row.map((im) => ({ re: 0, im })));
    expect(
      distance(
        leastSquares(turned, B).x,
        [-1, -2].map((im) => ({ re: 0, im })),
      ),
    ).toBe(0);
  });

  it("reads every form of A, and changes none", () => {
    const data = Float64Array.from(A.flat());
    const forms = [
      A.map((row) => Int16Array.from(row)),
      matrix(data, { rows: 4, cols: 2, order: "row-major" }),
      matrix(Float32Array.of(1, 1, 1, 1, 0, 1, 2, 3), { rows: 4, cols: 2, order: "column-major" }),
      sparse({
        rows: 4,
        cols: 2,
        colStarts: [0, 4, 7],
        rowIndices: [0, 1, 2, 3, 1, 2, 3],
        values: [1, 1, 1, 1, 1, 2, 3],
      }),
      { to2DArray: () => A },
    ];
    const [b, weights] = [Float64Array.from(B), Float64Array.of(3, 0, 0, 5)];
    for (const a of forms) {
      expect([...(leastSquares(a, b).x as Float64Array)]).toEqual([1, 2]);
      expect([...(leastSquares(a, b, { weights }).x as Float64Array)]).toEqual([2, 2]);
      expect(qr(a).solve(B)).toEqual([1, 2]);
      expect(distance(product(rowsOf(pseudoInverse(a)), rowsOf(B)), [1, 2])).toBeLessThan(1e-14);
    }
    expect([[...data], [...b], [...weights]]).toEqual([A.flat(), B, [3, 0, 0, 5]]);
    const compact = band({ n: 2, kl: 0, ku: 1 });
    compact.fill(1);
    expect(leastSquares(compact, [3, 2]).x).toEqual([1, 2]);
  });

  it("writes into out, but not if it fails", () => {
    const out = new Float64Array(2);
    expect(leastSquares(A, B, { out }).x).toBe(out);
    expect(failure(() => leastSquares(A, [1, 2, Number.NaN, 4], { out }))).toMatch(/non-finite/);
    expect([...out]).toEqual([1, 2]);
  });

  it.each(TYPES)("solves many right-hand sides, checked or not, $name", (type) => {
    const { precision } = type;
    for (const [m, n, rank] of [
      [50, 35, 35],
      [35, 50, 35],
      [50, 40, 12],
    ]) {
      const a = rank === 35 ? randomRows(type, m, n, 1) : ofRank(type, m, n, rank, 1);
      const b = randomRows(type, m, 66, 2);
      const checked = leastSquares(plain(type, a), plain(type, b), { precision });
      const unchecked = leastSquares(plain(type, a), plain(type, b), { precision, check: false });
      const residual = subtract(product(a, rowsOf(checked.x)), b);
      expect([checked.rank, unchecked.rank]).toEqual([rank, rank]);
      expect(normMax(product(op(a, "conjugate"), residual))).toBeLessThan(
        20 * type.epsilon * oracle.norm1(a),
      );
      expect(distance(checked.x, unchecked.x)).toBeLessThan(500 * type.epsilon * normMax(rowsOf(checked.x)));
      expect(unchecked.forwardError).toEqual(Array(66).fill(Number.POSITIVE_INFINITY));
      const norms = op(residual).map((column) => Math.hypot(...column.map(oracle.abs)));
      for (const { residualNorm } of [checked, unchecked])
        expect(distance(residualNorm, norms)).toBeLessThan(500 * type.epsilon);
    }
  });

  it.each(DOUBLES)("leaves the damping out of the weighted residual norm, $name", (type) => {
    for (const [m, n] of [
      [9, 4],
      [4, 9],
    ]) {
      const [a, b] = [randomRows(type, m, n, 1), randomRows(type, m, 1, 2)];
      const weights = a.map((_, i) => 1e6 * i ** 5);
      const { x, residualNorm } = leastSquares(plain(type, a), listOf(type, b), { weights, damping: 3000 });
      const rest = oracle.accurateResidual(a, rowsOf(x), b);
      const expected = Math.hypot(...rest.map(([value], i) => Math.sqrt(weights[i]) * oracle.abs(value)));
      expect(residualNorm / expected).toBeCloseTo(1, 12);
    }
  });

  it("answers for empty and zero matrices", () => {
    expect(leastSquares([], [])).toMatchObject({ x: [], rank: 0, residualNorm: 0, forwardError: 0 });
    expect(leastSquares([[], []], [3, 4])).toMatchObject({
      x: [],
      rank: 0,
      residualNorm: 5,
      forwardError: 0,
    });
    for (const damping of [0, 2]) {
      expect(leastSquares(zeros(0, 2), [], { damping })).toMatchObject({
        x: [0, 0],
        residualNorm: 0,
        forwardError: 0,
      });
      for (const n of [1, 2, 3]) {
        const fit = leastSquares(zeros(2, n), [3, 4], { damping });
        expect(fit).toMatchObject({
          x: Array(n).fill(0),
          rank: damping && n,
          residualNorm: 5,
          forwardError: 0,
        });
      }
    }
    expect(leastSquares(A, B, { weights: [0, 0, 0, 0] })).toMatchObject({
      x: [0, 0],
      rank: 0,
      residualNorm: 0,
    });
    expect(leastSquares(A, zeros(4, 0)).x).toMatchObject({ rows: 2, cols: 0 });
    expect(leastSquares([[0, 2]], [4]).x).toEqual([0, 2]);
    for (const [m, n] of [
      [0, 0],
      [0, 2],
      [2, 0],
      [3, 2],
      [2, 3],
    ]) {
      expect(pseudoInverse(zeros(m, n)).toArray()).toEqual(zeros(n, m).toArray());
      expect(distance(nullSpace(zeros(m, n)), identity(n))).toBe(0);
      expect(nullSpace(zeros(m, n)).cols).toBe(n);
      const f = qr(zeros(m, n), { pivot: true });
      expect([f.rank, f.q({ full: true }).cols, f.r().rows]).toEqual([0, m, Math.min(m, n)]);
      expect(f.solve(Array<number>(m).fill(1))).toEqual(Array(n).fill(0));
    }
  });

  it("names what is wrong with its input", () => {
    const spoiled = A.map((row, i) => (i === 2 ? [1, Number.NaN] : row));
    const cases: [() => unknown, RegExp][] = [
      [() => leastSquares(spoiled, B), /^non-finite: a\[2\]\[1\] is NaN/],
      [
        () => leastSquares(spoiled, B, { check: false, weights: [0, 1, 1, 1] }),
        /^non-finite: a\[2\]\[1\] is NaN/,
      ],
      [() => qr(spoiled), /^non-finite: a\[2\]\[1\] is NaN/],
      [() => qr(spoiled, { pivot: true }), /^non-finite: a\[2\]\[1\] is NaN/],
      [() => nullSpace(spoiled), /^non-finite: a\[2\]\[1\]/],
      [() => pseudoInverse([[Number.POSITIVE_INFINITY]]), /^non-finite: a\[0\]\[0\] is Infinity/],
      [() => pseudoInverse([[1e-320]]), /^non-finite: .* overflows/],
      [() => leastSquares(A, [1, 2, 1 / 0, 4], { weights: [0, 1, 1, 1] }), /^non-finite: b\[2\] is Infinity/],
      [() => leastSquares(A, [1, 2]), /^shape: b has length 2, but a is 4×2/],
      [() => leastSquares(A, B, { weights: [1, 1] }), /^shape: weights has length 2, but a is 4×2/],
      [() => leastSquares(A, B, { weights: [1, -2, 1, 1] }), /^argument: weights\[1\] is -2/],
      [() => leastSquares(A, B, { weights: [1, Number.NaN, 1, 1] }), /^non-finite: weights\[1\] is NaN/],
      [() => leastSquares(A, B, { weights: 3 as never }), /^argument: weights is 3/],
      [() => leastSquares(A, B, { damping: -1 }), /^argument: leastSquares: damping must be/],
      [() => leastSquares(A, B, { damping: Number.NaN }), /^argument: leastSquares: damping must be/],
      [() => leastSquares(A, B, { tolerance: "1" as never }), /^argument: leastSquares: tolerance must be/],
      [() => leastSquares(A, B, { rcond: 1 } as never), /^argument: leastSquares: unknown option "rcond"/],
      [() => leastSquares([[1e-200]], [1e200]), /^non-finite: x overflows/],
      [() => leastSquares([[1e200]], [1e-200]), /^ill-conditioned: x underflows/],
      [() => leastSquares(A, B, { damping: 1e300 }), /^ill-conditioned: x underflows/],
      [() => leastSquares([[1], [0]], [1e-160, 1e160]), /^ill-conditioned/],
      [() => leastSquares([[1], [0]], [1e-200, 1e200]), /^ill-conditioned/],
      [() => qr([[1, 1e-60]], { precision: "single" }), /^argument: Column 1 of a underflows/],
      [() => qr(A).multiplyQ(Array(4).fill(1e308), { transpose: true }), /^non-finite: .* overflows/],
      [() => qr(A).multiplyQ([1, 2, 3]), /^shape: c has length 3, but Q is 4×4/],
      [() => qr([[1, 2]]).covariance(), /^singular: a has rank 1 but 2 columns/],
      [() => qr(A).solve.call(undefined, B), /^argument: This method was called without its object/],
    ];
    for (const [call, message] of cases) expect(failure(call)).toMatch(message);
  });

  it("refuses what a tolerance of 0 lets through", () => {
    const a = plain(REAL, ofRank(REAL, 9, 5, 3, 1));
    const b = listOf(REAL, randomRows(REAL, 9, 1, 2));
    expect(failure(() => leastSquares(a, b, { tolerance: 0 }))).toMatch(
      /^ill-conditioned: .* raise the tolerance/,
    );
    expect(failure(() => leastSquares(a, b, { tolerance: 0, precision: "single" }))).toMatch(
      /use double precision/,
    );
  });

  it("reports progress, and can be cancelled", () => {
    const [a, b] = [plain(REAL, randomRows(REAL, 300, 120, 1)), Array<number>(300).fill(1)];
    for (const call of [leastSquares.bind(null, a, b), qr.bind(null, a), pseudoInverse.bind(null, a)]) {
      const seen: number[] = [];
      call({ onProgress: (fraction) => seen.push(fraction) });
      expect([seen[0], seen.at(-1), seen.length > 10]).toEqual([0, 1, true]);
      expect(seen).toEqual([...seen].sort((p, q) => p - q));
      const cancel = (fraction: number): void => {
        if (fraction > 0.3) throw new Error("enough");
      };
      expect(() => call({ onProgress: cancel })).toThrow("enough");
    }
  });
});

describe.each(TYPES)("qr, $name", (type) => {
  const limit = 100 * type.epsilon;
  const { precision } = type;

  it.each([
    [1, 1],
    [9, 4],
    [4, 9],
    [70, 37],
  ])("factors %d×%d, and applies Q", (m, n) => {
    const a = randomRows(type, m, n, 1);
    const c = randomRows(COMPLEX, m, 2, 2);
    for (const pivot of [false, true]) {
      const f = qr(plain(type, a), { pivot, precision });
      const permuted = a.map((row) => f.permutation.map((j) => row[j]));
      const [q, r] = [rowsOf(f.q({ full: true })), rowsOf(f.r())];
      expect([f.rows, f.cols, f.rank, f.q().cols]).toEqual([m, n, Math.min(m, n), Math.min(m, n)]);
      expect(distance(product(rowsOf(f.q()), r), permuted)).toBeLessThan(limit);
      expect(distance(product(q, rowsOf(f.r({ full: true }))), permuted)).toBeLessThan(limit);
      expect(distance(product(op(q, "conjugate"), q), identity(m))).toBeLessThan(limit);
      expect(normMax(r.map((row, i) => row.slice(0, i)))).toBe(0);
      const diagonal = r.map((row, i) => oracle.abs(row[i]));
      if (pivot) expect(diagonal).toEqual([...diagonal].sort((p, q) => q - p));
      else expect(f.permutation).toEqual([...Array(n).keys()]);
      for (const transpose of [false, true, "conjugate"] as const)
        expect(distance(f.multiplyQ(c, { transpose }), product(op(q, transpose), c))).toBeLessThan(limit);
      expect(distance(f.multiplyQ(f.r()), permuted)).toBeLessThan(limit);
    }
  });

  it.each([1e-300, 1e-60, 1e60, 1e308])("applies Q to a vector of size %d", (size) => {
    const f = qr(plain(type, randomRows(type, 3, 2, 1)), { precision });
    const back = oracle.mapEntries(rowsOf(f.multiplyQ([size, 0, 0])), (v) => ({
      re: v.re / size,
      im: v.im / size,
    }));
    expect(
      distance(
        back,
        rowsOf(f.q()).map((row) => [row[0]]),
      ),
    ).toBeLessThan(limit);
  });

  it("solves as leastSquares does, for any shape and rank, and again from its data alone", () => {
    const units = [1, 4, 1 / 16, 2, 1];
    for (const a of [randomRows(type, 9, 5, 1), randomRows(type, 3, 5, 1), ofRank(type, 9, 5, 3, 1)]) {
      const [scaled, b] = [inUnits(a, units), listOf(type, randomRows(type, a.length, 1, 2))];
      for (const pivot of [false, true]) {
        const f = qr(plain(type, scaled), { pivot, precision });
        const x = f.solve(b);
        expect(exactFit(scaled, b).error(x)).toBeLessThan(8 * type.epsilon);
        expect(exactFit(scaled, b).error(f.solve(b, { check: false }))).toBeLessThan(10 * limit);
        expect(new FactoredQr(structuredClone((f as unknown as FactoredQr).linsysQr())).solve(b)).toEqual(x);
      }
    }
  });

  it("gives the covariance in the order of the columns", () => {
    const a = inUnits(randomRows(type, 20, 5, 1), [1, 4, 1 / 4, 2, 1]);
    for (const pivot of [false, true]) {
      const covariance = rowsOf(qr(plain(type, a), { pivot, precision }).covariance());
      expect(distance(product(covariance, product(op(a, "conjugate"), a)), identity(5))).toBeLessThan(limit);
      expect(distance(covariance, op(covariance, "conjugate"))).toBe(0);
    }
  });
});

it("qr keeps nothing of the caller's", () => {
  const a = matrix(Float64Array.from(A.flat()), { rows: 4, cols: 2, order: "row-major" });
  const f = qr(a);
  a.fill(7);
  f.r().fill(7);
  f.permutation.reverse();
  expect(f.solve(B) satisfies number[]).toEqual([1, 2]);
});

describe("regression", () => {
  const regression = makeRegression();

  it("gives the textbook's standard errors and residuals for a line", () => {
    const { fits, ...rest } = regression(A, B);
    expect(rest).toMatchObject({ rows: 4, cols: 2, rank: 2, degreesOfFreedom: 2 });
    expect(fits).toMatchObject([{ x: [1, 2], residuals: [1, -1, -1, 1], residualNorm: 2 }]);
    // σ² = 2, the mean of t is 1.5, and Σ (t − 1.5)² = 5.
    const expected = [Math.sqrt(2 * (1 / 4 + 2.25 / 5)), Math.sqrt(2 / 5)];
    expect(distance(fits[0].standardErrors, expected)).toBeLessThan(1e-14);
    const weighted = regression([...A, [1, 9]], [...B, 0], { weights: [3e9, 3e9, 3e9, 3e9, 0] }).fits[0];
    expect(distance(weighted.standardErrors, expected)).toBeLessThan(1e-14);
    expect(weighted.residuals[4]).toBe(-19);
  });

  it("has none for unknowns that are not determined", () => {
    const twice = A.map(([one, t]) => [one, t, 2 * one]);
    const { standardErrors } = regression(twice, B).fits[0];
    expect(standardErrors.map(Number.isNaN)).toEqual([true, false, true]);
    expect(standardErrors[1]).toBeCloseTo(Math.sqrt(2 / 5), 14);
    expect(regression(A.slice(0, 2), [1, 2]).fits[0].standardErrors).toEqual([Number.NaN, Number.NaN]);
  });
});
