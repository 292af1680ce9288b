// Dominant matrices with tiny entries, in mixed units. Scaling can turn the caller's largest unknown into the least.
import { arraysMadeBy, seeded, THRESHOLD } from "@linsys/testing";
import { expect, test } from "vitest";
import { solveExactly } from "../../../tooling/accuracy/exact.ts";
import { sensitivity } from "../../../tooling/accuracy/trial.ts";
import {
  abs,
  identity,
  inverse,
  mapEntries,
  op,
  subtract,
  times,
  z,
} from "../../../tooling/testing/oracle.ts";
import { factor, isLinsysError, solve, solveWithBounds } from "../src/index.ts";

const COUNT = 600;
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
  const given = (values) => values.map((value) => (complex ? value : value.re));
  const call = { a: op(a, transpose).map(given), b: given(b), transpose };
  return { a, b, core, rowScales, colScales, call };
}

function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (isLinsysError(error) && error.code === "ill-conditioned") return undefined;
    throw error;
  }
}

test.each(
  ["double", "single", "mixed", "extra"].flatMap((precision) => [20, 100].map((reach) => [precision, reach])),
)("%s precision in units over 2^±%i is right or refuses", (precision, reach) => {
  const epsilon = precision === "single" ? 2 ** -23 : 2 ** -52;
  let answered = 0;
  for (let seed = 1; seed <= COUNT; seed++) {
    const system = randomSystem(seed, reach);
    const { a, b, transpose } = system.call;
    const exact = solveExactly(system.a, system.b);
    const explained = epsilon * sensitivity(system, inverse(system.core), exact.x);
    const errorOf = (x) => exact.distance(x.map(z));

    const x = unlessRefused(() => solve(a, b, { precision, transpose }));
    if (x) answered++;
    if (x) expect(errorOf(x) / explained, `solve, seed ${seed}`).toBeLessThan(THRESHOLD ** 2);
    // Kept factors go without a residual while the scales span less than this.
    const unchecked = precision === "double" ? 2 ** 16 : 2 ** 8;
    const kept = unlessRefused(() => factor(a, { precision }).solve(b, { transpose }));
    if (kept) expect(errorOf(kept) / explained, `factor, seed ${seed}`).toBeLessThan(THRESHOLD * unchecked);
    const bounded = unlessRefused(() => solveWithBounds(a, b, { precision, transpose }));
    if (bounded && !bounded.illConditioned)
      expect(errorOf(bounded.x), `bounds, seed ${seed}`).toBeLessThanOrEqual(
        bounded.forwardError * largest(bounded.x),
      );
  }
  // The last bit of an x that is this sensitive can be beyond even extra precision.
  expect(answered / COUNT).toBeGreaterThan(precision === "extra" && reach > 20 ? 0.95 : 0.98);
});

test.each(["double", "single", "mixed"])("an inverse in %s precision is right or refused", (precision) => {
  const limit = THRESHOLD * (precision === "single" ? 2 ** (8 - 23) : 2 ** (16 - 52));
  let answered = 0;
  for (let seed = 1; seed <= COUNT; seed++) {
    const { a, call } = randomSystem(seed, 40);
    const columns = identity(a.length).map((unit) => solveExactly(a, unit).x);
    const expected = op(columns, !call.transpose);
    const found = unlessRefused(() => factor(call.a, { precision }).inverse().toArray());
    if (!found) continue;
    answered++;
    const error = largest(
      subtract(
        expected,
        found.map((row) => row.map(z)),
      ).flat(),
    );
    const { rcond } = solveWithBounds(call.a, call.b, { precision });
    expect((error / largest(expected.flat())) * rcond, `seed ${seed}`).toBeLessThan(limit);
  }
  expect(answered / COUNT).toBeGreaterThan(0.98);
});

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
