import { f04faf } from "@linsys/nag-compat/fortran";
import { oracle, randomRows, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { expect, test } from "vitest";
import { thrownBy } from "../helpers/calls.ts";
import { capturePrinted, example } from "../helpers/printed.ts";

const printed = capturePrinted();
const { inputs, results, factorizations } = example("f04faf");
const doubles = (values) => Float64Array.from(values);
const close = (values) => values.map((value) => expect.closeTo(value, 12));

test("the worked example", () => {
  const [d, e, first, second] = [inputs.d, inputs.e, inputs.b1, inputs.b2].map(doubles);
  expect(f04faf(0, inputs.n, d, e, first, [1])).toBe(0);
  expect(f04faf(1, inputs.n, d, e, second, [1])).toBe(0);
  expect([[...first], [...second]]).toEqual([close(results.x1), close(results.x2)]);
});

test.each(factorizations)("leaves K in D and the multipliers in E for n = $n", ({ n, dIn, eIn, D, E }) => {
  const [d, e] = [doubles(dIn), doubles(eIn)];
  f04faf(0, n, d, e, new Float64Array(n), [0]);
  expect([[...d], [...e]]).toEqual([close(D), close(E)]);
});

test.each([1, 2, 3, 4, 5, 8, 9, 64, 101])("M K Mᵀ = T, and both jobs solve, for n = %i", (n) => {
  const [real] = TYPES;
  const t = randomRows(real, n, n, n, { kl: 1, ku: 1, mirror: "symmetric", dominant: true });
  // Arrays may be longer than n, and E(1) is never used.
  const d = doubles([...t.map((row, i) => row[i].re), Number.NaN]);
  const e = doubles([...t.map((row, i) => row[i - 1]?.re ?? Number.NaN), Number.NaN]);
  let factors = [];
  for (const job of [0, 1]) {
    const b = randomRows(real, n, 1, job);
    const x = doubles([...b.map(([{ re }]) => re), 7]);
    expect([f04faf(job, n, d, e, x, [0]), x[n], e[0]]).toEqual([0, 7, Number.NaN]);
    expect(solveRatio(t, x.subarray(0, n), b, real.epsilon)).toBeLessThan(THRESHOLD);
    if (job === 0) factors = [d.slice(), e.slice()];
  }
  expect([d, e]).toEqual(factors);

  const middle = Math.floor(n / 2);
  const m = oracle.build(n, n, (i, j) =>
    j === i - 1 && i <= middle ? e[i] : j === i + 1 && i >= middle ? e[j] : +(i === j),
  );
  const rebuilt = oracle.product(
    oracle.mapEntries(m, ({ re }, _, j) => re * d[j]),
    oracle.op(m),
  );
  expect(oracle.norm1(oracle.subtract(rebuilt, t))).toBeLessThanOrEqual(2 * real.epsilon * oracle.norm1(t));
});

test.each([
  [2, 1],
  [-1, 1],
  [0, 0],
  [1, 0.5],
])("job = %d and n = %d give IFAIL = 1", (job, n) => {
  const call = (ifail) => f04faf(job, n, doubles([1]), doubles([0]), doubles([1]), ifail);
  expect([call([1]), printed.length, call([-1]), printed.length]).toEqual([1, 0, 1, 3]);
  expect(thrownBy(() => call([0]))).toMatchObject({ code: "argument", ifail: 1 });
});

test.each([0, 1, 2, 3, 4])(
  "a pivot that is not positive in row %i gives IFAIL = 2, and shows in D",
  (row) => {
    for (const entry of [-1, 0, Number.NaN]) {
      const [d, b] = [new Float64Array(5).fill(4), new Float64Array(5).fill(1)];
      d[row] = entry;
      expect(thrownBy(() => f04faf(0, 5, d, new Float64Array(5).fill(1), b, [0]))).toMatchObject({
        code: "not-positive-definite",
        ifail: 2,
        index: row,
      });
      expect([d[row] > 0, [...b]]).toEqual([false, [1, 1, 1, 1, 1]]);
    }
  },
);

test("overflow shows in the solution, and underflow is harmless", () => {
  const [large, small] = [doubles([1e300]), doubles([1, 1])];
  expect([f04faf(0, 1, doubles([1e-300]), doubles([0]), large, [0]), large[0]]).toEqual([
    0,
    Number.POSITIVE_INFINITY,
  ]);
  expect([f04faf(0, 2, doubles([1, 1]), doubles([0, 1e-200]), small, [0]), ...small]).toEqual([0, 1, 1]);
});

test("E needs n entries", () => {
  expect(() => f04faf(0, 2, doubles([1, 1]), doubles([0]), doubles([1, 1]), [1])).toThrow(
    "e has length 1, but it needs 2",
  );
});
