// Seeded least-squares problems.
import { oracle, randomRows, seeded, type TestType, TYPES } from "@linsys/testing";

export const [REAL, , COMPLEX] = TYPES;
export const DOUBLES = [REAL, COMPLEX];

/** More trials for the weekly run. */
export const trials = (count: number): number[] =>
  Array.from({ length: process.env.LINSYS_CHECK_ALL === "1" ? 10 * count : count }, (_, seed) => seed + 1);

/** Numbers between 10^−orders and 10^orders. */
export function magnitudes(count: number, orders: number, seed: number): number[] {
  const next = seeded(seed);
  return Array.from({ length: count }, () => 10 ** (orders * (2 * next() - 1)));
}

export function inUnits(a: oracle.Rows, units: number[]): oracle.Rows {
  return oracle.mapEntries(a, (value, _i, j) => oracle.times(value, oracle.z(units[j])));
}

/** Small whole numbers, of exactly this rank for nearly every seed. */
export function ofRank(type: TestType, rows: number, cols: number, rank: number, seed: number): oracle.Rows {
  const whole = (m: number, n: number, own: number): oracle.Rows =>
    oracle.mapEntries(randomRows(type, m, n, own), ({ re, im }) => ({
      re: Math.round(9 * re),
      im: Math.round(9 * im),
    }));
  return oracle.product(whole(rows, rank, seed), whole(rank, cols, seed + 1000));
}

/** A column as a user would pass it. */
export function listOf(type: TestType, column: oracle.Rows): (number | oracle.Z)[] {
  return column.map(([value]) => (type.complex ? value : value.re));
}
