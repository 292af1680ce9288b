// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
// The whole family of printers, and the units that they write to. print.test.ts has the formats and the layout.
import * as c from "@linsys/nag-compat/c";
import * as fortran from "@linsys/nag-compat/fortran";
import * as toolbox from "@linsys/nag-compat/toolbox";
import { afterEach, describe, expect, test } from "vitest";
import { thrownBy } from "../helpers/calls.ts";
import { capturePrinted } from "../helpers/printed.ts";

const printed = capturePrinted();
const doubles = (...values) => Float64Array.from(values);
const _ = Number.NaN;

/** What an action prints. */
function output(action) {
  printed.length = 0;
  action();
  return [...printed];
}

/** The words of each line, since C spaces them in its own way. */
const words = (lines) => lines.map((line) => line.toLowerCase().replace(/\s+/g, " ").trim());

// Entry (i, j) is 10i + j. Each shape is written out by columns and by rows, with NaN where nothing may be read.
const SHAPES = [
  {
    word: "gen",
    inC: "gen",
    letters: "ab",
    head: ["G", " ", 2, 3],
    headInC: [c.Nag_GeneralMatrix, c.Nag_NonUnitDiag, 2, 3],
    headInToolbox: ["G", " "],
    columns: [
      [11, 21],
      [12, 22],
      [13, 23],
    ],
    rows: [
      [11, 12, 13],
      [21, 22, 23],
    ],
    lines: ["      1   2   3", " 1  11. 12. 13.", " 2  21. 22. 23."],
  },
  {
    word: "packed",
    inC: "pack",
    letters: "cd",
    head: ["U", "N", 3],
    headInC: [c.Nag_Upper, c.Nag_NonUnitDiag, 3],
    columns: [11, 12, 22, 13, 23, 33],
    rows: [11, 12, 13, 22, 23, 33],
    lines: ["      1   2   3", " 1  11. 12. 13.", " 2      22. 23.", " 3          33."],
  },
  {
    word: "packed",
    inC: "pack",
    letters: "cd",
    head: ["L", "B", 3],
    headInC: [c.Nag_Lower, c.Nag_NonRefDiag, 3],
    columns: [_, 21, 31, _, 32, _],
    rows: [_, 21, _, 31, 32, _],
    lines: ["      1   2   3", " 1", " 2  21.", " 3  31. 32."],
  },
  {
    word: "band",
    inC: "band",
    letters: "ef",
    head: [3, 4, 1, 2],
    headInC: [3, 4, 1, 2],
    columns: [
      [_, _, 11, 21],
      [_, 12, 22, 32],
      [13, 23, 33, _],
      [24, 34, _, _],
    ],
    rows: [
      [_, 11, 12, 13],
      [21, 22, 23, 24],
      [32, 33, 34, _],
    ],
    lines: ["      1   2   3   4", " 1  11. 12. 13.", " 2  21. 22. 23. 24.", " 3      32. 33. 34."],
  },
];

