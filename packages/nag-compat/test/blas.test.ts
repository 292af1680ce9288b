// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
// What Netlib's programs leave out: orders above every block size, the complex rotations, and unusual arguments.
import * as blas from "@linsys/nag-compat/blas";
import { oracle, randomRows, THRESHOLD, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { letterOf } from "./helpers/families.ts";
import { netlibForm } from "./helpers/forms.ts";

const { mapEntries, normMax, op, plus, product, subtract, times, z } = oracle;
const doubles = (...values) => Float64Array.from(values);

describe.each(TYPES)("level 3 in $name", (type) => {
  const [small, large] = [67, 261];
  const alpha = type.complex ? { re: 0.5, im: -0.75 } : 0.5;
  const call = (stem, given) => netlibForm.call(letterOf(type) + stem, { alpha, beta: 2, ...given });
  const scaled = (a, factor) => mapEntries(a, (value) => times(value, z(factor)));
  const combined = (ab, c) => mapEntries(ab, (value, i, j) => plus(value, times(z(2), c[i][j])));
  const random = (rows, cols, shape) => randomRows(type, rows, cols, rows + 2 * cols, shape);
  const expectClose = (actual, expected) =>
    expect(normMax(subtract(actual, expected)) / (normMax(expected) * type.epsilon)).toBeLessThan(THRESHOLD);

  test("gemm", () => {
    const [a, b, c] = [random(large, 133), random(large, small), random(133, small)];
    const result = call("gemm", { transa: "C", transb: "N", m: 133, n: small, k: large, a, b, c });
    expectClose(result.c, combined(scaled(product(op(a, "conjugate"), b), alpha), c));
  });

  test.each(type.complex ? ["sy", "he"] : ["sy"])("%smm and its rank updates", (code) => {
    const mirror = code === "he" ? "hermitian" : "symmetric";
    const [a, b] = [random(large, large, { mirror }), random(9, large)];
    const multiplied = call(`${code}mm`, { side: "R", uplo: "U", m: 9, n: large, a, b, c: b });
    expectClose(multiplied.c, combined(scaled(product(b, a), alpha), b));

    const tall = op(b);
    const gram = product(tall, op(tall, code === "he" ? "conjugate" : true));
    const expected = mapEntries(combined(gram, a), (value, i, j) => (i >= j ? value : a[i][j]));
    const given = { uplo: "L", trans: "N", n: large, k: 9, a: tall, b: tall, c: a };
    expectClose(call(`${code}rk`, { ...given, alpha: 1 }).c, expected);
    expectClose(call(`${code}r2k`, { ...given, alpha: 0.5 }).c, expected);
  });

  test("trmm and trsm", () => {
    const [a, b] = [random(large, large, { ku: 0, dominant: true }), random(large, 9)];
    const given = { side: "L", uplo: "L", transa: "T", diag: "N", m: large, n: 9, a, b };
    expectClose(call("trmm", given).b, scaled(product(op(a), b), alpha));
    expectClose(product(op(a), call("trsm", given).b), scaled(b, alpha));
  });
});

describe.each([
  ["zrotg", "zdrot", Float64Array, 1e-15],
  ["crotg", "csrot", Float32Array, 1e-6],
])("%s and %s", (construct, apply, Type, tolerance) => {
  const near = (values) => values.map((value) => expect.closeTo(value, -Math.log10(10 * tolerance)));

  test("the rotation of (3i, 4) gives r = 5i, in every form of a written scalar", () => {
    for (const [a, s] of [
      [Type.of(0, 3), new Type(2)],
      [
        [0, 3],
        [0, 0],
      ],
      [[{ re: 0, im: 3 }], []],
    ]) {
      const c = [0];
      blas[construct](a, { re: 4, im: 0 }, c, s);
      const parts = (cell) => (cell.length === 1 ? [cell[0].re, cell[0].im] : [...cell]);
      expect([...parts(a), c[0], ...parts(s)]).toEqual(near([0, 5, 0.6, 0, 0.8]));
    }
  });

  test("a real rotation turns both parts", () => {
    const [x, y] = [Type.of(1, 2, 9, 9, 3, 4), Type.of(5, 6, 7, 8)];
    blas[apply](2, x, 2, y, -1, 0.6, 0.8);
    expect([...x, ...y]).toEqual(near([6.2, 7.6, 9, 9, 5.8, 7.2, 0.6, 0.4, 3.4, 3.2]));
  });
});

test("an increment of 0 repeats an element", () => {
  const y = doubles(0, 0, 0);
  blas.dcopy(3, doubles(2), 0, y, 1);
  blas.daxpy(3, 2, doubles(1), 0, y, 1);
  expect(y).toEqual(doubles(4, 4, 4));
  const total = doubles(1);
  blas.daxpy(3, 1, y, 1, total, 0);
  expect([total[0], blas.ddot(3, y, 1, doubles(1), 0)]).toEqual([13, 12]);
});

test("level 1 does nothing for n < 0, and ?scal, ?asum and i?amax nothing for an increment below 1", () => {
  const x = doubles(3, -4);
  blas.dscal(2, 0, x, -1);
  blas.dswap(-1, x, 1, doubles(), 1);
  expect([...x, blas.dasum(2, x, 0), blas.idamax(2, x, -1), blas.dnrm2(2, x, -1)]).toEqual([3, -4, 0, 0, 5]);
});

test("β = 0 clears NaN, α = 0 does not read, and otherwise NaN spreads", () => {
  const after = (alpha, a, beta, c) =>
    [
      (target) => blas.dgemm("N", "N", 1, 1, 1, alpha, doubles(a), 1, doubles(2), 1, beta, target, 1),
      (target) => blas.dgemv("N", 1, 1, alpha, doubles(a), 1, doubles(2), 1, beta, target, 1),
    ].map((action) => {
      const target = doubles(c);
      action(target);
      return target[0];
    });
  expect(after(1, 3, 0, Number.NaN)).toEqual([6, 6]);
  expect(after(0, Number.NaN, 2, 5)).toEqual([10, 10]);
  expect(after(1, Number.NaN, 1, 5)).toEqual([Number.NaN, Number.NaN]);
});

test("blocks of one array can be passed as subarrays", () => {
  // A Schur complement in place: a₂₂ −= a₂₁ a₁₂.
  const a = doubles(1, 2, 3, 4, 5, 6, 7, 8, 10);
  blas.dgemm("N", "N", 2, 2, 1, -1, a.subarray(1), 3, a.subarray(3), 3, 1, a.subarray(4), 3);
  expect(a).toEqual(doubles(1, 2, 3, 4, -3, -6, 7, -6, -11));
});
