// Changes to a Cholesky factorization. Entries are small multiples of powers of two, so that the oracle's A is exact.
import {
  conditionRatio,
  factorRatio,
  oracle,
  plain,
  seeded,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { band, cholesky, packed, restore, serialize, solveWithBounds, zeros } from "linsys";
import { describe, expect, test } from "vitest";
import { truthOf } from "../../../tooling/accuracy/promise.ts";

const { build, conj, mapEntries, op, plus, product, rowsOf, times, z } = oracle;
const [REAL, , COMPLEX] = TYPES;
const failure = (code, more = {}) => expect.objectContaining({ code, ...more });

/** A factorization, and beside it the matrix that it should stand for. */
class Tracked {
  constructor(type, a, input = plain(type, a), options = {}) {
    Object.assign(this, { type, a, f: cholesky(input, { precision: type.precision, ...options }) });
  }

  given(v) {
    return plain(this.type, [v])[0];
  }

  add(v, sign) {
    this.f[sign > 0 ? "update" : "downdate"](this.given(v));
    this.a = mapEntries(this.a, (value, i, j) => plus(value, times(z(sign), times(v[i], conj(v[j])))));
  }

  append(column) {
    const { a } = this;
    const n = a.length;
    this.f.append(this.given(column));
    this.a = build(n + 1, n + 1, (i, j) => (j === n ? column[i] : i === n ? conj(column[j]) : a[i][j]));
  }

  remove(k) {
    this.f.remove(k);
    this.a = this.a.filter((_, i) => i !== k).map((row) => row.filter((_, j) => j !== k));
  }

  /** Holds solve and det to the promise, against exact arithmetic. */
  check() {
    const { a, f, type } = this;
    const b = a.map((row, i) => z(Math.sqrt(row[i].re) * ((i % 3) - 0.7)));
    const truth = truthOf(a, b, type.epsilon);
    expect(f.n).toBe(a.length);
    expect(truth.side.errorOf(f.solve(this.given(b)).map(z))).toBeLessThanOrEqual(truth.side.allowed);
    expect(Math.abs(f.det().logAbs - truth.logAbs)).toBeLessThan(1e-4);
    const l = rowsOf(f.lower());
    expect(factorRatio(a, product(l, op(l, "conjugate")), type.epsilon)).toBeLessThan(THRESHOLD);
    expect(l.every((row, i) => row[i].re > 0 && row[i].im === 0)).toBe(true);
  }
}

/** Random changes to I + Σ v vᴴ. Each unknown has a unit of its own, and each v a size. */
function wander(
  type,
  steps,
  { units = 0, sizes = 0, start = (a) => plain(type, a), options = {}, reach = 99 },
) {
  const next = seeded(steps + units + sizes);
  const whole = (count) => Math.floor(next() * count);
  const unit = () => 2 ** (whole(2 * units + 1) - units);
  const entry = (size) => ({ re: size * (whole(9) - 4), im: type.complex ? size * (whole(9) - 4) : 0 });
  const scales = Array.from({ length: 6 }, unit);
  const first = build(6, 6, (i, j) => (i === j ? 8 * scales[i] ** 2 : 0));
  const tracked = new Tracked(type, first, start(first), options);
  const added = [];
  for (let step = 1; step <= steps; step++) {
    const [n, choice] = [scales.length, whole(4)];
    if (choice === 0 && added.length < 6) {
      const [size, from] = [2 ** whole(sizes + 1), whole(n)];
      added.push(scales.map((scale, i) => (i >= from && i <= from + reach ? entry(size * scale) : z(0))));
      tracked.add(added.at(-1), 1);
    } else if (choice === 1 && added.length > 0) tracked.add(added.splice(whole(added.length), 1)[0], -1);
    else if (choice === 2 && n < 12) {
      scales.push(unit());
      for (const v of added) v.push(v.slice(0, -reach).some(oracle.abs) ? z(0) : entry(scales[n]));
      const sum = (i) =>
        added.reduce((total, v) => plus(total, times(v[i], conj(v[n]))), z(i === n ? 8 * scales[n] ** 2 : 0));
      tracked.append(scales.map((_, i) => sum(i)));
    } else if (choice === 3 && n > 1) {
      const k = whole(n);
      for (const list of [scales, ...added]) list.splice(k, 1);
      tracked.remove(k);
    }
    if (step % 50 === 0) tracked.check();
  }
  return tracked;
}

describe.each(TYPES)("$name", (type) => {
  test("keeps the promise through 1000 changes", () => {
    const { a, f } = wander(type, 1000, {});
    expect(conditionRatio(a, f.rcond())).toBeLessThan(4);
    expect([f.precision, f.illConditioned]).toEqual([type.precision, false]);
    const b = a.map((_, i) => i + 1);
    expect(solveWithBounds(plain(type, a), b, { factors: f }).forwardError).toBeLessThan(20 * type.epsilon);
  });

  test("and in mixed units, with downdates that cancel many digits", () => {
    wander(type, 500, { units: 70, sizes: type.single ? 2 : 18 });
  });

  test("from packed storage", () => {
    const start = (a) =>
      packed(
        plain(type, a).flatMap((row, i) => row.slice(i)),
        { uplo: "lower" },
      );
    wander(type, 150, { start });
  });

  test("a band stays a band", () => {
    const start = (a) => band({ n: 6, diagonals: { 0: plain(type, a).map((row, i) => row[i]) } });
    const { f } = wander(type, 300, { start, reach: 2, units: 20, sizes: type.single ? 0 : 12 });
    expect(f.method).toBe("band-cholesky");
    expect(f.lower({ compact: true }).kl).toBeLessThanOrEqual(2);
  });

  test("grows from nothing, through several moves of its storage", () => {
    const kernel = (i, j) => ({
      re: 1 / (1 + (i - j) ** 2) + +(i === j),
      im: type.complex ? (i - j) / (9 + (i - j) ** 4) : 0,
    });
    const a = build(100, 100, kernel);
    const f = cholesky(zeros(0, 0, { complex: type.complex }), { precision: type.precision });
    for (let n = 0; n < 100; n++) f.append(plain(type, op(a))[n].slice(0, n + 1));
    const b = build(100, 1, (i) => i);
    expect(solveRatio(a, f.solve(plain(type, b)), b, type.epsilon)).toBeLessThan(THRESHOLD);
    while (f.n > 0) f.remove(f.n >> 1);
    expect([f.solve([]), f.det().logAbs, f.rcond()]).toEqual([[], 0, 1]);
  });
});

test.each([{ precision: "mixed" }, { precision: "extra" }, { check: false }])(
  "with the options %o",
  (options) => {
    wander(COMPLEX, 200, { options, sizes: 4 });
  },
);

test("a matrix that needed no residuals gets them when a change makes it ill-conditioned", () => {
  const hilbert = (i, j) => 232792560 / (i + j + 1);
  const tracked = new Tracked(REAL, build(2, 2, hilbert));
  for (let n = 2; n < 10; n++) tracked.append(build(1, n + 1, (_, i) => hilbert(i, n))[0]);
  const b = tracked.a.map((row) => row.reduce(plus));
  const { side } = truthOf(tracked.a, b, REAL.epsilon);
  expect(side.errorOf(tracked.f.solve(tracked.given(b)).map(z))).toBeLessThanOrEqual(side.allowed);
});

test("a downdate takes away what a far larger update added", () => {
  const [a, v] = [
    [
      [0.3, 0.1],
      [0.1, 0.7],
    ],
    [Math.PI * 1e8, Math.E * 1e8],
  ];
  const f = cholesky(a).update(v);
  expect(() => f.solve([1, 2])).toThrow(failure("ill-conditioned"));
  expect(solveRatio(rowsOf(a), f.downdate(v).solve([1, 2]), [1, 2], REAL.epsilon)).toBeLessThan(THRESHOLD);
});

test.each(["full", "band"])(
  "a downdate of %s factors is refused if the sums have lost its digits",
  (storage) => {
    const a = band({ n: 2, diagonals: { "-1": [2], 0: [4.1, 10], 1: [2] } });
    const fresh = () => cholesky(storage === "band" ? a : a.toArray());
    const [huge, large] = [1e15 / 3, 1e8 / 3].map((size) => [size, 0]);
    const lost = failure("not-positive-definite", { index: 0, message: expect.stringContaining("lost") });
    expect(() => fresh().update(huge).downdate(huge)).toThrow(lost);
    // Also by steps that each cancel less, with other changes between them.
    const f = fresh().update(huge).update(large).downdate(huge).append([0, 0, 1]).remove(1);
    expect(() => restore(serialize(f)).downdate(large)).toThrow(lost);
    expect(f.remove(0).update([1]).downdate([1]).det().value).toBeCloseTo(1, 14);
  },
);

test("a frozen factorization answers for its last change, and refuses another", () => {
  const f = Object.freeze(cholesky([[7]]).update([3]));
  for (const call of [() => f.update([1]), () => f.remove(0), () => f.refactor([[1]])])
    expect(call).toThrow(failure("argument"));
  expect(f.solve([32])[0]).toBeCloseTo(2, 14);
});

test.each(["full", "band"])("a change that throws leaves %s factors as they were", (storage) => {
  const diagonals = { "-1": [2, 2], 0: [2, 4, 5], 1: [2, 2] };
  const a = band({ n: 3, diagonals });
  const f = cholesky(storage === "band" ? a : a.toArray());
  const state = () => [f.n, f.lower().toArray(), f.solve([1, 2, 3]), f.det(), f.rcond()];
  const before = state();
  const refusals = [
    [() => f.downdate([0, 2, 0]), failure("not-positive-definite", { index: 1 })],
    [() => f.downdate([1e200, 0, 0]), failure("not-positive-definite", { index: 0 })],
    // This one would be exactly singular, which rounding can hide.
    [() => f.append([2, 2, 0, 2]), failure("not-positive-definite", { index: 3 })],
    [() => f.append([0, 0, 9, 1]), failure("not-positive-definite", { index: 3 })],
    [() => f.append([0, 0, 0, 0]), failure("not-positive-definite", { index: 3 })],
    [() => f.append([1, 2, 3]), failure("shape")],
    [() => f.update([1, Number.NaN, 1]), /v\[1\] is NaN/],
    [() => f.update([1, 1e160, 1]), failure("non-finite")],
    [() => f.update([1, { re: 0, im: 1 }, 1]), /v\[1\] is complex/],
    [() => f.update(7), failure("argument")],
    ...[3, -1, 0.5, "0", undefined].map((i) => [() => f.remove(i), failure("shape")]),
  ];
  for (const [call, error] of refusals) {
    expect(call).toThrow(error);
    expect(state()).toEqual(before);
  }
  expect(() => f.downdate([1, 1, 0]).downdate([1, 1, 0])).toThrow(failure("not-positive-definite"));
  expect(() => cholesky([[{ re: 1, im: 0 }]]).append([0, { re: 1, im: 1 }])).toThrow(failure("structure"));
});

test("a band that a change fills goes into full storage", () => {
  const n = 150;
  const f = cholesky(band({ n, diagonals: { 0: new Float64Array(n).fill(1) } })).update(
    new Int32Array(n).fill(1),
  );
  expect(f.method).toBe("cholesky");
  expect(f.det().value).toBeCloseTo(n + 1, 9);
});

test("a change from a callback does not spoil the solve that is running", () => {
  const f = cholesky([
    [4, 2],
    [2, 10],
  ]);
  const onProgress = (fraction) => fraction === 0 && f.update([3, 0]);
  expect(f.solve([6, 12], { onProgress })).toEqual([1, 1]);
  expect(f.det().value).toBeCloseTo(126, 12);
  expect(
    f
      .append([0, 0, 1])
      .refactor([
        [1, 0, 0],
        [0, 4, 0],
        [0, 0, 1],
      ])
      .remove(0)
      .det().value,
  ).toBe(4);
});
