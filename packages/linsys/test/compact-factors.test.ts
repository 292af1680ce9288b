// `lu`, `cholesky` and `ldl` on band and tridiagonal storage.
import * as general from "@linsys/general";
import * as hermitian from "@linsys/hermitian";
import { factorRatio, oracle, plain, randomRows, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { band, cholesky, lu, multiply, tridiagonal } from "linsys";
import { describe, expect, test, vi } from "vitest";

const { mapEntries, op, product, rowsOf } = oracle;

function bandOf(type, a, kl, ku) {
  const n = a.length;
  const result = band({ n, kl, ku, complex: type.complex });
  plain(type, a).forEach((row, i) => {
    for (let j = Math.max(0, i - kl); j <= Math.min(n - 1, i + ku); j++) result.set(i, j, row[j]);
  });
  return result;
}

/** Units that span 2²⁰, so that the matrix is scaled. */
const inUnits = (a) =>
  mapEntries(a, (value, i, j) => oracle.times(value, oracle.z(2 ** (5 * ((i % 3) + (j % 3))))));

const SHAPES = [
  [1, 0],
  [2, 5],
  [9, 1],
  [40, 3],
  [70, 2],
  [90, 30],
];

describe.each(TYPES)("$name", (type) => {
  const { precision, epsilon } = type;

  test.each(SHAPES)("cholesky of order %i and bandwidth %i", (n, width) => {
    const given = randomRows(type, n, n, n, { kl: width, ku: width, mirror: "hermitian", dominant: true });
    for (const a of [given, inUnits(given)]) {
      const f = cholesky(bandOf(type, a, width, width), { precision });
      const [full, compact] = [f.lower(), f.lower({ compact: true })];
      expect([f.method, full.storage]).toEqual(["band-cholesky", "dense"]);
      expect(compact).toMatchObject({ storage: "band", kl: Math.min(width, n - 1), ku: 0 });
      expect(compact.toArray()).toEqual(full.toArray());
      const l = rowsOf(full);
      expect(factorRatio(a, product(l, rowsOf(f.upper({ compact: true }))), epsilon)).toBeLessThan(THRESHOLD);
      const b = randomRows(type, n, 5, 3);
      expect(solveRatio(a, f.solve(plain(type, b)), b, epsilon)).toBeLessThan(THRESHOLD);
      for (const transpose of [false, true, "conjugate"] as const) {
        const x = f.solveLower(plain(type, b), { transpose });
        expect(solveRatio(op(l, transpose), x, b, epsilon)).toBeLessThan(THRESHOLD);
        const y = f.multiplyLower(plain(type, b), { transpose });
        expect(solveRatio(op(l, transpose), b, y, 2 ** -52)).toBeLessThan(THRESHOLD);
      }
    }
  });

  test.each(SHAPES)("lu of order %i and bandwidth %i has the pivots of the full matrix", (n, kl) => {
    const given = randomRows(type, n, n, n + 1, { kl, ku: 2 });
    for (const a of [given, inUnits(given)]) {
      const f = lu(bandOf(type, a, kl, 2), { precision });
      expect(f.method).toBe("band-lu");
      expect(f.permutation).toEqual(lu(plain(type, a), { precision }).permutation);
      const [l, u] = [f.lower({ compact: true }), f.upper({ compact: true })];
      expect([l.storage, u.storage]).toEqual(["sparse", "band"]);
      expect(oracle.normMax(oracle.subtract(rowsOf(l), rowsOf(f.lower())))).toBe(0);
      expect(u.toArray()).toEqual(f.upper().toArray());
      const exchanged = f.permutation.map((i) => a[i]);
      expect(factorRatio(exchanged, product(rowsOf(l), rowsOf(u)), epsilon)).toBeLessThan(THRESHOLD);
    }
  });
});

const constant = (n, value) => new Float64Array(n).fill(value);
const chain = (n, diagonal, corners = {}) =>
  tridiagonal({
    lower: constant(n - 1, -1),
    diagonal: constant(n, diagonal),
    upper: constant(n - 1, -1),
    ...corners,
  });

test("a matrix that could never be held in full is factored", () => {
  const n = 200_000;
  const [a, ones] = [chain(n, 2.5), constant(n, 1)];
  const b = multiply(a, ones);
  const isOnes = (x) => x.every((value) => Math.abs(value - 1) < 1e-13);
  const [c, f] = [cholesky(a), lu(a)];
  expect([c.solve(b), f.solve(b), c.solveLower(c.multiplyLower(ones))].map(isOnes)).toEqual([
    true,
    true,
    true,
  ]);
  expect(
    isOnes(c.solve(multiply(c.lower({ compact: true }), multiply(c.upper({ compact: true }), ones)))),
  ).toBe(true);
  expect(
    isOnes(f.solve(multiply(f.lower({ compact: true }), multiply(f.upper({ compact: true }), ones)))),
  ).toBe(true);
});

test("refactor may change the storage", () => {
  const f = cholesky(chain(2, 2)).refactor([
    [4, 2],
    [2, 10],
  ]);
  expect([f.method, f.lower().toArray()]).toEqual([
    "cholesky",
    [
      [2, 0],
      [1, 3],
    ],
  ]);
  expect(() => f.refactor(chain(2, 1))).toThrow(
    expect.objectContaining({ code: "not-positive-definite", index: 1 }),
  );
  expect(() => lu([[1]]).lower({ sparse: true } as never)).toThrow(/unknown option "sparse"/);
});

test.each([
  ["lu", general.lu],
  ["cholesky", hermitian.cholesky],
  ["ldl", hermitian.ldl],
])("the %s of a package for full matrices says when it expands one", (name, call) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  call(chain(20, 4));
  expect(warn).not.toHaveBeenCalled();
  for (const n of [300, 301]) expect(call(chain(n, 4)).method).toBe(name);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`Import ${name} from "linsys"`)]]);
  warn.mockRestore();
  expect(() => call(chain(100_000, 4))).toThrow(
    expect.objectContaining({ code: "too-large", message: expect.stringContaining('from "linsys"') }),
  );
});
