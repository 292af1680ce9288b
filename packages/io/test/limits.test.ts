import { execFileSync } from "node:child_process";
import { deflateSync, gzipSync } from "node:zlib";
import { band } from "@linsys/core";
import { writeMatrix } from "@linsys/io";
import { expect, test } from "vitest";
import { failure, fixture, workbook, zip } from "./helpers.ts";

/** Reads with the built package, in a process whose heap is too small for a string for each cell. */
function readInSmallHeap(input, megabytes) {
  const script = `
    import { readFileSync } from "node:fs";
    import { readMatrixWithDetails } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
    try { console.log(readMatrixWithDetails(readFileSync(0)).matrix.cols); } catch (error) { console.log(error.message); }`;
  const args = [`--max-old-space-size=${megabytes}`, "--input-type=module", "--eval", script];
  return execFileSync(process.execPath, args, { input, encoding: "utf8" }).trim();
}

test.each([
  ["a row", `${"12,".repeat(2e6)}1`, "2000001"],
  ["a title", `${"ab ".repeat(2e6)}\n1 2`, "2"],
])("%s of millions of cells takes little more memory than its text", (_, text, cols) => {
  expect(readInSmallHeap(text, 48)).toBe(cols);
});

test("a row past the limit is refused before it is split", () => {
  const members = Array(101).fill(gzipSync("1,".repeat(1e6)));
  expect(readInSmallHeap(Buffer.concat(members), 320)).toMatch(/^line 1: the row is too long/);
});

test("a cell, brackets and variables have limits", () => {
  expect(failure("a".repeat(3e6))).toMatch(/^too-large: line 1: a cell is longer/);
  expect(failure(`A = ${"[".repeat(1e5)}`)).toMatch(/nested too deeply/);
  expect(failure("a = [1]\n".repeat(100_001))).toMatch(/^too-large: .*100000 variables/);
  expect(failure(workbook("<a>".repeat(1e3)))).toMatch(/not valid XML/);
});

test("maxBytes holds for all that a container inflates", () => {
  const spaces = " ".repeat(6e4);
  const array = Buffer.concat([fixture("octave-v6.mat").subarray(128, 256), Buffer.alloc(2e5)]);
  const packed = deflateSync(array);
  const mat = Buffer.concat([
    fixture("v7.mat").subarray(0, 128),
    Buffer.from(Uint32Array.of(15, packed.length).buffer),
    packed,
  ]);
  for (const file of [
    zip({ a: `1${spaces}${spaces}` }),
    zip({ a: Buffer.concat([gzipSync(`1${spaces}${spaces}`)]) }),
    workbook(spaces + spaces),
    mat,
  ]) {
    expect(failure(file, { maxBytes: 1e5 })).toMatch(/^too-large: .*grows past the limit of 100000 bytes/);
  }
});

test.each([
  { format: "delimited" },
  { format: "json" },
  { format: "delimited", gzip: true },
  { format: "npy" },
])("a long band is refused as %j before an entry is written", (options) => {
  const a = band({ n: 1e6, diagonals: { 0: new Float64Array(1e6).fill(Number.NaN) } });
  expect(() => writeMatrix(a, options)).toThrow(expect.objectContaining({ code: "too-large" }));
});
