// What the shared drivers promise, seen through the general solver.
import { band } from "@linsys/core";
import { factor, matrix, solve, solveWithBounds, vector } from "@linsys/general";
import {
  arraysMadeBy,
  backwardErrors,
  errorOf,
  forwardErrors,
  likeWatched,
  oracle,
  plain,
  randomRows,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";

const [REAL, , COMPLEX] = TYPES;
const EPSILON = Number.EPSILON;
const A = [
  [4, 1],
  [2, 3],
];
const hilbert = (n) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => 1 / (i + j + 1)));

test("x follows b", () => {
  expect(solve(A, [1, 2])).toEqual([0.1, 0.6]);
  expect(solve(A, [[5], [5]])).toEqual([[1], [1]]);
  expect(solve(A, Float32Array.of(5, 5))).toEqual(Float32Array.of(1, 1));
  expect(solve(A, Uint8Array.of(5, 5))).toEqual(Float64Array.of(1, 1));
  expect(
    solve(A, [
      { re: 5, im: 4 },
      { re: 5, im: 2 },
    ]),
  ).toEqual([
    { re: 1, im: 1 },
    { re: 1, im: 0 },
  ]);
  expect(solve([[{ re: 0, im: 2 }]], Float64Array.of(4)).toArray()).toEqual([{ re: 0, im: -2 }]);
  const x = solve(A, matrix([5, 4, 5, 2], { rows: 2, cols: 2, order: "row-major" }));
  expect([x.order, ...x.data]).toEqual(["row-major", 1, 1, 1, 0]);
  expect(errorOf(() => solve(A, [[1, 2]])).code).toBe("shape");
});

describe.each([
  [REAL, REAL],
  [REAL, COMPLEX],
  [COMPLEX, REAL],
  [COMPLEX, COMPLEX],
])("A $name", (typeA, typeB) => {
  test.each([false, true, "conjugate"])(`with B ${typeB.name}: X op(A) = B for transpose %s`, (transpose) => {
    const [a, b] = [randomRows(typeA, 12, 12, 1), randomRows(typeB, 3, 12, 2)];
    const [input, rhs, options] = [plain(typeA, a), plain(typeB, b), { side: "right", transpose }];
    const bounded = solveWithBounds(input, rhs, options);
    expect(bounded.forwardError).toHaveLength(3);
    const oneRow = [solve(input, rhs[0], options), ...bounded.x.slice(1)];
    for (const x of [
      solve(input, rhs, options),
      solve(input, rhs, { ...options, check: false }),
      factor(input).solve(rhs, options),
      bounded.x,
      oneRow,
    ]) {
      expect(
        solveRatio(oracle.op(oracle.op(a, transpose)), oracle.op(oracle.rowsOf(x)), oracle.op(b), EPSILON),
      ).toBeLessThan(THRESHOLD);
    }
  });
});

describe("out", () => {
  test("may be b, in any form", () => {
    for (const b of [[5, 5], Float64Array.of(5, 5), Float32Array.of(5, 5), vector([5, 5]), [[5], [5]]]) {
      expect(solve(A, b, { out: b })).toBe(b);
      expect(oracle.rowsOf(b)).toEqual(oracle.rowsOf([1, 1]));
    }
  });

  test("is left as it was by an error", () => {
    const b = Float64Array.of(1e300, 1);
    expect(
      errorOf(() =>
        solve(
          [
            [1e-300, 0],
            [1, 1],
          ],
          b,
          { out: b },
        ),
      ).code,
    ).toBe("non-finite");
    expect(
      errorOf(() =>
        solve(
          [
            [1, 1],
            [1, 1],
          ],
          b,
          { out: b, check: false },
        ),
      ).code,
    ).toBe("singular");
    expect([...b]).toEqual([1e300, 1]);
  });

  test("spares f.solve any new array after its first call", () => {
    const f = factor(plain(REAL, randomRows(REAL, 200, 200, 1, { dominant: true })));
    const u = new Float64Array(200);
    f.solve(u.fill(1), { out: u });
    expect(arraysMadeBy(() => f.solve(u, { out: u }))).toBe(0);
  });
});

