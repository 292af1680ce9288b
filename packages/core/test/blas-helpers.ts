import { oracle, randomRows, type TestType, THRESHOLD, viewOf } from "@linsys/testing";
import { expect } from "vitest";

export const TRANSPOSES = [false, true, "conjugate"] as const;
export const BOTH = [false, true];

export const alphaOf = (type: TestType) => ({ re: 0.75, im: type.complex ? -0.5 : 0 });
export const betaOf = (type: TestType) => ({ re: -1.25, im: type.complex ? 0.25 : 0 });

export const notANumber = (rows: number, cols: number) =>
  oracle.build(rows, cols, () => ({ re: Number.NaN, im: Number.NaN }));

/** αP + βC */
export function combine(alpha: oracle.Z | number, p: oracle.Rows, beta: oracle.Z | number, c: oracle.Rows) {
  return oracle.mapEntries(c, (value, i, j) =>
    oracle.plus(oracle.times(oracle.z(alpha), p[i][j]), oracle.times(oracle.z(beta), value)),
  );
}

/** One triangle of A, and `other` elsewhere. */
export function half(a: oracle.Rows, upper: boolean, other = 0) {
  return oracle.mapEntries(a, (value, i, j) =>
    (upper ? i <= j : i >= j) ? value : { re: other, im: other },
  );
}

export const withDiagonal = (a: oracle.Rows, diagonal: (value: oracle.Z) => oracle.Z | number) =>
  oracle.mapEntries(a, (value, i, j) => (i === j ? diagonal(value) : value));

/** A random vector, and a view of it that has gaps and may run backwards. */
export function stridedVector(type: TestType, n: number, seed: number, backwards = seed % 2 === 1) {
  const rows = randomRows(type, n, 1, seed);
  const view = viewOf(type, oracle.op(backwards ? [...rows].reverse() : rows), n).row(0);
  return [rows, view.reversed(backwards, false)] as const;
}

/** For sums of `terms` products of numbers of about size 1. */
export function expectClose(type: TestType, actual: oracle.Readable, expected: oracle.Rows, terms: number) {
  const error = oracle.normMax(oracle.subtract(oracle.rowsOf(actual), expected));
  expect(error / ((terms + 1) * type.epsilon)).toBeLessThan(THRESHOLD);
}
