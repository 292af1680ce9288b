import { oracle, randomRows, seeded, TYPES, usedSlots, viewOf } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import * as blas from "../src/internal.ts";
import { alphaOf, combine, expectClose, notANumber, stridedVector } from "./blas-helpers.ts";

const real = (...values: number[]) => blas.vectorView(Float64Array.from(values), false, values.length);

describe.each(TYPES)("level 1 in $name", (type) => {
  const alpha = alphaOf(type);

  test.each([1, 2, 5, 33])("sums and updates of %i elements", (n) => {
    const [[x, xs], [y, ys]] = [stridedVector(type, n, 1), stridedVector(type, n, 2)];
    const used = usedSlots(ys);
    expectClose(type, [blas.dotProduct(xs, ys)], oracle.product(oracle.op(x), y), n);
    expectClose(
      type,
      [blas.dotProduct(xs.conjugated(), ys)],
      oracle.product(oracle.op(x, "conjugate"), y),
      n,
    );
    const sizes = x.map(([{ re, im }]) => Math.abs(re) + Math.abs(im));
    expect(blas.sumOfMagnitudes(xs)).toBeCloseTo(
      sizes.reduce((sum, size) => sum + size),
      12,
    );
    expect(blas.indexOfLargest(xs)).toBe(sizes.indexOf(Math.max(...sizes)));
    expect(blas.euclideanNorm(xs)).toBeCloseTo(Math.hypot(...x.flat().map(oracle.abs)), 12);

    blas.addMultiple(ys, xs, alpha);
    const sum = combine(alpha, x, 1, y);
    expectClose(type, ys, sum, 2);
    blas.swapVectors(xs, ys);
    blas.rotate(xs, ys, 0.6, 0.8);
    expectClose(type, xs, combine(0.6, sum, 0.8, x), 4);
    blas.scaleVector(ys, alpha);
    expectClose(type, ys, combine(alpha, combine(-0.8, sum, 0.6, x), 0, x), 4);
    expect(usedSlots(ys)).toBe(used);
  });

  test("empty vectors, and a zero multiple of NaN", () => {
    const [, empty] = stridedVector(type, 0, 2);
    expect([blas.euclideanNorm(empty), blas.sumOfMagnitudes(empty), blas.indexOfLargest(empty)]).toEqual([
      0, 0, -1,
    ]);
    const [y, ys] = stridedVector(type, 3, 2);
    blas.addMultiple(ys, viewOf(type, notANumber(3, 1)), 0);
    expect(oracle.rowsOf(ys)).toEqual(y);
  });

  test.each([undefined, "lower", "upper"] as const)("fills the %s part of a matrix", (part) => {
    for (const [m, n] of [
      [3, 5],
      [20, 4],
    ]) {
      const a = randomRows(type, m, n, 3);
      const view = viewOf(type, a);
      blas.fillMatrix(view, alpha, 2, part);
      const kept = (i: number, j: number) => (part === "lower" ? i < j : part === "upper" && i > j);
      expect(oracle.rowsOf(view)).toEqual(
        oracle.mapEntries(a, (v, i, j) => (i === j ? 2 : kept(i, j) ? v : alpha)),
      );
    }
  });
});

test("an increment of zero repeats an element", () => {
  const y = Float64Array.of(1);
  blas.addMultiple(blas.vectorView(y, false, 3, 0), real(1, 2, 3), 2);
  expect(y[0]).toBe(13);
  const z = real(1, 2, 3);
  blas.addMultiple(z, blas.vectorView(y, false, 3, 0), 1);
  expect([...z.data]).toEqual([14, 15, 16]);
});