describe.each(SHAPES)("$word storage, $head", (shape) => {
  const { word, inC, letters, head, headInC, headInToolbox = head, columns, rows, lines } = shape;

  describe.each([false, true])("complex: %s", (complex) => {
    const [easy, full] = [...letters].map((letter) => `x04${complex ? "d" : "c"}${letter}`);
    const long = `file_print_matrix_${complex ? "complex" : "real"}_${word}`;
    const stored = (lists) => [
      Float64Array.from(lists.flat().flatMap((value) => (complex ? [value, -value] : [value]))),
      ...(word === "packed" ? [] : [lists[0].length]),
    ];
    const entry = (value) => (complex ? { re: value, im: -value } : value);
    const asRows =
      word === "packed"
        ? columns.map(entry)
        : columns[0].map((_, i) => columns.map((column) => entry(column[i])));
    const style = (usefrm, form, labels) => [
      ...(complex ? [usefrm] : []),
      form,
      "",
      labels,
      0,
      labels,
      0,
      80,
      0,
    ];

    test("Fortran prints each entry in its place", () => {
      const result = output(() =>
        fortran[`${full}f`](...head, ...stored(columns), ...style("A", "F4.0", "I"), [0]),
      );
      // The imaginary parts are the negated real ones, on the line below.
      const below = (line) => `  ${line.slice(2).replace(/ (?=\d)/g, "-")}`.trimEnd();
      const body = lines
        .slice(1)
        .flatMap((line, i) => (complex ? [...(i > 0 ? [""] : []), line, below(line)] : [line]));
      expect(result).toEqual([lines[0], ...body]);
    });

    test("the other printers agree with it", () => {
      const expected = output(() =>
        fortran[`${full}f`](...head, ...stored(columns), ...style("A", " ", "I"), [0]),
      );
      expect(output(() => fortran[`${easy}f`](...head, ...stored(columns), "", [0]))).toEqual(expected);
      expect(output(() => toolbox[easy](...headInToolbox, asRows, ""))).toEqual(expected);
      const labels = full === "x04db" ? ["A", " ", "", "I", "I", 80, 0] : style("A", " ", "I");
      expect(output(() => toolbox[full](...headInToolbox, asRows, ...labels))).toEqual(expected);
      for (const [order, lists] of [
        [c.Nag_ColMajor, columns],
        [c.Nag_RowMajor, rows],
      ]) {
        const start = [order, ...headInC, ...stored(lists)];
        expect(words(output(() => c[`${easy}c`](...start, 0, 0)))).toEqual(words(expected));
        const chosen = style(c.Nag_AboveForm, "%11.4f", c.Nag_IntegerLabels);
        expect(words(output(() => c[`${full}c`](...start, ...chosen, 0)))).toEqual(words(expected));
      }
    });

    test("the long names are the same functions", () => {
      for (const [short, suffix] of [
        [easy, ""],
        [full, "_comp"],
      ]) {
        expect(fortran[`nagf_${long}${suffix}`]).toBe(fortran[`${short}f`]);
        expect(toolbox[`nag_${long}${suffix}`]).toBe(toolbox[short]);
        expect(c[`nag_${long}${suffix}`]).toBe(c[`${short}c`]);
        expect(c[`nag_${inC}_${complex ? "complx" : "real"}_mat_print${suffix}`]).toBe(c[`${short}c`]);
      }
    });
  });
});

describe("integers", () => {
  const pivots = Int32Array.of(2, -1, 130, 4);
  const row = (form, labels = "N", indent = 0) =>
    output(() =>
      fortran.nagf_file_print_matrix_integer_comp(
        "G",
        "N",
        1,
        4,
        pivots,
        1,
        form,
        " ",
        "N",
        0,
        labels,
        0,
        80,
        indent,
        [0],
      ),
    );

  test("take the narrowest field that keeps them apart", () => {
    const expected = [" P", "      1   2", " 1    2 130", " 2   -1   4"];
    expect(output(() => fortran.nagf_file_print_matrix_integer("G", " ", 2, 2, pivots, 2, "P", [0]))).toEqual(
      expected,
    );
    expect(
      output(() =>
        toolbox.x04ea(
          "G",
          " ",
          [
            [2, 130],
            [-1, 4],
          ],
          "P",
        ),
      ),
    ).toEqual(expected);
    expect(
      output(() =>
        toolbox.x04eb(
          "L",
          "U",
          [
            [999, 999],
            [-0, 999],
          ],
          " ",
          "",
          "N",
          0,
          "N",
          0,
          80,
          0,
        ),
      ),
    ).toEqual(["   1", "   0 1"]);
  });

  test("take the I descriptor", () => {
    expect(row("I11", "N", 1)).toEqual(["             2         -1        130          4"]);
    expect([row("I2"), row("SP,I5.3")]).toEqual([["   2-1** 4"], ["   +002 -001 +130 +004"]]);
  });

  test("a column number that does not fit is not cut short", () => {
    const [heading] = output(() =>
      toolbox.x04eb("G", " ", [Array(11).fill(0)], "I1", "", "N", 0, "I", 0, 80, 0),
    );
    expect(heading).toBe("  123456789**");
  });

  test("other numbers are refused", () => {
    expect(thrownBy(() => fortran.x04eaf("G", " ", 1, 1, doubles(1), 1, "", [1]))).toMatchObject({
      info: -5,
    });
    expect(() => toolbox.x04ea("G", " ", [[1.5]], "")).toThrow(/1.5, which is not a 32-bit integer/);
    expect(() => row("F7.4")).toThrow(/ifail = 5/);
  });
});

