import { pivotedCholesky } from "@linsys/hermitian";
import { forwardErrors, oracle, plain, randomRows, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { truthOf } from "../../../tooling/accuracy/promise.ts";

const { build, inverse, op, product, z } = oracle;
const failure = (code) => expect.objectContaining({ code });

describe.each(TYPES.filter(({ single }) => !single))("$name", (type) => {
  test.each([
    [1, 1],
    [5, 2],
    [20, 19],
    [70, 50],
    [60, 60],
  ])("order %i and rank %i gets the shortest x", (n, rank) => {
    const g = oracle.mapEntries(randomRows(type, n, rank, n), (value, i, j) => (i === j ? 20 : value));
    const a = product(g, op(g, "conjugate"));
    const pseudo = product(inverse(product(op(g, "conjugate"), g)), op(g, "conjugate"));
    const shortest = (b) => product(op(pseudo, "conjugate"), product(pseudo, b));
    const { rank: found, solve } = pivotedCholesky(plain(type, a), { tolerance: 1e-9 });
    expect(found).toBe(rank);
    const any = randomRows(TYPES[2], n, 3, 5);
    const inRange = product(a, any);
    expect(Math.max(...forwardErrors(solve(inRange), shortest(inRange)))).toBeLessThan(1e-10);
    expect(Math.max(...forwardErrors(solve(any, { check: false }), shortest(any)))).toBeLessThan(1e-10);
    if (rank < n) expect(() => solve(any)).toThrow(failure("singular"));
  });
});

test("at full rank it keeps the promise", () => {
  const hilbert = (n) => build(n, n, (i, j) => 1 / (i + j + 1));
  const b = Array.from({ length: 10 }, (_, i) => i % 3);
  const { side } = truthOf(hilbert(10), b.map(z), 2 ** -52);
  const x = pivotedCholesky(plain(TYPES[0], hilbert(10))).solve(b);
  expect(side.errorOf(x.map(z))).toBeLessThanOrEqual(side.allowed);
});

test("x follows b, and out is written only by a call that succeeds", () => {
  const f = pivotedCholesky([
    [1, 1],
    [1, 1],
  ]);
  const out = Float64Array.of(7, 7);
  expect(() => f.solve([1, 2], { out })).toThrow(failure("singular"));
  expect(() => f.solve([1, Number.NaN])).toThrow(failure("non-finite"));
  expect(() => f.solve([1])).toThrow(failure("shape"));
  expect([...out]).toEqual([7, 7]);
  expect(f.solve(Float32Array.of(2, 2))).toEqual(Float32Array.of(1, 1));
  expect(
    pivotedCholesky([
      [0, 0],
      [0, 0],
    ]).solve([0, 0]),
  ).toEqual([0, 0]);
  expect(pivotedCholesky([]).solve([])).toEqual([]);
});
