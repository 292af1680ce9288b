import { CompressedColumns } from "./compressed.ts";
import { doubles } from "./element.ts";
import { integers } from "./pattern.ts";
import { compressTriplets } from "./triplets.ts";

/** Entries that wait to join a sparse matrix: triplets without repeats, found through a hash table. */
export class NewEntries {
  count = 0;
  readonly values: Float64Array;
  private readonly rowIndices: Int32Array;
  private readonly colIndices: Int32Array;
  /** Open addressing, at most half full. A slot holds 1 + the number of an entry, or 0. */
  private readonly table: Int32Array;

  constructor(
    readonly capacity: number,
    complex: boolean,
  ) {
    this.table = integers(4 * (0x80000000 >>> Math.clz32(capacity)));
    this.values = doubles(capacity, complex);
    this.rowIndices = integers(capacity);
    this.colIndices = integers(capacity);
  }

  /** The number of entry (i, j). If there is none, `create` makes it, as zero, and otherwise this is −1. */
  find(i: number, j: number, create: boolean): number {
    const { table, rowIndices, colIndices } = this;
    const mask = table.length - 1;
    const mixed = Math.imul(j, 0x9e3779b1) + i;
    const hash = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    let slot = (hash ^ (hash >>> 13)) & mask;
    for (; table[slot] > 0; slot = (slot + 1) & mask) {
      const t = table[slot] - 1;
      if (rowIndices[t] === i && colIndices[t] === j) return t;
    }
    if (!create) return -1;
    rowIndices[this.count] = i;
    colIndices[this.count] = j;
    table[slot] = ++this.count;
    return this.count - 1;
  }

  /** A fresh matrix with these entries and those of A, which has none of them. */
  joinedTo(a: CompressedColumns): CompressedColumns {
    const { rows, cols, complex } = a;
    const b = compressTriplets({
      rows,
      cols,
      complex,
      rowIndices: this.rowIndices.subarray(0, this.count),
      colIndices: this.colIndices.subarray(0, this.count),
      values: this.values,
    });
    const rowIndices = integers(a.rowIndices.length + this.count);
    const values = doubles(rowIndices.length, complex);
    const colStarts = integers(cols + 1);
    for (let j = 0, p = 0, q = 0; j < cols; j++) {
      const endA = a.colStarts[j + 1];
      const endB = b.colStarts[j + 1];
      for (let to = p + q; to < endA + endB; to++) {
        const fromA = q === endB || (p < endA && a.rowIndices[p] < b.rowIndices[q]);
        const from = fromA ? a : b;
        const t = fromA ? p++ : q++;
        rowIndices[to] = from.rowIndices[t];
        if (complex) {
          values[2 * to] = from.values[2 * t];
          values[2 * to + 1] = from.values[2 * t + 1];
        } else values[to] = from.values[t];
      }
      colStarts[j + 1] = p + q;
    }
    return new CompressedColumns({ rows, cols, colStarts, rowIndices }, values, complex);
  }
}
