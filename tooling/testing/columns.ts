// Test matrices in LAPACK's storage schemes.
import { bandColumns, type Columns, fullColumns, packedColumns } from "@linsys/core/internal";
import { build, type Rows } from "./oracle.ts";
import { type TestType, viewOf } from "./random.ts";

export type Scheme = "full" | "packed" | "band";
export const SCHEMES: Scheme[] = ["full", "packed", "band"];

/**
 * The entries of A within two bandwidths, with NaN everywhere else, so that a stray read shows.
 * Full and packed storage are for a whole matrix or a whole triangle.
 */
export function columnsOf(type: TestType, a: Rows, scheme: Scheme, below: number, above: number): Columns {
  const [m, n] = [a.length, a[0]?.length ?? 0];
  const junk = (rows: number, cols: number): ReturnType<typeof viewOf> =>
    viewOf(
      type,
      build(rows, cols, () => ({ re: Number.NaN, im: Number.NaN })),
      cols,
    );
  const stored =
    scheme === "packed"
      ? packedColumns(junk(n, n).data, type.complex, n, above > 0)
      : scheme === "band"
        ? bandColumns(junk(below + above + 1, n), m, below, above)
        : fullColumns(junk(m, n)).withBand(below, above);
  for (let j = 0; j < n; j++) {
    for (let i = stored.first(j); i < stored.end(j); i++)
      stored.column(j, i).set(0, 0, a[i][j].re, a[i][j].im);
  }
  return stored;
}

/** How many slots of an array are not NaN. Storage that was padded with NaN keeps this count unless a write strays. */
export function usedSlots({ data }: { data: ArrayLike<number> }): number {
  return Array.from(data).filter((value) => !Number.isNaN(value)).length;
}
