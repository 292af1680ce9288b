import { oracle, seeded } from "@linsys/testing";
import {
  band,
  type Complex,
  isLinsysError,
  leastSquares,
  matrix,
  multiply,
  type SparseMatrix,
  solve,
  sparse,
} from "linsys";
import { describe, expect, it } from "vitest";
import { regression } from "../src/internal.ts";

const relativeDistance = (x: oracle.Readable, y: oracle.Readable): number =>
  oracle.normMax(oracle.subtract(oracle.rowsOf(x), oracle.rowsOf(y))) / oracle.normMax(oracle.rowsOf(y));

/** The differences along the edges of a k×k grid, and a last row that ties the first node down with this strength. */
function gradient(
  k: number,
  tie: number,
  entry: (value: number, j: number) => number | Complex = Number,
  wide = false,
) {
  const [m, n] = [2 * k * (k - 1) + 1, k * k];
  const a = sparse({
    rows: wide ? n : m,
    cols: wide ? m : n,
    complex: typeof entry(1, 0) !== "number",
  }) as SparseMatrix;
  const put = (i: number, j: number, value: number): void =>
    wide ? a.set(j, i, entry(value, i)) : a.set(i, j, entry(value, j));
  for (let j = 0, i = 0; j < n; j++) {
    for (const other of [(j + 1) % k > 0 ? j + 1 : n, j + k]) {
      if (other >= n) continue;
      put(i, j, -1);
      put(i++, other, 1);
    }
  }
  put(m - 1, 0, tie);
  return a;
}

