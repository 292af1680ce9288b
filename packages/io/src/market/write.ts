import { type CompressedColumns, eachEntry, isCompressed, type Stored } from "@linsys/core/internal";
import { formatReal } from "../numbers.ts";

function banner(layout: string, a: Stored): string {
  return `%%MatrixMarket matrix ${layout} ${a.complex ? "complex" : "real"} general`;
}

function value(a: Stored, re: number, im: number): string {
  return a.complex ? `${formatReal(re)} ${formatReal(im)}` : formatReal(re);
}

/** The lines of an array file. */
export function* writeArray(a: Stored): Generator<string> {
  yield banner("array", a);
  yield `${a.rows} ${a.cols}`;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) yield value(a, a.re(i, j), a.im(i, j));
  }
}

/** The lines of a coordinate file, which lists the non-zero entries column by column. */
export function* writeCoordinates(a: Stored): Generator<string> {
  let count = 0;
  eachEntry(a, (_i, _j, re, im) => {
    if (re !== 0 || im !== 0) count++;
  });
  const rowsIn = isCompressed(a) ? storedRows(a) : rowsOnDiagonals(a);

  yield banner("coordinate", a);
  yield `${a.rows} ${a.cols} ${count}`;
  for (let j = 0; j < a.cols; j++) {
    for (const i of rowsIn(j)) {
      const [re, im] = [a.re(i, j), a.im(i, j)];
      if (re !== 0 || im !== 0) yield `${i + 1} ${j + 1} ${value(a, re, im)}`;
    }
  }
}

/** The rows in which a column may have non-zero entries, from the top. */
type RowsIn = (col: number) => Iterable<number>;

function storedRows({ colStarts, rowIndices }: CompressedColumns): RowsIn {
  return (j) => rowIndices.subarray(colStarts[j], colStarts[j + 1]);
}

function rowsOnDiagonals(a: Stored): RowsIn {
  const offsets = new Set<number>();
  eachEntry(a, (i, j, re, im) => {
    if (re !== 0 || im !== 0) offsets.add(i - j);
  });
  const downColumn = [...offsets].sort((k, l) => k - l);
  return (j) => downColumn.map((offset) => j + offset).filter((i) => i >= 0 && i < a.rows);
}
