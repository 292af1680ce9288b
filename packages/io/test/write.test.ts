import { gunzipSync } from "node:zlib";
import { band, matrix, packed, tridiagonal } from "@linsys/core";
import { readMatrix, readMatrixWithDetails, writeMatrix } from "@linsys/io";
import { expect, test } from "vitest";
import { rowsOf, z } from "./helpers.ts";

const a = [
  [1, 0.1],
  [-3, 4e-300],
];

test("writes each text format as its readers expect", () => {
  expect(writeMatrix(a, { format: "matrix-market" })).toBe(
    "%%MatrixMarket matrix array real general\n2 2\n1\n-3\n0.1\n4e-300\n",
  );
  expect(writeMatrix(a, { format: "delimited" })).toBe("1,0.1\n-3,4e-300\n");
  expect(writeMatrix([z(1, -2), z(0, 3)], { format: "delimited" })).toBe("1-2j\n0+3j\n");
  expect(JSON.parse(writeMatrix(a, { format: "json" }))).toEqual(a);
  expect(JSON.parse(writeMatrix(Float64Array.of(1, -0), { format: "json" }))).toEqual([1, -0]);
  expect(gunzipSync(writeMatrix(a, { format: "delimited", gzip: true })).toString()).toBe(
    "1,0.1\n-3,4e-300\n",
  );
});

test("writes an aligned .npy header, and keeps single precision", () => {
  const bytes = writeMatrix(Float32Array.of(0.1, 2), { format: "npy" });
  expect(Buffer.from(bytes).toString("latin1")).toContain(
    "{'descr': '<f4', 'fortran_order': False, 'shape': (2,), }",
  );
  expect(bytes.length % 64).toBe(8);
  expect(readMatrix(bytes).data).toEqual(Float32Array.of(0.1, 2));
});

test("writes compact matrices as coordinates, which read back compact", () => {
  const ones = (n) => new Float64Array(n).fill(1);
  const cyclic = tridiagonal({ lower: ones(8), diagonal: ones(9), upper: ones(8), topRight: z(1, 2) });
  const banded = band({ n: 30, diagonals: { [-3]: ones(27), 0: ones(30) } });
  for (const compact of [cyclic, banded]) {
    const back = readMatrix(writeMatrix(compact, { format: "matrix-market" }));
    expect(back.storage).toBe(compact.storage);
    expect(back.toArray()).toEqual(compact.toArray());
    for (const format of ["npy", "json", "delimited"]) {
      expect(rowsOf(writeMatrix(compact, { format }))).toEqual(compact.toArray());
    }
  }
});

test("labels stay text in a spreadsheet, and read back as labels", () => {
  const file = writeMatrix(a, {
    format: "delimited",
    rowLabels: ["=SUM(A1)", '#1, "top"'],
    columnLabels: ["@x\x1b", "2024"],
  });
  expect(file).toBe(`"","'@x","2024"\n"'=SUM(A1)",1,0.1\n"#1, ""top""",-3,4e-300\n`);
  expect(readMatrixWithDetails(file).rowLabels).toEqual(["'=SUM(A1)", '#1, "top"']);
  expect(rowsOf(file)).toEqual(a);
});

test.each([
  ["non-finite", [[1, Number.NaN]], { format: "npy" }],
  ["argument", a, undefined],
  ["argument", a, { format: "xlsx" }],
  ["argument", a, { format: "json", rowLabels: ["a", "b"] }],
  ["argument", packed(Float64Array.of(1, 2, 3), { uplo: "lower" }), { format: "json" }],
  ["shape", a, { format: "delimited", rowLabels: ["a"] }],
  ["shape", matrix([], { rows: 0, cols: 2, order: "row-major" }), { format: "delimited" }],
])("throws %s in case %#", (code, input, options) => {
  expect(() => writeMatrix(input, options)).toThrow(expect.objectContaining({ code }));
});
