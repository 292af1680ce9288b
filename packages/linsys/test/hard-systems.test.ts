// Each hard system stands for a kind of fault, so each kind is tried in every form and element type.
import {
  awkwardSystems,
  errorOf,
  forwardErrors,
  hardSystems,
  oracle,
  plain,
  randomRows,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { band, factor, LinsysError, solve, solveWithBounds, tridiagonal } from "linsys";
import { describe, expect, test } from "vitest";
import { FORMS } from "../../../tooling/accuracy/forms.ts";
import { allowedError } from "../../../tooling/accuracy/promise.ts";
import { inUnits, matrixOf } from "../../../tooling/accuracy/systems.ts";

const worst = (x, exact) => Math.max(0, ...forwardErrors(x, exact));
const scale = (a, by) => oracle.mapEntries(a, (value, i, j) => oracle.times(value, oracle.z(by(i, j))));

test.each(hardSystems())("$id", ({ a, b, structure, options: more, expect: wanted }) => {
  const options = { structure, ...more };
  const before = structuredClone([a, b]);
  const bounded = () => {
    const { x, illConditioned } = solveWithBounds(a, b, options);
    if (illConditioned) throw new LinsysError("ill-conditioned", "It is flagged.");
    return x;
  };
  for (const route of [() => solve(a, b, options), () => factor(a, options).solve(b), bounded]) {
    if (wanted.x) expect(worst(route(), wanted.x)).toBeLessThanOrEqual(wanted.rtol);
    else if (wanted.error) expect(errorOf(route).code).toBe(wanted.error);
    else if (wanted.illConditioned) expect(["ill-conditioned", "singular"]).toContain(errorOf(route).code);
    else {
      const { sign, logAbs } = factor(a, options).det();
      expect(sign).toBe(wanted.det.sign);
      expect(logAbs / Math.LN10).toBeCloseTo(wanted.det.log10Abs, 10);
    }
  }
  expect([a, b]).toEqual(before);
});

test.each(awkwardSystems())("$id", ({ a, b, x, cond, mayRefuse }) => {
  const allowed = allowedError(cond, Number.EPSILON);
  for (const options of [undefined, { structure: "general" }, { structure: "band" }]) {
    const bounded = solveWithBounds(a, b, options);
    expect(bounded.illConditioned && !mayRefuse).toBe(false);
    for (const route of [() => solve(a, b, options), () => factor(a, options).solve(b)]) {
      if (bounded.illConditioned) expect(errorOf(route).code).toBe("ill-conditioned");
      else expect(worst(route(), x)).toBeLessThanOrEqual(allowed);
    }
    expect(worst(bounded.x, x)).toBeLessThanOrEqual(bounded.forwardError);
    expect(Math.abs(Math.log10(bounded.condition / cond))).toBeLessThan(1);
  }
});

describe.each(FORMS)("$name", (form) => {
  describe.each(TYPES)("in $name", (type) => {
    const options = { ...form.options, precision: type.precision };
    const routes = (a, b) => {
      const [input, rhs] = [form.input(type, a), plain(type, b)];
      return [
        () => solve(input, rhs, options),
        () => solveWithBounds(input, rhs, options).x,
        () => factor(input, options).solve(rhs),
      ];
    };
    /** A system with entries in eighths and a heavy diagonal, which any power of two leaves exact. */
    const system = (n) => {
      const eighths = (a) =>
        oracle.mapEntries(a, ({ re, im }) => ({ re: Math.trunc(8 * re) / 8, im: Math.trunc(8 * im) / 8 }));
      const heavy = (value, i, j) =>
        i === j ? oracle.plus(value, oracle.z(form.shape.dominant || i % 2 ? 12 : -12)) : value;
      const a = oracle.mapEntries(eighths(matrixOf(form, type, n, n)), heavy);
      const x = eighths(randomRows(type, n, 2, 5));
      return { a, x, b: oracle.product(a, x) };
    };

    test("tiny, huge and subnormal scales", () => {
      const { a, x, b } = system(7);
      const { logAbs, sign } = oracle.eliminate(a, b);
      for (const exponent of [-1066, -1030, -700, -140, 130, 700, 1019]) {
        const [scaled, rhs] = [a, b].map((rows) => scale(rows, () => 2 ** exponent));
        for (const route of routes(scaled, rhs))
          expect(worst(route(), x) / type.epsilon).toBeLessThan(THRESHOLD);
        const f = factor(form.input(type, scaled), options);
        expect(Math.abs(f.det().logAbs - logAbs - 7 * exponent * Math.LN2)).toBeLessThan(
          1e-11 + THRESHOLD * type.epsilon,
        );
        expect(oracle.abs(oracle.minus(oracle.z(f.det().sign), sign))).toBeLessThan(THRESHOLD * type.epsilon);
        expect(f.rcond()).toBeGreaterThan(0.1);
      }
    });

    test("rows and columns in units over 2^±100", () => {
      const { a: core, x, b } = system(30);
      for (let seed = 0; seed < 4; seed++) {
        const { a, rowScales, colScales } = inUnits(form, core, 100, seed);
        for (const route of routes(
          a,
          scale(b, (i) => rowScales[i]),
        )) {
          expect(
            worst(
              scale(oracle.rowsOf(route()), (i) => colScales[i]),
              x,
            ) / type.epsilon,
          ).toBeLessThan(THRESHOLD * 30);
        }
      }
    });

    test("NaN and Infinity wherever they are read", () => {
      const { a, b } = system(4);
      const pattern = matrixOf(form, type, 4, 1);
      for (let p = 0; p < 16; p++) {
        const [row, col] = [p >> 2, p & 3];
        if (oracle.abs(pattern[row][col]) === 0) continue;
        const bad = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY][p % 3];
        const spoil = (value) =>
          type.complex && p % 2 ? { re: value.re, im: bad } : { re: bad, im: value.im };
        const at = (i, j) => (i === row && j === col) || (form.shape.mirror && j === row && i === col);
        const spoiled = oracle.mapEntries(a, (value, i, j) => (at(i, j) ? spoil(value) : value));
        const rhs = oracle.mapEntries(b, (value, i, j) =>
          i === row && j === col % 2 ? spoil(value) : value,
        );
        for (const route of [...routes(spoiled, b), ...routes(a, rhs)])
          expect(errorOf(route).code).toBe("non-finite");
      }
    });

    test("n = 0, 1 and 2", () => {
      for (const n of [0, 1, 2]) {
        const { a, x, b } = system(n);
        for (const route of routes(a, b)) {
          expect(route()).toHaveLength(n);
          expect(worst(route(), x) / type.epsilon).toBeLessThan(THRESHOLD);
        }
      }
      expect(oracle.z(factor(form.input(type, []), options).det().value)).toEqual({ re: 1, im: 0 });
    });

    test("an x that overflows is an error", () => {
      const { a, b } = system(5);
      for (const route of routes(
        scale(a, () => 2 ** -600),
        scale(b, () => 2 ** 600),
      )) {
        expect(errorOf(route)).toMatchObject({
          code: "non-finite",
          message: expect.stringMatching(/overflows/),
        });
      }
    });
  });
});

