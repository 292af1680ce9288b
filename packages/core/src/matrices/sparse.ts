import type { Stored } from "../entries/entries.ts";
import { readSparseParts, type SparseParts } from "../input/sparse-parts.ts";
import type { CompressedColumns } from "../storage/compressed.ts";
import type { Complex } from "../storage/element.ts";
import { NewEntries } from "../storage/new-entries.ts";
import { placeOf } from "../storage/pattern.ts";
import { type View, vectorView } from "../storage/view.ts";
import { BaseMatrix } from "./checked.ts";
import type { Either, IndexList, IsComplex, SparseMatrix, VectorInput } from "./types.ts";

/** Compressed columns, and beside them the entries that have been written since. They are joined when a solver asks. */
class Sparse extends BaseMatrix<CompressedColumns> {
  readonly storage = "sparse";
  private waiting: NewEntries | undefined = undefined;

  override linsysStorage(): Stored {
    if (this.waiting?.count) this.stored = this.waiting.joinedTo(this.stored);
    this.waiting = undefined;
    return this.stored;
  }

  /** Room for `count` new entries. A join takes time linear in the matrix, so half as many entries must come between two. */
  private reserve(count: number): NewEntries {
    if (!this.waiting || this.waiting.count + count > this.waiting.capacity) {
      this.linsysStorage();
      const size = this.stored.rowIndices.length + this.rows + this.cols;
      this.waiting = new NewEntries(count + 1 + Math.floor(size / 2), this.complex);
    }
    return this.waiting;
  }

  override get(i: number, j: number): number | Complex {
    this.checkIndex(i, j);
    const { waiting } = this;
    const t = waiting ? waiting.find(i, j, false) : -1;
    if (!waiting || t < 0) return this.read(i, j);
    return this.complex ? { re: waiting.values[2 * t], im: waiting.values[2 * t + 1] } : waiting.values[t];
  }

  protected put(i: number, j: number, re: number, im: number, add: boolean): void {
    let { values } = this.stored;
    let p = placeOf(this.stored, i, j);
    if (p < 0) {
      const { waiting } = this;
      // A join may move this very entry into the columns.
      if (!waiting || waiting.count === waiting.capacity) {
        this.reserve(1);
        this.put(i, j, re, im, add);
        return;
      }
      p = waiting.find(i, j, true);
      values = waiting.values;
    }
    if (this.complex) {
      p *= 2;
      values[p + 1] = add ? values[p + 1] + im : im;
    }
    values[p] = add ? values[p] + re : re;
  }

  /** Zeros join the pattern too, so that it does not depend on the values. */
  protected putBlock(rowList: IndexList, colList: IndexList, block: View): void {
    this.reserve(block.rows * block.cols);
    for (let c = 0; c < block.cols; c++) {
      for (let r = 0; r < block.rows; r++)
        this.put(rowList[r], colList[c], block.re(r, c), block.im(r, c), true);
    }
  }

  protected parts(): View[] {
    const { values, rowIndices } = this.linsysStorage() as CompressedColumns;
    return [vectorView(values, this.complex, rowIndices.length)];
  }
}

/** The public matrix over compressed columns. Writing to it changes their values, but never their pattern. */
export function wrapSparse(stored: CompressedColumns): SparseMatrix {
  return new Sparse(stored);
}

/**
 * A sparse matrix from triplets, compressed columns or compressed rows, or with no entries, for assembly with `add` and
 * `addBlock`. Indices start at 0 and may come in any order, and repeats are summed. The arrays are copied.
 */
export function sparse<V extends VectorInput = number[], C extends boolean = false>(
  parts: SparseParts<C, V>,
): SparseMatrix<Either<NoInfer<C>, IsComplex<NoInfer<V>>>>;
export function sparse(parts: SparseParts): SparseMatrix {
  return wrapSparse(readSparseParts(parts));
}
