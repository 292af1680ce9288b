// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
// Each error and warning of the F07 documents that can arise in JavaScript, and the catalogue's other codes.
import { isLinsysError } from "@linsys/core";
import * as c from "@linsys/nag-compat/c";
import * as fortran from "@linsys/nag-compat/fortran";
import * as toolbox from "@linsys/nag-compat/toolbox";
import { afterEach, describe, expect, test, vi } from "vitest";
import { setOutput } from "../../src/support/output.ts";
import { inOrder, legalArguments, routineNamed, thrownBy } from "../helpers/calls.ts";

const { Nag_ColMajor, Nag_RowMajor, Nag_Lower, NagError } = c;
const doubles = (...values) => Float64Array.from(values);
const zeros = (length) => new Float64Array(length);
const complexes = (...values) => Float64Array.from(values.flatMap((re) => [re, 0]));

afterEach(() => {
  setOutput(null);
  vi.unstubAllGlobals();
});

function outcome(action, ...args) {
  const fail = new NagError();
  action(...args, fail);
  return fail;
}

describe("C", () => {
  const ENUMS = { trans: c.Nag_NoTrans, uplo: Nag_Lower };

  /** Calls nag_NAME with n = 4, nrhs = 2, kl = 1, ku = 2 and strides of 7, apart from the changes. */
  function callWith(name, changes) {
    const routine = routineNamed(name);
    const legal = Object.entries(legalArguments(routine, { nrhs: 4 }));
    const values = { order: Nag_ColMajor, ...Object.fromEntries(legal), nrhs: 2, ...ENUMS, ...changes };
    const parameters = routine.parameters.filter(({ intent }) => intent !== "work");
    return outcome(c[`nag_${name}`], values.order, ...inOrder({ parameters }, values));
  }

  const shared = [
    [{ order: 0 }, "NE_BAD_PARAM", "order = 0"],
    [{ n: -1 }, "NE_INT", "n = -1"],
    [{ nrhs: -1 }, "NE_INT", "nrhs = -1"],
    [{ ldb: 0 }, "NE_INT", "pdb = 0"],
    [{ ldb: 3 }, "NE_INT_2", "pdb = 3.*n = 4"],
    [{ order: Nag_RowMajor, ldb: 1 }, "NE_INT_2", "pdb = 1.*nrhs = 2"],
  ];
  const own = {
    zgbtrs: [
      [{ trans: Nag_Lower }, "NE_BAD_PARAM", "trans = 122.*Nag_NoTrans, Nag_Trans or Nag_ConjTrans"],
      [{ trans: "N" }, "NE_BAD_PARAM", 'trans = "N"'],
      [{ kl: -1 }, "NE_INT", "kl = -1"],
      [{ ku: -1 }, "NE_INT", "ku = -1"],
      [{ ldaf: 0 }, "NE_INT", "pdab = 0"],
      [{ ldaf: 4 }, "NE_INT_3", "pdab = 4.*kl = 1, ku = 2"],
      [{ order: Nag_RowMajor, ldaf: 4 }, "NE_INT_3", "pdab = 4"],
    ],
    zgtsv: [],
    zptrfs: [
      [{ uplo: c.Nag_NoTrans }, "NE_BAD_PARAM", "uplo = 111"],
      [{ ldx: 0 }, "NE_INT", "pdx = 0"],
      [{ ldx: 3 }, "NE_INT_2", "pdx = 3.*n = 4"],
      [{ order: Nag_RowMajor, ldx: 1 }, "NE_INT_2", "pdx = 1.*nrhs = 2"],
    ],
    zhesv: [
      [{ uplo: 0 }, "NE_BAD_PARAM", "uplo = 0"],
      [{ ldaf: 0 }, "NE_INT", "pda = 0"],
      [{ ldaf: 3 }, "NE_INT_2", "pda = 3.*n = 4"],
    ],
  };

  describe.each(Object.keys(own))("nag_%s", (name) => {
    test.each([...shared, ...own[name]])("%o gives %s", (changes, code, text) => {
      const fail = callWith(name, changes);
      expect(fail.code).toBe(c[code]);
      expect(fail.message).toMatch(new RegExp(`^${code} in nag_${name} \\(f07..c\\): ${text}`));
    });

    test("gives NE_ALLOC_FAIL when memory runs out", () => {
      const construct = (Real, args) => {
        if (args[0] === 2 * 4 * 2) throw new RangeError("Array buffer allocation failed");
        return new Real(...args);
      };
      vi.stubGlobal("Float64Array", new Proxy(Float64Array, { construct }));
      expect(callWith(name, { order: Nag_RowMajor }).code).toBe(c.NE_ALLOC_FAIL);
    });
  });

  describe.each([Nag_ColMajor, Nag_RowMajor])("in order %i", (order) => {
    const pdb = order === Nag_RowMajor ? 1 : 2;
    const ipiv = new Int32Array(2);
    const expert = (a) => {
      const [x, rcond] = [zeros(2), [0]];
      const start = [
        order,
        c.Nag_NotFactored,
        Nag_Lower,
        2,
        1,
        a,
        2,
        zeros(4),
        2,
        [0],
        zeros(2),
        doubles(1, 1e-20),
        pdb,
      ];
      return { ...outcome(c.nag_dposvx, ...start, x, pdb, rcond, zeros(1), zeros(1)), x, rcond };
    };

    test("a zero pivot gives NE_SINGULAR, and leaves B alone", () => {
      const b = complexes(1, 2);
      const hermitian = outcome(c.nag_zhesv, order, Nag_Lower, 2, 1, complexes(1, 0, 0, 0), 2, ipiv, b, pdb);
      expect([hermitian.code, hermitian.errnum, b]).toEqual([366, 2, complexes(1, 2)]);
      const tridiagonal = outcome(
        c.nag_zgtsv,
        order,
        2,
        1,
        complexes(1),
        complexes(1, 1),
        complexes(1),
        b,
        pdb,
      );
      expect([tridiagonal.code, tridiagonal.errnum]).toEqual([c.NE_SINGULAR, 2]);
    });

    test("an expert driver warns with NE_SINGULAR_WP and still solves", () => {
      const { code, errnum, x, rcond } = expert(doubles(1, 0, 0, 1e-20));
      expect([code, errnum]).toEqual([c.NE_SINGULAR_WP, 3]);
      expect([...x, rcond[0] / 1e-20]).toEqual([1, 1, 1].map((one) => expect.closeTo(one, 14)));
    });

    test("a matrix that is not definite", () => {
      expect(expert(doubles(1, 2, 2, 1))).toMatchObject({
        code: c.NE_MAT_NOT_POS_DEF,
        errnum: 2,
        rcond: [0],
      });
      expect(outcome(c.nag_dpotrf, order, Nag_Lower, 2, doubles(1, 2, 2, 1), 2)).toMatchObject({
        code: c.NE_POS_DEF,
        errnum: 2,
      });
      const rank = [0];
      expect(outcome(c.nag_dpstrf, order, Nag_Lower, 2, doubles(1, 1, 1, 1), 2, ipiv, rank, -1).code).toBe(
        c.NE_POS_DEF,
      );
      expect(rank).toEqual([1]);
    });

    test("a zero row or column", () => {
      const codes = [doubles(1, 0, 1, 0), doubles(1, 1, 0, 0)].map(
        (a) => outcome(c.nag_dgeequ, order, 2, 2, a, 2, zeros(2), zeros(2), [0], [0], [0]).code,
      );
      expect(order === Nag_ColMajor ? codes : codes.reverse()).toEqual([
        c.NE_MAT_ROW_ZERO,
        c.NE_MAT_COL_ZERO,
      ]);
    });
  });

  test("a negative norm gives NE_REAL", () => {
    expect(outcome(c.nag_dptcon, 1, doubles(1), zeros(0), -1, [0]).code).toBe(c.NE_REAL);
  });

  test("fail decides whether a failure prints, returns or throws", () => {
    const lines = [];
    setOutput((line) => lines.push(line));
    const indefinite = (fail) => c.nag_dpttrf(1, doubles(-1), zeros(0), fail);
    const fail = Object.assign(new NagError(), { handler: vi.fn() });
    indefinite(fail);
    expect(fail.handler).toHaveBeenCalledExactlyOnceWith(
      fail.message,
      c.NE_MAT_NOT_POS_DEF,
      "nag_dpttrf (f07jdc)",
    );
    expect(lines).toEqual([]);

    c.SET_FAIL(fail);
    indefinite(fail);
    expect(lines).toEqual([fail.message]);
    c.nag_dpttrf(1, doubles(1), zeros(0), fail);
    expect([fail.code, fail.errnum]).toEqual([c.NE_NOERROR, 0]);

    for (const none of [undefined, c.NAGERR_DEFAULT]) {
      const error = thrownBy(() => indefinite(none));
      expect([isLinsysError(error), error.code, error.fail.code]).toEqual([
        true,
        "not-positive-definite",
        c.NE_MAT_NOT_POS_DEF,
      ]);
    }
    expect(lines).toHaveLength(3);
    expect(() => indefinite([0])).toThrow(/fail is a plain array/);
  });

  test("a short array throws even with fail, and a row-major one is measured by rows", () => {
    const solve = (length) =>
      outcome(c.nag_dptsv, Nag_RowMajor, 3, 2, doubles(1, 1, 1), zeros(2), zeros(length), 5);
    expect(solve(12).code).toBe(c.NE_NOERROR);
    expect(() => solve(11)).toThrow("nag_dptsv (f07jac): b has length 11, but it needs 12 (argument 6).");
  });
});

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
