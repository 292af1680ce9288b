// The options, the progress and the refusals of the public functions, for each of the three methods.
import * as solvers from "@linsys/sparse";
import {
  circuitProblem,
  convectionProblem,
  errorOf,
  expectSolves,
  forwardErrors,
  oracle,
  plain,
  randomRows,
  seeded,
  shuffled,
  squareProblem,
  TYPES,
  trueErrors,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { patternedRows, sparseOf } from "./matrices.ts";
import { range } from "./support.ts";

const { factor, multiply, solve, solveWithBounds, sparse } = solvers;

describe.each(TYPES)("$name", (type) => {
  test.each([
    ["positive-definite", "hermitian", "sparse-cholesky"],
    ["hermitian", "hermitian", "sparse-cholesky"],
    ["symmetric", "symmetric", type.complex ? "sparse-ldl" : "sparse-cholesky"],
  ])("%s reads either triangle alone", (structure, mirror, method) => {
    const rows = patternedRows(type, "scattered", 15, 1, { mirror });
    for (const uplo of ["lower", "upper"]) {
      const a = sparseOf(
        type,
        rows,
        (value, i, j) => oracle.abs(value) > 0 && (uplo === "lower" ? i >= j : i <= j),
      );
      a.set(...(uplo === "lower" ? [2, 9] : [9, 2]), Number.NaN);
      expect(factor(a, { structure, uplo }).method).toBe(method);
      expectSolves(solvers, type, rows, a, { structure, uplo });
    }
  });
});

describe.each([
  ["sparse-lu", "", 1],
  ["sparse-cholesky", "hermitian", 1],
  ["sparse-ldl", "hermitian", -1],
])("%s", (method, mirror, sign) => {
  const type = TYPES.find(({ complex, single }) => complex && !single);
  const rows = patternedRows(type, "grid", 30, 1, { mirror, weight: 1.5 * sign });
  const a = sparseOf(type, rows);
  const b = randomRows(type, 30, 40, 2);

  test.each(["mixed", "extra"])("%s precision", (precision) => {
    const few = b.map((row) => row.slice(0, 2));
    const bounded = solveWithBounds(a, plain(type, few), { precision });
    const used = precision === "mixed" && method === "sparse-ldl" ? "double" : precision;
    expect(bounded).toMatchObject({ method, precision: used });
    for (const x of [bounded.x, factor(a, { precision }).solve(plain(type, few))])
      expect(Math.max(...trueErrors(rows, x, few))).toBeLessThan(
        (precision === "extra" ? 1 : 30) * type.epsilon,
      );
  });

  test("many right-hand sides, from either side, in any order of elimination", () => {
    const expected = oracle.eliminate(rows, b).x;
    for (const ordering of ["natural", "minimum-degree", "nested-dissection", shuffled(30, 1)]) {
      expect(Math.max(...forwardErrors(solve(a, b, { ordering }), expected))).toBeLessThan(30 * type.epsilon);
      const x = solve(a, oracle.op(b), { ordering, side: "right", transpose: true });
      expect(Math.max(...forwardErrors(oracle.op(x), expected))).toBeLessThan(30 * type.epsilon);
    }
  });

  test("the factors owe nothing to later changes of A", () => {
    const own = sparseOf(type, rows);
    const f = factor(own, { precision: "extra" });
    const before = f.solve(b);
    expect(own.toArray()).toEqual(a.toArray());
    own.fill(0);
    own.set(0, 29, 1);
    expect(f.solve(b)).toEqual(before);
  });

  test("an entry that is not finite is named", () => {
    const own = sparseOf(type, rows);
    own.set(4, 4, Number.POSITIVE_INFINITY);
    expect(errorOf(() => solve(own, b)).message).toMatch(/^a\[4\]\[4\] is Infinity/);
  });
});

test("the order of elimination decides the fill of an arrowhead", () => {
  const n = 40;
  const a = sparse({ rows: n, cols: n });
  for (const i of range(n))
    a.addBlock(
      [0, i],
      [0, i],
      [
        [3, 1],
        [2, 3],
      ],
    );
  expect(factor(a, { ordering: "natural" }).nonzeros).toBe(n * n);
  for (const ordering of ["auto", range(n).reverse()])
    expect(factor(a, { ordering }).nonzeros).toBe(3 * n - 2);
  expect(errorOf(() => factor(a, { ordering: [0, 1] })).code).toBe("shape");
});

test("a structure is checked", () => {
  const a = sparse(convectionProblem(4));
  for (const structure of ["hermitian", "triangular"])
    expect(errorOf(() => factor(a, { structure })).code).toBe("structure");
  expect(errorOf(() => factor(a, { structure: "band" })).code).toBe("argument");
  expect(errorOf(() => factor(sparse({ rows: 3, cols: 2 }))).code).toBe("shape");
});

test.each([
  ["a circuit", circuitProblem(3000)],
  ["a mesh", squareProblem(50)],
  ["a mesh with convection", convectionProblem(50)],
])("%s reports its progress, and can be cancelled at any point", (_, problem) => {
  const a = sparse(problem);
  const b = multiply(a, new Float64Array(a.rows).fill(1));
  const fractions = [];
  const x = solve(a, b, { onProgress: (fraction) => fractions.push(fraction) });
  expect(x).toEqual(solve(a, b));
  expect(fractions).toEqual(fractions.toSorted((p, q) => p - q));
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  expect(new Set(fractions).size).toBeGreaterThan(10);

  const out = new Float64Array(a.rows);
  for (const last of [1, fractions.length >> 1, fractions.length - 1]) {
    let calls = 0;
    const onProgress = () => {
      if (calls++ === last) throw new Error("cancelled");
    };
    expect(() => solve(a, b, { onProgress, out })).toThrow("cancelled");
  }
  expect(out.every((value) => value === 0)).toBe(true);
  expect(solve(a, b)).toEqual(x);
});

test.each(["general", "positive-definite", "hermitian"])(
  "%s factors that cannot fit are refused, with their size",
  (structure) => {
    // In its natural order an arrowhead fills completely.
    const n = 100_000;
    const a = sparse({ rows: n, cols: n });
    for (let i = 1; i < n; i++)
      a.addBlock(
        [0, i],
        [0, i],
        [
          [2, 1],
          [1, structure === "hermitian" ? -2 : 2],
        ],
      );
    const { code, message } = errorOf(() => factor(a, { structure, ordering: "natural" }));
    expect(code).toBe("too-large");
    expect(message).toContain(`${structure === "general" ? n * n : (n * (n + 1)) / 2} entries`);
  },
);

test("an empty line or an unmatched column is named", () => {
  const n = 200;
  const next = seeded(1);
  const build = (move) => {
    const a = sparse({ rows: n, cols: n });
    for (const i of range(n))
      for (const j of [i, (i + 1) % n, (i + 17) % n]) a.add(...move(i, j), 1 + next());
    return a;
  };
  const refusal = (move, options?) => errorOf(() => solve(build(move), range(n), options));
  expect(refusal((i, j) => [i === 50 ? 0 : i, j]).message).toMatch(/row 50 is all zeros/);
  expect(refusal((i, j) => [i, j === 60 ? 0 : j])).toMatchObject({
    code: "singular",
    index: 60,
    unknowns: [60],
  });
  // Three columns with entries in two rows.
  const crowd = (i, j) => [[10, 20, 30].includes(j) ? i % 2 : i, j];
  for (const check of [true, false]) {
    const { index, message } = refusal(crowd, { check });
    expect([10, 20, 30]).toContain(index);
    expect(message).toMatch(new RegExp(`column ${index} .* too few rows`));
  }
});

test.each(["auto", "general"])(
  "a star is singular by its pattern, and is refused without fill: %s",
  (structure) => {
    const star = (n) => {
      const a = sparse({ rows: n, cols: n });
      for (let i = 1; i < n; i++) {
        a.add(0, i, 1);
        a.add(i, 0, 1);
      }
      return a;
    };
    // Its full front would take 80 GB.
    const n = 100_000;
    const f = factor(star(n), { structure });
    expect(f.nonzeros).toBeLessThan(3 * n);
    expect(f.det().value).toBe(0);
    const { code, unknowns } = errorOf(() => f.solve(new Float64Array(n)));
    expect([code, unknowns.length, unknowns.includes(0)]).toEqual(["singular", 10, false]);
    expect(solvers.ldl(star(5)).inertia).toEqual({ positive: 1, negative: 1, zero: 3 });
  },
);

test("the unknowns that a pattern leaves open are named, for A and for its transpose", () => {
  // The columns 1 and 2 have one row between them, and the rows 2 and 3 one column.
  const a = sparse({
    rows: 4,
    cols: 4,
    rowIndices: [0, 0, 0, 1, 1, 2, 3],
    colIndices: [0, 1, 2, 0, 3, 3, 3],
    values: [1, 2, 3, 4, 5, 6, 7],
  });
  expect(errorOf(() => solve(a, range(4))).unknowns).toEqual([1, 2]);
  expect(errorOf(() => solve(a, range(4), { transpose: true })).unknowns).toEqual([2, 3]);
});
