import { gzipSync } from "node:zlib";
import { writeMatrix } from "linsys/io";
import { describe, expect, test } from "vitest";
import { file, hilbert, json, linsys, toeplitz } from "./helpers.ts";

const near = (values, digits = 14) => values.map((value) => expect.closeTo(value, digits));
const a = file("a.csv", "4,1\n2,3\n");
const b = file("b.csv", "1\n2\n");
const x = near([0.1, 0.6]);

test("prints a short report", async () => {
  const { code, out, err } = await linsys("solve", a, b);
  expect([code, err]).toEqual([0, ""]);
  for (const line of [
    /Matrix +a.csv, 2 × 2, real/,
    /Method +LU/,
    /Determinant +10\n/,
    /1\d digits can be trusted/,
  ]) {
    expect(out).toMatch(line);
  }
  expect(out).toMatch(/\nx\[1\] +0.1\nx\[2\] +0.6\n$/);
});

test("says that it made up b, and abridges a long x", async () => {
  const { out } = await linsys("solve", file("t.mtx", toeplitz(2000, { "-1": 1, 0: 4, 1: 2 })));
  expect(out).toContain("b = A·(1, …, 1)");
  expect(out).toMatch(/x\[4\] +1\n⋮\nx\[1997\] +1\n/);
  expect(out).toMatch(/Determinant +[\d.]+e\+1066\n/);
});

test("prints JSON, flat for one right-hand side and by rows for several", async () => {
  const small = expect.closeTo(0, 13);
  expect(await json("solve", a, b)).toEqual({
    n: 2,
    method: "lu",
    x,
    rcond: expect.closeTo(0.35, 0),
    condition: expect.closeTo(3.2, 0),
    forwardError: small,
    backwardError: small,
    det: { sign: 1, logAbs: expect.closeTo(Math.LN10, 13) },
  });
  const several = await json("solve", a, file("b2.csv", "1,5\n2,5\n"));
  expect(several).toMatchObject({ x: [near([0.1, 1]), near([0.6, 1])], forwardError: [small, small] });
});

test("solves with A, its transpose and its conjugate transpose", async () => {
  const c = file("c.csv", "1i,1\n0,2\n");
  const parts = async (...flags) => (await json("solve", c, b, ...flags)).x.flatMap(({ re, im }) => [re, im]);
  expect(await parts()).toEqual(near([0, 0, 1, 0]));
  expect(await parts("--transpose")).toEqual(near([0, -1, 1, 0.5]));
  expect(await parts("--conjugate-transpose")).toEqual(near([0, 1, 1, -0.5]));
  expect((await json("solve", a, "--transpose")).x).toEqual(near([1, 1]));
});

describe("gives the same x for", () => {
  const rows = [
    [4, 1],
    [2, 3],
  ];
  test.each(
    Object.entries({
      "Matrix Market, gzipped": [gzipSync(writeMatrix(rows, { format: "matrix-market" })), "[1, 2]"],
      "a b in single precision": [
        writeMatrix(rows, { format: "npy" }),
        writeMatrix(Float32Array.of(1, 2), { format: "npy" }),
      ],
      "b as a row": ["[[4, 1], [2, 3]]", "1 2"],
      "pandas without its index": ["0,1\n4,1\n2,3\n", "0\n1\n2\n"],
      "decimal commas in both files": ["4,0;1\n2;3\n", "1,0\n2,0\n"],
      "decimal commas in some rows of b": ["4,0;1\n2;3\n", "1,0\n2\n"],
      "pandas with decimal commas": ["0;1\n4,0;1\n2;3\n", "0\n1,0\n2,0\n"],
      "decimal commas in A alone": ["4,0;1\n2;3\n", "1.0\n2\n"],
      "--b-decimal point": ["4,0;1\n2;3\n", "1.000\n2\n", "--b-decimal", "point"],
      "labels in another order": [",u,v\ntop,4,1\nlow,2,3\n", "low,2\ntop,1\n"],
      "--header and --b-header": ["7,8\n4,1\n2,3\n", "9\n1\n2\n", "--header", "--b-header"],
      "--labels and --b-skip-lines": ["7,4,1\n8,2,3\n", "2\n1\n2\n", "--labels", "--b-skip-lines", "1"],
      "--decimal": ["4,000 1\n2 3\n", "1,000\n2\n", "--decimal", "comma"],
    }),
  )("%s", async (_, [left, right, ...flags]) => {
    expect((await json("solve", file("left.xyz", left), file("right.mtx", right), ...flags)).x).toEqual(x);
  });

  test("an augmented table", async () => {
    expect((await json("solve", file("ab.csv", "4,1,1\n2,3,2\n"), "--augmented")).x).toEqual(x);
  });
});

test.each([
  [[], "tridiagonal-ldl"],
  [["--structure", "general", "--threads", "1"], "lu"],
  [["--structure", "band"], "band-lu"],
  [["--structure", "tridiagonal"], "tridiagonal-lu"],
  [["--structure", "positive-definite"], "tridiagonal-ldl"],
])("with %j the method is %s", async (flags, method) => {
  const result = await json("solve", file("t.mtx", toeplitz(30, { "-1": 1, 0: 4, 1: 1 })), ...flags);
  expect(result).toMatchObject({ method, x: near(Array(30).fill(1)) });
});

test.each(["single", "mixed", "extra"])("--precision %s stays within its bound", async (precision) => {
  const result = await json("solve", a, b, "--precision", precision);
  const error = Math.max(Math.abs(result.x[0] - 0.1), Math.abs(result.x[1] - 0.6)) / 0.6;
  expect(error).toBeLessThanOrEqual(result.forwardError);
  expect(result.forwardError > 1e-10).toBe(precision === "single");
});

