import type { DenseMatrix } from "@linsys/core";
import {
  CompressedColumns,
  isCompressed,
  readMatrix,
  readOperand,
  toDense,
  toMatrix,
  wrapSparse,
} from "@linsys/core/internal";
import type { AnyStorage } from "../sparse/storage.ts";

/** The table [A B] as A, which has its first `count` columns and stays sparse if it was, and a dense B. */
export function splitColumns(table: AnyStorage, count: number): { a: AnyStorage; b: DenseMatrix } {
  const stored = readMatrix("a", table);
  const { rows, cols } = stored;
  if (isCompressed(stored)) {
    const right = columnsOf(stored, count, cols);
    return { a: wrapSparse(columnsOf(stored, 0, count)), b: toMatrix(toDense(right, right)) };
  }
  const { view } = readOperand("a", table);
  return {
    a: toMatrix(view.block(0, 0, rows, count)),
    b: toMatrix(view.block(0, count, rows, cols - count)),
  };
}

function columnsOf(a: CompressedColumns, from: number, to: number): CompressedColumns {
  const [start, end, width] = [a.colStarts[from], a.colStarts[to], a.complex ? 2 : 1];
  const colStarts = a.colStarts.slice(from, to + 1).map((place) => place - start);
  const pattern = { rows: a.rows, cols: to - from, colStarts, rowIndices: a.rowIndices.slice(start, end) };
  return new CompressedColumns(pattern, a.values.slice(start * width, end * width), a.complex);
}
