import * as band from "@linsys/band";
import * as general from "@linsys/general";
import * as hermitian from "@linsys/hermitian";
import { errorOf, plain, randomRows, TYPES } from "@linsys/testing";
import * as triangular from "@linsys/triangular";
import * as tridiag from "@linsys/tridiag";
import { solve, sparse } from "linsys";
import { describe, expect, test } from "vitest";

function toSparse(rows, complex) {
  const a = sparse({ rows: rows.length, cols: rows.length, complex });
  for (const [i, row] of rows.entries())
    for (const [j, value] of row.entries()) if ((value.re ?? value) !== 0) a.set(i, j, value);
  return a;
}

const parts = (x) => x.flatMap((value) => (typeof value === "number" ? [value] : [value.re, value.im]));

describe.each(TYPES.filter((type) => !type.single))("$name", (type) => {
  test.each([
    ["general", general.solve, { kl: 3, ku: 5 }, {}],
    ["general, transposed", general.solve, { kl: 3, ku: 5 }, { transpose: "conjugate" }],
    ["hermitian", hermitian.solve, { kl: 4, ku: 4, mirror: "hermitian" }, {}],
    ["hermitian, one triangle", hermitian.solve, { kl: 4, ku: 0 }, { uplo: "lower" }],
    ["band", band.solve, { kl: 2, ku: 3 }, {}],
    ["tridiag", tridiag.solve, { kl: 1, ku: 1 }, {}],
    ["triangular", triangular.solve, { kl: 0, ku: 6 }, {}],
    ["linsys", solve, { kl: 3, ku: 3, mirror: "symmetric" }, {}],
  ])("%s solves a sparse matrix as it does the full one", (_, solver, shape, options) => {
    const rows = plain(type, randomRows(type, 40, 40, 1, { ...shape, dominant: true }));
    const b = rows.map((_, i) => i + 1);
    const [x, expected] = [toSparse(rows, type.complex), rows].map((a) => parts(solver(a, b, options)));
    expect(Math.max(...x.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(1e3 * type.epsilon);
  });
});

test("symmetry is judged by the values, and not by the pattern", () => {
  const a = toSparse(
    [
      [2, 1, 0],
      [1, 2, 0],
      [0, 0, 2],
    ],
    false,
  );
  for (const value of [0, 1e-20]) {
    a.set(2, 0, value);
    for (const x of hermitian.solve(a, [3, 3, 2])) expect(x).toBeCloseTo(1, 14);
  }
  a.set(2, 0, 1);
  expect(errorOf(() => hermitian.solve(a, [3, 3, 2])).code).toBe("structure");
});
