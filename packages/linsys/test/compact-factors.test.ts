// `lu`, `cholesky` and `ldl` on compact storage.
import * as general from "@linsys/general";
import * as hermitian from "@linsys/hermitian";
import { factorRatio, oracle, plain, randomRows, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { band, cholesky, ldl, lu, multiply, restore, serialize, sparse, tridiagonal } from "linsys";
import * as math from "mathjs";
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

  test.each(SHAPES)("ldl of order %i and bandwidth %i has the inertia of the full matrix", (n, width) => {
    for (const mirror of ["hermitian", "symmetric"] as const) {
      const given = randomRows(type, n, n, n + 2, { kl: width, ku: width, mirror });
      const hollow = mapEntries(given, (value, i, j) => (i === j && n > 2 && i % 4 < 2 ? 0 : value));
      for (const a of [given, inUnits(hollow)]) {
        const f = ldl(bandOf(type, a, width, width), { precision, structure: mirror });
        expect([f.method, f.lower().storage, f.lower({ compact: true }).storage]).toEqual([
          "sparse-ldl",
          "dense",
          "sparse",
        ]);
        const [l, d, u] = [f.lower({ compact: true }), f.blockDiagonal({ compact: true }), f.upper()].map(
          rowsOf,
        );
        const p = f.permutation;
        const exchanged = mapEntries(a, (_, i, j) => a[p[i]][p[j]]);
        // Threshold pivoting allows multipliers above 1, so the error is small beside |L||D||U|.
        const size = oracle.normMax([l, d, u].map(oracle.magnitudes).reduce((x, y) => product(x, y)));
        const error = oracle.normMax(oracle.subtract(exchanged, product(product(l, d), u)));
        expect(error / (size * n * epsilon)).toBeLessThan(THRESHOLD);
        const b = randomRows(type, n, 5, 3);
        expect(solveRatio(a, f.solve(plain(type, b)), b, epsilon)).toBeLessThan(THRESHOLD);
        if (mirror === "hermitian") expect(f.inertia).toEqual(hermitian.ldl(plain(type, a)).inertia);
      }
    }
  });

  test.each([3, 4, 5, 40, 150])("a cycle of order %i, and the same as a sparse matrix", (n) => {
    const cycle = (shape) =>
      mapEntries(randomRows(type, n, n, n, shape), (value, i, j) =>
        [0, 1, n - 1].includes(Math.abs(i - j)) && !(i + j === 5 && n > 5) ? value : 0,
      );
    const stored = (a) => {
      const at = (i, j) => plain(type, [[a[i][j]]])[0][0];
      const [lower, diagonal, upper] = [-1, 0, 1].map((k) =>
        Array.from({ length: n - Math.abs(k) }, (_, i) => at(i + +(k < 0), i + +(k > 0))),
      );
      return tridiagonal({ lower, diagonal, upper, topRight: at(0, n - 1), bottomLeft: at(n - 1, 0) });
    };
    const definite = cycle({ mirror: "hermitian", dominant: true });
    const c = cholesky(stored(definite), { precision });
    expect(c.permutation).toEqual(definite.map((_, i) => i));
    const l = rowsOf(c.lower({ compact: true }));
    expect(factorRatio(definite, product(l, op(l, "conjugate")), epsilon)).toBeLessThan(THRESHOLD);
    const indefinite = cycle({ mirror: "hermitian" });
    expect(ldl(stored(indefinite), { precision }).inertia).toEqual(
      hermitian.ldl(plain(type, indefinite)).inertia,
    );

    const a = inUnits(cycle({}));
    const scattered = sparse({ rows: n, cols: n, complex: type.complex });
    for (let i = 0; i < n; i++)
      for (const j of [i, (i + 1) % n, (i + n - 1) % n]) scattered.set(i, j, stored(a).get(i, j));
    for (const [input, method] of [
      [stored(a), "cyclic"],
      [scattered, "sparse-lu"],
    ]) {
      const f = lu(input, { precision });
      expect([f.method, f.permutation]).toEqual([method, general.lu(plain(type, a)).permutation]);
      const rebuilt = product(rowsOf(f.lower({ compact: true })), rowsOf(f.upper({ compact: true })));
      expect(
        factorRatio(
          f.permutation.map((i) => a[i]),
          rebuilt,
          epsilon,
        ),
      ).toBeLessThan(THRESHOLD);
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

test.each([0, 0.5, -1.25])("ldl counts the eigenvalues of a long chain whose diagonal is %d", (diagonal) => {
  const n = 100_000;
  const f = ldl(chain(n, diagonal));
  const eigenvalues = constant(n, 0).map((_, k) => diagonal - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)));
  const negative = eigenvalues.filter((value) => value < 0).length;
  expect(f.inertia).toEqual({ positive: n - negative, negative, zero: 0 });
  expect(f.nonzeros).toBeLessThan(10 * n);
});

test("a long cycle is never held in full", () => {
  const n = 100_000;
  const [a, ones] = [chain(n, 2.5, { topRight: -1, bottomLeft: -1 }), constant(n, 1)];
  for (const f of [cholesky(a), lu(a)]) {
    const y = multiply(f.lower({ compact: true }), multiply(f.upper({ compact: true }), ones));
    expect(y.every((value) => Math.abs(value - 0.5) < 1e-13)).toBe(true);
  }
  expect(ldl(a).inertia.positive).toBe(n);
});

test("lu shows the factors of a singular sparse matrix", () => {
  const f = lu(sparse({ rows: 2, cols: 2, rowIndices: [0, 1], colIndices: [1, 1], values: [3, 4] }));
  expect([f.singular, f.upper({ compact: true }).toArray()]).toEqual([
    true,
    [
      [0, 3],
      [0, 4],
    ],
  ]);
});

test("a sparse matrix of mathjs stays sparse, or cholesky says how to keep it so", () => {
  const a = math.sparse(chain(300, 4).toArray());
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect([lu(a), ldl(a), cholesky(a, { ordering: "auto" })].map((f) => f.method)).toEqual([
    "sparse-lu",
    "sparse-ldl",
    "sparse-cholesky",
  ]);
  expect(warn).not.toHaveBeenCalled();
  expect(cholesky(a).method).toBe("cholesky");
  expect(warn.mock.calls).toEqual([[expect.stringContaining("ordering")]]);
  warn.mockRestore();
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

test.each([
  ["a full matrix", () => lu(chain(400, 4).toArray())],
  ["cholesky of a band", () => cholesky(chain(400, 4))],
  ["ldl of a band", () => ldl(chain(400, 0.5))],
])("the inverse of %s reports its progress, and can be cancelled", (_, make) => {
  const [f, seen] = [make(), []];
  const inverse = f.inverse({ onProgress: (fraction) => seen.push(fraction) });
  expect([seen[0], seen.length > 2, seen.at(-1)]).toEqual([0, true, 1]);
  expect(seen).toEqual(seen.toSorted((x, y) => x - y));
  const cancel = (fraction) => {
    if (fraction > 0) throw new Error("enough");
  };
  expect(() => f.inverse({ onProgress: cancel })).toThrow("enough");
  expect(f.inverse({ onProgress: () => {} }).get(7, 9)).toBe(inverse.get(7, 9));
});

test("the U of a sparse matrix of order 1 with no entry is zero", () => {
  expect(
    lu(sparse({ rows: 1, cols: 1 }))
      .upper()
      .toArray(),
  ).toEqual([[0]]);
});

test("lu takes an ordering, as cholesky and ldl do", () => {
  const n = 30;
  const a = sparse({ rows: n, cols: n });
  for (let i = 0; i < n; i++)
    a.addBlock(
      [0, i],
      [0, i],
      [
        [n, 1],
        [2, n],
      ],
    );
  const b = multiply(a, new Array(n).fill(1));
  for (const given of [a, a.toArray()]) {
    expect(lu(given, { ordering: "natural" }).nonzeros).toBe(n * n);
    const f = restore(serialize(lu(given, { ordering: "minimum-degree" }))).refactor(given);
    expect([f.method, f.nonzeros]).toEqual(["sparse-lu", 3 * n - 2]);
    for (const x of f.solve(b)) expect(x).toBeCloseTo(1, 12);
    expect(f.upper().toArray()).toEqual(lu(a).upper().toArray());
  }
});
