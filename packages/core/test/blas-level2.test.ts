import {
  alone,
  columnsOf,
  oracle,
  randomRows,
  SCHEMES,
  solveRatio,
  THRESHOLD,
  TYPES,
  usedSlots,
  viewOf,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import * as blas from "../src/internal.ts";
import {
  alphaOf,
  BOTH,
  betaOf,
  combine,
  expectClose,
  half,
  notANumber,
  stridedVector,
  TRANSPOSES,
  withDiagonal,
} from "./blas-helpers.ts";

/** Every storage scheme and triangle, with bands on both sides of the width where the loops change. */
const triangles = SCHEMES.flatMap((scheme) =>
  (scheme === "band"
    ? [
        [1, 2],
        [9, 0],
        [9, 1],
        [9, 6],
        [40, 24],
        [41, 25],
      ]
    : [
        [1, 0],
        [2, 1],
        [7, 6],
        [30, 29],
      ]
  ).flatMap(([n, width]) =>
    BOTH.map((upper) => ({ scheme, n, upper, kl: upper ? 0 : width, ku: upper ? width : 0 })),
  ),
);

describe.each(TYPES)("level 2 in $name", (type) => {
  const [alpha, beta] = [alphaOf(type), betaOf(type)];

  test.each([
    ["full", 7, 4, 6, 3],
    ["band", 9, 14, 2, 3],
    ["band", 14, 9, 0, 1],
    ["band", 70, 80, 30, 25],
  ] as const)("products with a %s %i×%i matrix", (scheme, m, n, kl, ku) => {
    const a = randomRows(type, m, n, 1, { kl, ku });
    const stored = columnsOf(type, a, scheme, kl, ku);
    for (const transpose of TRANSPOSES) {
      const [[x, xs], [y, ys]] = [
        stridedVector(type, transpose ? m : n, 2),
        stridedVector(type, transpose ? n : m, 3),
      ];
      blas.multiplyVector(ys, blas.transposed(stored, transpose), xs, alpha, beta);
      expectClose(type, ys, combine(alpha, oracle.product(oracle.op(a, transpose), x), beta, y), n);
    }
  });

  test("α = 0 reads neither A nor x, and β = 0 does not read y", () => {
    const [[x, xs], junk] = [stridedVector(type, 3, 2), viewOf(type, notANumber(3, 3))];
    blas.multiplyVector(xs, junk, junk.column(0), 0, 2);
    blas.multiplyVector(junk.column(0), viewOf(type, oracle.identity(3)), xs, 1, 0);
    expectClose(type, junk.column(0), combine(2, x, 0, x), 0);
  });

  test("A += αxyᴴ", () => {
    const a = randomRows(type, 6, 4, 1);
    const [view, [x, xs], [y, ys]] = [viewOf(type, a), stridedVector(type, 6, 2), stridedVector(type, 4, 3)];
    blas.addOuterProduct(blas.fullColumns(view), xs, ys.conjugated(), alpha);
    expectClose(type, view, combine(alpha, oracle.product(x, oracle.op(y, "conjugate")), 1, a), 1);
  });

  test("triangular products and solves", () => {
    for (const { scheme, n, upper, kl, ku } of triangles) {
      for (const unit of BOTH) {
        const raw = randomRows(type, n, n, n, { kl, ku, dominant: true });
        const t = unit ? withDiagonal(raw, () => 1) : raw;
        const stored = columnsOf(type, unit ? withDiagonal(raw, () => Number.NaN) : t, scheme, kl, ku);
        TRANSPOSES.forEach((transpose, seed) => {
          const [[x, xs], [b, bs]] = [stridedVector(type, n, seed), stridedVector(type, n, seed + 1)];
          blas.multiplyTriangleVector(stored, xs, upper, transpose, unit);
          expectClose(type, xs, oracle.product(oracle.op(t, transpose), x), n);
          alone(blas.substitute)(stored, bs, upper, transpose, unit);
          expect(solveRatio(oracle.op(t, transpose), bs, b, type.epsilon)).toBeLessThan(THRESHOLD);
          expect(usedSlots(bs)).toBe(type.complex ? 2 * n : n);
        });
      }
    }
  });

  test("Hermitian products and updates ignore the imaginary part of the diagonal", () => {
    for (const { scheme, n, upper, kl, ku } of triangles) {
      const a = randomRows(type, n, n, n, { kl: kl + ku, ku: kl + ku, mirror: "hermitian" });
      const dusty = withDiagonal(a, ({ re }) => ({ re, im: 7 }));
      const [[x, xs], [y, ys]] = [stridedVector(type, n, 2), stridedVector(type, n, 3)];
      for (const two of scheme === "band" ? [] : BOTH) {
        const stored = columnsOf(type, dusty, scheme, kl, ku);
        const used = usedSlots(stored);
        blas.addHermitianOuterProduct(stored, xs, two ? ys : undefined, two ? alpha : 0.5);
        const outer = combine(
          two ? alpha : 0.25,
          oracle.product(x, oracle.op(two ? y : x, "conjugate")),
          0,
          a,
        );
        expectClose(
          type,
          stored,
          half(combine(1, oracle.op(outer, "conjugate"), 1, combine(1, outer, 1, a)), upper),
          2,
        );
        expect([stored.im(0, 0), usedSlots(stored)]).toEqual([0, used]);
      }
      blas.multiplyVector(
        ys,
        blas.mirrored(columnsOf(type, dusty, scheme, kl, ku), upper, true),
        xs,
        alpha,
        beta,
      );
      expectClose(type, ys, combine(alpha, oracle.product(a, x), beta, y), n);
    }
  });
});
