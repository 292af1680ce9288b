import { gunzipSync, gzipSync } from "node:zlib";
import { readMatrix, readMatrixWithDetails } from "@linsys/io";
import { describe, expect, test } from "vitest";
import { A, B, C, failure, fixture, rowsOf, workbook, z, zip } from "./helpers.ts";

const diagonal = [
  [2, 0, 0],
  [0, 2, 0],
  [0, 0, 2],
];
const positive = A.map((row) => row.map((value) => Number(value > 0)));

test.each([
  ["ab.npz", "A", A],
  ["ab.npz", "b", B],
  ["kf.npz", "K", A],
  ...["csr", "csc", "coo", "dia"].map((format) => [`${format}.npz`, undefined, A]),
  ["bsr2.npz", undefined, [0, 6, 12, 18].map((first) => [0, 1, 2, 3, 4, 5].map((j) => first + j))],
  ["cplx.npz", undefined, C],
  ["vec.npz", undefined, B],
  ["v4s.mat", "A", A],
  ["v4s.mat", "C", C],
  ["v4s.mat", "S", C],
  ["v7.mat", "A", A],
  ["v7.mat", "b", [B.flat()]],
  ["problem.mat", undefined, A],
  ["problem.mat", "b", B],
  ["problem.mat", "Problem.aux.coord", A],
  ["scipy.hb", undefined, A],
  ["pandas.xlsx", "A", A],
  ["calc.xlsx", undefined, A.map((row, i) => [...row, B[i][0]])],
  ["west.tar.gz", undefined, A],
  ["west.tar.gz", "b", B],
  ["west.tar.gz", "west/west_b.mtx", B],
])("reads %s, %s", (file, name, expected) => expect(rowsOf(fixture(file), { name })).toEqual(expected));

describe.each(["v6", "v7", "text"])("Octave's save -%s", (version) => {
  const file = fixture(`octave-${version}.mat`);
  test.each(
    Object.entries({ A, b: B, C, S: A, SC: C, D: diagonal, L: positive, SL: positive, F: A, K: A, s: [[5]] }),
  )("gives %s", (name, expected) => expect(rowsOf(file, { name })).toEqual(expected));
  test("names what is no matrix", () => {
    expect(rowsOf(file, { name: "I" })[1]).toEqual([-3, -1, 2]);
    expect(failure(file, { name: "str" })).toMatch(/^parse: "str" is .*not an array of numbers/);
    expect(failure(file, { name: "N" })).toMatch(/^parse: "N" .*dimensions/);
  });
});

test("reads a big-endian .mat file whose doubles are stored as bytes", () => {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
  const array = Buffer.concat([
    words(6, 8, 6, 0, 5, 8, 2, 2, 0x10001),
    Buffer.from("A\0\0\0"),
    words(0x40002),
    Buffer.of(1, 2, 3, 4),
  ]);
  const file = Buffer.concat([
    Buffer.from(`${"MATLAB 5.0".padEnd(124)}\x01\0MI`),
    words(14, array.length),
    array,
  ]);
  expect(rowsOf(file).flat()).toEqual([1, 3, 2, 4]);
});

test("says what it read, with a format that writeMatrix takes", () => {
  expect(readMatrixWithDetails(fixture("kf.npz"), { name: "k" })).toMatchObject({
    kind: "npz",
    format: "npy",
    name: "K",
  });
  expect(readMatrixWithDetails(fixture("calc.xlsx"))).toMatchObject({
    kind: "xlsx",
    format: "delimited",
    columnLabels: ["x", "y", "z", "b"],
    bar: 3,
  });
});

test("every sparse format gets compact storage", () => {
  const display = "(1,1) 2\n(2,2) 3\n(3,3) 4\n(3,2) 1";
  for (const [source, name] of [
    [display],
    [fixture("octave-v7.mat"), "Z"],
    [fixture("octave-text.mat"), "D"],
  ]) {
    expect([true, false].map((compact) => readMatrix(source, { name, compact }).storage)).toEqual([
      "tridiagonal",
      "dense",
    ]);
  }
});

