import { equilibrate, estimateNorm1, rcondUsing, solveUsing, solveWithBoundsUsing } from "@linsys/refine";
import {
  backwardErrors,
  conditionRatio,
  errorOf,
  forwardErrors,
  oracle,
  plain,
  randomRows,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";

/** Multiplication by a matrix, in the form that refine takes. */
function operatorOf(type, m) {
  return (x, adjoint) => {
    const column = oracle.build(m.length, 1, (i) =>
      type.complex ? { re: x[2 * i], im: x[2 * i + 1] } : x[i],
    );
    x.set(
      oracle
        .product(oracle.op(m, adjoint && "conjugate"), column)
        .flatMap(([{ re, im }]) => (type.complex ? [re, im] : [re])),
    );
  };
}

describe.each(TYPES.filter(({ single }) => !single))("with a $name factorization of one's own", (type) => {
  const a = oracle.mapEntries(randomRows(type, 15, 15, 1), (value, i, j) =>
    oracle.times(value, oracle.z(2 ** (i - j))),
  );
  const b = randomRows(type, 15, 2, 2);
  // An inverse that is right to 7 digits only.
  const rough = oracle.mapEntries(oracle.inverse(a), ({ re, im }) => ({
    re: Math.fround(re),
    im: Math.fround(im),
  }));
  const inverse = operatorOf(type, rough);

  test.each([false, true, "conjugate"])("the drivers refine it, with transpose %s", (transpose) => {
    const x = solveUsing(inverse, plain(type, a), plain(type, b), { transpose });
    expect(Math.max(...backwardErrors(oracle.op(a, transpose), x, b)) / type.epsilon).toBeLessThan(8);
    const bounded = solveWithBoundsUsing(inverse, plain(type, a), plain(type, b), { transpose });
    const exact = solveUsing(inverse, plain(type, a), plain(type, b), { transpose, precision: "extra" });
    expect(forwardErrors(bounded.x, exact)[0]).toBeLessThan(bounded.forwardError[0]);
    expect(bounded.method).toBe("custom");
  });

  test("a wrong one is never believed", () => {
    expect(errorOf(() => solveUsing(() => {}, plain(type, a), plain(type, b))).code).toBe("ill-conditioned");
  });

  test("the estimates are lower bounds within a factor of 3", () => {
    expect(conditionRatio(a, rcondUsing(inverse, plain(type, a)))).toBeLessThan(3);
    for (let n = 1; n < 40; n++) {
      const m = randomRows(type, n, n, n);
      const ratio = estimateNorm1(operatorOf(type, m), { n, complex: type.complex }) / oracle.norm1(m);
      expect(ratio).toBeLessThan(1 + n * type.epsilon);
      expect(ratio).toBeGreaterThan(1 / 3);
    }
  });

  test("equilibrate balances by powers of two", () => {
    const { rows, cols } = equilibrate(plain(type, a));
    expect([...rows, ...cols].map(Math.log2).every(Number.isInteger)).toBe(true);
    const scaled = oracle.mapEntries(a, (value, i, j) => oracle.abs(value) * rows[i] * cols[j]);
    const sums = oracle.op(scaled).map((column) => column.reduce((sum, { re }) => sum + re, 0));
    expect(Math.max(...sums) / Math.min(...sums)).toBeLessThan(2);
  });
});

test("estimateNorm1 finds a large block of order 2 that a vector of ones cannot see", () => {
  const n = 10_000;
  const apply = (x) => x.set([500 * (x[0] - x[1]), 500 * (x[1] - x[0])]);
  // The block takes a vector of ones to zero, and its columns have the norm 1000.
  expect(estimateNorm1(apply, { n })).toBe(1000);
});

test.each([0, 1e-12, 1e-3])("an inverse that leaves only %d of one unknown is refused", (share) => {
  const inverse = (x) => x.set([x[0], share * x[1]]);
  const a = oracle.identity(2).map((row) => row.map(({ re }) => re));
  expect(errorOf(() => solveUsing(inverse, a, [1, 1])).code).toBe("ill-conditioned");
  expect(solveWithBoundsUsing(inverse, a, [1, 1]).illConditioned).toBe(true);
});
