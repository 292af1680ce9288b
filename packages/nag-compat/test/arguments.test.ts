// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import { runInNewContext } from "node:vm";
import { isLinsysError } from "@linsys/core";
import * as library from "@linsys/nag-compat";
import { afterEach, describe, expect, test } from "vitest";
import { inOrder, legalArguments, routineNamed, routines, thrownBy } from "./helpers/calls.ts";

const { dgesv, dgetrs, dgbtrs, dgttrs, dsytrs, dgemm, ddot, dlange, setXerbla } = library;
const doubles = (...values) => Float64Array.from(values);
const call = (routine, values) => library[routine.name](...inOrder(routine, values));

afterEach(() => void setXerbla(null));

/** Values that no argument of that kind accepts. */
function spoiled({ kind, letters, intent }, value) {
  if (kind === "option") return [1, "", undefined, ...(letters ? ["/"] : [])];
  if (kind === "size" || kind === "bounded") return [-1, 1.5, "2", Number.NaN];
  if (kind === "lead" || kind === "increment" || kind === "lwork") return [0, 7.5];
  if (kind === "integer") return [0.5, null];
  if (kind === "norm") return [-1, Number.NaN];
  if (kind === "scalar") return ["1", { re: 1 }];
  if (kind === "cell") return [0, new Float64Array(0), new Uint8Array(2)];
  const otherType = value.BYTES_PER_ELEMENT === 8 ? Float32Array : Float64Array;
  if (intent === "work" && value.length === 0) return [[]];
  return [Array.from(value), otherType.from(value), undefined, ...(value.length > 0 ? [value.slice(1)] : [])];
}

describe("every routine", () => {
  test("names each spoiled argument, before it writes anything", () => {
    for (const routine of routines) {
      const values = legalArguments(routine);
      const before = JSON.stringify(values);
      routine.parameters.forEach((parameter, index) => {
        for (const value of spoiled(parameter, values[parameter.key])) {
          const error = thrownBy(() => call(routine, { ...values, [parameter.key]: value }));
          const named = error.message.startsWith(`${routine.name}: ${parameter.name} `);
          expect([isLinsysError(error), error.info, named], error.message).toEqual([true, -index - 1, true]);
        }
      });
      expect(JSON.stringify(values), routine.name).toBe(before);
    }
  });

  test("reads only an option's first letter, in either case, and needs no padding in the last column", () => {
    for (const routine of routines) {
      const [short, long] = [legalArguments(routine), legalArguments(routine)];
      for (const { key, kind } of routine.parameters)
        if (kind === "option") long[key] = `${long[key].toLowerCase()}ther`;
      expect(call(routine, long), routine.name).toEqual(call(routine, short));
      const arrays = (values) => Object.values(values).filter((value) => typeof value === "object");
      expect(arrays(long), routine.name).toEqual(arrays(short));
      expect(
        arrays(short)
          .flatMap((array) => [...array])
          .some(Number.isNaN),
        routine.name,
      ).toBe(false);
    }
  });

  test.each([
    { n: 0, m: 0, k2: 0, l: 0 },
    { nrhs: 0, k: 0 },
  ])("takes empty arrays when %o", (changes) => {
    for (const routine of routines) {
      const result = call(routine, legalArguments(routine, changes));
      if (routine.returns === "info" && changes.n === 0) expect(result, routine.name).toBe(0);
      else expect(result, routine.name).not.toBeNaN();
    }
  });

  test("returns from NaN and Infinity, without an error", () => {
    for (const poison of [Number.NaN, Number.POSITIVE_INFINITY]) {
      for (const routine of routines) {
        const values = legalArguments(routine);
        for (const { key, type } of routine.parameters) if (type === "element") values[key].fill?.(poison);
        expect(() => call(routine, values), routine.name).not.toThrow();
      }
    }
  });
});

describe("INFO", () => {
  const singular = () => [2, 1, doubles(1, 2, 2, 4), 2, new Int32Array(2), doubles(1, 1), 2];

  test.each([[[9]], [Int32Array.of(9)]])("is returned and stored in %o", (info) => {
    expect(dgesv(...singular(), info)).toBe(2);
    expect(info[0]).toBe(2);
  });

  test("must be an array if it is given", () => {
    expect(() => dgesv(...singular(), 0)).toThrow(/dgesv: info is 0.*argument 8/);
  });
});

describe("setXerbla", () => {
  test("reports the first illegal argument once, and returns", () => {
    const reports = [];
    setXerbla((...report) => reports.push(report));
    const [info, none] = [[0], doubles()];
    expect(dgesv(2, -1, none, 0, new Int32Array(0), none, 0, info)).toBe(-2);
    expect(dgemm("N", "X", 0, 0, 0, 1, none, 1, none, 1, 0, none, 1)).toBeUndefined();
    expect(dlange("X", 0, 0, none, 1, none)).toBeNaN();
    expect([info, reports]).toEqual([
      [-2],
      [
        ["DGESV", 2],
        ["DGEMM", 2],
        ["DLANGE", 1],
      ],
    ]);
  });

  test("does not cover a short array, and can be undone", () => {
    const handler = () => {};
    setXerbla(handler);
    expect(thrownBy(() => ddot(3, doubles(1, 2, 3), 1, doubles(1, 2), 1))).toMatchObject({
      code: "shape",
      routine: "ddot",
    });
    expect(setXerbla()).toBe(handler);
    expect(() => dgesv(-1)).toThrow("dgesv: n = -1, but it must be an integer of at least 0 (argument 1).");
    expect(() => setXerbla("quiet")).toThrow(/handler must be a function/);
  });
});

