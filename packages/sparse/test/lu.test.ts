import { declare, makeFactor, makeSolve, makeSolveWithBounds } from "@linsys/refine/internal";
import * as solvers from "@linsys/sparse";
import { planSparse, rookSparseLuMethod, sparseFamily, strictSparseLuMethod } from "@linsys/sparse/internal";
import {
  arraysMadeBy,
  circuitProblem,
  errorOf,
  expectSolves,
  oracle,
  plain,
  seeded,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { PATTERNS, patternedRows, sparseOf } from "./matrices.ts";
import { range } from "./support.ts";

const { factor, multiply, solve, sparse } = solvers;
const general = { structure: "general" };
const factorsOf = (f) => f.linsysState(({ data }) => data.system.factors);

/** The three functions with one method in the place of the first. */
function using(method) {
  const family = {
    ...sparseFamily,
    plan: (...call) => planSparse(declare(...call), call[3], () => [method]),
  };
  return {
    solve: makeSolve(family),
    solveWithBounds: makeSolveWithBounds(family),
    factor: makeFactor(family),
  };
}

/** The largest error in solving for ones, with A and with Aᵀ. */
function errorForOnes(a, solveWith) {
  const errors = [false, true].flatMap((transpose) =>
    solveWith(multiply(a, range(a.rows).fill(1), { transpose }), { transpose }).map((value) =>
      oracle.abs(oracle.minus(oracle.z(value), oracle.z(1))),
    ),
  );
  return errors.reduce((most, error) => Math.max(most, error), 0);
}

describe.each(TYPES)("$name", (type) => {
  test.each(Object.keys(PATTERNS))("%s", (name) => {
    for (const [n, shape] of [
      [17, {}],
      [14, { moved: true }],
      [19, { mirror: "pattern", weight: 0.4 }],
    ]) {
      const a = patternedRows(type, name, n, n, shape);
      expectSolves(solvers, type, a, sparseOf(type, a), general);
    }
  });

  test.each([strictSparseLuMethod, rookSparseLuMethod])("$tag", (method) => {
    for (const name of ["scattered", "crowded", "islands", "dense row"]) {
      const a = patternedRows(type, name, 13, 5, { weight: 0.2, moved: true });
      expectSolves(using(method), type, a, sparseOf(type, a));
    }
  });

  test("refactor keeps its pivots while they are stable, and its analysis while the pattern is the same", () => {
    const rows = patternedRows(type, "grid", 25, 1, { mirror: "pattern", weight: 0.6 });
    const withDiagonal = (factor) =>
      sparseOf(
        type,
        oracle.mapEntries(rows, (value, i, j) => (i === j && i % 3 > 0 ? value.re * factor : value)),
        (_, i, j) => oracle.abs(rows[i][j]) > 0,
      );
    const f = factor(withDiagonal(1), { ...general, precision: type.precision, check: false });
    const first = factorsOf(f);
    const refactored = (a) => {
      expect(errorForOnes(a, (b, options) => f.refactor(a).solve(b, options))).toBeLessThan(
        1e4 * type.epsilon,
      );
      return factorsOf(f);
    };
    const same = refactored(withDiagonal(2));
    expect(same.triangles.rowSteps).toBe(first.triangles.rowSteps);
    expect(same.triangles.pivots.buffer).toBe(first.triangles.pivots.buffer);
    for (const small of [1e-12, 0]) {
      const moved = refactored(withDiagonal(small));
      expect(moved.analysis).toBe(first.analysis);
      expect(moved.triangles.rowSteps).not.toEqual(first.triangles.rowSteps);
    }
    expect(refactored(sparseOf(type, patternedRows(type, "cycle", 25, 1))).analysis).not.toBe(first.analysis);
  });

  test.each(["scattered", "dense row", "islands"])(
    "refactor of a %s matrix gives what factor does",
    (name) => {
      const rows = patternedRows(type, name, 40, 3, { moved: true, weight: 0.3 });
      const [a, b] = [sparseOf(type, rows), range(40)];
      const f = factor(a, { precision: type.precision, check: false });
      const expected = f.solve(b);
      for (const _ of range(2)) {
        for (const [i, value] of f.refactor(a).solve(b).entries()) {
          // In single precision, A is rounded before the arithmetic rather than after.
          const gap = oracle.abs(oracle.minus(oracle.z(value), oracle.z(expected[i])));
          expect(gap).toBeLessThanOrEqual(
            type.single ? (type.epsilon / f.rcond()) * oracle.normMax(oracle.rowsOf([expected])) : 0,
          );
        }
      }
    },
  );

  test("refactor recovers from a singular matrix", () => {
    const rows = patternedRows(type, "crowded", 12, 2);
    const a = sparseOf(type, rows);
    const f = factor(a, { ...general, precision: type.precision });
    const zero = sparseOf(type, rows);
    zero.fill(0);
    expect(f.refactor(zero).singular).toBe(true);
    expect(errorOf(() => f.solve(plain(type, rows)[0])).code).toBe("singular");
    expect(errorForOnes(a, (b, options) => f.refactor(a).solve(b, options))).toBeLessThan(100 * type.epsilon);
  });

  test.each([0, 1, 2])("order %i", (n) => {
    const a = patternedRows(type, "crowded", n, 1, { moved: true });
    expectSolves(solvers, type, a, sparseOf(type, a), general);
  });
});

test("a structurally singular matrix names its column", () => {
  const a = sparseOf(TYPES[0], [
    [1, 1, 1],
    [0, 0, 2],
    [0, 0, 3],
  ]);
  expect(factor(a, general).singular).toBe(true);
  expect(errorOf(() => solve(a, [1, 1, 1], general))).toMatchObject({
    code: "singular",
    index: 0,
    unknowns: [0, 1],
  });
});

test("refactor makes no new arrays for the factors", () => {
  const a = sparse(circuitProblem(500));
  const f = factor(a, { check: false }).refactor(a);
  expect(arraysMadeBy(() => f.refactor(a))).toBe(0);
});

/** Wilkinson's matrix doubles its last column at each step, and Wright's is that of multiple shooting. */
const GROWING = {
  Wilkinson(n, put) {
    for (const i of range(n)) for (const j of range(n)) if (j <= i || j === n - 1) put(i, j, i > j ? -1 : 1);
  },
  Wright(n, put) {
    const [same, other] = [Math.cosh(0.3), Math.sinh(0.3)].map((value) => -value * Math.exp(-0.05));
    for (const i of range(n)) {
      put(i, i, 1);
      if (i < 2) put(i, n - 2 + i, 1);
      else for (const k of [0, 1]) put(i, (i & ~1) - 2 + k, k === (i & 1) ? same : other);
    }
  },
};

test.each([
  ["Wilkinson", 120],
  ["Wright", 4000],
])("%s's matrix is solved in every order, though partial pivoting lets it grow", (name, n) => {
  const a = sparse({ rows: n, cols: n });
  GROWING[name](n, (i, j, value) => a.set(i, j, value));
  for (const ordering of ["auto", "natural", "nested-dissection"]) {
    const f = factor(a, { ordering });
    expect(errorForOnes(a, (b, options) => solve(a, b, { ...options, ordering, check: false }))).toBeLessThan(
      1e-9,
    );
    expect(errorForOnes(a, (b, options) => f.solve(b, options))).toBeLessThan(1e-10);
    expect(errorForOnes(a, (b, options) => solve(a, b, { ...options, ordering }))).toBeLessThan(1e-10);
    expect(errorForOnes(a, (b, options) => f.refactor(a).solve(b, options))).toBeLessThan(1e-10);
    expect(f.illConditioned).toBe(false);
  }
});

test("small pivots do not compound, even unchecked and with the pivots of another matrix", () => {
  // Each pivot on the diagonal passes the threshold, and multiplies the last row or column by 5.
  const n = 300;
  const periodic = (diagonal) => {
    const a = sparse({ rows: n, cols: n });
    for (const i of range(n)) a.addBlock([i], [(i + n - 1) % n, i, (i + 1) % n], [[1e-3, diagonal, 1]]);
    return a;
  };
  const a = periodic(0.2);
  for (const ordering of ["auto", "natural"]) {
    const f = factor(periodic(3), { ordering, check: false }).refactor(a);
    for (const g of [f, factor(a, { ordering, check: false })])
      expect(errorForOnes(a, (b, options) => g.solve(b, options))).toBeLessThan(1e-11);
  }
});

test("nor do they in the fronts of a periodic block system", () => {
  const [blocks, size] = [60, 48];
  const next = seeded(1);
  const a = sparse({ rows: blocks * size, cols: blocks * size });
  const unknowns = (block) => range(size).map((i) => (block % blocks) * size + i);
  const nearly = (diagonal) =>
    range(size).map((i) => range(size).map((j) => (i === j ? diagonal : 1e-3 * next())));
  for (const k of range(blocks)) {
    for (const [offset, diagonal] of [0, 0.2, 1].entries())
      a.addBlock(unknowns(k + 1), unknowns(k + offset), nearly(diagonal));
  }
  const f = factor(a, { ordering: "natural", check: false });
  expect(factorsOf(f).frontal).toBeDefined();
  expect(errorForOnes(a, (b, options) => f.solve(b, options))).toBeLessThan(1e-11);
});
