import { eachEntry, type Stored } from "@linsys/core/internal";

/**
 * The first row or column of zeros, such as "row 3". It makes A singular, and finding it costs far less
 * than factoring the huge matrix that a tiny file can describe.
 */
export function findEmptyLine(a: Stored): string | undefined {
  const [rows, cols] = [new Uint8Array(a.rows), new Uint8Array(a.cols)];
  eachEntry(a, (i, j, re, im) => {
    if (re !== 0 || im !== 0) rows[i] = cols[j] = 1;
  });
  if (rows.includes(0)) return `row ${rows.indexOf(0) + 1}`;
  return cols.includes(0) ? `column ${cols.indexOf(0) + 1}` : undefined;
}
