// Orders on both sides of the spans in which the recurrences run, where no dense oracle fits.
import { vectorView } from "@linsys/core/internal";
import { alone, oracle, seeded, type TestType, THRESHOLD, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { factor, solve, solveWithBounds, tridiagonal, vector } from "../src/index.ts";
import { factorAndSolveDefinite, factorAndSolveTridiagonal, twoEnded } from "../src/internal.ts";
import { elements, typed } from "./matrices.ts";

const { abs, conj, minus, times, z } = oracle;
type Z = oracle.Z;

function system(type: TestType, n: number, definite: boolean, cyclic = false) {
  const next = seeded(n);
  const part = () => Math.fround(2 * next() - 1);
  const list = () => Array.from({ length: n }, () => ({ re: part(), im: type.complex ? part() : 0 }));
  // Entry n − 1 of `lower` and `upper` is the corner that continues it.
  const [lower, b] = [list(), list()];
  const upper = definite ? lower.map(conj) : list();
  const diagonal = list().map((value) => (definite ? z(Math.fround(4 + value.re)) : value));
  if (!cyclic) lower[n - 1] = upper[n - 1] = z(0);
  const wrap = (values: Z[]) => vector(typed(type, values), { complex: type.complex });
  const scalar = (value: Z) => (type.complex ? value : value.re);
  const parts = {
    lower: wrap(lower.slice(0, -1)),
    diagonal: wrap(diagonal),
    upper: wrap(upper.slice(0, -1)),
  };
  const corners = cyclic && { topRight: scalar(lower[n - 1]), bottomLeft: scalar(upper[n - 1]) };
  const ratio = (
    { data }: { data: Float32Array | Float64Array },
    transpose: boolean | "conjugate" = false,
  ) => {
    const x = elements(data, type.complex);
    const [left, right] = transpose ? [upper, lower] : [lower, upper];
    const term = (entry: Z, j: number) => times(transpose === "conjugate" ? conj(entry) : entry, x[j % n]);
    const residuals = b.map((side, i) =>
      [term(left[(i + n - 1) % n], i + n - 1), term(diagonal[i], i), term(right[i], i + 1)].reduce(
        minus,
        side,
      ),
    );
    return Math.max(...residuals.map(abs)) / (4 * Math.max(...x.map(abs)) * type.epsilon);
  };
  return { a: tridiagonal({ ...parts, ...corners }), parts, b: wrap(b), diagonal, ratio };
}

describe.each(TYPES)("$name", (type) => {
  const { complex, precision } = type;

  test.each([1023, 1024, 1025, 1026, 2047, 2048, 2049, 2050, 2051, 4099])("n = %i", (n) => {
    for (const definite of [false, true]) {
      for (const cyclic of [false, true]) {
        const { a, b, ratio } = system(type, n, definite, cyclic);
        const options = {
          precision,
          structure: definite ? "positive-definite" : "tridiagonal",
          check: false,
        } as const;
        expect(ratio(solve(a, b, options))).toBeLessThan(THRESHOLD);
        const f = factor(a, options);
        for (const transpose of [true, "conjugate"] as const)
          expect(ratio(f.solve(b, { transpose }), transpose)).toBeLessThan(THRESHOLD);
      }
    }

    const { parts, b, ratio } = system(type, n, false);
    const bands = {
      n,
      complex,
      lower: parts.lower.data,
      diagonal: parts.diagonal.data,
      upper: parts.upper.data,
    };
    expect(alone(factorAndSolveTridiagonal)(bands, vectorView(b.data, complex, n))).toBe(0);
    expect(ratio(b)).toBeLessThan(THRESHOLD);

    for (const middle of complex ? [n - 1] : [n - 1, twoEnded(n)]) {
      const { parts, diagonal, b, ratio } = system(type, n, true);
      const bands = {
        n,
        complex,
        diagonal: typed({ ...type, complex: false }, diagonal),
        offDiagonal: parts.lower.data,
      };
      expect(alone(factorAndSolveDefinite)(bands, vectorView(b.data, complex, n), middle)).toBe(0);
      expect(ratio(b)).toBeLessThan(THRESHOLD);
    }
  });
});

test("a zero pivot is found on both sides of a span's end, and a waiting zero is not one", () => {
  for (const zero of [1023, 1024, 1025]) {
    const [lower, diagonal, upper] = [1999, 2000, 1999].map((length) => new Float64Array(length));
    diagonal.fill(1)[zero] = 0;
    const run = () =>
      solve(tridiagonal({ lower, diagonal, upper }), new Float64Array(2000).fill(1), { check: false });
    expect(run).toThrow(`column ${zero} is all zeros`);
    lower[zero] = upper[zero] = 1;
    expect([...run().subarray(zero, zero + 2)]).toEqual([0, 1]);
  }
});

test("the Poisson matrix of order 200000 is solved within its bound, with its condition in closed form", () => {
  const n = 200_000;
  const side = new Float64Array(n - 1).fill(-1);
  const a = tridiagonal({ lower: side, diagonal: new Float64Array(n).fill(2), upper: side });
  for (const structure of ["tridiagonal", "positive-definite"] as const) {
    const { x, rcond, forwardError } = solveWithBounds(a, new Float64Array(n).fill(2), { structure });
    const error = x.reduce((most, value, i) => Math.max(most, Math.abs(value - (i + 1) * (n - i))), 0);
    expect(error / x[n / 2]).toBeLessThanOrEqual(forwardError);
    expect((rcond * n * (n + 2)) / 2).toBeCloseTo(1, 4);
  }
});

test("progress rises to 1, a solve inside the callback disturbs nothing, and a throw cancels", () => {
  const { a, b } = system(TYPES[0], 20_000, true);
  const inner = system(TYPES[0], 3000, false);
  const expected = solve(a, b);
  const seen: number[] = [];
  const onProgress = (fraction: number) => {
    seen.push(fraction);
    solve(inner.a, inner.b);
  };
  expect(solve(a, b, { onProgress })).toEqual(expected);
  expect(seen.length).toBeGreaterThan(20);
  expect(seen).toEqual(seen.toSorted((p, q) => p - q));
  expect(seen.at(-1)).toBe(1);
  const cancel = (fraction: number) => {
    if (fraction > 0.1) throw new Error("cancelled");
  };
  expect(() => solve(a, b, { onProgress: cancel })).toThrow("cancelled");
  expect(solve(a, b)).toEqual(expected);
});
