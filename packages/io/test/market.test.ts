import { gzipSync } from "node:zlib";
import { readMatrix } from "@linsys/io";
import { describe, expect, test } from "vitest";
import { failure, rowsOf, z } from "./helpers.ts";

const file = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body.replaceAll("/", "\n")}\n`;
const clean = file("coordinate real general", "% note/2 2 3/1 1 4.5/2 1 -1/2 2 300");

test.each([
  ["array real general", "2 3/1/2/3/4/5/6", [1, 3, 5, 2, 4, 6]],
  ["array integer symmetric", "2 2/1/2/3", [1, 2, 2, 3]],
  ["array unsigned-integer general", "1 2/1/2", [1, 2]],
  ["array double general", "1 2/1/2", [1, 2]],
  ["array real skew-symmetric", "3 3/1/2/3", [0, -1, -2, 1, 0, -3, 2, 3, 0]],
  ["array complex general", "1 2/1 2/3 4", [z(1, 2), z(3, 4)]],
  ["array complex symmetric", "2 2/1 1/2 3/4 0", [z(1, 1), z(2, 3), z(2, 3), z(4, 0)]],
  ["array complex hermitian", "2 2/1 1e-20/2 3/4 0", [z(1, 0), z(2, -3), z(2, 3), z(4, 0)]],
  ["array complex skew-symmetric", "2 2/2 3", [z(0, 0), z(-2, -3), z(2, 3), z(0, 0)]],
  ["coordinate integer general", "2 3 2/1 3 7/2 1 -8", [0, 0, 7, -8, 0, 0]],
  ["coordinate real symmetric", "2 2 2/1 1 1/2 1 5", [1, 5, 5, 0]],
  ["coordinate real symmetric", "3 3 2/1 2 5/3 1 6", [0, 5, 6, 5, 0, 0, 6, 0, 0]],
  ["coordinate real skew-symmetric", "2 2 2/2 1 5/1 1 0", [0, -5, 5, 0]],
  ["coordinate complex hermitian", "2 2 1/1 2 2 3", [z(0, 0), z(2, 3), z(2, -3), z(0, 0)]],
  ["coordinate pattern general", "2 2 2/1 2/2 2", [0, 1, 0, 1]],
  ["coordinate pattern symmetric", "2 2 1/2 1", [0, 1, 1, 0]],
  ["coordinate real general", "1 1 3/1 1 1/1 1 2/1 1 0.5", [3.5]],
  ["coordinate real general", "0 0 0", []],
])("reads %s: %s", (kind, body, expected) => expect(rowsOf(file(kind, body)).flat()).toEqual(expected));

test.each([
  "array real general/3/5/0/6",
  "array real/3 1/5/0/6",
  "coordinate real general/3 2/3 6/1 5",
  "coordinate real general/3 1 2/1 1 5/3 1 6",
])("reads a vector %s", (body) =>
  expect(rowsOf(`%%MatrixMarket vector ${body.replaceAll("/", "\n")}`)).toEqual([[5], [0], [6]]),
);

describe("gives the clean file's matrix for", () => {
  test.each(
    Object.entries({
      capitals: clean.toUpperCase(),
      "small letters": clean.toLowerCase(),
      "one percent sign": clean.slice(1),
      "CRLF line ends": clean.replaceAll("\n", "\r\n"),
      "CR line ends": clean.replaceAll("\n", "\r"),
      "blank lines": `\n${clean.replaceAll("\n", "\n \n")}`,
      "tabs and indents": clean.replaceAll(" ", "\t").replaceAll("\n", " \n  "),
      "D exponents": clean.replace("300", "0.3D+03").replace("4.5", "45d-1"),
      "indices written as reals": clean.replace("2 1 -1", "2.0 1.0e0 -1"),
      "comments among the entries": clean.replace("4.5\n", "4.5 % first\n% second\n"),
      "a comment in Latin-1": Buffer.from(clean.replace("note", "Müller \x85\x00\xff"), "latin1"),
      "a byte-order mark": Buffer.from(`\ufeff${clean}`),
      "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
      gzip: gzipSync(clean),
      "gzip in two members": Buffer.concat([gzipSync(clean.slice(0, 60)), gzipSync(clean.slice(60))]),
      "an ArrayBuffer": new TextEncoder().encode(clean).buffer,
    }),
  )("%s", (_, source) => expect(rowsOf(source).flat()).toEqual([4.5, 0, -1, 300]));
});

describe("storage", () => {
  const withDiagonals = (n, offsets, field = "real") => {
    const entries = [];
    for (const k of offsets) {
      for (let i = Math.max(0, -k); i < Math.min(n, n - k); i++) {
        entries.push(`${i + 1} ${i + k + 1} ${i + 1}.${k + n}${field === "complex" ? " -2" : ""}`);
      }
    }
    return file(`coordinate ${field} general`, `${n} ${n} ${entries.length}/${entries.join("/")}`);
  };

  describe.each(["real", "complex"])("of a %s file", (field) => {
    test.each([
      [[0], { storage: "tridiagonal", cyclic: false }],
      [[-1, 0, 1], { storage: "tridiagonal", cyclic: false }],
      [[-19, -1, 0, 1, 19], { storage: "tridiagonal", cyclic: true }],
      [[0, 1, -19], { storage: "tridiagonal", cyclic: true }],
      [[-2, 0, 3], { storage: "band", kl: 2, ku: 3 }],
      [[-9, 0, 9], { storage: "dense" }],
    ])("with diagonals %j is %j", (offsets, expected) => {
      const source = withDiagonals(20, offsets, field);
      const full = readMatrix(source, { compact: false });
      expect(readMatrix(source)).toMatchObject(expected);
      expect(full.storage).toBe("dense");
      expect(rowsOf(source)).toEqual(full.toArray());
    });
  });

  test("is compact at an order that could not be stored in full, whatever zeros are listed", () => {
    const a = readMatrix(
      file("coordinate real symmetric", "1000000 1000000 3/1 1 2/999999 999997 5/700000 1 0"),
    );
    expect(a).toMatchObject({ storage: "band", kl: 2, ku: 2, rows: 1e6 });
    expect(a.get(999996, 999998)).toBe(5);
  });
});

test.each([
  [
    "coordinate real general",
    "2 2 3/1 1 1/2 2 1",
    /^parse: line 4: expected 3 entries, but the file ends after 2/,
  ],
  [
    "coordinate real general",
    "2 2 2/1 1 1/2 2",
    /^parse: line 4: expected row, column, value for entry 2 of 2/,
  ],
  ["coordinate real general", "2 2 1/1 1 1/2 2 1", /^parse: line 4: the file goes on after the 1 entry/],
  ["coordinate real general", "2 2 1/1 1 1 2", /^parse: line 3: expected row, column, value/],
  ["coordinate real general", "2 2 1/0 1 1", /^parse: line 3: .*indices start at 1/],
  ["coordinate real general", "2 2 1/1 3 1", /^parse: line 3: the column index 3 is outside 1 to 2/],
  ["coordinate real general", "2 2 1/1.5 1 1", /^parse: line 3: .*not an integer/],
  ["coordinate real general", "2 2 1/1 1 NaN", /^parse: line 3: "NaN" is not a finite number/],
  ["coordinate real general", "2 2 1/1 1 4,5", /^parse: line 3: .*decimal point/],
  ["coordinate real general", "1 1 2/1 1 1e308/1 1 1e308", /^parse: .*add up beyond the range/],
  ["coordinate real general", "2 -2 1", /^parse: line 2: expected the size line/],
  ["coordinate real general", "% nothing", /^parse: line 2: the file ends before the size line/],
  ["coordinate real symmetric", "2 2 2/2 1 5/1 2 5", /^parse: line 4: .*mirrors the one on line 3/],
  ["coordinate real symmetric", "2 3 0", /^parse: line 2: .*must be square/],
  ["coordinate real skew-symmetric", "2 2 1/1 1 5", /^parse: line 3: .*must be zero/],
  ["coordinate complex hermitian", "2 2 1/1 1 5 1", /^parse: line 3: .*must be real/],
  ["coordinate quaternion general", "1 1 0", /^parse: line 1: .*unknown field "quaternion"/],
  ["coordinate real", "1 1 0", /^parse: line 1: the banner ends before the symmetry/],
  ["array pattern general", "1 1", /^parse: line 1: .*coordinate format/],
  ["array real general", "2 2/1 2/3 4", /^parse: line 3: expected value for entry 1 of 4/],
  ["array real general", "20000 20000/1", /^parse: line 2: expected 400000000 entries, but the file is only/],
  ["coordinate real general", "5 5 99999999999/1 1 1", /^parse: line 2: expected 99999999999 entries/],
  ["coordinate real general", "90000000 90000000 1/1 1 1", /^too-large: line 2: .*must leave rows empty/],
  ["coordinate real general", "30000 30000 1/1 29000 1", /^too-large: line 2: .*must leave rows empty/],
  ["array real general", "100000 100000/1", /^too-large: line 2: .*46340 × 46340/],
  ["coordinate real general", "2000000000 2000000000 1/1 1 1", /^too-large: line 2: /],
  ["coordinate real general", "1000000 1000000 1/1 700000 1", /^too-large: line 2: .*in full/],
])("refuses %s: %s", (kind, body, message) => expect(failure(file(kind, body))).toMatch(message));

test("refuses a gzip stream that is cut short, damaged or too large", () => {
  const packed = gzipSync(clean, { level: 0 });
  expect(failure(packed.subarray(0, -12))).toMatch(/^parse: the gzip stream is cut short/);
  const damaged = Buffer.from(packed.toString("latin1").replace("4.5", "4.6"), "latin1");
  expect(failure(damaged)).toMatch(/^parse: the gzip stream is damaged/);

  const large = gzipSync(clean + " ".repeat(1e6));
  expect(failure(large, { maxBytes: 1e5 })).toMatch(/^too-large: .*grows past the limit of 100000/);
  large.writeUInt32LE(100, large.length - 4);
  expect(failure(large, { maxBytes: 1e5 })).toMatch(/^too-large: /);
});
