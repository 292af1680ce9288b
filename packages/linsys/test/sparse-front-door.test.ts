import * as general from "@linsys/general";
import {
  circuitProblem,
  errorOf,
  expectSolves,
  oracle,
  plain,
  randomRows,
  seeded,
  TYPES,
} from "@linsys/testing";
import * as linsys from "linsys";
import * as math from "mathjs";
import { describe, expect, test } from "vitest";
import { patternedRows, sparseOf } from "../../sparse/test/matrices.ts";

const { band, factor, lu, matrix, multiply, solve, solveWithBounds, sparse } = linsys;
const list = (n, entry) => Array.from({ length: n }, (_, i) => entry(i));

/** Solves for a known x, and returns the method. */
function methodFor(a, n, options?) {
  const exact = list(n, (i) => 1 + (i % 7));
  const b = multiply(a, exact);
  const { x, method } = solveWithBounds(a, b, options);
  for (const found of [x, solve(a, b, options)])
    expect(found.reduce((most, value, i) => Math.max(most, Math.abs(value - exact[i])), 0)).toBeLessThan(
      1e-7,
    );
  return method;
}

function full(n, assemble) {
  const a = matrix(new Float64Array(n * n), { rows: n, cols: n, order: "row-major" });
  for (let i = 0; i < n; i++) assemble(a, i);
  return a;
}

const arrowhead = (n, skew) =>
  full(n, (a, i) => {
    a.set(0, i, 1);
    a.set(i, 0, 1 + skew);
    a.set(i, i, i === 0 ? n : 4);
  });

describe.each(TYPES)("sparse storage, $name", (type) => {
  const DEFINITE = { mirror: "hermitian", dominant: true };
  test.each([
    ["diagonal", { kl: 0, ku: 0 }, {}],
    ["triangular", { kl: 0, ku: 2, dominant: true }, {}],
    ["triangular", { kl: 2, ku: 0, dominant: true }, { structure: "triangular" }],
    ["tridiagonal-lu", { kl: 1, ku: 1 }, {}],
    ["tridiagonal-ldl", { kl: 1, ku: 1, ...DEFINITE }, {}],
    ["band-lu", { kl: 2, ku: 3 }, {}],
    ["band-cholesky", { kl: 3, ku: 3, ...DEFINITE }, { structure: "positive-definite", uplo: "upper" }],
    ["band-lu", { kl: 9, ku: 9 }, { structure: "band" }],
    ["sparse-lu", { kl: 2, ku: 3 }, { structure: "general" }],
    ["sparse-lu", { kl: 1, ku: 1 }, { ordering: "natural" }],
    ["sparse-lu", { kl: 0, ku: 12, dominant: true }, { structure: "triangular" }],
  ])("%s for %o with %o", (method, shape, options) => {
    const rows = randomRows(type, 16, 16, 3, shape);
    const a = sparseOf(type, rows);
    expect(factor(a, options).method).toBe(method);
    expectSolves(linsys, type, rows, a, options);
  });

  test("a unit diagonal and the other triangle are not read", () => {
    const rows = patternedRows(type, "crowded", 15, 1);
    const unit = oracle.mapEntries(rows, (value, i, j) => (i === j ? 1 : i > j ? value : 0));
    const options = { structure: "triangular", uplo: "lower", unitDiagonal: true };
    expectSolves(linsys, type, unit, sparseOf(type, rows), options);
  });

  test("an ordering takes a full matrix to the sparse solver", () => {
    const rows = patternedRows(type, "crowded", 15, 1);
    const options = { ordering: list(15, (i) => 14 - i) };
    expect(factor(plain(type, rows), options).method).toBe("sparse-lu");
    expectSolves(linsys, type, rows, plain(type, rows), options);
  });
});

test("an ordering is checked, and cannot go with a band", () => {
  const a = [
    [2, 1],
    [0, 2],
  ];
  expect(errorOf(() => solve(a, [1, 1], { ordering: "amd" })).message).toMatch(/ordering must be "auto"/);
  expect(errorOf(() => solve(a, [1, 1], { ordering: [0, 0] })).message).toMatch(/ordering\[1\] is 0/);
  expect(errorOf(() => solve(a, [1, 1], { ordering: "natural", structure: "band" })).code).toBe("argument");
  expect(factor(a, { ordering: "auto" }).method).toBe("triangular");
});

