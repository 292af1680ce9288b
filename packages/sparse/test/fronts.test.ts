// Matrices with enough fill for the kernels, for several stored rectangles in a front, and for many delayed pivots.

import { matrix } from "@linsys/core";
import { factor as factorDense } from "@linsys/general";
import { cholesky, factor, ldl, multiply, restore, serialize, solve, sparse } from "@linsys/sparse";
import {
  errorOf,
  gridProblem,
  onEachBackend,
  renumberedAtRandom,
  seeded,
  shuffled,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { range } from "./support.ts";

type Entry = [i: number, j: number, re: number, im: number];
type Put = (i: number, j: number, scale?: number) => void;

/** Random values where `fill` puts them, numbered at random. `mirror` is the sign of the mirrored imaginary parts, or 0. */
function entriesOf(
  complex: boolean,
  n: number,
  mirror: number,
  seed: number,
  fill: (put: Put, pick: (count: number) => number) => void,
): Entry[] {
  const [next, number] = [seeded(seed), shuffled(n, seed)];
  const entries: Entry[] = [];
  const part = (): number => Math.round(512 * next() - 256.5) / 256 || 1;
  fill(
    (i, j, scale) => {
      const [re, im] = scale ? [scale, 0] : [part(), complex && (i !== j || mirror >= 0) ? part() : 0];
      entries.push([number[i], number[j], re, im]);
      if (mirror && i !== j) entries.push([number[j], number[i], re, mirror * im]);
    },
    (count) => Math.floor(next() * count),
  );
  return entries;
}

function sparseFrom(complex: boolean, n: number, entries: Entry[]) {
  const a = sparse({ rows: n, cols: n, complex });
  for (const [i, j, re, im] of entries) a.add(i, j, complex ? { re, im } : re);
  return a;
}

/** The largest ‖b − op(A) x‖∞ ÷ (‖A‖∞‖x‖∞) over the columns, which are stored one after another. */
function backwardError(complex: boolean, n: number, entries: Entry[], x, b, transpose): number {
  const at = (v, i: number): number[] => (complex ? [v[2 * i], v[2 * i + 1]] : [v[i], 0]);
  let worst = 0;
  for (let start = 0; start < b.length / (complex ? 2 : 1); start += n) {
    const [r, sums] = [range(n).map((i) => at(b, start + i)), new Float64Array(n)];
    for (const [row, col, re, given] of entries) {
      const [i, j, im] = [
        transpose ? col : row,
        transpose ? row : col,
        transpose === "conjugate" ? -given : given,
      ];
      const [u, v] = at(x, start + j);
      r[i][0] -= re * u - im * v;
      r[i][1] -= re * v + im * u;
      sums[i] += Math.hypot(re, im);
    }
    const size = Math.max(...range(n).map((i) => Math.hypot(...at(x, start + i))));
    worst = Math.max(worst, Math.max(...r.map((each) => Math.hypot(...each))) / size / Math.max(...sums));
  }
  return worst;
}

const N = 360;
const scatter = (
  put: Put,
  pick: (count: number) => number,
  from: number,
  size: number,
  perRow: number,
): void => {
  for (let t = 0; t < perRow * size; t++) put(from + pick(size), from + pick(size));
};
const diagonal = (put: Put, from: number, to: number, value?: number): void => {
  for (let i = from; i < to; i++) put(i, i, value);
};

/** The sign of `mirror`, the method, and the entries. */
const KINDS: Record<string, [number, string, Parameters<typeof entriesOf>[4]]> = {
  definite: [-1, "sparse-cholesky", (put, pick) => [scatter(put, pick, 0, N, 5), diagonal(put, 0, N, 12)]],
  indefinite: [-1, "sparse-ldl", (put, pick) => [scatter(put, pick, 0, N, 5), diagonal(put, 0, N)]],
  "symmetric, with no diagonal": [
    1,
    "sparse-ldl",
    (put, pick) => [scatter(put, pick, 0, N, 4), range(N / 2).map((i) => put(2 * i, 2 * i + 1))],
  ],
  "two zero blocks": [
    -1,
    "sparse-ldl",
    (put, pick) =>
      range(N / 2).map((i) => [put(i, N / 2 + i), range(6).map(() => put(i, N / 2 + pick(N / 2)))]),
  ],
  "saddle point": [
    -1,
    "sparse-ldl",
    (put, pick) => {
      scatter(put, pick, 0, 240, 3);
      diagonal(put, 0, 240, 10);
      for (let i = 240; i < N; i++) for (const j of [i - 240, 120 + pick(120), 120 + pick(120)]) put(i, j);
    },
  ],
  unsymmetric: [0, "sparse-lu", (put, pick) => [scatter(put, pick, 0, N, 7), diagonal(put, 0, N, 1 / 1024)]],
  "unsymmetric, with its rows moved": [
    0,
    "sparse-lu",
    (put, pick) => [scatter(put, pick, 0, N, 6), range(N).map((i) => put(i, (i + 7) % N, 3))],
  ],
  "block triangular": [
    0,
    "sparse-lu",
    (put, pick) => {
      scatter(put, pick, 20, 170, 10);
      scatter(put, pick, 200, 140, 10);
      diagonal(put, 0, N, 2);
      for (let i = 0; i < N - 1; i++) put(i, i + 1 + pick(N - 1 - i));
    },
  ],
};

const columns = (data: Float64Array, n: number, complex: boolean) =>
  matrix(data, { rows: n, cols: data.length / n / (complex ? 2 : 1), order: "column-major", complex });

describe.each(TYPES)("$name", ({ complex, precision, epsilon }) => {
  const next = seeded(9);
  const sides = (count: number) =>
    Float64Array.from({ length: (complex ? 2 : 1) * N * count }, () => Math.fround(next() - 0.5));

  test.each(Object.keys(KINDS))("%s", (kind) => {
    const [mirror, method, fill] = KINDS[kind];
    const entries = entriesOf(complex, N, mirror, 1, fill);
    const a = sparseFrom(complex, N, entries);
    const f = factor(a, { precision, check: false });
    expect(f.method).toBe(method);
    expect(f.linsysState(({ data }) => "triangles" in data.system.factors)).toBe(false);
    for (const [transpose, count] of [
      [false, 1],
      [true, 2],
      ["conjugate", 1],
      [false, 33],
      ["conjugate", 4],
    ] as const) {
      const b = sides(count);
      const x = f.solve(columns(b, N, complex), { transpose, out: columns(b.slice(), N, complex) });
      // Multipliers of up to 10, or 100 in LU, cost that much.
      expect(backwardError(complex, N, entries, x.data, b, transpose)).toBeLessThan(
        (kind === "definite" ? 10 : 1000) * epsilon,
      );
    }
    const last = columns(sides(1), N, complex);
    expect(restore(serialize(f)).solve(last)).toEqual(f.solve(last));
    if (precision === "single") return;
    const [own, dense] = [f.det(), factorDense(a).det()];
    expect(own.logAbs).toBeCloseTo(dense.logAbs, 8);
    for (const part of ["re", "im"])
      expect(own.sign[part] ?? own.sign).toBeCloseTo(dense.sign[part] ?? dense.sign, 8);
  });
});

const real = (kind: string, seed = 1) =>
  sparseFrom(false, N, entriesOf(false, N, KINDS[kind][0], seed, KINDS[kind][2]));
const ones = new Float64Array(N).fill(1);
const ONE_OF_EACH = ["definite", "saddle point", "unsymmetric"];

test("the inertia counts the pairs", () => {
  expect(ldl(real("two zero blocks")).inertia).toEqual({ positive: N / 2, negative: N / 2, zero: 0 });
  expect(ldl(real("saddle point")).inertia).toEqual({ positive: 240, negative: 120, zero: 0 });
});

test.each(ONE_OF_EACH)("every back end gives the same bits: %s", (kind) => {
  const a = real(kind);
  const b = columns(Float64Array.from({ length: 5 * N }, seeded(2)), N, false);
  const [first, ...others] = Object.values(
    onEachBackend(() => [solve(a, ones, { check: false }), factor(a).solve(b).data]),
  );
  for (const other of others) expect(other).toEqual(first);
});

test.each(ONE_OF_EACH)(
  "refactor keeps the analysis and the storage, and takes a new pattern too: %s",
  (kind) => {
    const a = real(kind);
    const f = factor(a).refactor(a);
    const held = () =>
      f.linsysState(({ data }) => {
        const { symmetricAnalysis, analysis, lower, frontal } = data.system.factors;
        return [symmetricAnalysis ?? analysis, (lower ?? frontal.lower).values.buffer];
      });
    const before = held();
    a.add(5, 5, a.get(5, 5));
    f.refactor(a).refactor(a);
    expect(f.solve(ones)).toEqual(factor(a).solve(ones));
    const again = held();
    f.refactor(a);
    for (const [k, part] of held().entries()) expect(part === again[k]).toBe(true);
    const other = real(kind, 2);
    expect(f.refactor(other).solve(ones)).toEqual(factor(other).solve(ones));
    expect(held()[0] === before[0]).toBe(false);
  },
);

test.each(ONE_OF_EACH)("progress rises, and a throw cancels: %s", (kind) => {
  const a = real(kind);
  const seen: number[] = [];
  const x = solve(a, ones, { onProgress: (fraction) => seen.push(fraction) });
  expect(seen).toEqual([...seen].sort((u, v) => u - v));
  expect(new Set(seen).size).toBeGreaterThan(5);
  const stop = (fraction: number): void => {
    if (fraction > 0.1) throw new Error("stop");
  };
  expect(() => factor(a, { onProgress: stop })).toThrow("stop");
  expect(solve(a, ones)).toEqual(x);
});

test.each(["indefinite", "unsymmetric"])("a column of stored zeros is named: %s", (kind) => {
  const entries = entriesOf(false, N, KINDS[kind][0], 1, KINDS[kind][2]);
  const zeroed = entries.map(
    ([i, j, re]): Entry => [i, j, j === 77 || (i === 77 && kind === "indefinite") ? 0 : re, 0],
  );
  expect(errorOf(() => solve(sparseFrom(false, N, zeroed), ones))).toMatchObject({
    code: "singular",
    index: 77,
  });
});

/** Optimal control of a Poisson problem on a grid: states, controls and multipliers, all with tiny or no diagonal entries. */
function controlProblem(side: number) {
  const n = side * side;
  return sparse(
    renumberedAtRandom(3 * n, 1, (add) => {
      const both = (i: number, j: number, value: number) => [add(i, j, value), add(j, i, value)];
      for (let i = 0; i < n; i++) {
        add(i, i, 1 / n);
        add(n + i, n + i, 0.01 / n);
        both(n + i, 2 * n + i, -1 / n);
        both(i, 2 * n + i, 4);
        for (const j of [i % side > 0 ? i - 1 : -1, i - side])
          if (j >= 0) [both(i, 2 * n + j, -1), both(j, 2 * n + i, -1)];
      }
    }),
  );
}

test.each(["auto", "general"])("unknowns that need each other stay together: %s", (structure) => {
  // Large enough for LU to go by fronts.
  const side = 40;
  // Two unknowns at each point make four times the entries of one, and the third adds a few.
  const ofGrid = cholesky(sparse(gridProblem([side, side], [[1], [0, 1]]))).nonzeros;
  const a = controlProblem(side);
  for (const check of [true, false]) {
    const f = factor(a, { structure, check });
    expect(f.nonzeros).toBeLessThan((structure === "auto" ? 1 : 2) * 6 * ofGrid);
    const x = f.solve(multiply(a, new Float64Array(a.rows).fill(1)));
    expect(Math.max(...x.map((value) => Math.abs(value - 1)))).toBeLessThan(1e-7);
  }
});

test.each(["auto", "general"])("mixed units delay few pivots, even unchecked: %s", (structure) => {
  const grid = gridProblem([60, 60], [[1], [0, 1]]);
  const unit = (i: number): number => 1024 ** (i % 3);
  const inUnits = (row, col) =>
    sparse({
      ...grid,
      values: grid.values.map((value, t) => -value * row(grid.rowIndices[t]) * col(grid.colIndices[t])),
    });
  const colUnit = structure === "auto" ? unit : () => 1;
  const options = { structure, check: false, ordering: cholesky(sparse(grid)).permutation };
  const [plain, mixed] = [
    inUnits(
      () => 1,
      () => 1,
    ),
    inUnits(unit, colUnit),
  ];
  expect(factor(mixed, options).nonzeros).toBeLessThan(1.2 * factor(plain, options).nonzeros);
  const x = Float64Array.from({ length: grid.rows }, (_, i) => 1 / colUnit(i));
  const solved = solve(mixed, multiply(mixed, x), options);
  expect(Math.max(...x.map((value, i) => Math.abs(solved[i] / value - 1)))).toBeLessThan(1e-9);
});

test("factors that cannot fit are refused with their size", () => {
  const n = 100_000;
  const a = sparse({ rows: n, cols: n });
  for (let i = 0; i < n; i++)
    for (const [j, k] of [
      [i, i],
      [i, 0],
      [0, i],
    ])
      a.add(j, k, j === k ? 2 : -1e-6);
  for (const call of [cholesky, ldl]) {
    const { code, message } = errorOf(() => call(a, { ordering: "natural" }));
    expect([code, message]).toEqual(["too-large", expect.stringContaining(`${(n * (n + 1)) / 2} entries`)]);
  }
  expect(cholesky(a).nonzeros).toBe(2 * n - 1);
});