test.each([
  ["tridiagonal-lu", { "-1": 1, 0: 4, 1: 2 }],
  ["band-lu", { "-2": 1, 0: 5, 3: 2 }],
  ["cyclic", { "-99999": 2, "-1": 1, 0: 4, 1: 2, 99999: 1 }],
])("%s works at an order that could not be stored in full", async (method, diagonals) => {
  const path = file("long.mtx", toeplitz(1e5, diagonals));
  const result = await json("solve", path);
  expect(result.method).toBe(method);
  expect(result.x.every((value) => Math.abs(value - 1) <= result.forwardError)).toBe(true);
  expect(result.forwardError).toBeLessThan(1e-12);
  expect((await json("info", path)).det.logAbs).toBeCloseTo(result.det.logAbs, 4);
});

test("an ill-conditioned matrix gets its report, and exit code 1", async () => {
  const path = file("h.json", hilbert(14));
  const { code, out, err } = await linsys("solve", path);
  expect(code).toBe(1);
  expect(out).toContain("no digit can be trusted");
  expect(err).toMatch(/^linsys: h.json: the matrix is ill-conditioned.*\n$/);
  expect(JSON.parse((await linsys("solve", path, "--json")).out).rcond).toBeLessThan(Number.EPSILON);
});

test("says how many digits are lost, and names what is not determined", async () => {
  const near = file("near.csv", "1,1\n1,1.0001");
  expect((await linsys("solve", near)).out).toMatch(/Condition +about 80000: x loses 5 digits of data/);
  for (const g of ["1", "0.1"]) {
    const rows = ["in,2,0,0,0", `p,0,${g},-${g},0`, `q,0,-${g},${+g + 0.2},-0.2`, "r,0,0,-0.2,0.2"];
    const { code, err } = await linsys("solve", file("floating.csv", `,in,p,q,r\n${rows.join("\n")}`));
    expect([code, err]).toEqual([
      1,
      expect.stringContaining("Least determined: p, q, r. It usually helps to pin"),
    ]);
  }
  expect((await linsys("solve", file("twice.csv", "1,2\n4,8"))).err).toMatch(/column 2 .*x\[1\], x\[2\]/);
});

test.each([
  [1, /bad: the matrix is singular/, "1,2\n2,4"],
  [
    1,
    /bad: the matrix is singular: column 1 is all zeros/,
    "%%MatrixMarket matrix coordinate real general\n999 999 1\n1 700 1",
  ],
  [1, /bad: .*not positive definite/, "1,2\n2,1", "--structure", "positive-definite"],
  [2, /bad: .*A\(\d, \d\)/, "1,2\n3,1", "--structure", "symmetric"],
  [2, /bad: line 2: row 2, column 1 is empty/, "1,2\n,4"],
  [2, /bad: line 1: .*--decimal comma for 1.234 or --decimal point for 1234/, "1,234\t2\n3\t4"],
  [2, /bad: the matrix is 2 × 3, .*--augmented.*--labels/, "1,2,3\n4,5,6"],
  [2, /bad: the matrix is 3 × 2, .*--header/, "1,2\n3,4\n5,6"],
  [2, /bad: .*--augmented needs more columns/, "1,2\n3,4", "--augmented"],
  [2, /bad: line 2: .*too large/, "%%MatrixMarket matrix array real general\n99999 99999\n"],
  [2, /b.csv: B is 2 × 1, but A needs 3 rows/, "1 0 0\n0 1 0\n0 0 1", b],
  [2, /nan.csv: line 2: .*not a finite number/, "1,2\n3,4", file("nan.csv", "1\nNaN")],
  [2, /--b-decimal comma or --b-delimiter comma/, "1;2\n3;4", file("pairs.csv", "1,5\n2,5")],
  [2, /points here may mark thousands/, "1,5;2\n3;4", file("thousands.csv", "1.500\n250")],
  [2, /none.csv: no such file/, "1", file("none.csv")],
  [2, /unknown option '--strcture' \(Did you mean --structure\?\)/, "1", "--strcture", "band"],
  [2, /whole number from 1/, "1", "--threads", "0"],
])("exits with %i and one line like %s", async (expected, message, content, ...rest) => {
  const { code, out, err } = await linsys("solve", file("bad", content), ...rest);
  expect(err).toMatch(message);
  expect(err).toMatch(/^linsys: [^\n]+\n$/);
  expect([code, out]).toEqual([expected, ""]);
});

test("says when the labels of B are not those of A", async () => {
  const { out } = await linsys("solve", file("l.csv", "p,4,1\nq,2,3\n"), file("r.csv", "Q,2\np,1\n"));
  expect(out).toMatch(/r.csv: .*the labels differ from those of A/);
});

test("labels cannot act on the terminal", async () => {
  const { out } = await linsys("solve", file("e.csv", "\x1b[2Jred,b\u202e\x9b\n4,1\n2,3\n"));
  expect(out).toContain("\ufffd[2Jred");
  expect(out.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
});

test("has help with examples, a version, and advice for a missing verb", async () => {
  expect(await linsys("--help")).toMatchObject({ code: 0, out: expect.stringContaining("Examples:") });
  expect((await linsys("solve", "--help")).out).toMatch(/--augmented[\s\S]*Examples:/);
  expect((await linsys("--version")).out).toMatch(/^\d+\.\d+\.\d+\S*\n$/);
  expect(await linsys(a)).toMatchObject({ code: 2, err: expect.stringContaining("linsys solve a.csv") });
  expect((await linsys("slove", a)).err).toContain("Did you mean solve?");
});
