import type { Matrix } from "@linsys/core";
import { eachEntry, readMatrix, type Stored } from "@linsys/core/internal";

type Line = "row" | "column";

/**
 * The first row or column of zeros in a square matrix, such as "row 3". It makes A singular, and finding
 * it costs far less than factoring the huge matrix that a tiny file can describe.
 */
export function findEmptyLine(matrix: Matrix): string | undefined {
  const a = readMatrix("a", matrix);
  const isUsed = matrix.storage === "dense" ? searchOnDemand(a) : markAll(a);
  for (let k = 0; k < a.rows; k++) {
    if (!isUsed("row", k)) return `row ${k + 1}`;
    if (!isUsed("column", k)) return `column ${k + 1}`;
  }
  return undefined;
}

/** Starts at the diagonal, so that most lines of a full matrix take one look. */
function searchOnDemand(a: Stored): (line: Line, k: number) => boolean {
  const isNonZero = (i: number, j: number): boolean => a.re(i, j) !== 0 || a.im(i, j) !== 0;
  return (line, k) => {
    for (let step = 0; step < a.rows; step++) {
      const other = (k + step) % a.rows;
      if (line === "row" ? isNonZero(k, other) : isNonZero(other, k)) return true;
    }
    return false;
  };
}

function markAll(a: Stored): (line: Line, k: number) => boolean {
  const used = { row: new Uint8Array(a.rows), column: new Uint8Array(a.cols) };
  eachEntry(a, (i, j, re, im) => {
    if (re !== 0 || im !== 0) used.row[i] = used.column[j] = 1;
  });
  return (line, k) => used[line][k] === 1;
}
