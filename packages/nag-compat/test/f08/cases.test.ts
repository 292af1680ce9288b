// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import * as library from "@linsys/nag-compat";
import { oracle, randomRows, THRESHOLD, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { inOrder, legalArguments, routineNamed, thrownBy } from "../helpers/calls.ts";
import { letterOf } from "../helpers/families.ts";
import { netlibForm } from "../helpers/forms.ts";

const { build, mapEntries, normMax, op, product, subtract } = oracle;
const times = (a, factor) => mapEntries(a, ({ re, im }) => ({ re: re * factor, im: im * factor }));
const doubles = (...values) => Float64Array.from(values);

describe.each(TYPES)("the drivers in $name", (type) => {
  const solve = (stem, a, b, rest = {}) => {
    const [m, n] = [a.length, a[0].length];
    const given = {
      trans: "N",
      m,
      n,
      nrhs: 1,
      a,
      b,
      jpvt: Array(n).fill(0),
      rcond: 1e-4,
      lwork: 400,
      ...rest,
    };
    return netlibForm.call(letterOf(type) + stem, given);
  };

  test.each(["gels", "gelsy"])("%s loses no digits at the ends of the range", (stem) => {
    // Small integers stay exact among the subnormal numbers.
    const a = mapEntries(randomRows(type, 6, 3, 1), ({ re, im }) => ({
      re: Math.round(7 * re),
      im: Math.round(7 * im),
    }));
    const b = build(6, 1, (i) => i - 2);
    const x = solve(stem, a, b).b.slice(0, 3);
    for (const factor of type.single ? [2 ** -145, 2 ** 125] : [2 ** -1070, 2 ** 1021]) {
      const results = solve(stem, times(a, factor), times(b, factor));
      expect(normMax(subtract(x, results.b))).toBeLessThan(THRESHOLD * type.epsilon * normMax(x));
    }
  });

  test.each(["gels", "gelsy"])("%s gives zero for a zero matrix, and NaN for a NaN in one", (stem) => {
    const b = build(200, 1, () => 1);
    const withEntry = (value) => build(200, 2, (i, j) => (i === 5 && j === 0 ? value : 0));
    expect(normMax(solve(stem, withEntry(0), b).b.slice(0, 2))).toBe(0);
    expect(solve(stem, withEntry(Number.NaN), b).b[0][0].re).toBeNaN();
  });

  test("gelsy finds a rank that the diagonal of R hides", () => {
    // Kahan's triangle, whose columns pivoting leaves in order. Its diagonal stays above 0.03.
    const [n, c] = [40, 0.4];
    const s = Math.sqrt(1 - c * c);
    const a = build(n, n, (i, j) => (i > j ? 0 : s ** i * (i === j ? 1 : -c) * (1 - 1e-4 * j)));
    const { rank } = solve("gelsy", a, randomRows(type, n, 1, 1));
    const leading = build(rank, rank, (i, j) => a[i][j]);
    const condition = oracle.norm1(leading) * oracle.norm1(oracle.inverse(leading));
    expect(condition).toBeGreaterThan(1e3);
    expect(condition).toBeLessThan(1e5);
  });

  test.each([0, 1, 2, 70])("larfg of order %i", (n) => {
    const Type = type.single ? Float32Array : Float64Array;
    const width = type.complex ? 2 : 1;
    const y = randomRows(type, Math.max(1, n), 1, n);
    const parts = y.map(([{ re, im }]) => [re, im].slice(0, width));
    const x = Type.from(parts.slice(1).flatMap((entry) => [...entry, ...Array(width).fill(7)]));
    const [alpha, tau] = [Type.from(parts[0]), new Type(width).fill(9)];
    library[`${letterOf(type)}larfg`](n, alpha, x, 2, tau);
    const at = (array, i) => ({ re: array[width * i], im: type.complex ? array[2 * i + 1] : 0 });
    expect(x.filter((part) => part === 7)).toHaveLength(x.length / 2);
    expect(oracle.abs(at(tau, 0)) === 0).toBe(n === 0 || (n === 1 && !type.complex));
    if (n > 0) expect(at(alpha, 0).im).toBe(0);
    const v = build(y.length, 1, (i) => (i === 0 ? 1 : at(x, 2 * (i - 1))));
    const reflected = subtract(
      y,
      product(v, product([[oracle.conj(at(tau, 0))]], product(op(v, "conjugate"), y))),
    );
    const expected = build(y.length, 1, (i) => (i === 0 ? at(alpha, 0) : 0));
    expect(normMax(subtract(reflected, expected))).toBeLessThan(THRESHOLD * type.epsilon);
  });
});

test.each([
  ["dorgqr", { n: 6 }, "n = 6, but it must be an integer of at most 5, which is m with m = 5"],
  ["dorgqr", { k: 5 }, "k = 5, but it must be an integer of at most 4"],
  ["zunglq", { n: 4 }, "n = 4, but it must be an integer of at least 5, which is m with m = 5"],
  ["dtzrzf", { n: 4 }, "n = 4, but it must be an integer of at least 5"],
  ["dormqr", { side: "R", k: 5 }, "k = 5, but it must be an integer of at most 4"],
  ["dormrz", { l: 3 }, "l = 3, but it must be an integer of at most 2"],
  ["dgels", { trans: "C" }, 'trans = "C", but it must be "N" or "T"'],
  ["zunmqr", { trans: "T" }, 'trans = "T", but it must be "N" or "C"'],
  ["dgels", { ldb: 4 }, "ldb = 4, but it must be an integer of at least 5"],
])("%s refuses %o", (name, changes, message) => {
  const routine = routineNamed(name);
  const values = { ...legalArguments(routine), ...changes };
  expect(thrownBy(() => library[name](...inOrder(routine, values))).message).toContain(`${name}: ${message}`);
});

test("the C form names its failures", () => {
  const { Nag_RowMajor, Nag_LeftSide, Nag_NoTrans, NagError, nag_dgels, nag_dorgqr, nag_dormrz } = library;
  const fail = new NagError();
  nag_dgels(Nag_RowMajor, Nag_NoTrans, 2, 2, 1, doubles(1, 0, 1, 0), 2, doubles(1, 1), 1, fail);
  expect([fail.code, fail.errnum]).toEqual([library.NE_FULL_RANK, 2]);
  nag_dorgqr(Nag_RowMajor, 1, 2, 0, doubles(1, 1), 2, doubles(), fail);
  expect(fail.code).toBe(library.NE_INT_2);
  const rest = [1, 1, 1, 1, doubles(1), 1, doubles(0), doubles(1), 1, fail];
  nag_dormrz(Nag_RowMajor, Nag_LeftSide, Nag_NoTrans, ...rest);
  expect(fail.code).toBe(library.NE_INT_3);
  nag_dormrz(Nag_RowMajor, Nag_NoTrans, Nag_NoTrans, ...rest);
  expect(fail.message).toContain("Nag_LeftSide or Nag_RightSide");
});

test("the Toolbox form takes its sizes from the arrays, or from pairs", () => {
  const [a, tau] = library.f08ae([
    [0, 1, 2],
    [3, 4, 5],
  ]);
  expect(library.f08ag("L", "T", a, tau, [0, 3], "k", 2)).toEqual([[-3, 0], 0]);
  expect(() => library.f08ag("L", "T", a, tau, [0, 3])).toThrow(/pass "k"/);
  const [q] = library.f08af(a, tau, "n", 2);
  expect(q.flat().map(Math.abs)).toEqual([0, 1, 1, 0]);
});

test.each([
  ["gels", "aa an"],
  ["geqrf", "ae as"],
  ["orgqr", "af at"],
  ["ormqr", "ag au"],
  ["gelqf", "ah av"],
  ["orglq", "aj aw"],
  ["ormlq", "ak ax"],
  ["gelsy", "ba bn"],
  ["geqp3", "bf bt"],
  ["tzrzf", "bh bv"],
  ["ormrz", "bk bx"],
])("%s is f08 %s", (stem, shorts) => {
  const names = [`d${stem}`, `z${stem.replace(/^or/, "un")}`];
  expect(shorts.split(" ").map((short) => library[`f08${short}f`].name)).toEqual(names);
});
