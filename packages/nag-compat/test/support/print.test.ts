// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as nag from "@linsys/nag-compat";
import { describe, expect, test } from "vitest";
import { C } from "../../src/support/print/c-format.ts";
import { FORTRAN } from "../../src/support/print/fortran-format.ts";
import { thrownBy } from "../helpers/calls.ts";
import { capturePrinted } from "../helpers/printed.ts";

const printed = capturePrinted();
const doubles = (...values) => Float64Array.from(values);
const z = (re, im) => ({ re, im });
/** The columns (1 + i, 3 − i) and (2 − i, 1 + 2i). */
const COMPLEX = doubles(1, 1, 3, -1, 2, -1, 1, 2);
const BRACKETED = [
  " X",
  "                    1                 2",
  " 1  ( 1.0000, 1.0000) ( 2.0000,-1.0000)",
  " 2  ( 3.0000,-1.0000) ( 1.0000, 2.0000)",
];

describe("formats", () => {
  const render = (dialect, form, x) =>
    dialect
      .parse(form)
      .map((piece) => (typeof piece === "string" ? piece : piece(x)))
      .join("");

  test.each([
    ["F7.4", -0.5, "-0.5000"],
    ["F6.4", -0.5, "-.5000"],
    ["F7.4", -12.5, "*******"],
    ["f7.4", 0.03125, " 0.0312"],
    ["F7.4", 0.09375, " 0.0938"],
    ["F4.0", 2.5, "  2."],
    ["F25.1", 1e22, "10000000000000000000000.0"],
    ["F7.4", Number.NaN, "    NaN"],
    ["F9.4", Number.NEGATIVE_INFINITY, "-Infinity"],
    ["E11.3", 1234.5, "  0.123E+04"],
    ["E11.3", 0, "  0.000E+00"],
    ["1PE13.4", -9.99996e-5, "  -1.0000E-04"],
    ["(1P,D11.2)", 1e100, "   1.00+100"],
    ["ES12.2E3", 141.25, "   1.41E+002"],
    ["EN11.2", 12345, "  12.34E+03"],
    ["G11.3", 12.345, "   12.3    "],
    ["G11.3", 12345, "  0.123E+05"],
    ["'[',2(1X,SP,F4.1),']'", 1, "[ +1.0 +1.0]"],
  ])("Fortran's %s prints %d as %j", (form, x, text) => expect(render(FORTRAN, form, x)).toBe(text));

  test.each([
    ["%7.4f", -12.5, "-12.5000"],
    ["%7.4f", 0.03125, " 0.0312"],
    ["%+08.2lf", 1.5, "+0001.50"],
    ["%-6.0f|", 2.5, "2     |"],
    ["%11.1e", 9e-12, "    9.0e-12"],
    ["%.2E", 0, "0.00E+00"],
    ["%g%%", 100, "100%"],
    ["%g", 1.5e-5, "1.5e-05"],
    ["%.3g", 0.5, "0.5"],
    ["%5f", Number.POSITIVE_INFINITY, "  inf"],
  ])("C's %s prints %d as %j", (form, x, text) => expect(render(C, form, x)).toBe(text));

  test("anything else is refused", () => {
    for (const form of ["I5", "F7", "(F7.4", "F7.4)", "E9.0", "F0.2", "F99.99", "9(9(9F7.4))"])
      expect(FORTRAN.parse(form), form).toBeUndefined();
    for (const form of ["%d", "%7.4", "%.99f"]) expect(C.parse(form), form).toBeUndefined();
  });
});

