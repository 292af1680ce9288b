import { packed } from "@linsys/core";
import { type Columns, fullColumns, packedColumns } from "@linsys/core/internal";
import { oracle, plain, randomRows, type TestType, TYPES, viewOf } from "@linsys/testing";
import { expect } from "vitest";

export interface Layout {
  name: string;
  upper: boolean;
  packed: boolean;
}

export const LAYOUTS: Layout[] = [false, true].flatMap((packed) =>
  [false, true].map((upper) => ({
    name: `${packed ? "packed" : "full"} ${upper ? "upper" : "lower"}`,
    upper,
    packed,
  })),
);

/** Real symmetric, Hermitian and complex symmetric, in both precisions. */
export const KINDS = TYPES.flatMap((type) =>
  (type.complex ? (["hermitian", "symmetric"] as const) : (["symmetric"] as const)).map((mirror) => ({
    name: `${type.name} ${mirror}`,
    type,
    mirror,
    hermitian: mirror === "hermitian",
  })),
);

const holds = (upper: boolean, i: number, j: number): boolean => (upper ? i <= j : i >= j);

/** A definite matrix whose entries off the diagonal matter: the diagonal just covers the spectrum of the rest. */
export function definite(type: TestType, n: number, seed = n): oracle.Rows {
  const a = randomRows(type, n, n, seed, { mirror: "hermitian" });
  return oracle.mapEntries(a, (value, i, j) =>
    i === j ? Math.fround(value.re + 1.5 + 2 * Math.sqrt(n)) : value,
  );
}

/** One triangle in LAPACK's storage. Whatever lies outside it is NaN. */
export function store(type: TestType, a: oracle.Rows, layout: Omit<Layout, "name">): Columns {
  const n = a.length;
  if (!layout.packed) {
    const junk = { re: Number.NaN, im: Number.NaN };
    return fullColumns(
      viewOf(
        type,
        oracle.mapEntries(a, (value, i, j) => (holds(layout.upper, i, j) ? value : junk)),
      ),
    );
  }
  const entries = oracle.op(a).flatMap((column, j) => column.filter((_, i) => holds(layout.upper, i, j)));
  const slots = entries.flatMap(({ re, im }) => (type.complex ? [re, im] : [re]));
  return packedColumns(
    (type.single ? Float32Array : Float64Array).from(slots),
    type.complex,
    n,
    layout.upper,
  );
}

/** The stored triangle, with zeros in the other. Fails unless every NaN outside it is still there. */
export function triangleOf(stored: Columns, upper: boolean): oracle.Rows {
  const n = stored.rows;
  const numbers = stored.data.filter((value) => !Number.isNaN(value));
  expect(numbers.length).toBe((n * (n + 1)) / (stored.complex ? 1 : 2));
  return oracle.mapEntries(oracle.rowsOf(stored), (value, i, j) => (holds(upper, i, j) ? value : 0));
}

/** The whole matrix that a stored triangle defines. */
export function wholeOf(stored: Columns, upper: boolean, hermitian: boolean): oracle.Rows {
  const part = triangleOf(stored, upper);
  const across = oracle.op(part, hermitian ? "conjugate" : true);
  return oracle.mapEntries(part, (value, i, j) => (holds(upper, i, j) ? value : across[i][j]));
}

/** What a user passes for A in a layout: the matrix, and the options that go with it. */
export function inputOf(type: TestType, a: oracle.Rows, layout: Layout) {
  const uplo = layout.upper ? ("upper" as const) : ("lower" as const);
  const stored = store(type, a, layout);
  return layout.packed
    ? { input: packed(stored.data, { uplo, complex: type.complex }), options: {} }
    : { input: plain(type, oracle.rowsOf(stored)), options: { uplo } };
}

/** A[p[i]][p[j]]. */
export const permuted = (a: oracle.Rows, p: number[]): oracle.Rows =>
  oracle.mapEntries(a, (_, i, j) => a[p[i]][p[j]]);

/** Powers of two, spread irregularly over 2^±span. */
export const unitOf = (i: number, span: number): number => 2 ** Math.round(span * Math.sin(3 * i + 1));

/** diag(s) · A · diag(s) for those scales. */
export const inMixedUnits = (a: oracle.Rows, span: number): oracle.Rows =>
  oracle.mapEntries(a, (value, i, j) => oracle.times(value, oracle.z(unitOf(i, span) * unitOf(j, span))));
