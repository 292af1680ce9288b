// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
// The worked examples of NAG's F07 documents: the same calls in the same order, and the published results.
import * as c from "@linsys/nag-compat/c";
import * as fortran from "@linsys/nag-compat/fortran";
import * as toolbox from "@linsys/nag-compat/toolbox";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { setOutput } from "../../src/support/output.ts";
import examples from "../fixtures/f07-examples.json";

const printed = [];
beforeEach(() => {
  printed.length = 0;
  setOutput((line) => printed.push(line));
});
afterEach(() => void setOutput(null));

const interleaved = (pairs) => Float64Array.from(pairs.flat(2));
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const byColumns = (rows) => interleaved(transposed(rows));
const objects = (pairs) =>
  typeof pairs[0] === "number" ? { re: pairs[0], im: pairs[1] } : pairs.map(objects);
const parts = (entries) => entries.flat().flatMap(({ re, im }) => [re, im]);

function expectClose(actual, expected, tolerance = 1e-11) {
  expect(actual).toHaveLength(expected.length);
  for (let i = 0; i < expected.length; i++) expect(Math.abs(actual[i] - expected[i])).toBeLessThan(tolerance);
}

/** The printer's lines hold the published solution, to four decimals. */
function expectPrinted(solution) {
  expect(printed[0].trim()).toBe("Solution(s)");
  expectClose(
    printed
      .join(" ")
      .match(/-?\d+\.\d{4}/g)
      .map(Number),
    solution.flat(2),
    1e-9,
  );
}

/** Error bounds include a residual, which depends on the machine. */
function expectBounds(ferr, berr, published) {
  published.ferr.forEach((bound, j) => {
    expect(ferr[j]).toBeGreaterThan(bound * 0.85);
    expect(ferr[j]).toBeLessThan(bound * 1.15);
    expect(berr[j]).toBeLessThan(Number.EPSILON);
  });
}

const rounded = (value, digits) => Number(value.toPrecision(digits));

describe("Fortran", () => {
  function print(n, nrhs, x, solution) {
    fortran.x04dbf(
      "General",
      " ",
      n,
      nrhs,
      x,
      n,
      "Bracketed",
      "F7.4",
      "Solution(s)",
      "Integer",
      [""],
      "Integer",
      [""],
      80,
      0,
      [0],
    );
    expectClose(x, byColumns(solution));
    expectPrinted(solution);
  }

  function factorTridiagonal({ n, ...given }, before = (..._diagonals) => {}) {
    const [dl, d, du] = [given.dl, given.d, given.du].map(interleaved);
    const [du2, ipiv] = [new Float64Array(2 * (n - 2)), new Int32Array(n)];
    before(dl, d, du);
    expect(fortran.zgttrf(n, dl, d, du, du2, ipiv)).toBe(0);
    return [dl, d, du, du2, ipiv];
  }

  test("F07APF", () => {
    const { inputs, results } = examples.f07apf;
    const { fact, trans, n, nrhs } = inputs;
    const [af, x, r, cs, ferr, berr, work, rwork] = [
      2 * n * n,
      2 * n * nrhs,
      n,
      n,
      nrhs,
      nrhs,
      4 * n,
      2 * n,
    ].map((length) => new Float64Array(length));
    const [a, b, ipiv, equed, rcond, info] = [
      byColumns(inputs.A),
      byColumns(inputs.B),
      new Int32Array(n),
      [""],
      [0],
      [-1],
    ];
    fortran.zgesvx(
      fact,
      trans,
      n,
      nrhs,
      a,
      n,
      af,
      n,
      ipiv,
      equed,
      r,
      cs,
      b,
      n,
      x,
      n,
      rcond,
      ferr,
      berr,
      work,
      rwork,
      info,
    );
    expect(info).toEqual([0]);
    print(n, nrhs, x, results.X);
    expectBounds(ferr, berr, results);
    expect([equed[0], rounded(rcond[0], 2), rounded(rwork[0], 2)]).toEqual([
      results.equed,
      results.rcond,
      results.recipPivotGrowth,
    ]);
  });

  test("F07CSF", () => {
    const { inputs, results } = examples.f07csf;
    const { trans, n, nrhs } = inputs;
    const b = byColumns(inputs.B);
    expect(fortran.zgttrs(trans, n, nrhs, ...factorTridiagonal(inputs), b, n)).toBe(0);
    print(n, nrhs, b, results.X);
  });

  test("F07CUF", () => {
    const { inputs, results } = examples.f07cuf;
    const { norm, n } = inputs;
    const rcond = [0];
    let anorm = 0;
    const factors = factorTridiagonal(inputs, (dl, d, du) => {
      anorm = fortran.f06unf(norm, n, dl, d, du);
    });
    expect(fortran.zgtcon(norm, n, ...factors, anorm, rcond, new Float64Array(4 * n))).toBe(0);
    expect(rcond[0]).toBeGreaterThan(fortran.x02ajf());
    expect(rounded(1 / rcond[0], 3)).toBe(results.cond);
  });

  test("F07PSF", () => {
    const { inputs, results } = examples.f07psf;
    const { uplo, n, nrhs } = inputs;
    const [ap, b, ipiv] = [interleaved(inputs.ap), byColumns(inputs.B), new Int32Array(n)];
    expect(fortran.zhptrf(uplo, n, ap, ipiv)).toBe(0);
    expect(fortran.zhptrs(uplo, n, nrhs, ap, ipiv, b, n)).toBe(0);
    print(n, nrhs, b, results.X);
  });

  test("F07TSF", () => {
    const { inputs, results } = examples.f07tsf;
    const { uplo, trans, diag, n, nrhs } = inputs;
    const b = byColumns(inputs.B);
    expect(fortran.ztrtrs(uplo, trans, diag, n, nrhs, byColumns(inputs.A), n, b, n)).toBe(0);
    print(n, nrhs, b, results.X);
  });
});

