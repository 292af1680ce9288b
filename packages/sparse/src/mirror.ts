import { CompressedColumns, doubles, integers } from "@linsys/core/internal";

/**
 * The whole matrix that one triangle of A defines, with its stored zeros. A Hermitian diagonal is read as real. Taking the
 * columns in turn leaves the rows of each in order.
 */
export function mirrorTriangle(a: CompressedColumns, upper: boolean, hermitian: boolean): CompressedColumns {
  const { cols: n, colStarts, rowIndices, values, complex } = a;
  const starts = integers(n + 1);
  for (let j = 0, p = 0; j < n; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      const i = rowIndices[p];
      if (upper ? i > j : i < j) continue;
      starts[j + 1]++;
      if (i !== j) starts[i + 1]++;
    }
  }
  for (let j = 0; j < n; j++) starts[j + 1] += starts[j];
  const [next, rows, whole] = [starts.slice(), integers(starts[n]), doubles(starts[n], complex)];
  const put = (i: number, j: number, p: number, sign: number): void => {
    const q = next[j]++;
    rows[q] = i;
    if (complex) {
      whole[2 * q] = values[2 * p];
      whole[2 * q + 1] = sign && sign * values[2 * p + 1];
    } else whole[q] = values[p];
  };
  for (let j = 0, p = 0; j < n; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      const i = rowIndices[p];
      if (upper ? i > j : i < j) continue;
      put(i, j, p, hermitian && i === j ? 0 : 1);
      if (i !== j) put(j, i, p, hermitian ? -1 : 1);
    }
  }
  return new CompressedColumns({ rows: n, cols: n, colStarts: starts, rowIndices: rows }, whole, complex);
}
