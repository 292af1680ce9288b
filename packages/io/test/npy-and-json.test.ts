import { gzipSync } from "node:zlib";
import { readMatrix } from "@linsys/io";
import { describe, expect, test } from "vitest";
import { failure, npy, rowsOf, z } from "./helpers.ts";

const bytesOf = (array) => Buffer.from(array.buffer.slice(0));

describe(".npy", () => {
  const types = {
    f8: Float64Array,
    f4: Float32Array,
    i8: BigInt64Array,
    u8: BigUint64Array,
    i4: Int32Array,
    u4: Uint32Array,
    i2: Int16Array,
    u2: Uint16Array,
    i1: Int8Array,
    u1: Uint8Array,
  };
  test.each(Object.entries(types))("reads %s in both orders and byte orders", (type, Typed) => {
    const first = type[0] === "u" ? 200 : -1;
    const little = bytesOf(Typed.from([first, 2, 3, 4, 5, 6], /[iu]8/.test(type) ? BigInt : Number));
    const big = Buffer.from(little);
    big[`swap${8 * Typed.BYTES_PER_ELEMENT}`]?.();
    expect(rowsOf(npy(`<${type}`, "(2, 3)", little)).flat()).toEqual([first, 2, 3, 4, 5, 6]);
    expect(rowsOf(npy(`>${type}`, "(2, 3)", big, { fortran: true })).flat()).toEqual([first, 3, 5, 2, 4, 6]);
  });

  test("reads complex, half and boolean types, vectors, later versions and gzip", () => {
    const pairs = [[z(1, 2)], [z(3, -4)]];
    const complex = npy("<c16", "(2,)", bytesOf(Float64Array.of(1, 2, 3, -4)), { version: 2 });
    expect(rowsOf(complex)).toEqual(pairs);
    expect(rowsOf(gzipSync(complex))).toEqual(pairs);
    expect(rowsOf(npy(">c8", "(2L, 1L)", bytesOf(Float32Array.of(1, 2, 3, -4)).swap32()))).toEqual(pairs);
    const halves = bytesOf(Uint16Array.of(0x3c00, 0xc100, 0x7bff, 1));
    expect(rowsOf(npy("<f2", "(1, 4)", halves))).toEqual([[1, -2.5, 65504, 2 ** -24]]);
    expect(rowsOf(npy("|b1", "()", Buffer.of(1)))).toEqual([[1]]);
  });

  test.each([
    ["<f8", "(2, 2)", 24, /^parse: expected 32 bytes of data for 2 × 2, but the file ends after 24/],
    ["<f8", "(1,)", 16, /^parse: .*the file goes on/],
    ["<f8", "(30000, 30000)", 8, /^parse: expected 7200000000 bytes/],
    ["<f8", "(1000000, 1000000)", 8, /^too-large: /],
    ["<f8", "(1, 1, 1)", 8, /^parse: the array has 3 dimensions/],
    ["<f8", "(-1, 1)", 8, /^parse: the .npy header is damaged/],
    ["|O", "(1,)", 8, /^parse: the element type "\|O"/],
    ["<f16", "(1,)", 16, /^parse: .*astype\(float\)/],
  ])("refuses %s %s with %i bytes", (descr, shape, size, message) => {
    expect(failure(npy(descr, shape, Buffer.alloc(size)))).toMatch(message);
  });

  test("names the place of a NaN", () => {
    const data = bytesOf(Float64Array.of(1, Number.NaN, 3, 4));
    expect(failure(npy("<f8", "(2, 2)", data, { fortran: true }))).toMatch(/^parse: row 2, column 1 is NaN/);
  });
});

describe("JSON", () => {
  test.each([
    ["[[1, 2.5e0], [-3, 4]]", [1, 2.5, -3, 4], 2],
    ["\ufeff// note\r\n[\r\n [1,\r\n 2],\r\n]", [1, 2], 2],
    ["[1, 2, 3]", [1, 2, 3], 1],
    ['[["1.5", 2]]', [1.5, 2], 2],
    ['[[1, {"im": 3, "re": 2}]]', [z(1, 0), z(2, 3)], 2],
    ["[]", [], 0],
  ])("reads %j", (file, entries, cols) => {
    expect(rowsOf(file).flat()).toEqual(entries);
    expect(readMatrix(file).cols).toBe(cols);
  });

  test.each([
    ["[[1, 2],\n[3]]", /^parse: line 2: row 2 has 1 number, but row 1 has 2/],
    ["[[1, 2],\n[3, null]]", /^parse: line 2: row 2, column 2 is null/],
    ["[[1,, 2]]", /^parse: line 1: row 1, column 2 is empty/],
    ["[[1, NaN]]", /^parse: .*not a finite number/],
    ["[[1, true]]", /^parse: .*"true" is not a number/],
    ['[[{"re": 1}]]', /^parse: .*a part is missing/],
    ['[[{"re": 1, "imag": 2}]]', /^parse: .*this has "imag"/],
    ["[[1, 2], [3, 4", /^parse: line 1: expected a comma or \], but the file ends/],
    ["[[1]][[2]]", /^parse: .*expected the end of the file/],
    ["[[1], 2]", /^parse: .*opens row 2/],
    ["[".repeat(1e5), /^parse: .*found an array/],
    ['{"a": [[1]]}', /^parse: line 1: expected an array of rows/],
  ])("refuses case %#", (file, message) => expect(failure(file)).toMatch(message));
});

test("names files of other kinds, and misuse", () => {
  expect(failure(Buffer.from("PK\x03\x04rest"))).toMatch(/^parse: the file is a zip archive/);
  expect(failure(Buffer.from(`MATLAB 7.3 MAT-file${" ".repeat(105)}\0\x02IM`))).toMatch(
    /^parse: .*7\.3.*-v7/,
  );
  expect(failure("[4 1; 2 3]", { format: "json" })).toMatch(/^parse: line 1: expected a comma/);
  expect(failure(Buffer.alloc(64))).toMatch(/^parse: the file is binary/);
  expect(failure("1 2", { format: "matrix-market" })).toMatch(/^parse: line 1: .*starts with/);
  expect(failure("1 2", { maxBytes: 2 })).toMatch(/^too-large: /);
  expect(failure([[1]])).toMatch(/^argument: readMatrix: the source is an array/);
  expect(failure("1", { seperator: "," })).toMatch(/^argument: .*unknown option "seperator"/);
});