describe.each(["Nag_RowMajor", "Nag_ColMajor"])("C with %s", (name) => {
  const order = c[name];
  const byRows = order === c.Nag_RowMajor;
  const stored = byRows ? interleaved : byColumns;
  const fail = new c.NagError();
  const succeeded = () => expect(fail.code, fail.message).toBe(c.NE_NOERROR);
  beforeEach(() => c.INIT_FAIL(fail));

  function print(n, nrhs, x, solution) {
    const [labels, pdx] = [c.Nag_IntegerLabels, byRows ? nrhs : n];
    const matrix = [order, c.Nag_GeneralMatrix, c.Nag_NonUnitDiag, n, nrhs, x, pdx];
    c.nag_gen_complx_mat_print_comp(
      ...matrix,
      c.Nag_BracketForm,
      "%7.4f",
      "Solution(s)",
      labels,
      0,
      labels,
      0,
      80,
      0,
      0,
      fail,
    );
    succeeded();
    expectClose(x, stored(solution));
    expectPrinted(solution);
  }

  test("f07bsc", () => {
    const { inputs, results } = examples.f07bsc;
    const { n, kl, ku, nrhs } = inputs;
    const pdab = 2 * kl + ku + 1;
    const [ab, b, ipiv] = [new Float64Array(2 * pdab * n), stored(inputs.B), new Int32Array(n)];
    for (let i = 0; i < n; i++) {
      for (let j = Math.max(0, i - kl); j <= Math.min(n - 1, i + ku); j++) {
        ab.set(inputs.A[i][j], 2 * (byRows ? i * pdab + kl + j - i : j * pdab + kl + ku + i - j));
      }
    }
    c.nag_zgbtrf(order, n, n, kl, ku, ab, pdab, ipiv, fail);
    succeeded();
    c.nag_zgbtrs(order, c.Nag_NoTrans, n, kl, ku, nrhs, ab, pdab, ipiv, b, byRows ? nrhs : n, fail);
    succeeded();
    print(n, nrhs, b, results.X);
  });

  test("f07cnc", () => {
    const { inputs, results } = examples.f07cnc;
    const { n, nrhs } = inputs;
    const b = stored(inputs.B);
    c.nag_zgtsv(
      order,
      n,
      nrhs,
      ...[inputs.dl, inputs.d, inputs.du].map(interleaved),
      b,
      byRows ? nrhs : n,
      fail,
    );
    succeeded();
    expectClose(b, stored(results.X));
  });

  test("f07jvc", () => {
    const { inputs, results } = examples.f07jvc;
    const { n, nrhs } = inputs;
    const pd = byRows ? nrhs : n;
    const [d, e, b] = [Float64Array.from(inputs.d), interleaved(inputs.e), stored(inputs.B)];
    const [df, ef, x, ferr, berr] = [
      d.slice(),
      e.slice(),
      new Float64Array(b.length),
      new Float64Array(nrhs),
      new Float64Array(nrhs),
    ];
    c.nag_zge_copy(order, c.Nag_NoTrans, n, nrhs, b, pd, x, pd, fail);
    succeeded();
    c.nag_zpttrf(n, df, ef, fail);
    succeeded();
    c.nag_zpttrs(order, c.Nag_Lower, n, nrhs, df, ef, x, pd, fail);
    succeeded();
    c.nag_zptrfs(order, c.Nag_Lower, n, nrhs, d, e, df, ef, b, pd, x, pd, ferr, berr, fail);
    succeeded();
    print(n, nrhs, x, results.X);
    expectBounds(ferr, berr, results);
  });

  test("f07mnc", () => {
    const { inputs, results } = examples.f07mnc;
    const { n, nrhs } = inputs;
    const uplo = c.nag_enum_name_to_value(inputs.uplo);
    const lower = inputs.A.map((row, i) =>
      row.map((entry, j) => (j <= i ? entry : [Number.NaN, Number.NaN])),
    );
    const b = stored(inputs.B);
    c.nag_zhesv(order, uplo, n, nrhs, stored(lower), n, new Int32Array(n), b, byRows ? nrhs : n, fail);
    succeeded();
    expectClose(b, stored(results.X));
  });
});

