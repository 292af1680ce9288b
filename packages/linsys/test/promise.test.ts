// The parts of the promise that the small systems of the survey do not reach.
import { errorOf, oracle, seeded, TYPES } from "@linsys/testing";
import { BatchStatus, factor, ldl, solve, solveBatch, solveWithBounds, tridiagonal } from "linsys";
import { expect, test } from "vitest";
import { runTrial } from "../../../tooling/accuracy/trial.ts";

const list = (n, entry) => Array.from({ length: n }, (_, i) => entry(i));
const square = (n, entry) => list(n, (i) => list(n, (j) => entry(i, j)));
const trialOf = (a, b) =>
  runTrial({ name: "", type: TYPES[0], a: oracle.rowsOf(a), b: b.map(oracle.z), input: a, options: {} });

test.each([20, 60, 300])("a tridiagonal matrix whose columns swing over 2^±%i keeps its digits", (reach) => {
  const n = 100;
  const units = list(n, (i) => 2 ** Math.round(reach * Math.sin((2 * Math.PI * i) / n)));
  const a = square(n, (i, j) => (i === j ? 4 : Math.abs(i - j) === 1 ? -1 : 0) * units[j]);
  // A e = b in integers, for an e that is 0 on the unknowns with the largest units.
  for (const e of [list(n, () => 1), list(n, (i) => +(units[i] >= 1))]) {
    const b = e.map((value, i) => 4 * value - (e[i - 1] ?? 0) - (e[i + 1] ?? 0));
    const x = e.map((value, i) => value / units[i]);
    const { condition, illConditioned } = solveWithBounds(a, b);
    if (condition * Number.EPSILON > 1e-6 && illConditioned) continue;
    for (const structure of ["auto", "band", "general"]) {
      for (const found of [solve(a, b, { structure }), factor(a, { structure }).solve(b)])
        expect(Math.max(...found.map((value, i) => Math.abs(value - x[i]))) / Math.max(...x)).toBeLessThan(
          1.5e-8,
        );
    }
  }
});

test("normal equations with a dependent column are refused, or solved as stored", () => {
  for (let seed = 0; seed < 100; seed++) {
    const next = seeded(seed);
    const rows = list(30, () => list(4, next)).map((row) => [...row, 0.3 * row[0] + 0.7 * row[1]]);
    const a = square(5, (i, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0));
    expect(trialOf(a, list(5, next)).faults, `seed ${seed}`).toEqual([]);
  }
});

test("KKT matrices with a diagonal over 10^±16 have a right inverse, determinant and inertia", () => {
  for (let seed = 0; seed < 150; seed++) {
    const next = seeded(seed);
    const lower = square(9, (i, j) =>
      j >= 6 ? 0 : i === j ? 10 ** (32 * next() - 16) : i >= 6 ? next() - 0.5 : 0,
    );
    const { faults, refusedBy } = trialOf(
      square(9, (i, j) => lower[Math.max(i, j)][Math.min(i, j)]),
      list(9, next),
    );
    expect([...faults, ...refusedBy], `seed ${seed}`).toEqual([]);
  }
});

test("the index of a singular matrix is its empty line, whatever the pivoting", () => {
  for (const structure of ["auto", "general", "band", "symmetric"]) {
    const a = [
      [1, 0, 2],
      [0, 0, 0],
      [2, 0, 0],
    ];
    for (const call of [
      () => solve(a, [1, 1, 1], { structure }),
      () => factor(a, { structure }).solve([1, 1, 1]),
    ])
      expect(errorOf(call)).toMatchObject({ code: "singular", index: 1, unknowns: [1] });
  }
});

test.each([1, 0.1])("a floating subcircuit is named, with conductances in steps of %d", (unit) => {
  for (let seed = 0; seed < 20; seed++) {
    const next = seeded(seed);
    const nodes = list(30, (i) => i).sort(() => next() - 0.5);
    const a = square(30, () => 0);
    a[nodes[29]][nodes[29]] = 1;
    for (let k = 1; k < 30; k++) {
      if (k === 4) continue;
      const [i, j, g] = [nodes[k - 1], nodes[k], unit * Math.ceil(9 * next())];
      [a[i][i], a[j][j], a[i][j], a[j][i]] = [a[i][i] + g, a[j][j] + g, -g, -g];
    }
    const unknowns = nodes.slice(0, 4).sort((i, j) => i - j);
    const b = list(30, next);
    for (const structure of ["auto", "general", "band"]) {
      for (const call of [() => solve(a, b, { structure }), () => factor(a, { structure }).solve(b)]) {
        const error = errorOf(call);
        expect(error.unknowns, `seed ${seed}`).toEqual(unknowns);
        expect(error.message).toMatch(new RegExp(`x\\[${unknowns[0]}\\].*pin an unknown.*leastSquares`));
      }
    }
  }
});

test("rows of Float32Array may differ from their mirror image by single-precision rounding", () => {
  const rows = [Float32Array.of(2, 1), Float32Array.of(1 + 2 ** -23, 3)];
  for (const structure of ["symmetric", "positive-definite"]) {
    expect(solve(rows, [3, 4], { structure })[0]).toBeCloseTo(1, 6);
    expect(
      errorOf(() =>
        solve(
          rows.map((row) => [...row]),
          [3, 4],
          { structure },
        ),
      ).code,
    ).toBe("structure");
  }
  expect(ldl(rows).inertia.positive).toBe(2);
});