describe("Harwell-Boeing", () => {
  const file = (type, count, formats, ...rest) =>
    [
      "Title",
      `9 1 1 1${formats.split(" ").length > 3 ? " 1" : ""}`,
      `${type} 2 2 ${count} 0`,
      formats,
      ...rest,
    ].join("\n");

  test.each([
    [file("RSA", 3, "(3I1) (3I1) (3D8.1)", "134", "122", "-0.1D+01-0.2D+01 0.3E 01"), [-1, -2, -2, 3]],
    [file("rza", 1, "(3I2) (3I2) (1P,3F6.2)", " 1 2 2", " 2", "  5000"), [0, -5, 5, 0]],
    [file("RUA", 2, "(3I2) (3I2) (1P2E9.1)", " 1 2 3", " 1 2", "  1.5E+00  2.5-100"), [1.5, 0, 0, 2.5e-100]],
    [
      file("CHA", 2, "(2I2) (3I2) (3F4.0)", " 1 3", " 3", " 1 2", "  1.  0.  2.", "  3."),
      [z(1, 0), z(2, -3), z(2, 3), z(0, 0)],
    ],
    [file("psa", 1, "(3I2) (3I2)", " 1 2 2", " 2"), [0, 1, 1, 0]],
    [file("iua", 2, "(3I2) (3I2) (2I3)", " 1 2 3", " 2 1", " -7  8").replace("Title", ""), [0, 8, -7, 0]],
  ])("reads case %#", (text, expected) => expect(rowsOf(text).flat()).toEqual(expected));

  test("has a right-hand side", () => {
    const text = file(
      "RUA",
      1,
      "(3I2) (3I2) (2F4.1) (2F4.1)",
      "F   1  0",
      " 1 2 2",
      " 1",
      " 4.0",
      " 5.0-6.0",
    );
    expect([rowsOf(text).flat(), rowsOf(text, { name: "b" }).flat()]).toEqual([
      [4, 0, 0, 0],
      [5, -6],
    ]);
  });

  test.each([
    [file("RSE", 1, "(3I2) (3I2) (2F4.1)"), /line 3: the file lists finite elements/],
    [file("RUA", 2, "(3I2) (3I2) (2F4.1)", " 1 2 3", " 1 2"), /expected 2 values, but the file ends after 0/],
    [file("RUA", 2, "(3I2) (3I2) (2F4.1)", " 1 2 3", " 1 3", " 1.0 2.0"), /row 3, column 2 is outside/],
    [file("RUA", 2, "(3I2) (3I2) (2F4.1)", " 1 2 2", " 1 2", " 1.0 2.0"), /last column pointer is 2/],
    [file("RUA", 9e7, "(3I2) (3I2) (2F4.1)"), /the file is only/],
  ])("refuses case %#", (text, message) => expect(failure(text)).toMatch(message));
});

describe("a sheet", () => {
  const cell = (value) =>
    typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = (...rows) => workbook(rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join(""));

  test("may have captions, comments, and numbers stored as text", () => {
    expect(rowsOf(sheet(["# a note", 7], ["A =", 1.234, "2,5"], ["", "1/2", "&#51;"])).flat()).toEqual([
      1.234, 2.5, 0.5, 3,
    ]);
  });

  test.each([
    [sheet([1, 2], ["", 4]), /in "S", cell A2: row 2, column 1 is empty/],
    [sheet([1, 2], [3, "1,234"]), /cell B2: .*could be 1.234 or 1234/],
    [
      workbook('<row><c><v>1</v></c><c t="e"><v>#DIV/0!</v></c></row>'),
      /cell B1: .*"#DIV\/0!" is not a number/,
    ],
    [fixture("date.xlsx"), /cell B1: .*"2024-01-02" is not a number but a date/],
    [fixture("formula.xlsx"), /cell B1: its formula has never been calculated/],
    [sheet(["words"]), /"S" is a sheet with no numbers/],
    [workbook("<row><c>"), /is not valid XML/],
  ])("is refused in case %#", (file, message) => expect(failure(file)).toMatch(message));
});

test("a zip archive of any files is read by name", () => {
  const archive = zip({
    "data/A.csv": "1,2",
    "data/b.txt.gz": gzipSync("3"),
    "README.md": "Hello",
    "__MACOSX/._A.csv": "x",
  });
  expect(["A", "b"].map((name) => rowsOf(archive, { name }).flat())).toEqual([[1, 2], [3]]);
  expect(failure(archive)).toMatch(/holds "A" and "b";/);
});

test.each([
  [fixture("kf.npz"), {}, /^parse: the file holds "K", "f" and "note"; to pick one, pass \{ name: "K" \}/],
  [fixture("ab.npz"), { name: "K" }, /^parse: the file holds no matrix named "K", but "A" and "b"/],
  ["1,2", { name: "A" }, /its one matrix has no name/],
  ["1,2", { name: 1 }, /^argument: readMatrix: name is 1/],
  [fixture("ab.npz"), { format: "npy" }, /does not start as a .npy file/],
  [fixture("v7.mat"), { format: "delimited" }, /not in the format "delimited"/],
  [zip({ "content.xml": "<a/>" }), {}, /\.ods; save it as \.xlsx/],
  [zip({ "inner.npz": fixture("ab.npz") }), {}, /unpack the archive first/],
  [
    Buffer.from(zip({ "a.csv": "1,2.5" }, 0).toString("latin1").replace("2.5", "2.6"), "latin1"),
    {},
    /checksum of "a.csv" is wrong/,
  ],
  [fixture("ab.npz").subarray(0, 300), {}, /zip archive that is damaged or cut short/],
  [fixture("v7.mat").subarray(0, -4), {}, /\.mat file is damaged or cut short/],
  [gunzipSync(fixture("west.tar.gz")).subarray(0, 1025), {}, /tar archive is cut short/],
])("refuses case %#", (file, options, message) => expect(failure(file, options)).toMatch(message));