describe("factor", () => {
  test("succeeds on a singular matrix, whose solves throw", () => {
    const f = factor([
      [1, 2],
      [2, 4],
    ]);
    expect([f.singular, f.rcond(), f.det()]).toEqual([
      true,
      0,
      { value: 0, sign: 0, logAbs: Number.NEGATIVE_INFINITY },
    ]);
    expect(errorOf(() => f.solve([1, 1]))).toMatchObject({ code: "singular", index: 1 });
    expect(errorOf(() => f.inverse({ check: false })).code).toBe("singular");
  });

  test("throws ill-conditioned unless check is false, where solveWithBounds reports it", () => {
    const [a, b] = [hilbert(13), Array(13).fill(1)];
    const f = factor(a);
    expect(errorOf(() => f.solve(b)).rcond).toBeLessThan(EPSILON);
    expect(errorOf(() => f.inverse()).code).toBe("ill-conditioned");
    expect(f.solve(b, { check: false })).toHaveLength(13);
    expect(solveWithBounds(a, b)).toMatchObject({ illConditioned: true, method: "lu", precision: "double" });
  });

  test("keeps no reference to a, and a refactor that is refused keeps the factors", () => {
    const data = Float64Array.from(A.flat());
    for (const precision of ["double", "mixed", "extra"]) {
      data.set(A.flat());
      const f = factor(matrix(data, { rows: 2, cols: 2, order: "row-major" }), { precision });
      data.fill(Number.NaN);
      expect(errorOf(() => f.refactor([[1]])).code).toBe("shape");
      expect(
        errorOf(() =>
          f.refactor([
            [1, Number.NaN],
            [0, 1],
          ]),
        ).code,
      ).toBe("non-finite");
      expect(forwardErrors(f.solve([1, 2]), [0.1, 0.6])[0]).toBeLessThan(2 * EPSILON);
      expect(
        f
          .refactor([
            [0, 2],
            [4, 0],
          ])
          .solve([2, 2]),
      ).toEqual([0.5, 1]);
      expect(f.det().value).toBe(-8);
    }
  });

  test("gives bounds without factoring again, and notices the factors of another matrix", () => {
    const [a, other] = [1, 2].map((seed) => plain(REAL, randomRows(REAL, 30, 30, seed)));
    const b = Array(30).fill(1);
    const [kept, fresh] = [solveWithBounds(a, b, { factors: factor(a) }), solveWithBounds(a, b)];
    expect(kept.rcond / fresh.rcond).toBeCloseTo(1, 10);
    expect(forwardErrors(kept.x, fresh.x)[0]).toBeLessThan(kept.forwardError);
    for (const factors of [factor(other), factor(A), {}])
      expect(errorOf(() => solveWithBounds(a, b, { factors })).code).toBe("argument");
  });
});

describe.each([REAL, COMPLEX])("mixed precision, $name", (type) => {
  test("refines to double", () => {
    const [a, b] = [randomRows(type, 80, 80, 1), randomRows(type, 80, 2, 2)];
    const { x, precision } = solveWithBounds(plain(type, a), plain(type, b), { precision: "mixed" });
    expect(precision).toBe("mixed");
    const f = factor(plain(type, a), { precision: "mixed" });
    for (const each of [x, f.solve(b), solve(plain(type, a), b, { precision: "mixed", check: false })]) {
      expect(Math.max(...backwardErrors(a, each, b)) / EPSILON).toBeLessThan(4);
    }
  });

  test("falls back, and says so", () => {
    const a = oracle.rowsOf(hilbert(9));
    const b = randomRows(type, 9, 1, 2);
    const { x, precision } = solveWithBounds(plain(type, a), plain(type, b), { precision: "mixed" });
    expect(precision).toBe("double");
    expect(solveRatio(a, x, b, EPSILON)).toBeLessThan(THRESHOLD);
  });
});

test("extra precision says when it does not converge", () => {
  const options = { precision: "extra" };
  expect(solveWithBounds(hilbert(10), Array(10).fill(1), options)).toMatchObject({
    converged: true,
    illConditioned: false,
  });
  expect(solveWithBounds(hilbert(30), Array(30).fill(1), options)).toMatchObject({
    converged: false,
    illConditioned: true,
  });
});

test.each(["double", "extra"])(
  "an exact x has no backward error, and a zero one no error at all, in %s precision",
  (precision) => {
    expect(solveWithBounds(A, [5, 5], { precision }).backwardError).toBe(0);
    expect(solveWithBounds(A, [0, 0], { precision })).toMatchObject({
      x: [0, 0],
      forwardError: 0,
      backwardError: 0,
    });
  },
);

test("an x that underflows has no correct digit, and the bound says so", () => {
  expect(solveWithBounds([[1e200]], [1e-200])).toMatchObject({
    x: [0],
    forwardError: Number.POSITIVE_INFINITY,
  });
});

test("the bound covers the rounding of a Float32Array", () => {
  const { x, forwardError } = solveWithBounds([[3]], Float32Array.of(1));
  expect(Math.abs(x[0] - 1 / 3) / x[0]).toBeLessThan(forwardError);
});

test("many right-hand sides are all solved", () => {
  const [a, b] = [randomRows(REAL, 64, 64, 1), randomRows(REAL, 64, 40, 2)];
  expect(solveRatio(a, solve(plain(REAL, a), plain(REAL, b)), b, EPSILON)).toBeLessThan(THRESHOLD);
});

test("onProgress rises to 1, and an exception from it cancels cleanly", () => {
  const [a, b] = [plain(REAL, randomRows(REAL, 300, 300, 1)), new Float64Array(300).fill(1)];
  const seen = [];
  const x = solve(a, b, { onProgress: (fraction) => seen.push(fraction) && solve(A, [[1], [2]]) });
  expect(seen).toEqual(seen.toSorted((p, q) => p - q));
  expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
  const cancel = (fraction) => {
    if (fraction > 0) throw new Error("stop");
  };
  expect(() => solve(a, b, { onProgress: cancel, out: b, check: false })).toThrow("stop");
  expect(b.every((value) => value === 1)).toBe(true);
  expect(solve(a, b, likeWatched())).toEqual(x);
});

test("an empty diagonal beyond the matrix does not stand in for one that is left out", () => {
  const diagonal = band({ n: 2, diagonals: { [-2]: [], 0: [2, 4], 2: [] } });
  expect(factor(A).refactor(diagonal).solve([2, 4])).toEqual([1, 1]);
});
