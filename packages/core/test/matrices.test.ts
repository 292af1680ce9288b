import { runInNewContext } from "node:vm";
import {
  band,
  configure,
  isLinsysError,
  LinsysError,
  matrix,
  multiply,
  packed,
  tridiagonal,
  vector,
} from "@linsys/core";
import { errorOf, oracle, plain, randomRows, TYPES } from "@linsys/testing";
import * as math from "mathjs";
import { Matrix } from "ml-matrix";
import ndarray from "ndarray";
import * as np from "numpy-ts";
import { describe, expect, test } from "vitest";

const A = [
  [1, 2, 0],
  [3, 4, 5],
  [0, 6, 7],
];
const code = (call) => errorOf(call).code;

describe("every form of one matrix", () => {
  const forms = {
    "row-major": matrix(Float64Array.from(A.flat()), { rows: 3, cols: 3, order: "row-major" }),
    "column-major": matrix(Float32Array.of(1, 3, 0, 2, 4, 6, 0, 5, 7), {
      rows: 3,
      cols: 3,
      order: "column-major",
    }),
    tridiagonal: tridiagonal({
      lower: [3, 6],
      diagonal: Int32Array.of(1, 4, 7),
      upper: vector(Float32Array.of(2, 5)),
    }),
    diagonals: band({ n: 3, diagonals: { [-1]: [3, 6], 0: [1, 4, 7], 1: [2, 5] } }),
    SciPy: band(
      [
        [null, 2, 5],
        [1, 4, 7],
        [3, 6, Number.NaN],
      ],
      { kl: 1, ku: 1 },
    ),
  };
  const foreign = {
    rows: A,
    "typed rows": A.map((row) => Float64Array.from(row)),
    "ml-matrix": new Matrix(A),
    mathjs: math.matrix(A),
    "sparse mathjs": math.sparse(A),
    ndarray: ndarray(Float64Array.of(9, 1, 3, 0, 2, 4, 6, 0, 5, 7), [3, 3], [1, 3], 1),
    stdlib: { shape: [3, 3], strides: [3, 1], length: 9, get: (i, j) => A[i][j] },
    "numpy-ts": np.array(A),
    "a transposed numpy-ts array of BigInt": np.array(A, "int64").T.copy().T,
  };

  test.each(Object.entries(forms))("%s reads back", (_, a) => {
    expect(a.toArray()).toEqual(A);
    expect([a.rows, a.cols, a.complex, a.get(2, 0), a.get(1, 2)]).toEqual([3, 3, false, 0, 5]);
  });

  test.each(Object.entries({ ...forms, ...foreign }))("%s multiplies", (_, a) => {
    expect(multiply(a, [1, 10, 100])).toEqual([21, 543, 760]);
    expect(multiply(a, [1, 10, 100], { transpose: true })).toEqual([31, 642, 750]);
  });
});

test("a complex numpy-ts array is a vector, and a tensor is told what to call", () => {
  expect(multiply([[2]], np.array([new np.Complex(1, -3)]))).toEqual([{ re: 2, im: -6 }]);
  const tensor = { shape: [1, 1], strides: [1], arraySync: () => [[2]] };
  expect(errorOf(() => multiply(tensor, [1]))).toMatchObject({
    code: "argument",
    message: expect.stringContaining("arraySync()"),
  });
});

test.each(TYPES)("multiply in $name, with every transpose", (type) => {
  const a = randomRows(type, 5, 600, 1);
  for (const transpose of [false, true, "conjugate"]) {
    const x = randomRows(TYPES[2], transpose ? 5 : 600, 2, 2);
    const error = oracle.subtract(
      multiply(plain(type, a), x, { transpose }),
      oracle.product(oracle.op(a, transpose), x),
    );
    expect(oracle.normMax(error) / Number.EPSILON).toBeLessThan(600);
  }
});