test("a batch solves a subnormal b as solve does", () => {
  const tiny = 2 ** -1000;
  const [lower, diagonal, upper] = [
    [1, 1],
    [3, 3, 3],
    [1, 1],
  ].map((values) => Float64Array.from(values, (value) => value * tiny));
  const b = Float64Array.of(37, 11, 5).map((value) => value * Number.MIN_VALUE);
  const a = tridiagonal({ lower, diagonal, upper });
  const exact = solve(
    [
      [3, 1, 0],
      [1, 3, 1],
      [0, 1, 3],
    ],
    [37, 11, 5],
  ).map((value) => value * 2 ** -74);
  for (const given of [{ lower, diagonal, upper }, Float64Array.from(a.toArray().flat())]) {
    const { x, status } = solveBatch(given, b, { n: 3 });
    expect(status[0]).toBe(BatchStatus.solved);
    for (const [i, value] of exact.entries()) expect(x[i] / value).toBeCloseTo(1, 13);
  }
});

test("a bound is 0 only for an exact x", () => {
  expect(solveWithBounds([[3]], [0]).forwardError).toBe(0);
  for (const precision of ["double", "single", "mixed", "extra"]) {
    for (const size of [1, 1e-300, 1e300]) {
      const { x, forwardError } = solveWithBounds([[3]], [size], { precision });
      expect(forwardError).toBeGreaterThan(Math.abs(3 * (x[0] / size) - 1) / 2);
      expect(forwardError).toBeGreaterThan(0);
    }
  }
});

test("a singular block is seen beside tiny pivots that magnify a vector far more", () => {
  const tiny = (bits) => 2 ** -bits;
  const singular = [
    [5, 7, 12, 0, 0],
    [5, 1, 6, 0, 0],
    [-1, 0, -1, 0, 0],
    [5, 3, 8, tiny(63), 0],
    [3, 1, 4, 1, tiny(5)],
  ];
  // The third column of the first block is the sum of the other two, but for the change to one entry.
  for (const change of [0, tiny(44), tiny(48)]) {
    const a = singular.map((row, i) => row.map((value, j) => value + (i + j === 0 ? change : 0)));
    expect(trialOf(a, [0, 0, 0, 0, 1]).faults).toEqual([]);
  }
  const nearly = [
    [0, 7, 0, 0, 7 + tiny(50), 0, 0],
    [3, 0, 7, 0, 3, 0, 0],
    [0, 0, 5, 7, 0, 0, 0],
    [5, 0, 0, 7, 5, 0, 0],
    [0, 5, 0, 1, 5, 0, 0],
    [0, 3, 0, 0, 3, tiny(63), 0],
    [7, 0, 0, -1, 7, 1, tiny(52)],
  ];
  expect(trialOf(nearly, [0, 0, 0, 0, 0, 0, 1]).faults).toEqual([]);
});

test("a matrix that is definite only when rounded to single precision has a determinant", () => {
  // Its determinant is −2⁻³⁰ or so, and 2⁻²³ once the off-diagonal entry is rounded to 1.
  const off = 1 + 2 ** -24 - 2 ** -40;
  const a = [
    [1, off],
    [off, 1 + 2 ** -23 - 2 ** -30],
  ];
  const f = factor(a, { precision: "single" });
  expect([f.method, f.illConditioned]).toEqual(["cholesky", true]);
  expect(Math.abs(f.det().value)).toBeLessThan(2 ** -22);
});

test("unchecked factors that cannot vouch for x say why", () => {
  const a = square(2, (i, j) => 1 + 1e-9 * i * j);
  const error = errorOf(() => factor(a, { check: false }).solve([1, 2], { check: true }));
  expect(error.code).toBe("ill-conditioned");
  expect(error.message).toMatch(/check: false keep no copy/);
});

const wilkinson = square(60, (i, j) => (i === j || j === 59 ? 1 : -(i > j)));
const turned = (size) => square(2, (i, j) => size * [3, 2, -3, 3][2 * i + j]);

test.each([
  ["growth", wilkinson, {}],
  ["growth in a band", wilkinson, { structure: "band" }],
  ["overflow", turned(1e38), { precision: "single" }],
  ["underflow", turned(1e-44), { precision: "single" }],
  ["underflow in double precision", turned(7e-323), {}],
])("a check of unchecked factors finds %s", (_, a, options) => {
  const next = seeded(1);
  const b = a.map(() => next() * a[0][0]);
  const f = factor(a, { ...options, check: false });
  expect(f.illConditioned).toBe(true);
  expect(errorOf(() => f.solve(b, { check: true })).code).toBe("ill-conditioned");
  expect(errorOf(() => f.inverse({ check: true })).code).toBe("ill-conditioned");
  const [{ x, illConditioned }, right] = [solveWithBounds(a, b, { factors: f }), solveWithBounds(a, b).x];
  expect(illConditioned).toBe(false);
  for (const [i, value] of right.entries()) expect(x[i]).toBeCloseTo(value, 6);
});
