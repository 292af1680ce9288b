// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
// Each error and warning of F07's Fortran and Toolbox documents that can arise in JavaScript.
import { isLinsysError } from "@linsys/core";
import * as fortran from "@linsys/nag-compat/fortran";
import * as toolbox from "@linsys/nag-compat/toolbox";
import { describe, expect, test } from "vitest";
import { inOrder, legalArguments, routineNamed, thrownBy } from "../helpers/calls.ts";

const zeros = (length) => new Float64Array(length);
const complexes = (...values) => Float64Array.from(values.flatMap((re) => [re, 0]));

describe("Fortran", () => {
  test.each([
    [
      "f07apf",
      "zgesvx",
      { fact: "X", trans: "X", n: -1, nrhs: -1, lda: 3, ldaf: 3, ldb: 3, ldx: 3 },
      [1, 2, 3, 4, 6, 8, 14, 16],
    ],
    ["f07csf", "zgttrs", { trans: "X", n: -1, nrhs: -1, ldb: 3 }, [1, 2, 3, 10]],
    ["f07cuf", "zgtcon", { norm: "M", n: -1, anorm: -1 }, [1, 2, 8]],
    ["f07psf", "zhptrs", { uplo: "X", n: -1, nrhs: -1, ldb: 3 }, [1, 2, 3, 7]],
    [
      "f07tsf",
      "ztrtrs",
      { uplo: "X", trans: "X", diag: "X", n: -1, nrhs: -1, lda: 3, ldb: 3 },
      [1, 2, 3, 4, 5, 7, 9],
    ],
  ])("%s stops with INFO = -i for an illegal argument i", (name, lapackName, illegal, positions) => {
    const routine = routineNamed(lapackName);
    const found = Object.entries(illegal).map(
      ([key, value]) =>
        -thrownBy(() => fortran[name](...inOrder(routine, { ...legalArguments(routine), [key]: value })))
          .info,
    );
    expect(found).toEqual(positions);
  });

  function expert(a) {
    const routine = routineNamed("zgesvx");
    const values = {
      ...legalArguments(routine, { n: 2, nrhs: 1, lda: 2, ldb: 2 }),
      a,
      b: complexes(1, 1e-20),
    };
    return { info: fortran.f07apf(...inOrder(routine, values)), ...values };
  }

  test("F07APF: a zero pivot gives its index, rcond = 0 and the growth so far", () => {
    expect(expert(complexes(1, 2, 2, 4))).toMatchObject({ info: 2, rcond: { 0: 0 }, growth: { 0: 1 } });
  });

  test.each([
    [-10, { equed: ["X"] }],
    [-11, { equed: ["R"], r: zeros(4) }],
    [-12, { equed: ["B"], c: zeros(4) }],
  ])("F07APF with factors supplied stops with INFO = %i for illegal scaling", (info, changes) => {
    const routine = routineNamed("zgesvx");
    const values = { ...legalArguments(routine), fact: "F", ...changes };
    expect(thrownBy(() => fortran.f07apf(...inOrder(routine, values))).info).toBe(info);
  });

  test("F07APF: n + 1 is a warning, and the solution is computed", () => {
    const { info, x } = expert(complexes(1, 0, 0, 1e-20));
    expect([info, x[0], x[2]]).toEqual([3, 1, 1]);
  });

  test("F07TSF: a zero on the diagonal gives its index, and no solution", () => {
    const b = complexes(4, 1);
    expect(fortran.f07tsf("L", "N", "N", 2, 1, complexes(2, 1, 0, 0), 2, b, 2)).toBe(2);
    expect(b).toEqual(complexes(4, 1));
  });
});