describe("leastSquares of a sparse matrix", () => {
  const next = seeded(3);
  const list = (length: number, value = next): number[] => Array.from({ length }, value);
  const entries = {
    real: Number,
    complex: (value: number, j: number) => ({ re: value, im: (value * (j % 5)) / 4 }),
    "mixed units": (value: number, j: number) => value * 3 ** ((j % 7) * 3),
  };

  describe.each([false, true])("wide: %s", (wide) => {
    it.each(Object.entries(entries))("agrees with the full matrix, %s", (_, entry) => {
      const a = gradient(11, 1, entry, wide);
      const b = list(a.rows);
      const weights = list(a.rows, () => 10 ** (20 * next() - 10)).fill(0, 17, 18);
      for (const options of [{}, { weights }, { damping: 0.01 }, { weights, damping: 2 }]) {
        const [fit, full] = [a, a.toArray()].map((form) => leastSquares(form, b, options));
        expect(fit.rank).toBe(full.rank);
        expect(fit.forwardError).toBeLessThan(1e-14);
        expect(relativeDistance(fit.x, full.x)).toBeLessThanOrEqual(fit.forwardError + full.forwardError);
        expect(Math.abs(fit.residualNorm - full.residualNorm)).toBeLessThanOrEqual(1e-13 * full.residualNorm);
      }
    });
  });

  it.each([
    [3000, 2000],
    [2000, 3000],
  ])("gives x = 0 for a damped %d×%d matrix of zeros", (rows, cols) => {
    const fit = leastSquares(
      sparse({ rows, cols }),
      list(rows, () => 1),
      { damping: 1 },
    );
    expect(fit).toMatchObject({ x: list(cols, () => 0), rank: cols, forwardError: 0 });
  });

  it.each([1e-3, 1e-7, 1e-10])("is right where the normal equations are not: a tie of %d", (tie) => {
    const a = gradient(11, tie);
    const b = list(a.rows).fill(tie, -1);
    const [fit, full] = [a, a.toArray()].map((form) => leastSquares(form, b));
    expect(relativeDistance(fit.x, full.x)).toBeLessThan(1e-14);
    expect(Math.abs(Math.log2(fit.rcond / full.rcond))).toBeLessThan(2);
  });

  it("solves a problem that would not fit in full", () => {
    const n = 60_000;
    const a = sparse({ rows: 2 * n, cols: n });
    for (let j = 0; j < n; j++) a.addBlock([j, n + j, n + ((j + 1) % n)], [j], [[1], [3], [-3]]);
    const x = Float64Array.from({ length: n }, (_, j) => (j * j) % 101);
    // The residual is 1 in each of the last n rows, which is orthogonal to every column.
    const b = multiply(a, x).map((value, i) => value + +(i >= n));
    const fit = leastSquares(a, b);
    expect(fit.x.every((value, j) => Math.abs(value - x[j]) <= 100 * fit.forwardError)).toBe(true);
    expect([fit.rank, fit.forwardError < 1e-15]).toEqual([n, true]);
    expect(fit.residualNorm).toBeCloseTo(Math.sqrt(n), 9);
  });

  it("takes a band matrix and a sparse matrix of mathjs as they are", () => {
    const n = 200;
    const a = band({ n, diagonals: { 0: list(n, () => 2), 1: list(n - 1) } });
    const b = list(n);
    expect(relativeDistance(leastSquares(a, b).x, solve(a, b))).toBeLessThan(1e-15);
    const foreign = {
      storage: () => "sparse",
      size: () => [n, 1],
      toArray: () => expect.unreachable(),
      toJSON: () => ({ size: [n, 1], ptr: [0, 1], index: [5], values: [2] }),
    };
    expect(leastSquares(foreign, b).x).toEqual([b[5] / 2]);
  });

  it("finds the shortest solution for a small one of lower rank, and refuses a large one", () => {
    const small = gradient(11, 0);
    const { x, rank } = leastSquares(small, list(small.rows));
    expect(rank).toBe(120);
    expect((x as number[]).reduce((sum, value) => sum + value)).toBeCloseTo(0, 12);
    for (const wide of [false, true]) {
      const large = gradient(40, 0, Number, wide);
      const b = list(large.rows);
      expect(() => leastSquares(large, b)).toThrow(
        expect.toSatisfy(
          (error) => isLinsysError(error) && error.code === "singular" && /Add damping/.test(error.message),
        ),
      );
      expect(leastSquares(large, b, { damping: 1e-3 }).forwardError).toBeLessThan(1e-15);
    }
  });

  it("names an entry that is not finite", () => {
    const a = gradient(11, Number.NaN);
    expect(() => leastSquares(a, list(a.rows))).toThrow(/a\[220\]\[0\] is NaN/);
  });

  it("has the standard errors and residuals of the full matrix", () => {
    const a = gradient(11, 1);
    const [b, weights] = [list(a.rows), list(a.rows, () => 1e6 * next())];
    const [fit, full] = [a, a.toArray()].map((form) => regression(form, b, { weights }).fits[0]);
    expect(relativeDistance(fit.standardErrors, full.standardErrors)).toBeLessThan(1e-10);
    expect(relativeDistance(fit.residuals, full.residuals)).toBeLessThan(1e-14);
  });
});

it("fits 10⁶ rows by 20 columns within two copies of A and 64 MB", { timeout: 120_000 }, () => {
  const [rows, cols] = [1e6, 20];
  const data = new Float64Array(rows * cols);
  const b = new Float64Array(rows);
  // Equal rows come in pairs, whose residuals of ±1 cancel in every column.
  for (let i = 0, state = 1; i < rows; i += 2) {
    for (let j = 0; j < cols; j++) {
      state = Math.imul(state, 1664525) + 1013904223;
      data[i * cols + j] = data[(i + 1) * cols + j] = state >> 24;
      b[i] += (state >> 24) * (j + 1);
    }
    b[i + 1] = b[i]++ - 1;
  }
  const before = process.memoryUsage().arrayBuffers;
  let most = before;
  const onProgress = (): void => {
    most = Math.max(most, process.memoryUsage().arrayBuffers);
  };
  const { x, residualNorm } = leastSquares(matrix(data, { rows, cols, order: "row-major" }), b, {
    onProgress,
  });
  expect([...x]).toEqual(Array.from({ length: cols }, (_, j) => j + 1));
  expect(residualNorm).toBeCloseTo(1000, 9);
  expect(most - before).toBeLessThan(2 * data.byteLength + 64e6);
});
