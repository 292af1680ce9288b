import {
  f04bh,
  f04bhc,
  f04bhf,
  Nag_RowMajor,
  Nag_Upper,
  NagError,
  NE_INT_2,
  nag_linsys_real_symm_solve,
  nag_real_sym_lin_solve,
  nagf_linsys_real_symm_solve,
  x04caf,
} from "@linsys/nag-compat";
import { afterEach, expect, test, vi } from "vitest";
import { thrownBy } from "../helpers/calls.ts";
import { capturePrinted, example, toDigits } from "../helpers/printed.ts";

const printed = capturePrinted();
afterEach(() => void vi.unstubAllGlobals());

const byColumns = (rows) => Float64Array.from(rows[0].flatMap((_, j) => rows.map((row) => row[j])));
const close = (values) => Array.from(values, (value) => expect.closeTo(value, 10));

test("the worked example", () => {
  const { inputs, results, computed } = example("f04bhf");
  const { uplo, n, nrhs } = inputs;
  const a = byColumns(inputs.A.map((row, i) => row.map((entry, j) => (j >= i ? entry : 0))));
  const [b, ipiv, rcond, errbnd, ifail] = [byColumns(inputs.B), new Int32Array(n), [0], [0], [1]];
  f04bhf(uplo, n, nrhs, a, n, ipiv, b, n, rcond, errbnd, ifail);
  expect(ifail).toEqual([0]);
  x04caf("General", " ", n, nrhs, b, n, "Solution", [0]);

  expect([...b]).toEqual(close(byColumns(results.X)));
  expect([toDigits(1 / rcond[0], 2), toDigits(errbnd[0], 2)]).toEqual([results.cond, results.errbnd]);
  expect([[...a], [...ipiv]]).toEqual([close(byColumns(computed.factor)), computed.ipiv]);
  expect(printed.slice(0, 4)).toEqual([
    " Solution",
    "             1          2",
    " 1     -5.0000     2.0000",
    " 2     -2.0000     3.0000",
  ]);
});

function call(ifail, changes = {}) {
  const [a, b] = [Float64Array.of(1, 0, 0, changes.last ?? 1), Float64Array.of(1, 1)];
  const v = { uplo: "U", n: 2, nrhs: 1, a, lda: 2, b, ldb: 2, ...changes };
  return f04bhf(v.uplo, v.n, v.nrhs, v.a, v.lda, new Int32Array(2), v.b, v.ldb, [0], [0], ifail);
}

test.each([
  [{ uplo: "X" }, -1, "argument"],
  [{ n: -1 }, -2, "argument"],
  [{ nrhs: -1 }, -3, "argument"],
  [{ lda: 1 }, -5, "argument"],
  [{ ldb: 1 }, -8, "argument"],
  [{ last: 0 }, 2, "singular"],
  [{ last: 1e-17 }, 3, "ill-conditioned"],
])("%o gives IFAIL = %i in each of the three modes", (changes, value, code) => {
  const [quiet, noisy, hard] = [[1], Int32Array.of(-1), [0]];
  expect([call(quiet, changes), quiet[0], printed]).toEqual([value, value, []]);
  expect([call(noisy, changes), noisy[0]]).toEqual([value, value]);
  expect(thrownBy(() => call(hard, changes))).toMatchObject({ code, routine: "f04bhf", ifail: value });
  expect(hard).toEqual([value]);
  const report = (kind) =>
    [/^ \*\* /, new RegExp(`F04BHF.*IFAIL = ${value}`), kind].map((text) => expect.stringMatching(text));
  expect(printed).toEqual([...report(/Soft/), ...report(/Hard/)]);
});

test("the warning begins below 2⁻⁵³", () => {
  expect([call([1], { last: 2 ** -53 }), call([1], { last: 2 ** -54 })]).toEqual([0, 3]);
});

test("IFAIL = -999 when memory runs out", () => {
  const changes = { a: Float64Array.of(1, 0, 0, 1), b: Float64Array.of(1, 1) };
  const construct = () => {
    throw new RangeError("Array buffer allocation failed");
  };
  vi.stubGlobal(
    "Float64Array",
    new Proxy(Float64Array, { construct, get: (real, key) => (key === "of" ? () => [] : real[key]) }),
  );
  expect(call([1], changes)).toBe(-999);
});

test("what a compiler would catch throws in every mode", () => {
  expect(() => call([1], { b: new Float64Array(1) })).toThrow(/f04bhf: b has length 1, but it needs 2/);
  expect(() => call([1], { a: [1, 0, 0, 1] })).toThrow(/a is a plain array.*Float64Array/);
  expect(() => call([2])).toThrow(/ifail\[0\] = 2, but it must be set to 0, -1 or 1/);
  for (const ifail of [1, undefined, Uint32Array.of(1)])
    expect(() => call(ifail)).toThrow(/array of one signed integer/);
});

test("the C and Toolbox forms, and their long names", () => {
  expect([nag_real_sym_lin_solve, nag_linsys_real_symm_solve, nagf_linsys_real_symm_solve]).toEqual([
    f04bhc,
    f04bh,
    f04bhf,
  ]);
  const a = [
    [2, 0],
    [0, 4],
  ];
  expect(f04bh("U", a, [2, 2])).toEqual([a, [1, 2], [1, 0.5], 0.5, 2 ** -52, 0]);
  expect(() => f04bh("X", a, [2, 2])).toThrow(/f04bh: uplo = "X"/);
  const fail = new NagError();
  f04bhc(
    Nag_RowMajor,
    Nag_Upper,
    2,
    3,
    byColumns(a),
    2,
    new Int32Array(2),
    new Float64Array(6),
    2,
    [0],
    [0],
    fail,
  );
  expect(fail.code).toBe(NE_INT_2);
});
