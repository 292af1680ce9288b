import * as solvers from "@linsys/sparse";
import {
  errorOf,
  expectSolves,
  factorRatio,
  oracle,
  plain,
  randomRows,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { PATTERNS, patternedRows, sparseOf } from "./matrices.ts";

const { cholesky, factor, ldl, solve } = solvers;
const { build, op, product, rowsOf } = oracle;

const permuted = (a, p) => build(a.length, a.length, (i, j) => a[p[i]][p[j]]);

/** [H, Bᴴ; B, 0] with H definite and B of full rank, so it has n positive and m negative eigenvalues. */
function saddleRows(type, name, n, m, mirror) {
  const h = patternedRows(type, name, n, 5, { mirror });
  const values = randomRows(type, m, n, 6);
  const b = (i, j) => (j === i ? 2 : j >= m && (i + 2 * j) % 5 === 0 ? values[i][j] : 0);
  const across = (value) => (mirror === "hermitian" ? oracle.conj(oracle.z(value)) : value);
  return build(n + m, n + m, (i, j) =>
    i < m ? (j < m ? 0 : b(i, j - m)) : j < m ? across(b(j, i - m)) : h[i - m][j - m],
  );
}

describe.each(TYPES)("$name", (type) => {
  const { precision, epsilon } = type;
  // The types share out the patterns, unless everything is to be checked.
  const patterns = Object.keys(PATTERNS).filter(
    (_, k) => process.env.LINSYS_CHECK_ALL === "1" || TYPES[k % 4] === type,
  );
  const mirrors = type.complex ? ["hermitian", "symmetric"] : ["hermitian"];

  test.each(patterns)("definite, %s", (name) => {
    const a = patternedRows(type, name, 21, 3, { mirror: "hermitian" });
    expect(factor(sparseOf(type, a)).method).toBe("sparse-cholesky");
    expectSolves(solvers, type, a, sparseOf(type, a));
  });

  test.each(patterns)("saddle point, %s", (name) => {
    for (const mirror of mirrors) {
      const a = saddleRows(type, name, 13, 6, mirror);
      expect(factor(sparseOf(type, a)).method).toBe("sparse-ldl");
      expectSolves(solvers, type, a, sparseOf(type, a));
      if (mirror === "hermitian")
        expect(ldl(sparseOf(type, a), { precision }).inertia).toEqual({ positive: 13, negative: 6, zero: 0 });
    }
  });

  test.each([0, 1, 2])("order %i", (n) => {
    const a = patternedRows(type, "crowded", n, 1, { mirror: "hermitian" });
    expectSolves(solvers, type, a, sparseOf(type, a), { structure: "positive-definite" });
    const negated = oracle.mapEntries(a, (value) => oracle.times(value, oracle.z(-1)));
    expectSolves({ ...solvers, factor: n > 0 ? ldl : factor }, type, negated, sparseOf(type, negated));
  });

  test("cholesky shows L, and solves and multiplies with it", () => {
    const given = patternedRows(type, "scattered", 40, 2, { mirror: "hermitian" });
    const a = oracle.mapEntries(given, (value, i, j) =>
      oracle.times(value, oracle.z(16 ** ((i % 3) + (j % 3)))),
    );
    const f = cholesky(sparseOf(type, a), { precision });
    const [l, p] = [f.lower(), f.permutation];
    expect(l.storage).toBe("sparse");
    const rows = rowsOf(l);
    expect(factorRatio(permuted(a, p), product(rows, rowsOf(f.upper())), epsilon)).toBeLessThan(THRESHOLD);
    expect(f.nonzeros).toBe(rows.flat().filter((value) => oracle.abs(value) > 0).length);
    const g = build(40, 40, (i, j) => rows[p.indexOf(i)][j]);
    const z = randomRows(type, 40, 5, 3);
    for (const transpose of [false, true, "conjugate"]) {
      const image = f.multiplyLower(plain(type, z), { transpose });
      expect(factorRatio(product(op(g, transpose), z), image, epsilon)).toBeLessThan(THRESHOLD);
      const x = rowsOf(f.solveLower(image, { transpose }));
      expect(factorRatio(rowsOf(image), product(op(g, transpose), x), epsilon)).toBeLessThan(THRESHOLD);
    }
    expect(errorOf(() => f.update([]))).toMatchObject({ code: "structure" });
  });

  test.each(mirrors)("ldl shows L and D of a %s matrix with no diagonal", (structure) => {
    const a = patternedRows(type, "crowded", 44, 2, { mirror: structure, weight: 0 });
    const f = ldl(sparseOf(type, a), { precision, structure });
    expect([f.lower().storage, f.blockDiagonal().storage]).toEqual(["sparse", "band"]);
    const rebuilt = product(product(rowsOf(f.lower()), rowsOf(f.blockDiagonal())), rowsOf(f.upper()));
    expect(factorRatio(permuted(a, f.permutation), rebuilt, epsilon)).toBeLessThan(THRESHOLD);
    expect(oracle.normMax(rowsOf(f.lower()))).toBeLessThan(15);
  });
});

test("errors name the caller's unknown", () => {
  const [type] = TYPES;
  const definite = patternedRows(type, "scattered", 30, 4, { mirror: "hermitian" });
  const changed = (entry) =>
    sparseOf(
      type,
      oracle.mapEntries(definite, (value, i, j) => entry(i, j) ?? value),
    );
  const negative = changed((i, j) => (i === 11 && j === 11 ? -1 : undefined));
  expect(errorOf(() => cholesky(negative))).toMatchObject({ code: "not-positive-definite", index: 11 });
  const empty = changed((i, j) => (i === 17 || j === 17 ? 0 : undefined));
  expect(ldl(empty).inertia).toEqual({ positive: 29, negative: 0, zero: 1 });
  expect(errorOf(() => solve(empty, new Float64Array(30).fill(1)))).toMatchObject({
    code: "singular",
    index: 17,
  });
});

test("a positive diagonal that is not enough gives way to LDLᴴ", () => {
  const [type] = TYPES;
  const a = patternedRows(type, "crowded", 30, 4, { mirror: "hermitian", weight: 0.05 });
  expect(factor(sparseOf(type, a)).method).toBe("sparse-ldl");
  expectSolves(solvers, type, a, sparseOf(type, a));
});

test.each(TYPES.filter(({ single }) => !single))(
  "refactor follows a matrix in and out of symmetry: $name",
  (type) => {
    const rows = patternedRows(type, "crowded", 50, 4, { mirror: "hermitian" });
    const a = sparseOf(type, rows);
    const f = factor(a);
    for (const i of [3, 20, 47]) {
      expect(f.refactor(a).method).toBe("sparse-cholesky");
      const j = rows[i].findLastIndex((value, k) => k !== i && oracle.abs(value) > 0);
      const value = a.get(i, j);
      a.add(i, j, type.complex ? { re: 0, im: 0.25 } : 0.25);
      expect(f.refactor(a).method).toBe("sparse-lu");
      a.set(i, j, value);
    }
  },
);
