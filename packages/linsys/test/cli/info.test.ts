import { expect, test } from "vitest";
import { file, json, linsys, toeplitz } from "./helpers.ts";

test("describes a matrix and draws its pattern", async () => {
  const { code, out } = await linsys("info", file("a.txt", "2 -1 0\n-1 2 -1\n0 -1 2\n"));
  expect(code).toBe(0);
  for (const line of [
    /Size +3 × 3, real/,
    /Non-zeros +7 /,
    /Structure +tridiagonal, symmetric/,
    /Bandwidths +1 below the diagonal, 1 above/,
    /Definiteness +positive definite/,
    /1-norm +4\n/,
    /Condition +about 8 /,
    /Determinant +4\n/,
    /│ ■ ■ · │\n│ ■ ■ ■ │\n│ · ■ ■ │/,
  ]) {
    expect(out).toMatch(line);
  }
});

test("draws a large pattern small", async () => {
  const { out } = await linsys("info", file("d.mtx", toeplitz(3200, { 0: 1 })));
  const lines = out.split("\n").filter((line) => line.startsWith("│"));
  expect(lines).toEqual(Array.from({ length: 16 }, (_, i) => `│${`${" ".repeat(2 * i)}▀▄`.padEnd(32)}│`));
});

const ring = (diagonal, beside) =>
  toeplitz(41, { "-40": beside, "-1": beside, 0: diagonal, 1: beside, 40: beside });

test.each([
  ["diagonal", "symmetric", "positive definite", "2 0\n0 3"],
  ["diagonal", "symmetric", "indefinite", "2 0\n0 -3"],
  ["diagonal", "symmetric", "not definite", "2 0\n0 0"],
  ["upper triangular", "none", undefined, "1 2 3\n0 4 5\n0 0 6"],
  ["general", "symmetric", "indefinite", "1 2 3\n2 1 4\n3 4 1"],
  ["general", "symmetric", "negative definite", "-5 1 1\n1 -5 1\n1 1 -5"],
  ["general", "hermitian", "positive definite", "2,1i\n-1i,2"],
  ["general", "symmetric", undefined, "2,1i\n1i,2"],
  ["general", "skew-symmetric", undefined, "0 1\n-1 0"],
  ["tridiagonal", "symmetric", "negative definite", toeplitz(40, { "-1": 1, 0: -2, 1: 1 })],
  ["band", "symmetric", "indefinite", toeplitz(40, { "-3": 1, 0: 0.5, 3: 1 })],
  ["cyclic tridiagonal", "symmetric", "positive definite", ring(2.001, -1)],
  ["cyclic tridiagonal", "symmetric", "indefinite", ring(1.999, -1)],
  ["rectangular", "none", undefined, "1 2 3\n4 5 6"],
])("finds %s, %s, %s", async (structure, symmetry, definiteness, content) => {
  const found = await json("info", file("a", content));
  expect([found.structure, found.symmetry, found.definiteness]).toEqual([structure, symmetry, definiteness]);
});

test("describes a singular matrix without failing", async () => {
  const { code, out } = await linsys("info", file("s.csv", "1,2\n3,6\n"));
  expect(code).toBe(0);
  expect(out).toMatch(/Condition +infinite.*\nDeterminant +0\n/);
});

test("counts the eigenvalues of each sign, where LDL shows them", async () => {
  // They are 5, −1 and −1.
  const path = file("a", "1 2 2\n2 1 2\n2 2 1");
  expect((await json("info", path)).inertia).toEqual({ positive: 1, negative: 2, zero: 0 });
  expect((await linsys("info", path)).out).toMatch(/indefinite \(eigenvalues: 1 positive, 2 negative\)/);
});
