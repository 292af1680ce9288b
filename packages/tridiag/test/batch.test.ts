import {
  errorOf,
  forwardErrors,
  type oracle,
  randomRows,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { expect, test } from "vitest";
import { BatchStatus, solveBatch, vector } from "../src/index.ts";
import { diagonalOf, elements, general, typed } from "./matrices.ts";

test.each(TYPES)("solves every system in $name", (type) => {
  const wrap = (values: oracle.Z[]) => vector(typed(type, values), { complex: type.complex });
  for (const n of [1, 2, 3, 8, 40]) {
    const systems = Array.from({ length: 20 }, (_, k) => general(type, n, k));
    const [lower, diagonal, upper] = [-1, 0, 1].map((k) => wrap(systems.flatMap((a) => diagonalOf(a, k))));
    const b = randomRows(type, 20 * n, 1, n);
    for (const check of [true, false]) {
      const { x, status } = solveBatch({ lower, diagonal, upper }, wrap(b.flat()), { n, check });
      expect(status).toEqual(new Uint8Array(20));
      const solutions = elements(x.data, type.complex);
      systems.forEach((a, k) => {
        const part = <T>(list: T[]) => list.slice(k * n, (k + 1) * n);
        expect(solveRatio(a, part(solutions), part(b), type.epsilon)).toBeLessThan(THRESHOLD);
      });
    }
  }
});

test("one bad system does not lose the rest", () => {
  const { solved, singular, illConditioned, nonFinite } = BatchStatus;
  const systems = [
    { a: [1, 2, 2, 1], b: [3, 3], status: solved },
    { a: [1, 1, 1, 1], b: [1, 1], status: singular },
    { a: [1, 1, 1 + Number.EPSILON, 1], b: [1, 1], status: illConditioned },
    { a: [1, Number.NaN, 2, 1], b: [1, 1], status: nonFinite },
    { a: [1, Number.POSITIVE_INFINITY, 2, 1], b: [1, 1], status: nonFinite },
    { a: [1, 2, 2, 1], b: [1, Number.POSITIVE_INFINITY], status: nonFinite },
    { a: [0, 1e-90, 1e-90, 0], b: [1e300, 1], status: nonFinite },
    { a: [1e-200, 2e200, 2e-200, 1e200], b: [3e200, 3e-200], status: solved },
  ];
  const column = (pick: (system: (typeof systems)[0]) => number[]) =>
    Float64Array.from(systems.flatMap(pick));
  const a = {
    lower: column(({ a }) => [a[0]]),
    diagonal: column(({ a }) => a.slice(1, 3)),
    upper: column(({ a }) => [a[3]]),
  };
  const b = column(({ b }) => b);
  const { x, status } = solveBatch(a, b, { n: 2 });
  expect([...status]).toEqual(systems.map((system) => system.status));
  expect(x.subarray(2, -2).every(Number.isNaN)).toBe(true);
  expect(forwardErrors([x[0], x[1], x[14], x[15]], [1, 1, 1, 1])[0]).toBeLessThan(4 * Number.EPSILON);
  expect([...solveBatch(a, b, { n: 2, check: false }).status.subarray(0, 3)]).toEqual([
    solved,
    singular,
    solved,
  ]);
});

test("sizes and options are checked, and an empty batch is empty", () => {
  const zeros = (length: number) => new Float64Array(length);
  const a = { lower: zeros(6), diagonal: zeros(6), upper: zeros(4) };
  expect(errorOf(() => solveBatch(a, zeros(6), { n: 3 }))).toMatchObject({
    code: "shape",
    message: expect.stringContaining("lower has 6"),
  });
  expect(errorOf(() => solveBatch(a, zeros(6), { n: 4 })).code).toBe("shape");
  expect(errorOf(() => solveBatch({ ...a, topRight: zeros(2) }, zeros(6), { n: 3 })).code).toBe("argument");
  for (const n of [0, 3])
    expect(solveBatch({ lower: zeros(0), diagonal: zeros(0), upper: zeros(0) }, zeros(0), { n })).toEqual({
      x: zeros(0),
      status: new Uint8Array(0),
    });
});
