// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
// Each error and warning of F07's C documents that can arise in JavaScript, and the catalogue's other codes.
import { isLinsysError } from "@linsys/core";
import * as c from "@linsys/nag-compat/c";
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
