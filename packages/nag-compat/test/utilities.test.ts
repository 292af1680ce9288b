// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import * as lapack from "@linsys/nag-compat/lapack";
import { oracle, seeded } from "@linsys/testing";
import { afterEach, describe, expect, test } from "vitest";
import { thrownBy } from "./helpers/calls.ts";

const { abs, build, conj, minus, norm1, op, plus, product, times, z } = oracle;

const PRECISIONS = [..."sdcz"].map((p) => {
  const single = "sc".includes(p);
  return {
    p,
    width: "cz".includes(p) ? 2 : 1,
    Floats: single ? Float32Array : Float64Array,
    eps: single ? 2 ** -23 : 2 ** -52,
    /** Its square overflows, and that of its reciprocal underflows. */
    huge: single ? 2 ** 120 : 2 ** 1000,
  };
});

afterEach(() => void lapack.setXerbla(null));

describe.each(PRECISIONS)("precision $p", ({ p, width, Floats, eps, huge }) => {
  const [lascl, lassq, lartg, lacn2] = ["lascl", "lassq", "lartg", "lacn2"].map((name) => lapack[p + name]);
  const element = (array, k) => ({ re: array[width * k], im: width === 2 ? array[2 * k + 1] : 0 });
  const flat = (values) => Floats.from(values.flatMap(({ re, im }) => (width === 2 ? [re, im] : [re])));

  // Each picture is the array by rows, with x where the type has an entry.
  test.each([
    ["G", 0, 0, 3, 2, "xx xx xx .."],
    ["L", 0, 0, 3, 4, "x... xx.. xxx. ...."],
    ["U", 0, 0, 4, 3, "xxx .xx ..x ..."],
    ["H", 0, 0, 4, 3, "xxx xxx .xx ..x"],
    ["B", 2, 2, 4, 4, "xxxx xxx. xx.. ...."],
    ["Q", 2, 2, 4, 4, "..xx .xxx xxxx ...."],
    ["Z", 1, 2, 3, 4, ".... ..xx .xxx xxx. xx.."],
  ])("?lascl scales the entries of type %s, and no others", (type, kl, ku, m, n, picture) => {
    const rows = picture.split(" ");
    const a = new Floats(width * rows.length * n).fill(6);
    expect(lascl(type, kl, ku, -2, 1, m, n, a, rows.length)).toBe(0);
    const marks = Array.from(a, (_, k) => Math.floor(k / width)).map(
      (k) => rows[k % rows.length][Math.floor(k / rows.length)],
    );
    expect([...a]).toEqual(marks.map((mark) => (mark === "x" ? -3 : 6)));
  });

  test("?lascl takes ratios that are out of range", () => {
    for (const [from, to, x, result] of [
      [1 / huge, 3 * huge, 5 / huge, 15 * huge],
      [-4 * huge, 3 / huge, 5 * huge, -3.75 / huge],
      [1 / huge, huge, 0, 0],
      [1 / huge, huge, 1, Infinity],
      [Infinity, 1, 7, 0],
      [2, 0, 7, 0],
    ]) {
      const a = new Floats(width).fill(x);
      lascl("G", 0, 0, from, to, 1, 1, a, 1);
      expect([...a]).toEqual(Array(width).fill(result));
    }
  });

  test.each([
    [-2, ["Z", 3, 0, 1, 2, 3, 3]],
    [-2, ["B", -1, -1, 1, 2, 3, 3]],
    [-3, ["Z", 0, 3, 1, 2, 3, 3]],
    [-3, ["Q", 1, 2, 1, 2, 3, 3]],
    [-4, ["G", 0, 0, 0, 2, 3, 3]],
    [-4, ["G", 0, 0, Number.NaN, 2, 3, 3]],
    [-5, ["G", 0, 0, 1, Number.NaN, 3, 3]],
    [-7, ["B", 1, 1, 1, 2, 3, 2]],
    [-9, ["Z", 3, 1, 1, 2, 4, 3]],
  ])("?lascl gives INFO = %i for %j", (info, args) => {
    const a = new Floats(width * 21).fill(1);
    expect(thrownBy(() => lascl(...args, a, 7))).toMatchObject({ code: "argument", info });
    const reports = [];
    lapack.setXerbla((...report) => reports.push(report));
    expect([lascl(...args, a, 7), reports]).toEqual([info, [[`${p.toUpperCase()}LASCL`, -info]]]);
    expect(a.every((value) => value === 1)).toBe(true);
  });

  test("?lassq adds to the sum at every scale and increment", () => {
    for (const unit of [1, huge, 1 / huge]) {
      for (const [incx, squares] of [
        [1, 3 ** 2 + 7 ** 2],
        [2, 3 ** 2 + 4 ** 2],
        [-2, 3 ** 2 + 4 ** 2],
        [0, 2 * 3 ** 2],
      ]) {
        const x = Floats.from([3, -7, 4].flatMap((value) => Array(width).fill(value * unit)));
        const [scale, sumsq] = [Floats.of(2 * unit), Floats.of(5)];
        lassq(2, x, incx, scale, sumsq);
        expect((scale[0] / unit) ** 2 * sumsq[0]).toBe(width * squares + 20);
        if (unit === 1) expect(scale[0]).toBe(1);
      }
    }
  });

  test("?lassq starts from either zero, and passes on what is not finite", () => {
    const after = (n, value, ...state) => {
      const [scale, sumsq] = state.map((start) => [start]);
      lassq(n, flat([z(value)]), 1, scale, sumsq);
      return [scale[0], sumsq[0]];
    };
    expect([after(1, 3, 0, 1), after(1, 3, huge, 0), after(0, 3, 0, 1), after(-1, 3, 2, 5)]).toEqual([
      [1, 9],
      [1, 9],
      [1, 0],
      [2, 5],
    ]);
    expect(
      [after(1, Number.NaN, 1, 1), after(1, Infinity, 1, 1), after(1, 3, 1, Number.NaN)].map(
        ([, sum]) => sum,
      ),
    ).toEqual([Number.NaN, Infinity, Number.NaN]);
    const [scale, sumsq] = after(1, 1 / huge, huge, 4);
    expect((scale / huge) ** 2 * sumsq).toBe(4);
  });

  function rotation(f, g) {
    const [c, s, r] = [new Floats(1), new Floats(width), new Floats(width)];
    lartg(width === 2 ? f : f.re, width === 2 ? g : g.re, c, s, r);
    return { c: z(c[0]), s: element(s, 0), r: element(r, 0) };
  }

  test("?lartg eliminates g with c ≥ 0, at every scale", () => {
    const random = seeded(1);
    const draw = (unit) =>
      element(
        Floats.from({ length: 2 }, () => unit * (random() - 0.5)),
        0,
      );
    for (const first of [1, huge, 1 / huge]) {
      for (const second of [1, huge, 1 / huge]) {
        for (let trial = 0; trial < 20; trial++) {
          const [f, g] = [draw(first), draw(second)];
          const { c, s, r } = rotation(f, g);
          const length = Math.hypot(abs(f), abs(g));
          expect(c.re).toBeGreaterThanOrEqual(0);
          // Squaring doubles the errors of c and s.
          expect(Math.abs(c.re ** 2 + abs(s) ** 2 - 1)).toBeLessThan(2 * 4 * eps);
          expect(abs(minus(plus(times(c, f), times(s, g)), r)) / length).toBeLessThan(4 * eps);
          expect(abs(minus(times(c, g), times(conj(s), f))) / length).toBeLessThan(4 * eps);
        }
      }
    }
  });

  test("?lartg has LAPACK's signs where f or g is 0", () => {
    const real = (f, g) => Object.values(rotation(z(f), z(g))).map(({ re }) => re);
    expect([real(-3, 0), real(0, -2), real(0, 0)]).toEqual([
      [1, 0, -3],
      [0, -1, 2],
      [1, 0, 0],
    ]);
  });

  /** An estimation that does one call and one product at each step. */
  function* estimation(a) {
    const n = a.length;
    const [v, x, est, kase, isave] = [
      new Floats(width * n),
      new Floats(width * n),
      [0],
      [0],
      new Int32Array(3),
    ];
    const isgn = width === 1 ? [new Int32Array(n)] : [];
    const column = (array) => build(n, 1, (i) => element(array, i));
    for (let products = 0; ; products++) {
      lacn2(n, v, x, ...isgn, est, kase, isave);
      if (kase[0] === 0) return { est: est[0], v: column(v), products };
      x.set(flat(product(kase[0] === 1 ? a : op(a, "conjugate"), column(x)).flat()));
      yield;
    }
  }

  /** Runs the estimations in turn, a step at a time. */
  function estimate(...matrices) {
    const runs = matrices.map(estimation);
    const results = runs.map(() => undefined);
    while (results.includes(undefined)) {
      for (const [k, run] of runs.entries()) results[k] ??= run.next().value;
    }
    return results;
  }

  test("?lacn2 gives a close lower bound, and keeps no state of its own", () => {
    const random = seeded(2);
    const matrices = Array.from({ length: 40 }, (_, k) =>
      build(1 + (k % 10), 1 + (k % 10), () => element(Floats.of(random() - 0.5, random() - 0.5), 0)),
    );
    const results = estimate(...matrices);
    expect(results).toEqual(matrices.flatMap((a) => estimate(a)));
    const ratios = results.map(({ est }, k) => est / norm1(matrices[k]));
    expect(Math.max(...ratios)).toBeLessThan(1 + 4 * eps);
    expect(Math.min(...ratios)).toBeGreaterThan(1 / 3);
    results.forEach(({ est, v, products }, k) => {
      const w = oracle.eliminate(matrices[k], v).x;
      expect(norm1(v) / norm1(w) / est).toBeCloseTo(1, 3);
      expect(products).toBeLessThanOrEqual(11);
    });
  });

  test("?lacn2 is exact for a matrix without negative entries, and has a last trial for one that hides", () => {
    const positive = build(5, 5, (i, j) => 1 + ((i * j + j) % 4));
    // Rows and columns sum to 0 and the first column is 0, so the ascent sees nothing. A (1, −1.5, 2)ᵀ = (0, −3.5, 3.5)ᵀ.
    const hidden = build(3, 3, (i, j) => (i * j === 0 ? 0 : i === j ? 1 : -1));
    const [first, second, empty] = estimate(positive, hidden, []);
    expect([first.est, empty.est, empty.products]).toEqual([norm1(positive), 0, 0]);
    expect(second.est).toBeCloseTo(7 / 4.5, 6);
  });

  test("?lacn2 refuses to start unless kase is 0", () => {
    const isgn = width === 1 ? [new Int32Array(1)] : [];
    expect(() => lacn2(1, new Floats(2), new Floats(2), ...isgn, [0], [1], new Int32Array(3))).toThrow(
      /kase\[0\] = 1/,
    );
  });
});

test.each(PRECISIONS.slice(0, 2))("$p lapy2 stays in range, and NaN wins", ({ p, huge }) => {
  const lapy2 = lapack[`${p}lapy2`];
  for (const unit of [1, huge, 1 / huge]) expect(lapy2(-3 * unit, 4 * unit)).toBe(5 * unit);
  expect([lapy2(0, 0), lapy2(1, -Infinity), lapy2(Infinity, Number.NaN)]).toEqual([0, Infinity, Number.NaN]);
  expect(lapy2(1, 1)).toBe(p === "s" ? Math.fround(Math.SQRT2) : Math.SQRT2);
});

test("lsame compares first characters, in either case", () => {
  const { lsame } = lapack;
  expect([lsame("u", "Upper"), lsame("1", "1"), lsame("U", "L"), lsame("[", "{"), lsame("ſ", "S")]).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(thrownBy(() => lsame("U", 85))).toMatchObject({ code: "argument", info: -2 });
});