test.each([2 ** 1020, 2 ** 600, 2 ** -600, 2 ** -1074])("norms and rotations at the scale %d", (unit) => {
  expect(blas.euclideanNorm(real(3 * unit, 0, -4 * unit))).toBe(5 * unit);
  expect(blas.realRotation(3 * unit, -4 * unit)).toEqual({ c: -0.6, s: 0.8, r: -5 * unit, z: 1 / -0.6 });
  expect(blas.realRotation(-4 * unit, 3 * unit)).toEqual({ c: 0.8, s: -0.6, r: -5 * unit, z: -0.6 });
  const { c, s, r } = blas.complexRotation({ re: 0, im: 3 * unit }, { re: 4 * unit, im: 0 });
  expect([c, s.re, s.im, r.re, r.im]).toEqual([0.6, 0, 0.8, 0, 5 * unit]);
});

test("norms of Infinity and NaN", () => {
  expect(blas.euclideanNorm(real(1, -Infinity, Infinity))).toBe(Infinity);
  expect(blas.euclideanNorm(real(Infinity, Number.NaN))).toBeNaN();
});

test("rotations of a zero", () => {
  expect(blas.realRotation(0, 0)).toEqual({ c: 1, s: 0, r: 0, z: 0 });
  expect(blas.realRotation(0, -2)).toEqual({ c: 0, s: 1, r: -2, z: 1 });
  const { c, s, r } = blas.complexRotation({ re: 0, im: 0 }, { re: 3, im: 4 });
  expect([c, s.re, s.im, r.re, r.im]).toEqual([0, 0.6, -0.8, 5, 0]);
});

test("a complex rotation is unitary and clears b, however unlike a and b are", () => {
  const next = seeded(5);
  const draw = (size = 10 ** (200 * next() - 100)) => ({
    re: size * (next() - 0.5),
    im: size * (next() - 0.5),
  });
  for (let trial = 0; trial < 500; trial++) {
    const [a, b] = trial % 2 ? [draw(), draw()] : [draw(1), draw(1)];
    const { c, s, r } = blas.complexRotation(a, b);
    const g = oracle.rowsOf([
      [c, s],
      [{ re: -s.re, im: s.im }, c],
    ]);
    const error = oracle.subtract(oracle.product(g, [[a], [b]]), oracle.rowsOf([r, 0]));
    expect(oracle.normMax(error) / oracle.abs(r)).toBeLessThan(8 * Number.EPSILON);
    expect(Math.hypot(c, s.re, s.im)).toBeCloseTo(1, 14);
  }
});

test("a modified rotation clears y, keeps the weighted length, and keeps the weights in range", () => {
  const next = seeded(6);
  const flags = new Set();
  for (let trial = 0; trial < 500; trial++) {
    const [d1, d2] = [0, 1].map(() => 10 ** (40 * next() - 20));
    const [x, y] = [next() - 0.5, next() - 0.5];
    const rotation = blas.modifiedRotation(d1, d2, x, y);
    const parameters = new Float64Array(5).fill(Number.NaN);
    blas.storeModifiedRotation(rotation, parameters);
    const [top, bottom] = [real(x, 1), real(y, 2)];
    blas.rotateModified(top, bottom, parameters);
    flags.add(parameters[0]);
    expect(top.data[0] / rotation.x).toBeCloseTo(1, 14);
    expect((rotation.d2 * bottom.data[0] ** 2) / (d1 * x * x + d2 * y * y)).toBeLessThan(1e-30);
    expect((rotation.d1 * top.data[1] ** 2 + rotation.d2 * bottom.data[1] ** 2) / (d1 + 4 * d2)).toBeCloseTo(
      1,
      12,
    );
    expect(Math.max(...[rotation.d1, rotation.d2].map((d) => Math.abs(Math.log2(d))))).toBeLessThan(24);
  }
  expect(flags).toEqual(new Set([-1, 0, 1]));
  expect(blas.modifiedRotation(1, 2, 3, 0)).toMatchObject({ flag: -2, d1: 1, d2: 2, x: 3 });
  expect(blas.modifiedRotation(-1, 2, 3, 4)).toEqual({ flag: -1, d1: 0, d2: 0, x: 0, h: [0, 0, 0, 0] });
});
