// Seeded test matrices, in the four element types.
import { View } from "@linsys/core/internal";
import { abs, build, conj, mapEntries, type Rows, type Z } from "./oracle.ts";
import { seeded } from "./seeded.ts";

export { seeded };

export interface TestType {
  name: string;
  complex: boolean;
  single: boolean;
  epsilon: number;
  precision: "single" | "double";
}

export const TYPES: TestType[] = [false, true].flatMap((complex) =>
  [false, true].map((single) => ({
    name: `${complex ? "complex" : "real"} ${single ? "single" : "double"}`,
    complex,
    single,
    epsilon: single ? 2 ** -23 : 2 ** -52,
    precision: single ? ("single" as const) : ("double" as const),
  })),
);

export interface Shape {
  /** Bandwidths; 0 on one side gives a triangle. */
  kl?: number;
  ku?: number;
  mirror?: "symmetric" | "hermitian";
  /** A positive diagonal that outweighs the rest of its row. */
  dominant?: boolean;
}

/** Entries in (−1, 1) that the type holds exactly. */
export function randomRows(
  type: TestType,
  rows: number,
  cols: number,
  seed: number,
  shape: Shape = {},
): Rows {
  const { kl = rows, ku = cols, mirror, dominant } = shape;
  const next = seeded(seed);
  const round = type.single ? Math.fround : Number;
  const part = (): number => round(2 * next() - 1);
  const raw = build(rows, cols, (i, j) =>
    i - j > kl || j - i > ku ? 0 : { re: part(), im: type.complex ? part() : 0 },
  );
  const a = mapEntries(raw, (value, i, j) => {
    if (!mirror || i > j) return value;
    return mirror === "symmetric" ? raw[j][i] : i === j ? value.re : conj(raw[j][i]);
  });
  const outweigh = (row: Z[]): number => round(row.reduce((sum, value) => sum + abs(value), 1));
  return dominant ? mapEntries(a, (value, i, j) => (i === j ? outweigh(a[i]) : value)) : a;
}

/** The rows as a user would pass them: numbers for a real type. */
export function plain(type: TestType, a: Rows): (number | Z)[][] {
  return a.map((row) => row.map((value) => (type.complex ? { ...value } : value.re)));
}

/** The rows as a column-major view at an offset, with NaN around and between its columns, so that a stray read shows. */
export function viewOf(type: TestType, a: Rows, cols = a[0]?.length ?? 0): View {
  const width = type.complex ? 2 : 1;
  const stride = (a.length + 3) * width;
  const data = new (type.single ? Float32Array : Float64Array)(stride * cols + 10 * width).fill(Number.NaN);
  const view = new View(data, type.complex, 5 * width, a.length, cols, width, stride);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < cols; j++) view.set(i, j, a[i][j].re, a[i][j].im);
  return view;
}
