// Reading and writing entries with checks, for any storage.
import { fillView, toDense } from "../entries/copy.ts";
import { eachEntry, type Stored } from "../entries/entries.ts";
import { describeValue, LinsysError, receiver } from "../errors.ts";
import { isList } from "../input/foreign.ts";
import { readMatrix } from "../input/read.ts";
import { type Complex, detached } from "../storage/element.ts";
import type { View } from "../storage/view.ts";
import { inWorkspace } from "../workspace/workspace.ts";
import { isComplexNumber, notANumber, scalarAt, toRows } from "./base.ts";
import type { IndexList, MatrixInput } from "./types.ts";

/** Throws unless `list` is a list of whole numbers from 0 to `count` − 1. */
export function checkIndices(name: string, list: unknown, count: number): asserts list is IndexList {
  if (!isList(list))
    throw new LinsysError("argument", `${name} is ${describeValue(list)}. Give an array of indices.`);
  for (let k = 0; k < list.length; k++) {
    const index = list[k] as number;
    if (Number.isInteger(index) && index >= 0 && index < count) continue;
    throw new LinsysError(
      "shape",
      `${name}[${k}] is ${describeValue(index)}, but it must be a whole number below ${count}. Indices start at 0.`,
    );
  }
}

/** Checked access to the entries of any storage. A subclass says how an entry is written. */
export abstract class CheckedEntries<S extends Stored> {
  readonly complex: boolean;

  constructor(protected stored: S) {
    this.complex = stored.complex;
  }

  linsysStorage(): Stored {
    this.checkAttached();
    return this.stored;
  }

  /** Throws `argument` if an array that this shares with the caller has since been transferred or shrunk. */
  protected checkAttached(): void {
    if (this.stored.lost) throw detached("A typed array of this matrix or vector");
  }

  /** Replaces or adds to an entry, with indices and a value that have been checked. */
  protected abstract put(i: number, j: number, re: number, im: number, add: boolean): void;

  protected read(i: number, j: number): number | Complex {
    this.checkIndex(i, j);
    if (this.stored.re(i, j) === undefined) this.checkAttached();
    return scalarAt(this.stored, i, j);
  }

  protected write(i: number, j: number, value: number | Complex, add: boolean): void {
    this.checkIndex(i, j);
    if (typeof value === "number") this.put(i, j, value, 0, add);
    else {
      this.checkValue(value, i, j);
      this.put(i, j, value.re, value.im, add);
    }
  }

  /** Throws unless the matrix can hold `value`, which is not a plain number. */
  protected checkValue(value: unknown, i?: number, j?: number): void {
    if (isComplexNumber(value) && (this.complex || value.im === 0)) return;
    const place = i === undefined ? "The value" : `The value for (${i}, ${j})`;
    throw isComplexNumber(value)
      ? new LinsysError("argument", `${place} is complex. Create the matrix with complex: true.`)
      : notANumber(place, value);
  }

  protected checkIndex(i: number, j: number): void {
    const { rows, cols } = this.stored;
    if (Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0 && i < rows && j < cols) return;
    throw new LinsysError(
      "shape",
      `There is no entry (${String(i)}, ${String(j)}) in a ${rows}×${cols} array. Indices start at 0.`,
    );
  }
}

/** The methods that every public matrix has. */
export abstract class BaseMatrix<S extends Stored> extends CheckedEntries<S> {
  readonly rows = this.stored.rows;
  readonly cols = this.stored.cols;

  /** Vectors that together hold the entries inside the structure. With `zero`, those that are known to be 0 may be left out. */
  protected abstract parts(zero: boolean): View[];

  /** Adds a block that has been checked, or throws and adds nothing. */
  protected abstract putBlock(rowList: IndexList, colList: IndexList, block: View): void;

  get(i: number, j: number): number | Complex {
    return receiver(this, BaseMatrix).read(i, j);
  }

  set(i: number, j: number, value: number | Complex): void {
    receiver(this, BaseMatrix).write(i, j, value, false);
  }

  add(i: number, j: number, value: number | Complex): void {
    receiver(this, BaseMatrix).write(i, j, value, true);
  }

  addBlock(rowList: IndexList, colList: IndexList, block: MatrixInput): void {
    checkIndices("rowList", rowList, receiver(this, BaseMatrix).rows);
    checkIndices("colList", colList, this.cols);
    this.checkAttached();
    inWorkspace((space) =>
      this.addRead(rowList, colList, readMatrix("block", block, undefined, space), Array.isArray(block)),
    );
  }

  private addRead(rowList: IndexList, colList: IndexList, values: Stored, copied: boolean): void {
    const { rows, cols } = values;
    if (rows !== rowList.length || (cols !== colList.length && rows > 0)) {
      throw new LinsysError(
        "shape",
        `block is ${rows}×${cols}, but rowList and colList need ${rowList.length}×${colList.length}.`,
      );
    }
    // A core matrix may share its numbers with this one.
    if (!copied) values = toDense(values, values);
    if (values.complex && !this.complex)
      eachEntry(values, (r, c, re, im) => this.checkValue({ re, im }, rowList[r], colList[c]));
    this.putBlock(rowList, colList, values as View);
  }

  fill(value: number | Complex): void {
    receiver(this, BaseMatrix).checkAttached();
    if (typeof value !== "number") this.checkValue(value);
    const { re, im } = typeof value === "number" ? { re: value, im: 0 } : value;
    for (const part of this.parts(re === 0 && im === 0)) fillView(part, re, im);
  }

  toArray(): (number | Complex)[][] {
    return toRows(receiver(this, BaseMatrix).linsysStorage());
  }
}

/** Replaces or adds to entry (i, 0) of a view. */
export function putInView(view: View, i: number, re: number, im: number, add: boolean): void {
  if (view.re(i, 0) === undefined) throw detached("A typed array of this matrix or vector");
  view.set(i, 0, add ? view.re(i, 0) + re : re, add ? view.im(i, 0) + im : im);
}

/** A matrix whose structure is fixed when it is made. */
export abstract class FixedMatrix<S extends Stored> extends BaseMatrix<S> {
  /** A view whose first entry is (i, j), or `undefined` outside the structure. */
  protected abstract cell(i: number, j: number): View | undefined;

  protected requireCell(i: number, j: number): View {
    const cell = this.cell(i, j);
    if (cell) return cell;
    throw new LinsysError(
      "structure",
      `Entry (${i}, ${j}) is outside the stored structure. Create a wider matrix.`,
    );
  }

  protected put(i: number, j: number, re: number, im: number, add: boolean): void {
    putInView(this.requireCell(i, j), 0, re, im, add);
  }

  protected putBlock(rowList: IndexList, colList: IndexList, block: View): void {
    for (const writing of [false, true]) {
      eachEntry(block, (r, c, re, im) => {
        if (re === 0 && im === 0) return;
        const cell = this.requireCell(rowList[r], colList[c]);
        if (writing) putInView(cell, 0, re, im, true);
      });
    }
  }
}
