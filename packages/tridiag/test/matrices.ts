// Test matrices in the forms that this package takes.
import { type FloatArray, vectorView } from "@linsys/core/internal";
import { oracle, randomRows, type TestType } from "@linsys/testing";
import { tridiagonal } from "../src/index.ts";

export type Rows = oracle.Rows;

export const general = (type: TestType, n: number, seed = n): Rows =>
  randomRows(type, n, n, seed, { kl: 1, ku: 1 });

export const definite = (type: TestType, n: number, seed = n): Rows =>
  randomRows(type, n, n, seed, { kl: 1, ku: 1, mirror: "hermitian", dominant: true });

export const diagonalOf = (a: Rows, k: number): oracle.Z[] =>
  a.slice(Math.abs(k)).map((_, t) => a[t + Math.max(0, -k)][t + Math.max(0, k)]);

export function typed(type: { complex: boolean; single: boolean }, values: oracle.Z[]): FloatArray {
  const slots = values.flatMap(({ re, im }) => (type.complex ? [re, im] : [re]));
  return type.single ? Float32Array.from(slots) : Float64Array.from(slots);
}

export function elements(data: FloatArray, complex: boolean): oracle.Z[] {
  return oracle.rowsOf(vectorView(data, complex, data.length / (complex ? 2 : 1))).map(([value]) => value);
}

/** A as `tridiagonal(…)`, with its corners if it is cyclic. */
export function compact(type: TestType, a: Rows, cyclic = false) {
  const scalar = (value: oracle.Z) => (type.complex ? value : value.re);
  const [lower, diagonal, upper] = [-1, 0, 1].map((k) => diagonalOf(a, k).map(scalar));
  const last = a.length - 1;
  const corners =
    last < 2 ? { topRight: 0 } : { topRight: scalar(a[0][last]), bottomLeft: scalar(a[last][0]) };
  return tridiagonal({ lower, diagonal, upper, ...(cyclic && corners) });
}