test("the result follows x", () => {
  const i = { re: 0, im: 1 };
  expect(multiply([[2]], Float32Array.of(3))).toEqual(Float32Array.of(6));
  expect(multiply([[2]], Int8Array.of(3))).toEqual(Float64Array.of(6));
  expect(multiply([[2]], [[3, i]])).toEqual([
    [
      { re: 6, im: 0 },
      { re: 0, im: 2 },
    ],
  ]);
  expect(multiply([[i]], Float32Array.of(3)).data).toEqual(Float32Array.of(0, 3));
  expect(multiply([[2]], new Matrix([[3, 4]]))).toEqual([[6, 8]]);
  const x = multiply(A, matrix([1, 0, 0, 1, 0, 0], { rows: 3, cols: 2, order: "row-major" }));
  expect([x.order, ...x.data]).toEqual(["row-major", 1, 2, 3, 4, 0, 6]);
});

test("out may be x, and nothing else that overlaps", () => {
  const data = Float64Array.of(1, 10, 100, 0);
  expect(code(() => multiply(A, data.subarray(0, 3), { out: data.subarray(1) }))).toBe("argument");
  expect(code(() => multiply(band({ n: 4, diagonals: { 0: data } }), [1, 1, 1, 1], { out: data }))).toBe(
    "argument",
  );
  expect(code(() => multiply(A, [1, 1, 1], { out: A[0] }))).toBe("argument");
  expect(code(() => multiply(A, [1, 1, 1], { out: data }))).toBe("shape");
  const x = data.subarray(0, 3);
  expect(multiply(A, x, { out: x })).toBe(x);
  expect([...data]).toEqual([21, 543, 760, 0]);
});

test("typed arrays are shared, also from another realm", () => {
  const data = runInNewContext("new Float64Array([1, 2, 3])");
  const a = packed(data, { uplo: "upper" });
  a.add(0, 1, 5);
  data[2] = 9;
  expect(a.toArray()).toEqual([
    [1, 7],
    [0, 9],
  ]);
  expect(data[1]).toBe(7);
  expect(packed([1, 2, 3], { uplo: "lower" }).toArray()).toEqual([
    [1, 0],
    [2, 3],
  ]);
});

test("assembly stays inside the structure", () => {
  const a = band({ n: 4, kl: 0, ku: 2, complex: true });
  a.add(0, 2, 1);
  a.add(0, 2, { re: 1, im: 2 });
  expect(a.get(0, 2)).toEqual({ re: 2, im: 2 });
  expect(code(() => a.set(1, 0, 1))).toBe("structure");
  expect(code(() => a.set(0, 4, 1))).toBe("shape");
  expect(code(() => band({ n: 2, kl: 1, ku: 1 }).set(0, 0, { re: 0, im: 1 }))).toBe("argument");
  expect(code(() => packed([1, 2, 3], { uplo: "lower" }).set(0, 1, 1))).toBe("structure");
});

test("corners add to what they overlap when n ≤ 2", () => {
  const corners = { topRight: 10, bottomLeft: 20 };
  const upper = Float64Array.of(3);
  expect(tridiagonal({ lower: [], diagonal: [1], upper: [], ...corners }).toArray()).toEqual([[31]]);
  expect(tridiagonal({ lower: [2], diagonal: [1, 1], upper, ...corners }).toArray()).toEqual([
    [1, 13],
    [22, 1],
  ]);
  expect(upper[0]).toBe(3);
  expect(tridiagonal({ lower: [2, 2], diagonal: [1, 1, 1], upper: [3, 3], ...corners }).toArray()).toEqual([
    [1, 3, 10],
    [2, 1, 3],
    [20, 2, 1],
  ]);
});

