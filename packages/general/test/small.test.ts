import { BatchStatus, matrix, solve, solveBatch, vector } from "@linsys/general";
import {
  backwardErrors,
  errorOf,
  onEachBackend,
  plain,
  randomRows,
  seeded,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";

const [REAL] = TYPES;

describe("the short path", () => {
  test.each([1, 2, 3, 4, 5, 7, 16, 24, 25])("solves at n = %i, from rows and from typed arrays", (n) => {
    for (let seed = 0; seed < 20; seed++) {
      const [a, b] = [randomRows(REAL, n, n, seed), randomRows(REAL, n, 1, seed + 99)];
      const [rows, rhs] = [plain(REAL, a), plain(REAL, b).flat()];
      const x = solve(rows, rhs);
      expect(backwardErrors(a, x, b)[0] / REAL.epsilon).toBeLessThan(8);
      expect(solveRatio(a, solve(rows, rhs, { check: false }), b, REAL.epsilon)).toBeLessThan(THRESHOLD);
      expect(solve(rows, plain(REAL, b))).toEqual(x.map((value) => [value]));
      const wrapped = matrix(Float64Array.from(rows.flat()), { rows: n, cols: n, order: "row-major" });
      expect(solve(wrapped, Float64Array.from(rhs))).toEqual(Float64Array.from(x));
    }
  });

  test.each([
    [
      "singular",
      [
        [1, 2],
        [2, 4],
      ],
      [1, 1],
    ],
    [
      "ill-conditioned",
      [
        [1, 1],
        [1, 1 + 2 ** -52],
      ],
      [1, 1],
    ],
    [
      "non-finite",
      [
        [1, Number.NaN],
        [2, 4],
      ],
      [1, 1],
    ],
    [
      "non-finite",
      [
        [1, 0],
        [2, 4],
      ],
      [1, Number.POSITIVE_INFINITY],
    ],
    [
      "non-finite",
      [
        [1e-60, 0],
        [0, 1e-60],
      ],
      [1e300, 1],
    ],
    [
      "argument",
      [
        [1, "2"],
        [2, 5],
      ],
      [1, 1],
    ],
    ["shape", [[1, 2], [2]], [1, 1]],
  ])("throws %s as the long one does", (code, a, b) => {
    expect(errorOf(() => solve(a, b)).code).toBe(code);
  });

  test("does not skip the options", () => {
    expect(errorOf(() => solve([[2]], [1], { check: false, chekc: 1 })).code).toBe("argument");
    expect(
      solve(
        [
          [1, 2],
          [0, 1],
        ],
        [1, 4],
        { check: false, transpose: true },
      ),
    ).toEqual([1, 2]);
  });
});

describe.each(TYPES)("solveBatch in $name", (type) => {
  const pack = (systems) => {
    const numbers = systems.flat(2).flatMap(({ re, im }) => (type.complex ? [re, im] : [re]));
    const data = (type.single ? Float32Array : Float64Array).from(numbers);
    return type.complex ? vector(data, { complex: true }) : data;
  };
  const unpack = (x) => (type.complex ? x.toArray() : [...x]);

  test.each([
    [1, 9],
    [3, 50],
    [4, 2060],
    [12, 130],
    [13, 7],
    [25, 3],
  ])("order %i, %i systems", (n, count) => {
    const a = Array.from({ length: count }, (_, k) => randomRows(type, n, n, k));
    const b = Array.from({ length: count }, (_, k) => randomRows(type, n, 1, -k - 1));
    a[1] = a[1].map((row) => row.map((value, j) => (j === n - 1 ? { re: 0, im: 0 } : value)));
    for (const check of [true, false]) {
      const { x, status } = solveBatch(pack(a), pack(b), { n, check });
      expect([...status]).toEqual(a.map((_, k) => (k === 1 ? BatchStatus.singular : BatchStatus.solved)));
      const solutions = unpack(x);
      a.forEach((system, k) => {
        const ratio = solveRatio(system, solutions.slice(k * n, (k + 1) * n), b[k], type.epsilon);
        if (k === 1) expect(ratio).toBeNaN();
        else expect(ratio).toBeLessThan(THRESHOLD);
      });
    }
  });
});

test("solveBatch gives each kind of failure its status, and solves in any units", () => {
  const a = Float64Array.of(1, 1, 1, 1 + 2 ** -52, 1, Number.NaN, 0, 1, 2e-200, 0, 0, 4e200);
  const { x, status } = solveBatch(a, Float64Array.of(1, 2, 1, 2, 2e-200, 2e200), { n: 2 });
  expect([...status]).toEqual([BatchStatus.illConditioned, BatchStatus.nonFinite, BatchStatus.solved]);
  expect([...x]).toEqual([Number.NaN, Number.NaN, Number.NaN, Number.NaN, 1, 0.5]);
});

test.each([2, 3, 4, 7, 13])(
  "an unchecked system of order %i has the same bits in any batch, on any back end",
  (n) => {
    const next = seeded(n);
    // Small integers give ties for the pivot, singular systems and signed zeros. A few entries overflow.
    const number = () => (next() < 0.02 / n ? 1.7e308 : [0, -0, 1, -1, 3, -3][Math.floor(6 * next())]);
    const count = 1100;
    const [a, b] = [n * n, n].map((each) => Float64Array.from({ length: count * each }, number));
    const solved = (from, to) => {
      const options = { n, check: false };
      const { x, status } = solveBatch(
        a.subarray(from * n * n, to * n * n),
        b.subarray(from * n, to * n),
        options,
      );
      return Array.from(status, (code, k) => [code, ...x.subarray(k * n, (k + 1) * n)]);
    };
    const { plain: alone } = onEachBackend(() =>
      Array.from({ length: count }, (_, k) => solved(k, k + 1)[0]),
    );
    onEachBackend((name) => expect(solved(0, count), name).toEqual(alone));
  },
);

test("solveBatch checks its sizes", () => {
  expect(errorOf(() => solveBatch(new Float64Array(8), new Float64Array(3), { n: 2 })).code).toBe("shape");
  expect(errorOf(() => solveBatch(new Float64Array(7), new Float64Array(4), { n: 2 })).code).toBe("shape");
  expect(errorOf(() => solveBatch(new Float64Array(4), new Float64Array(2))).code).toBe("argument");
  expect(solveBatch(new Float64Array(0), new Float64Array(0), { n: 3 }).status).toHaveLength(0);
});