describe("faults", () => {
  const FAULTS = [
    { first: true },
    { second: true },
    { lda: 1 },
    { usefrm: "X" },
    { form: "I".repeat(81) },
    { form: "A4" },
    { labels: "X" },
    { ncols: 2 },
  ];

  test.each([
    ["x04cbf", [1, 2, 3, 0, 4, 5, 6, 7]],
    ["x04cdf", [1, 2, 0, 0, 3, 4, 5, 6]],
    ["x04cff", [1, 2, 3, 0, 4, 5, 6, 7]],
    ["x04ddf", [1, 2, 0, 3, 4, 5, 6, 7]],
    ["x04dff", [1, 2, 3, 4, 5, 6, 7, 8]],
    ["x04ebf", [1, 2, 3, 0, 4, 5, 6, 7]],
  ])("%s numbers them as NAG does", (name, values) => {
    const a = name[3] === "e" ? new Int32Array(12) : new Float64Array(12);
    const exits = FAULTS.map(
      ({ first, second, lda = 3, usefrm = "B", form = " ", labels = "I", ncols = 80 }) => {
        const part = [first ? "X" : "L", second ? "X" : "N"];
        const head = {
          b: [...part, 2, 2, a, lda],
          d: [...part, 2, a],
          f: [2, 2, first ? -1 : 1, second ? -1 : 1, a, lda],
        }[name[4]];
        return fortran[name](
          ...head,
          ...(name[3] === "d" ? [usefrm] : []),
          form,
          "",
          labels,
          0,
          "I",
          0,
          ncols,
          0,
          [1],
        );
      },
    );
    expect(exits).toEqual(values);
  });

  test("of a band, in each interface", () => {
    const codes = [
      [-1, 1, 3],
      [1, -1, 3],
      [1, 1, 0],
      [1, 1, 2],
    ].map(([kl, ku, pda]) => {
      const fail = new c.NagError();
      c.x04cec(c.Nag_RowMajor, 2, 2, kl, ku, new Float64Array(6), pda, "", 0, fail);
      return fail.code;
    });
    expect(codes).toEqual([c.NE_INT, c.NE_INT, c.NE_INT, c.NE_INT_3]);
    expect(thrownBy(() => fortran.x04cef(2, 2, 1, 1, new Float64Array(5), 3, "", [1]))).toMatchObject({
      code: "shape",
      info: -5,
    });
    expect(
      thrownBy(() =>
        toolbox.x04ce(
          2,
          2,
          1,
          1,
          [
            [1, 2],
            [3, 4],
          ],
          "",
        ),
      ),
    ).toMatchObject({ ifail: 3 });
    expect(
      thrownBy(() =>
        toolbox.x04ce(
          2,
          2,
          -1,
          1,
          [
            [1, 2],
            [3, 4],
          ],
          "",
        ),
      ),
    ).toMatchObject({ ifail: 1 });
    expect(() => fortran.x04cef(2, 2, 0.5, 1, new Float64Array(6), 3, "", [1])).toThrow(/kl = 0.5/);
    expect(printed).toEqual([]);
  });

  test("a flat array is the one row of a diagonal band", () => {
    expect(output(() => toolbox.x04ce(2, 2, 0, 0, [1, 2], ""))).toEqual(
      output(() => toolbox.x04ce(2, 2, 0, 0, [[1, 2]], "")),
    );
  });
});

describe("units", () => {
  const matrix = () => output(() => fortran.x04caf("G", " ", 1, 1, doubles(1), 1, "", [0])).length;
  const message = () => output(() => fortran.x04caf("X", " ", 1, 1, doubles(1), 1, "", [-1])).length;
  afterEach(() => {
    fortran.x04aaf(1, 6);
    fortran.x04abf(1, 6);
  });

  test("a negative one silences its own output", () => {
    const unit = [0];
    fortran.x04aaf(0, unit);
    expect([unit[0], matrix(), message()]).toEqual([6, 2, 3]);
    fortran.x04aaf(1, [-1]);
    expect([toolbox.x04aa(0, 0), matrix(), message()]).toEqual([[-1], 2, 0]);
    expect(() => fortran.x04caf("X", " ", 1, 1, doubles(1), 1, "", [0])).toThrow(/ifail = 1/);
    fortran.nagf_file_set_unit_error(1, 0);
    expect([toolbox.x04ab(1, -1), matrix(), message()]).toEqual([[-1], 0, 3]);
    fortran.x04abf(0, unit);
    expect(unit).toEqual([-1]);
  });

  test("illegal arguments change nothing", () => {
    const calls = [
      [2, [1]],
      [1, [1.5]],
      [1, null],
      [0, 6],
    ];
    expect(calls.map((args) => thrownBy(() => fortran.x04aaf(...args)).info)).toEqual([-1, -2, -2, -2]);
    expect(toolbox.x04aa(0, 0)).toEqual([6]);
  });
});