test.each([
  ["argument", /order is required/, () => matrix([1], { rows: 1, cols: 1 })],
  ["shape", /3 entries, but 2×2 needs 4/, () => matrix([1, 2, 3], { rows: 2, cols: 2, order: "row-major" })],
  ["shape", /two each/, () => vector([1, 2, 3], { complex: true })],
  [
    "shape",
    /lower has 3 entries/,
    () => tridiagonal({ lower: [0, 1, 1], diagonal: [1, 1, 1], upper: [1, 1] }),
  ],
  ["shape", /diagonals\[2\]/, () => band({ n: 3, diagonals: { 2: [1, 2] } })],
  ["shape", /such as 3 or 6/, () => packed([1, 2, 3, 4], { uplo: "lower" })],
  ["shape", /a\[1\] has 1 entries/, () => multiply([[1, 2], [3]], [1, 2])],
  ["argument", /a\[0\]\[1\] is "2"/, () => multiply([[1, "2"]], [1, 2])],
  ["argument", /x\[1\] is null/, () => multiply([[1, 2]], [1, null])],
  ["argument", /x\[0\] is 1n/, () => multiply([[1]], BigInt64Array.of(1n))],
  ["argument", /unknown option "transposed"/, () => multiply([[1]], [1], { transposed: true })],
  ["argument", /threads/, () => configure({ threads: 0 })],
  ["too-large", /at most/, () => band({ n: 1e9, kl: 500, ku: 500 })],
])("bad input gives %s: %s", (expected, message, call) => {
  expect(errorOf(call)).toMatchObject({ code: expected, message: expect.stringMatching(message) });
});

test("isLinsysError knows only our errors", () => {
  expect(isLinsysError(new LinsysError("shape", ""))).toBe(true);
  expect([new Error(), null, { code: "shape" }].some(isLinsysError)).toBe(false);
});

test.each(["lower", "upper"])("multiply takes a packed %s triangle as its structure says", (uplo) => {
  const corner = { re: 2, im: uplo === "lower" ? 1 : -1 };
  const a = packed([4, corner, 5], { uplo });
  const product = (structure) => multiply(a, [1, 10], { structure }).flatMap(({ re, im }) => [re, im]);
  expect(product("hermitian")).toEqual([24, -10, 52, 1]);
  expect(product("symmetric")).toEqual([24, 10 * corner.im, 52, corner.im]);
  expect(product("triangular")).toEqual(uplo === "lower" ? [4, 0, 52, 1] : [24, -10, 50, 0]);
  expect(product(undefined)).toEqual(product("triangular"));
});

test.each(["lower", "upper"])("multiply reads the %s half of any storage as solve does", (uplo) => {
  const corner = { re: 2, im: uplo === "lower" ? 1 : -1 };
  const rows =
    uplo === "lower"
      ? [
          [4, undefined],
          [corner, 5],
        ]
      : [
          [4, corner],
          [Number.NaN, 5],
        ];
  const half = band({ n: 2, diagonals: { 0: [4, 5], [uplo === "lower" ? -1 : 1]: [corner] } });
  const identity = [
    [1, 0, 1, 0],
    [0, 1, 0, 1],
  ];
  for (const structure of ["hermitian", "positive-definite", "symmetric", "triangular"]) {
    for (const x of [[1, 10], identity]) {
      const expected = multiply(packed([4, corner, 5], { uplo }), x, { structure });
      for (const a of [rows, half]) expect(multiply(a, x, { structure, uplo })).toEqual(expected);
    }
  }
  expect(code(() => multiply(half, [1, 10], { structure: "hermitian" }))).toBe("structure");
  expect(code(() => multiply(half, [1, 10], { uplo }))).toBe("argument");
});

test("multiply holds a to its structure", () => {
  const a = [
    [2, 0, 0],
    [1, 2, 0],
    [1, 1, 2],
  ];
  expect(multiply(a, [1, 1, 1], { structure: "triangular", unitDiagonal: true })).toEqual([1, 2, 3]);
  expect(multiply([[1, 2]], [1, 1], { structure: "general" })).toEqual([3]);
  expect(code(() => multiply(a, [1, 1, 1], { structure: "tridiagonal" }))).toBe("structure");
  expect(code(() => multiply(a, [1, 1, 1], { kl: 1 }))).toBe("structure");
  expect(code(() => multiply(packed([1], { uplo: "lower" }), [1], { uplo: "upper" }))).toBe("argument");
});
