// A sparse matrix as the driver sees it.
import {
  CompressedColumns,
  columnOf,
  compress,
  type Declared,
  doubleType,
  modulus,
  type Pattern,
  type Scaling,
  type Storage,
  subtractWithSizes,
  type Transpose,
  transposed,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { EntriesOperator, type KeptMatrix, type MatrixOperator } from "@linsys/refine/internal";
import type { OrderingName } from "./ordering/given.ts";

/** A sparse matrix that a factorization keeps. It shares the arrays of its pattern, which nothing writes to. */
export interface KeptSparse extends KeptMatrix, Pattern {
  readonly tag: "sparse";
  readonly complex: boolean;
  readonly values: Float64Array;
  readonly ordering: OrderingName | Int32Array;
}

/** Only the pattern of a matrix, as plain data. */
export function patternOf({ rows, cols, colStarts, rowIndices }: Pattern): Pattern {
  return { rows, cols, colStarts, rowIndices };
}

/** r −= A x and w += |A||x| for a real A. */
function subtractColumns(a: CompressedColumns, x: Float64Array, r: Float64Array, w: Float64Array): void {
  const { cols, colStarts, rowIndices, values } = a;
  for (let j = 0, p = 0; j < cols; j++) {
    const factor = x[j];
    for (const end = colStarts[j + 1]; p < end; p++) {
      const term = values[p] * factor;
      r[rowIndices[p]] -= term;
      w[rowIndices[p]] += Math.abs(term);
    }
  }
}

function scaleValues(a: CompressedColumns, { rows, cols }: Scaling, to: Float64Array): void {
  const { colStarts, rowIndices, values, complex } = a;
  for (let j = 0, p = 0; j < a.cols; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      // The scales are joined first where their product is in range, or the entry could overflow or vanish between them.
      const row = rows[rowIndices[p]];
      const both = row * cols[j];
      const joined = both > 1e-300 && both < 1e300;
      const first = joined ? both : row;
      const second = joined ? 1 : cols[j];
      if (complex) {
        to[2 * p] = values[2 * p] * first * second;
        to[2 * p + 1] = values[2 * p + 1] * first * second;
      } else to[p] = values[p] * first * second;
    }
  }
}

/** The operator of every sparse method. */
export class SparseOperator implements MatrixOperator {
  constructor(
    /** The whole matrix, with both triangles. Scaling shares its pattern. */
    readonly entries: CompressedColumns,
    readonly ordering: OrderingName | Int32Array,
    readonly declared?: Declared,
    readonly scaling?: Scaling,
  ) {}

  addLineSums(_space: Workspace, rowSums: Float64Array, colSums: Float64Array): void {
    const { cols, colStarts, rowIndices, values, complex } = this.entries;
    for (let j = 0, p = 0; j < cols; j++) {
      let sum = colSums[j];
      for (const end = colStarts[j + 1]; p < end; p++) {
        const size = complex ? modulus(values[2 * p], values[2 * p + 1]) : Math.abs(values[p]);
        rowSums[rowIndices[p]] += size;
        sum += size;
      }
      colSums[j] = sum;
    }
  }

  subtractWithSizes(space: Workspace, sums: View, x: View, transpose: Transpose): void {
    if (x.complex || x.cols > 1 || transpose)
      subtractWithSizes(space, sums, transposed(this.entries, transpose), x);
    else subtractColumns(this.entries, columnOf(x), columnOf(sums), columnOf(sums, 1));
  }

  scaled(space: Workspace, scaling: Scaling): SparseOperator {
    const { entries: a } = this;
    const values = space.doubles(a.values.length);
    scaleValues(a, scaling, values);
    return new SparseOperator(a.withValues(values), this.ordering, this.declared, scaling);
  }

  shifted(space: Workspace, shifts: Float64Array): SparseOperator {
    const { entries } = new EntriesOperator(this.entries).shifted(space, shifts);
    return new SparseOperator(compress(entries, true), this.ordering);
  }

  keep(_space: Workspace, storage: Storage): KeptSparse {
    const { entries: a, ordering } = this;
    const values = storage.array(doubleType(a.complex), a.rowIndices.length) as Float64Array;
    values.set(a.values);
    return { tag: "sparse", ...patternOf(a), complex: a.complex, values, ordering };
  }
}

export function reopenSparse(given: KeptMatrix): SparseOperator {
  const kept = given as KeptSparse;
  return new SparseOperator(new CompressedColumns(kept, kept.values, kept.complex), kept.ordering);
}
