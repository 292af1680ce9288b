import { multiply, sparse } from "@linsys/core";
import { readMatrix, readMatrixWithDetails, writeMatrix } from "@linsys/io";
import { openInput, readSystem } from "@linsys/io/internal";
import { expect, test } from "vitest";
import { failure, fixture, lines, rowsOf, z } from "./helpers.ts";

const market = (kind, text) => lines(`%%MatrixMarket matrix coordinate ${kind} / ${text}`);

test.each([
  [
    "real general",
    "2 3 4 / 2 3 5 / 1 1 1 / 2 3 0.5 / 1 2 0",
    [
      [1, 0, 0],
      [0, 0, 5.5],
    ],
  ],
  [
    "pattern symmetric",
    "2 2 2 / 1 1 / 2 1",
    [
      [1, 1],
      [1, 0],
    ],
  ],
  [
    "integer skew-symmetric",
    "2 2 1 / 2 1 3",
    [
      [0, -3],
      [3, 0],
    ],
  ],
  [
    "complex hermitian",
    "2 2 2 / 1 1 4 0 / 2 1 1 2",
    [
      [z(4, 0), z(1, -2)],
      [z(1, 2), z(0, 0)],
    ],
  ],
  ["real general", "0 0 0", []],
])("a coordinate file that is %s gives a sparse matrix", (kind, text, rows) => {
  const a = readMatrix(market(kind, text), { sparse: true });
  expect([a.storage, a.toArray()]).toEqual(["sparse", rows]);
  expect(readMatrix(market(kind, text), { sparse: false }).storage).toBe("dense");
});

test.each([
  ...["bsr2", "coo", "cplx", "csc", "csr", "dia"].map((name) => [`${name}.npz`, undefined]),
  ["scipy.hb", undefined],
  ["v4s.mat", "A"],
  ["problem.mat", undefined],
  ["west.tar.gz", undefined],
])("%s gives the same entries in sparse storage", (file, name) => {
  const { matrix } = readMatrixWithDetails(fixture(file), { name, sparse: true });
  expect([matrix.storage, matrix.toArray()]).toEqual(["sparse", rowsOf(fixture(file), { name })]);
});

test("a file of every entry stays dense", () => {
  for (const text of ["1,0 / 0,1", "%%MatrixMarket matrix array real general / 1 1 / 2"])
    expect(readMatrix(lines(text), { sparse: true }).storage).toBe("dense");
});

test("a matrix that is too large to store in full is read and written", () => {
  const text = `${market("real general", "900000 1000000 3 / 900000 1 2.5 / 7 8 -1 / 1 1000000 1e-300")}\n`;
  expect(failure(text)).toMatch(/^too-large/);
  const a = readMatrix(text, { sparse: true });
  expect(multiply(a, new Float64Array(1e6).fill(2))[899999]).toBe(5);
  expect(writeMatrix(a, { format: "matrix-market" })).toBe(text);
  expect(() => writeMatrix(a, { format: "npy" })).toThrow(expect.objectContaining({ code: "too-large" }));
});

test("an assembled matrix is written in every format", () => {
  const a = sparse({ rows: 2, cols: 3, complex: true });
  a.add(1, 2, z(0.1, -2));
  a.add(0, 0, 3);
  a.add(1, 0, 0);
  expect(writeMatrix(a, { format: "matrix-market" })).toBe(
    `${market("complex general", "2 3 2 / 1 1 3 0 / 2 3 0.1 -2")}\n`,
  );
  for (const format of ["npy", "json", "delimited"])
    expect(rowsOf(writeMatrix(a, { format }))).toEqual(a.toArray());
  a.set(0, 1, Number.NaN);
  expect(() => writeMatrix(a, { format: "matrix-market" })).toThrow("a[0][1] is NaN");
});

test.each([
  ["2 2 2 / 2 1 1e308 / 2 1 1e308", {}, /^parse: .*\(2, 1\) add up beyond/],
  ["100000000 99999999 1 / 1 1 1", {}, /^too-large: .*must leave rows empty/],
  ["1 1 1 / 1 1 1", { compact: false }, /^argument: .*Give one of them/],
])("%s with %j is refused", (text, options, message) => {
  expect(failure(market("real general", text), { sparse: true, ...options })).toMatch(message);
});

test("an augmented coordinate file splits into a sparse A and a dense b", () => {
  const text = market("complex general", "2 3 3 / 1 1 1 2 / 2 2 3 0 / 2 3 5 6");
  const { a, b } = readSystem(openInput("A", text, {}), undefined, { sparse: true, augmented: true });
  expect([a.storage, a.toArray()]).toEqual([
    "sparse",
    [
      [z(1, 2), z(0, 0)],
      [z(0, 0), z(3, 0)],
    ],
  ]);
  expect([b.storage, b.toArray()]).toEqual(["dense", [[z(0, 0)], [z(5, 6)]]]);
});

test("a sparse matrix of mathjs is written without being expanded", () => {
  const foreign = {
    storage: () => "sparse",
    toJSON: () => ({ size: [1e6, 2], ptr: [0, 0, 1], index: [999999], values: [4] }),
  };
  expect(writeMatrix(foreign, { format: "matrix-market" })).toBe(
    `${market("real general", "1000000 2 1 / 1000000 2 4")}\n`,
  );
});
