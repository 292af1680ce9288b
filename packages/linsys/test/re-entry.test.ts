// A call may start inside another, from a callback or a getter, and no call leaves a trace on a later one.
import { onEachBackend, plain, randomRows, TYPES } from "@linsys/testing";
import { cholesky, factor, ldl, lu, multiply, solve, solveBatch, solveWithBounds } from "linsys";
import { describe, expect, test } from "vitest";
import { FORMS } from "../../../tooling/accuracy/forms.ts";
import { inUnits, matrixOf } from "../../../tooling/accuracy/systems.ts";

const [REAL] = TYPES;
const PRECISIONS = ["double", "single", "mixed", "extra"];

function systemOf(form, type, n, seed) {
  const { a } = inUnits(form, matrixOf(form, type, n, seed), 20 * (seed % 2), seed);
  return [form.input(type, a), plain(type, randomRows(type, n, 2, seed))];
}

describe.each(FORMS)("$name", (form) => {
  test.each(PRECISIONS)("a solve from onProgress changes neither answer, in %s precision", (precision) => {
    for (const [seed, type] of TYPES.filter(({ single }) => !single).entries()) {
      const options = { ...form.options, precision };
      const [[a, b], [other, c]] = [systemOf(form, type, 40, seed), systemOf(form, type, 40, seed + 2)];
      const f = factor(a, options);
      const inner = () => [f.solve(c), solve(other, c, options)];
      const wanted = inner();
      for (const outer of [
        (more) => solve(a, b, { ...options, ...more }),
        (more) => solveWithBounds(a, b, { ...options, ...more }),
        (more) => factor(a, { ...options, ...more }).solve(b, more),
      ].concat((more) => f.solve(b, more))) {
        const seen = [];
        // The first, a middle and the last report.
        const onProgress = (done) => (seen.length < 3 || done === 1) && seen.push(inner());
        expect(outer({ onProgress })).toEqual(outer({}));
        for (const each of seen) expect(each).toEqual(wanted);
      }
    }
  });

  test("no query changes the factors, which are plain data", () => {
    for (const precision of PRECISIONS) {
      const [a, b] = systemOf(form, REAL, 30, 1);
      const f = factor(a, { ...form.options, precision });
      const snapshot = () => [f.linsysState(({ data }) => structuredClone(data)), f.precision, f.solve(b)];
      const before = snapshot();
      expect(f.linsysState(({ data }) => data)).toStrictEqual(before[0]);
      void [f.det(), f.inverse(), f.rcond("inf"), f.illConditioned, f.inertia];
      expect(snapshot()).toEqual(before);
    }
  });
});

test("the same factors may be used from their own callback", () => {
  const f = factor(
    [
      [4, 2],
      [1, 1],
    ],
    { precision: "single" },
  );
  expect(f.solve([6, 2], { onProgress: () => f.solve([600, 200]) })).toEqual([1, 1]);
});

test("a refactor from the callback of a solve leaves that solve its factors", () => {
  const [a, other] = [1, 2].map((seed) => plain(REAL, randomRows(REAL, 70, 70, seed)));
  const b = a[0];
  const f = factor(a);
  expect(f.solve(b, { onProgress: () => f.refactor(other) })).toEqual(factor(a).solve(b));
  expect(f.solve(b)).toEqual(factor(other).solve(b));
});

test.each([2, 3, 9, 24, 25, 70])("a getter in A or b that solves changes nothing, at n = %i", (n) => {
  const [a, other] = [1, 2].map((seed) =>
    plain(REAL, randomRows(REAL, n, n, seed, { mirror: "symmetric", dominant: true })),
  );
  const b = a.map((_, i) => i + 1);
  const meddling = (list) => {
    const get = () => {
      solve(other, other[0]);
      solveBatch(Float64Array.from(other.flat()), Float64Array.from(other[0]), { n });
      return list[n - 1];
    };
    return Object.defineProperty([...list], n - 1, { get });
  };
  for (const call of [
    solve,
    multiply,
    (p, q) => solveWithBounds(p, q).x,
    ...[factor, lu, cholesky, ldl].map((make) => (p, q) => make(p).solve(q)),
  ]) {
    expect(call(a.with(n - 1, meddling(a[n - 1])), b)).toEqual(call(a, b));
    expect(call(a, meddling(b))).toEqual(call(a, b));
  }
});

test("the bits of a nearly singular mixed solve do not depend on what was solved before", () => {
  const n = 330;
  const a = plain(REAL, randomRows(REAL, n, n, 1));
  a[n - 1] = a[0].map((value, j) => value + 3e-4 * a[n - 1][j]);
  const large = plain(REAL, randomRows(REAL, 1100, 1100, 2));
  const run = () => solveWithBounds(a, a[1], { precision: "mixed" });
  const first = run();
  onEachBackend((name) => {
    if (name === "plain") return;
    solve(large, large[0]);
    expect(run()).toEqual(first);
  });
});
