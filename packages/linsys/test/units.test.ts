// Dominant matrices with tiny entries, in mixed units. Scaling can turn the caller's largest unknown into the least.
import { arraysMadeBy, seeded, TYPES } from "@linsys/testing";
import { expect, test } from "vitest";
import { runTrial } from "../../../tooling/accuracy/trial.ts";
import { abs, mapEntries, op, times, z } from "../../../tooling/testing/oracle.ts";
import { factor, solve } from "../src/index.ts";

const COUNT = 300;
const list = (n, entry) => Array.from({ length: n }, (_, i) => entry(i));
const largest = (x) => Math.max(...x.map((value) => abs(z(value))));

function randomSystem(seed, reach) {
  const next = seeded(seed);
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  const n = pick(2, 3, 5, 8);
  const [kl, ku, complex] = [pick(0, 1, 2, n), pick(1, 1, 2, n), pick(false, false, false, true)];
  const tiny = () => 10 ** (-60 * next() ** 2);
  const below = tiny();
  const size = pick(tiny, (i, j) => (i > j ? below : 1));
  const entry = (i, j) => (i === j || i - j > kl || j - i > ku ? 0 : (2 * next() - 1) * size(i, j));
  const core = list(n, (i) => list(n, (j) => ({ re: entry(i, j), im: complex ? entry(i, j) : 0 })));
  for (const [i, row] of core.entries()) row[i] = z(row.reduce((sum, value) => sum + 1.1 * abs(value), 0.3));

  const [rowScales, colScales] = list(2, () => list(n, () => 2 ** Math.round((2 * next() - 1) * reach)));
  const a = mapEntries(core, (value, i, j) => times(value, z(rowScales[i] * colScales[j])));
  const rowSum = (i) => a[i].reduce((sum, { re }) => sum + re, 0);
  const b = list(
    n,
    pick(
      rowSum,
      (i) => +(i === 0),
      (i) => rowScales[i] * (1 + next()),
    ),
  ).map(z);
  const transpose = pick(false, false, true);
  const input = op(a, transpose).map((row) => row.map((value) => (complex ? value : value.re)));
  return { a, b, input, complex, transpose };
}

test.each([false, true].flatMap((single) => [20, 100].map((reach) => [single, reach])))(
  "every checked call keeps the promise: single %s, units over 2^±%i",
  (single, reach) => {
    let answered = 0;
    for (let seed = 1; seed <= COUNT; seed++) {
      const { complex, ...system } = randomSystem(seed, reach);
      const type = TYPES.find((each) => each.single === single && each.complex === complex);
      const trial = runTrial({ ...system, type, name: "", options: {} });
      expect([...trial.faults, ...trial.refusedBy], `seed ${seed}`).toEqual([]);
      answered += trial.answered;
    }
    expect(answered / COUNT).toBeGreaterThan(0.95);
  },
);

test("a nearly triangular matrix in mixed units solves with no options", () => {
  const a = [
    [-4e-15, 10, 5e-7, 0, 0],
    [-1e-62, 0.5, 6e-8, 5e-18, 0],
    [9e-69, 1e-53, 9e-14, -5e-24, -0.03],
    [9e-67, -3e-52, -6e-58, -2e-22, -0.4],
    [-6e-57, 2e-40, -4e-46, -4e-56, -3e11],
  ];
  const x = [5e10, 1e-5, 50, 5e11, 4e-11];
  const b = a.map((row) => row.reduce((sum, value, j) => sum + value * x[j], 0));
  for (const found of [solve(a, b), factor(a).solve(b)])
    expect(largest(found.map((value, j) => value / x[j] - 1))).toBeLessThan(1e-13);

  const [f, rhs, out] = [factor(a), Float64Array.from(b), new Float64Array(5)];
  f.solve(rhs, { out });
  expect(arraysMadeBy(() => f.solve(rhs, { out }))).toBe(0);
});