describe("Toolbox", () => {
  const { f07ae, f07jb, f07ns, f07pn } = toolbox;
  const [a, ipiv, b] = [
    [
      [2, 0],
      [0, 4],
    ],
    [1, 2],
    [2, 2],
  ];

  test.each([
    [-1, /f07ae: trans = "X"/, () => f07ae("X", a, ipiv, b)],
    [-2, /n = -1/, () => f07ae("N", a, ipiv, b, "n", -1)],
    [-3, /nrhs_p = -1/, () => f07ae("N", a, ipiv, b, "nrhs_p", -1)],
    [-4, /a is 2 × 2, but it must be at least 3 × 3/, () => f07ae("N", a, ipiv, b, "n", 3)],
    [-4, /a\[1\] must be a row of length 2/, () => f07ae("N", [[1, 2], [3]], ipiv, b)],
    [-6, /ipiv\[0\] = 0/, () => f07ae("N", a, [0, 1], b)],
    [-6, /ipiv\[1\] = 1.5, but it must be an integer/, () => f07ae("N", a, [1, 1.5], b)],
    [-7, /b has 3 rows, but a has 2 rows.*pass "n"/, () => f07ae("N", a, ipiv, [1, 2, 3])],
    [-7, /b is 2 × 1, but it must be at least 2 × 2/, () => f07ae("N", a, ipiv, b, "nrhs_p", 2)],
    [
      -7,
      /b\[1\] = an object, but it must be a real number/,
      () => f07ae("N", a, ipiv, [1, { re: 1, im: 1 }]),
    ],
    [-7, /b is undefined/, () => f07ae("N", a, ipiv)],
    [-2, /n must be followed by its value/, () => f07ae("N", a, ipiv, b, "n")],
    [
      undefined,
      /"nrhs" names no optional argument: use "n" or "nrhs_p"/,
      () => f07ae("N", a, ipiv, b, "nrhs", 1),
    ],
    [-1, /f07jb: fact = "E"/, () => f07jb("E", b, [0], b, [0], b)],
    [-5, /e has length 0, but it needs 1/, () => f07jb("N", b, [], b, [0], b)],
    [-4, /d is 2 × 2, but it must be one row or one column/, () => f07jb("N", a, [0], b, [0], b)],
    [-1, /f07ns: uplo/, () => f07ns("X", a, ipiv, b)],
    [-1, /f07pn: uplo/, () => f07pn("X", [1, 0, 1], b)],
    [-4, /ap has length 2, but it needs 3/, () => f07pn("U", [1, 0], b)],
    [-10, /equed = "X"/, () => toolbox.f07ab("F", "N", a, a, ipiv, "X", b, b, b)],
    [-11, /r\[1\] = 0/, () => toolbox.f07ab("F", "N", a, a, ipiv, "R", [1, 0], b, b)],
  ])("throws with info = %s: %s", (info, message, action) => {
    const error = thrownBy(action);
    expect([isLinsysError(error), error.info, error.message]).toEqual([
      true,
      info,
      expect.stringMatching(message),
    ]);
  });

  test("f07jb returns the order of a minor that is not definite, with rcond = 0", () => {
    const [, , , rcond, , , info] = f07jb("N", [1, 1], [2], [0, 0], [0], b);
    expect([info, rcond]).toEqual([2, 0]);
  });

  test("f07jb returns n + 1 with the solution", () => {
    const [, , x, , , , info] = f07jb("N", [1, 1e-20], [0], [0, 0], [0], [1, 1e-20]);
    expect([info, x]).toEqual([3, [1, 1]]);
  });

  test("f07pn returns the index of a zero pivot with the factors", () => {
    const [ap, pivots, , info] = f07pn("U", [1, 0, 0], b);
    expect([info, pivots, ap[0]]).toEqual([2, [1, 2], { re: 1, im: 0 }]);
  });

  test("outputs take the form of the inputs, and pairs select a leading part", () => {
    expect(f07ae("N", a, [[1, 2]], Float64Array.of(2, 2))).toEqual([[1, 0.5], 0]);
    expect(f07ae("N", a, [[1], [2]], [[2], [2]])).toEqual([[[1], [0.5]], 0]);
    expect(f07ae("N", a, ipiv, a, "n", 1, "nrhs_p", 1)).toEqual([[[1]], 0]);
    expect(toolbox.f07jd([[4, 2]], [[2]])).toEqual([[[4, 1]], [[0.5]], 0]);
    expect(toolbox.f07hd("U", 0, [4, 9])).toEqual([[2, 3], 0]);
    expect(toolbox.f07aa([], [])).toEqual([[], [], [], 0]);
  });
});