describe("Fortran", () => {
  const comprehensive = (changes, mode = 1) => {
    const v = {
      matrix: "General",
      diag: " ",
      lda: 2,
      usefrm: "Bracketed",
      form: "F7.4",
      labels: "Integer",
      ncols: 80,
      indent: 0,
      ...changes,
    };
    return nag.x04dbf(
      v.matrix,
      v.diag,
      2,
      2,
      COMPLEX,
      v.lda,
      v.usefrm,
      v.form,
      "X",
      v.labels,
      ["a", "bcd"],
      v.labels,
      ["p", "q"],
      v.ncols,
      v.indent,
      [mode],
    );
  };

  test.each([
    [0.5, " 1   0.5000"],
    [9999, " 1   9999.0000"],
    [10_000, " 1    1.0000E+04"],
    [0.0009, " 1    9.0000E-04"],
    [0, " 1   0.0000"],
  ])("the automatic format of %d", (x, line) => {
    nag.x04caf("G", " ", 1, 1, doubles(x), 1, " ", [0]);
    expect(printed.slice(1)).toEqual([line]);
  });

  test("bracketed numbers", () => {
    expect([comprehensive({}), printed]).toEqual([0, BRACKETED]);
  });

  test("columns that do not fit follow in blocks, with their labels and indent", () => {
    comprehensive({ usefrm: "D", form: "F3.0,SP,F3.0,'i'", labels: "C", ncols: 18, indent: 2 });
    expect(printed).toEqual([
      "   X",
      "             p",
      "     a  1.+1.i",
      "   bcd  3.-1.i",
      "",
      "             q",
      "     a  2.-1.i",
      "   bcd  1.+2.i",
    ]);
  });

  test("a complex triangle, real parts above, in full and packed storage", () => {
    nag.x04daf("U", "N", 2, 2, COMPLEX, 2, "", [0]);
    const full = printed.splice(0);
    expect(full).toEqual([
      "             1          2",
      " 1      1.0000     2.0000",
      "        1.0000    -1.0000",
      "",
      " 2                 1.0000",
      "                   2.0000",
    ]);
    nag.x04dcf("U", "N", 2, doubles(1, 1, 2, -1, 1, 2), "", [0]);
    nag.x04dc("Upper", "Non-unit", 2, [z(1, 1), z(2, -1), z(1, 2)], "");
    expect(printed).toEqual([...full, ...full]);
  });

  test("a unit or blank diagonal is not read", () => {
    nag.x04ccf("L", "U", 2, doubles(Number.NaN, 0.5, Number.NaN), "", [0]);
    nag.x04cbf("L", "B", 2, 2, doubles(1e9, 0.5, 1e9, 1e9), 2, " ", "", "N", null, "N", null, 0, -1, [0]);
    expect(printed.slice(1)).toEqual([" 1   1.0000", " 2   0.5000  1.0000", "", "    0.5000"]);
  });

  test("full precision reads back exactly", () => {
    nag.x04cbf("G", " ", 1, 2, doubles(Math.PI, -1e-300 / 3), 1, "*", "", "N", null, "N", null, 80, 0, [0]);
    expect(printed[0].trim().split(/ +/).map(Number)).toEqual([Math.PI, -1e-300 / 3]);
  });

  test("an empty matrix prints its title alone, which wraps", () => {
    nag.x04caf("G", " ", 0, 3, doubles(), 1, "t".repeat(81), [0]);
    expect(printed).toEqual([` ${"t".repeat(79)}`, " tt"]);
  });

  test.each([
    [{ matrix: "X" }, 1],
    [{ matrix: "L" }, 2],
    [{ lda: 1 }, 3],
    [{ usefrm: "X" }, 4],
    [{ form: "F7.4".padStart(81) }, 5],
    [{ form: "I5" }, 6],
    [{ usefrm: "D" }, 6],
    [{ labels: "X" }, 7],
    [{ ncols: 20 }, 8],
  ])("%o gives IFAIL = %i and no matrix", (changes, ifail) => {
    expect([comprehensive(changes), printed]).toEqual([ifail, []]);
    expect(thrownBy(() => comprehensive(changes, 0)).ifail).toBe(ifail);
  });

  test("arrays that are too short throw", () => {
    expect(thrownBy(() => comprehensive({ lda: 3 }))).toMatchObject({
      message: "x04dbf: a has length 8, but it needs 10, two for each element (argument 5).",
      code: "shape",
      routine: "x04dbf",
      info: -5,
    });
    expect(() => nag.x04ccf("U", "N", 2, doubles(1, 2), "", [1])).toThrow(/needs 3/);
    expect(() => nag.x04cbf("G", " ", 1, 1, COMPLEX, 1, "", "", "C", [], "N", 0, 80, 0, [1])).toThrow(
      /rlabs/,
    );
  });
});