describe("a matrix in other storage that is nearly all zeros", () => {
  const n = 600;

  test("goes to the sparse solver where that pays", () => {
    const periodic = full(n, (a, i) => {
      for (const k of [-2, -1, 0, 1, 2]) a.set(i, (i + k + n) % n, k === 0 ? 9 : k + 0.5);
    });
    expect(methodFor(arrowhead(n, 1), n)).toBe("sparse-lu");
    expect(methodFor(arrowhead(n, 0).toArray(), n)).toMatch(/^sparse-/);
    expect(methodFor(periodic, n)).toBe("sparse-lu");
    const diagonals = Object.fromEntries(
      [-900, 0, 900].map((k) => [k, list(4000 - Math.abs(k), () => (k ? k / 900 : 3))]),
    );
    expect(methodFor(band({ n: 4000, diagonals }), 4000)).toBe("sparse-lu");
  });

  test("stays where it is small, declared, narrow or bound to fill", () => {
    expect(methodFor(arrowhead(100, 1), 100)).toBe("lu");
    expect(methodFor(arrowhead(n, 1), n, { structure: "general" })).toBe("lu");
    expect(methodFor(arrowhead(n, 0), n, { structure: "positive-definite" })).toBe("cholesky");
    const diagonals = { [-3]: list(19_997, () => 1), 0: list(20_000, () => 4), 2: list(19_998, () => 1) };
    expect(methodFor(band({ n: 20_000, diagonals }), 20_000)).toBe("band-lu");
    const next = seeded(1);
    const scattered = full(1200, (a, i) => {
      for (let t = 0; t < 9; t++) a.set(i, Math.floor(next() * 1200), 1);
      a.set(i, i, 12);
    });
    expect(methodFor(scattered, 1200)).toBe("lu");
  });

  test("has a factorization that does all that a dense one does", () => {
    const a = arrowhead(n, 1);
    const [f, dense] = [factor(a), lu(a)];
    expect([f.method, dense.method, dense.upper().storage]).toEqual(["sparse-lu", "lu", "dense"]);
    expect(f.det().logAbs).toBeCloseTo(dense.det().logAbs, 9);
    expect(f.rcond() / dense.rcond()).toBeCloseTo(1, 6);
    const [inverse, expected] = [f.inverse(), dense.inverse()];
    for (let i = 0; i < n; i += 37)
      expect(inverse.get(i, (3 * i) % n)).toBeCloseTo(expected.get(i, (3 * i) % n), 13);
    const sums = multiply(
      a,
      list(n, () => 1),
    );
    for (const options of [{ factors: f }, { factors: dense }, { factors: f, structure: "general" }])
      expect(solveWithBounds(a, sums, options).x[5]).toBeCloseTo(1, 14);

    const b = list(n, (i) => i);
    const before = f.solve(b);
    a.set(1, 1, 100);
    expect(f.solve(b)).toEqual(before);
    const next = seeded(2);
    const other = full(n, (m, i) => list(n, (j) => m.set(i, j, next())));
    expect(f.refactor(other).method).toBe("lu");
    expect(f.refactor(a).method).toBe("sparse-lu");
    expect(f.solve(b)[1]).toBeCloseTo(lu(a).solve(b)[1], 10);
  });

  test("is refused for the same causes", () => {
    const a = arrowhead(n, 1);
    a.set(7, 9, Number.NaN);
    expect(errorOf(() => factor(a)).message).toMatch(/a\[7\]\[9\] is NaN/);
    for (const [i, j] of [
      [7, 9],
      [0, 9],
      [9, 9],
    ])
      a.set(i, j, 0);
    expect(
      errorOf(() =>
        solve(
          a,
          list(n, () => 1),
        ),
      ),
    ).toMatchObject({ code: "singular", index: 9 });
  });
});

test("a sparse matrix of mathjs of order 30 000 is not expanded", () => {
  const own = sparse(circuitProblem(29_970));
  const { rows: n, colStarts, rowIndices, values } = own.linsysStorage();
  const parts = { size: [n, n], ptr: [...colStarts], index: [...rowIndices], values: [...values] };
  const a = math.SparseMatrix.fromJSON(parts);
  expect([n, methodFor(a, n)]).toEqual([30_000, "sparse-lu"]);
  expect(errorOf(() => general.factor(a)).code).toBe("too-large");
});

test("every factorization counts its entries", () => {
  const counted = (shape, options?) =>
    factor(plain(TYPES[0], randomRows(TYPES[0], 10, 10, 1, { ...shape, dominant: true })), options).nonzeros;
  expect(counted({})).toBe(100);
  expect(counted({ mirror: "symmetric" })).toBe(55);
  expect(counted({ kl: 0, ku: 0 })).toBe(10);
  expect(counted({ kl: 0 })).toBe(55);
  expect(counted({ kl: 2, ku: 0 })).toBe(10 + 9 + 8);
  expect(counted({ kl: 1, ku: 1 })).toBe(10 + 9 + 9 + 8);
  expect(counted({ kl: 1, ku: 1, mirror: "symmetric" })).toBe(10 + 9);
  expect(counted({ kl: 2, ku: 2, mirror: "symmetric" })).toBe(10 + 9 + 8);
  expect(counted({ kl: 1, ku: 2 })).toBe(9 + 10 + 9 + 8 + 7);
  expect(counted({ kl: 1, ku: 1 }, { ordering: "natural" })).toBe(10 + 9 + 9);
});