test("a limit is explained in the routine's own argument names", () => {
  expect(() => library.dsbmv("L", 4, 2, 1, doubles(), 2)).toThrow("max(1, k + 1) with k = 2");
});

test("a workspace query touches only work[0]", () => {
  const work = doubles(0);
  expect(library.dgetri(50, doubles(), 50, new Int32Array(0), work, -1)).toBe(0);
  expect(work[0]).toBe(50);
});

test("supplied scale factors must be positive, and equed legal", () => {
  const routine = routineNamed("dgesvx");
  const values = legalArguments(routine, { fact: "F" });
  values.c[2] = 0;
  const infoFor = (equed) => thrownBy(() => call(routine, { ...values, equed })).info;
  expect([infoFor(["/"]), infoFor(["col"]), infoFor(["B"])]).toEqual([-10, -12, -12]);
  expect(call(routine, { ...values, equed: ["R"] })).toBe(0);
});

test("pivots that no factorization gives are refused", () => {
  const [a, b, ones] = [doubles(1, 0, 0, 0, 1, 0, 0, 0, 1), doubles(1, 2, 3), new Float64Array(12).fill(1)];
  expect(() => dgetrs("N", 3, 1, a, 3, Int32Array.of(0, 1, 2), b, 3)).toThrow(
    /ipiv\[0\] = 0.*counted from 1/,
  );
  expect(() => dgetrs("N", 3, 1, a, 3, Int32Array.of(1, 4, 3), b, 3)).toThrow(/ipiv\[1\] = 4/);
  expect(() => dgbtrs("N", 3, 1, 1, 1, ones, 4, Int32Array.of(3, 2, 3), b, 3)).toThrow(/ipiv\[0\] = 3/);
  expect(() => dgttrs("N", 3, 1, ones, ones, ones, ones, Int32Array.of(1, 1, 3), b, 3)).toThrow(
    /ipiv\[1\] = 1/,
  );
  expect(() => dsytrs("L", 3, 1, a, 3, Int32Array.of(1, 2, -3), b, 3)).toThrow(/ipiv\[2\] = -3/);
  expect(() => library.dlaswp(1, b, 3, 1, 2, Int32Array.of(2, 4), 1)).toThrow(/dlaswp: ipiv\[1\] = 4/);
  expect(b).toEqual(doubles(1, 2, 3));
});

test("a permutation is not taken for interchanges", () => {
  const [a, b] = [doubles(1, 0, 0, 0, 1, 0, 0, 0, 1), doubles(1, 2, 3)];
  const permutation = Int32Array.of(3, 1, 2);
  expect(() => dgetrs("N", 3, 1, a, 3, permutation, b, 3)).toThrow(/ipiv\[1\] = 1/);
  expect(() => library.dgetri(3, a, 3, permutation, b, 3)).toThrow(/ipiv\[1\] = 1/);
});

test.each([
  ["L", [3, 2, 3]],
  ["L", [-2, -2, 3]],
  ["U", [1, 2, 1]],
  ["U", [1, -2, -2]],
])("indefinite pivots for uplo %s, %j, are refused for the other triangle or order", (uplo, pivots) => {
  const { Nag_RowMajor, Nag_Lower, Nag_Upper, nag_dsytrs } = library;
  const rest = () => [3, 1, doubles(4, 1, 1, 1, 4, 1, 1, 1, 4), 3, Int32Array.from(pivots), doubles(1, 2, 3)];
  const [same, other] = uplo === "U" ? [Nag_Upper, Nag_Lower] : [Nag_Lower, Nag_Upper];
  expect(dsytrs(uplo, ...rest(), 3)).toBe(0);
  expect(() => dsytrs(uplo === "U" ? "L" : "U", ...rest(), 3)).toThrow(/same uplo/);
  expect(() => nag_dsytrs(Nag_RowMajor, other, ...rest(), 1)).not.toThrow();
  expect(() => nag_dsytrs(Nag_RowMajor, same, ...rest(), 1)).toThrow(/storage order/);
});

test("arrays from another realm work", () => {
  const [a, ipiv, b] = runInNewContext(
    "[Float64Array.of(2, 0, 0, 4), new Int32Array(2), Float64Array.of(2, 2)]",
  );
  expect(dgesv(2, 1, a, 2, ipiv, b, 2)).toBe(0);
  expect([...b]).toEqual([1, 0.5]);
});