describe("C", () => {
  const { Nag_ColMajor, Nag_GeneralMatrix, Nag_IntegerLabels, Nag_NonUnitDiag, Nag_RowMajor } = nag;
  const real = (order, pda, outfile, fail) =>
    nag.x04cac(order, Nag_GeneralMatrix, Nag_NonUnitDiag, 1, 2, doubles(1, 2), pda, "A", outfile, fail);
  const LINES = [" A", "            1          2", " 1      1.0000     2.0000"];

  test("both orders print the same", () => {
    real(Nag_RowMajor, 2, 0);
    real(Nag_ColMajor, 1, null);
    expect(printed).toEqual([...LINES, ...LINES]);
  });

  test("complex numbers, bracketed and above", () => {
    nag.x04dbc(
      Nag_RowMajor,
      Nag_GeneralMatrix,
      Nag_NonUnitDiag,
      2,
      2,
      COMPLEX,
      2,
      nag.Nag_BracketForm,
      "%7.4f",
      0,
      Nag_IntegerLabels,
      0,
      nag.Nag_NoLabels,
      0,
      80,
      0,
      0,
    );
    nag.x04dac(Nag_ColMajor, nag.Nag_LowerMatrix, nag.Nag_UnitDiag, 1, 1, COMPLEX, 1, "", 0);
    expect(printed).toEqual([
      " 1   ( 1.0000, 1.0000)  ( 3.0000,-1.0000)",
      " 2   ( 2.0000,-1.0000)  ( 1.0000, 2.0000)",
      "          1",
      " 1   1.0000",
      "     0.0000",
    ]);
  });

  test("outfile is appended to", () => {
    const folder = mkdtempSync(join(tmpdir(), "linsys-print-"));
    const [file, fail] = [join(folder, "out.txt"), new nag.NagError()];
    for (const outfile of [file, file, folder]) real(Nag_RowMajor, 2, outfile, fail);
    expect([readFileSync(file, "utf8"), fail.code, printed]).toEqual([
      `${[...LINES, ...LINES].join("\n")}\n`,
      nag.NE_BAD_PARAM,
      [],
    ]);
    rmSync(folder, { recursive: true });
  });

  test.each([
    [nag.Nag_Upper, 2, "NE_BAD_PARAM"],
    [Nag_RowMajor, 0, "NE_INT"],
    [Nag_RowMajor, 1, "NE_INT_2"],
  ])("order %i and pda %i give %s", (order, pda, code) => {
    const fail = new nag.NagError();
    real(order, pda, 0, fail);
    expect([fail.code, printed]).toEqual([nag[code], []]);
  });
});

describe("Toolbox and fl90", () => {
  const rows = [
    [z(1, 1), z(2, -1)],
    [z(3, -1), z(1, 2)],
  ];

  test("print as Fortran does", () => {
    expect(nag.x04db("G", " ", rows, "B", "F7.4", "X", "I", "C", 80, 0, "clabs", ["1", "2"])).toEqual([0]);
    nag.nag_write_gen_mat(rows, { title: "X", format: "F7.4", int_row_labels: true, col_labels: ["1", "2"] });
    nag.x04ca(
      "G",
      " ",
      [
        [0.5, 7],
        [7, 7],
      ],
      "",
      "m",
      1,
      "n",
      1,
    );
    expect(printed).toEqual([...BRACKETED, ...BRACKETED, "          1", " 1   0.5000"]);
  });

  test("refuse what they cannot print", () => {
    expect(thrownBy(() => nag.x04ca("X", " ", [[1]], "")).ifail).toBe(1);
    expect(thrownBy(() => nag.x04ca("G", " ", [[1]], "", "m", 2)).ifail).toBe(3);
    expect(() => nag.x04ca("G", " ", [[1]], "", "k", 2)).toThrow(/expected "m" or "n"/);
    expect(() => nag.x04ca("G", " ", rows, "")).toThrow(/complex/);
    expect(() => nag.x04dc("U", "N", 2, [1, 2], "")).toThrow(/vector of 3/);
    expect(thrownBy(() => nag.nag_write_gen_mat(rows, { format: "I5" })).error.code).toBe(301);
  });
});