describe("Toolbox", () => {
  test("f07ae", () => {
    const { inputs, results } = examples.f07ae;
    const [lu, ipiv, factored] = toolbox.f07ad(inputs.A);
    const [x, solved] = toolbox.f07ae(inputs.trans, lu, ipiv, inputs.B);
    const [ifail] = toolbox.x04ca("General", " ", x, "Solution(s)");
    expect([factored, solved, ifail]).toEqual([0, 0, 0]);
    expectClose(x.flat(), results.X.flat());
    expectPrinted(results.X);
  });

  test("f07jb", () => {
    const { inputs, results } = examples.f07jb;
    const { fact, d, e, B } = inputs;
    const [, , x, rcond, ferr, berr, info] = toolbox.f07jb(fact, d, e, d, e, B);
    expect([info, rounded(rcond, 2)]).toEqual([0, results.rcond]);
    expectClose(x.flat(), results.X.flat());
    expectBounds(ferr, berr, results);
  });

  test("f07ns", () => {
    const { inputs, results } = examples.f07ns;
    const lower = objects(inputs.A).map((row, i) => row.map((entry, j) => (j <= i ? entry : 0)));
    const [af, ipiv, factored] = toolbox.f07nr(inputs.uplo, lower);
    const [x, solved] = toolbox.f07ns(inputs.uplo, af, ipiv, objects(inputs.B));
    expect([factored, solved]).toEqual([0, 0]);
    expectClose(parts(x), results.X.flat(2));
  });

  test("f07pn", () => {
    const { inputs, results } = examples.f07pn;
    const n = toolbox.nag_int(4);
    const [apf, ipiv, x, info] = toolbox.f07pn(inputs.uplo, objects(inputs.ap), objects(inputs.B).flat());
    const [ifail] = toolbox.x04dc(inputs.uplo, "Non-unit", n, apf, "Details of factorization");
    expect([info, ifail, ipiv]).toEqual([0, 0, results.ipiv]);
    expectClose(parts(x), results.X.flat(2));
    expectClose(
      parts(apf),
      transposed(results.factor).flatMap((column, j) => column.slice(0, j + 1).flat()),
      5e-5,
    );
    expect(printed[2]).toMatch(/-7\.1028 +0\.2997 +0\.3397 +-0\.1518/);
  });
});
