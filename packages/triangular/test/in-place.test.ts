import {
  alone,
  columnsOf,
  conditionRatio,
  inverseRatio,
  oracle,
  randomRows,
  type Scheme,
  solveRatio,
  type TestType,
  THRESHOLD,
  TYPES,
  usedSlots,
  viewOf,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { invertTriangular, solveTriangular, triangleCondition, triangleFactors } from "../src/internal.ts";

const forms = [false, true].flatMap((upper) => [false, true].map((unit) => ({ upper, unit })));

/** A well-conditioned triangle, and its storage, in which a unit diagonal is NaN. */
function example(
  type: TestType,
  scheme: Scheme,
  n: number,
  width: number,
  { upper, unit }: (typeof forms)[0],
) {
  const [kl, ku] = upper ? [0, width] : [width, 0];
  const raw = randomRows(type, n, n, n + width, { kl, ku, dominant: true });
  const withUnit = (diagonal: number) =>
    unit ? oracle.mapEntries(raw, (v, i, j) => (i === j ? diagonal : { re: v.re / 16, im: v.im / 16 })) : raw;
  return { t: withUnit(1), stored: columnsOf(type, withUnit(Number.NaN), scheme, kl, ku) };
}

describe.each(TYPES)("$name", (type) => {
  const whole = (["full", "packed"] as const).flatMap((scheme) =>
    [0, 1, 2, 16, 17, 129, 150].map((n) => [scheme, n, Math.max(0, n - 1)] as const),
  );
  const bands = [
    [0, 1],
    [1, 2],
    [30, 0],
    [30, 2],
    [50, 15],
    [50, 16],
    [20, 40],
    [90, 29],
    [170, 131],
  ].map(([n, width]) => ["band", n, width] as const);

  test.each([...whole, ...bands])(
    "solves with a %s triangle of order %i and width %i",
    (scheme, n, width) => {
      forms.forEach((form, k) => {
        const { t, stored } = example(type, scheme, n, width, form);
        ([false, true, "conjugate"] as const).forEach((transpose, l) => {
          const b = randomRows(type, n, [1, 5, 3, 4][(k + l) % 4], 1);
          const x = viewOf(type, b);
          const used = usedSlots(x);
          alone(solveTriangular)(stored, x, form.upper, transpose, form.unit);
          expect(solveRatio(oracle.op(t, transpose), x, b, type.epsilon)).toBeLessThan(THRESHOLD);
          expect(usedSlots(x)).toBe(used);
        });
      });
    },
  );

  test.each(whole.filter(([, n]) => n < 150))("inverts a %s triangle of order %i", (scheme, n, width) => {
    for (const form of forms) {
      const { t, stored } = example(type, scheme, n, width, form);
      const used = usedSlots(stored);
      expect(alone(invertTriangular)(stored, form.upper, form.unit)).toBe(0);
      expect(usedSlots(stored)).toBe(used);
      const inverse = oracle.mapEntries(oracle.rowsOf(stored), (v, i, j) => (form.unit && i === j ? 1 : v));
      expect(inverseRatio(t, inverse, type.epsilon)).toBeLessThan(THRESHOLD);
    }
  });

  test.each(["full", "packed"] as const)(
    "reports the first zero on a %s diagonal and changes nothing",
    (scheme) => {
      const { stored } = example(type, scheme, 6, 5, forms[0]);
      for (const i of [4, 2]) stored.column(i, i).set(0, 0, 0);
      const before = stored.data.slice();
      expect(alone(invertTriangular)(stored, false)).toBe(3);
      expect(stored.data).toEqual(before);
      expect(triangleFactors(stored, false).info).toBe(3);
      expect(alone(triangleCondition)(triangleFactors(stored, false), "one")).toBe(0);
      expect(triangleFactors(stored, false, true).info).toBe(0);
    },
  );

  test.each(type.single ? [127, 100, -120] : [1023, 900, -1015])(
    "estimates the condition of entries near 2^%i",
    (power) => {
      const t = oracle.build(12, 12, (i, j) =>
        j > i ? 0 : { re: i === j ? 1.75 : 1, im: type.complex ? 1.5 : 0 },
      );
      const huge = oracle.mapEntries(t, ({ re, im }) => ({ re: re * 2 ** power, im: im * 2 ** power }));
      const factors = triangleFactors(columnsOf(type, huge, "packed", 11, 0), false);
      for (const kind of ["one", "inf"] as const)
        expect(conditionRatio(t, alone(triangleCondition)(factors, kind), kind)).toBeLessThan(3);
    },
  );
});