describe("pivot growth", () => {
  const wilkinson = (n) =>
    Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0)),
    );

  test.each([
    [8, "auto"],
    [20, "auto"],
    [24, "auto"],
    [60, "band"],
    [200, "general"],
    [1100, "auto"],
  ])("Wilkinson's matrix at n = %i, as %s", (n, structure) => {
    const a = wilkinson(n);
    const x = a.map((_, i) => Math.round(Math.sin(i + 1) * 2 ** 38) / 2 ** 38);
    const b = a.map((row) => row.reduce((sum, value, j) => sum + value * x[j], 0));
    const f = factor(a, { structure });
    for (const computed of [solve(a, b, structure === "auto" ? undefined : { structure }), f.solve(b)]) {
      expect(worst(computed, x) / (n * Number.EPSILON)).toBeLessThan(THRESHOLD);
    }
    expect(f.det().logAbs).toBeCloseTo((n - 1) * Math.LN2, 8);
  });
});

describe("long matrices in mixed units", () => {
  const n = 20_000;
  const units = (salt) =>
    Float64Array.from({ length: n }, (_, i) => 2 ** Math.round(100 * Math.sin(salt * i * i)));
  const [rows, cols] = [units(1), units(2)];
  const diagonal = (k, value) =>
    Float64Array.from(
      { length: n - Math.abs(k) },
      (_, t) => value * rows[t + Math.max(0, -k)] * cols[t + Math.max(0, k)],
    );

  test.each([
    ["tridiagonal", { [-1]: -1.5, 0: 4, 1: -0.5 }],
    ["band", { [-2]: 1, [-1]: -1.5, 0: 5, 1: 0.25, 3: 1 }],
  ])("%s", (name, stencil) => {
    const diagonals = Object.fromEntries(
      Object.entries(stencil).map(([k, value]) => [k, diagonal(+k, value)]),
    );
    const a =
      name === "band"
        ? band({ n, diagonals })
        : tridiagonal({ lower: diagonals[-1], diagonal: diagonals[0], upper: diagonals[1] });
    const b = rows.map(
      (unit, i) =>
        unit *
        Object.entries(stencil).reduce((sum, [k, value]) => sum + (i + +k >= 0 && i + +k < n ? value : 0), 0),
    );
    for (const x of [solve(a, b), factor(a).solve(b)]) {
      expect(x.reduce((most, value, i) => Math.max(most, Math.abs(value * cols[i] - 1)), 0)).toBeLessThan(
        1e-12,
      );
    }
  });
});
