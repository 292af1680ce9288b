import {
  CompressedColumns,
  compress,
  copyEntries,
  doubles,
  integers,
  isCompressed,
  readMatrix,
  readOperand,
  wrapMatrix,
  wrapSparse,
} from "@linsys/core/internal";
import type { System } from "@linsys/io/internal";

/** The system with a column of ones in front of A, which is expanded only if it was full. */
export function withIntercept<S extends Pick<System, "a" | "unknownLabels">>(system: S): S {
  const a = readMatrix("a", system.a);
  const { rows, cols, complex } = a;
  const width = complex ? 2 : 1;
  const columns = system.a.storage === "dense" ? undefined : isCompressed(a) ? a : compress(a);
  const values = doubles(rows + (columns?.rowIndices.length ?? rows * cols), complex);
  for (let i = 0; i < rows; i++) values[i * width] = 1;
  // The other unknowns keep the numbers of their columns in the file.
  const names = Array.from({ length: cols }, (_, j) => system.unknownLabels?.[j] || `x[${j + 1}]`);
  const unknownLabels = ["intercept", ...names];

  if (columns === undefined) {
    const whole = wrapMatrix(values, complex, rows, cols + 1, "column-major");
    copyEntries(readOperand("a", whole).view.block(0, 1, rows, cols), a);
    return { ...system, a: whole, unknownLabels };
  }
  const colStarts = integers(cols + 2).map((_, j) => (j === 0 ? 0 : rows + columns.colStarts[j - 1]));
  const rowIndices = integers(colStarts[cols + 1]).map((_, p) =>
    p < rows ? p : columns.rowIndices[p - rows],
  );
  values.set(columns.values, rows * width);
  const pattern = { rows, cols: cols + 1, colStarts, rowIndices };
  return { ...system, a: wrapSparse(new CompressedColumns(pattern, values, complex)), unknownLabels };
}
