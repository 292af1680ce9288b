import type { Stored } from "../entries/entries.ts";
import { describeValue, LinsysError } from "../errors.ts";
import { checkRoom } from "../limits.ts";
import type { Complex } from "../storage/element.ts";
import type { View } from "../storage/view.ts";
import type { MatrixInput } from "./types.ts";

/** Every version of core gives its storage under this name, so each can read the other's matrices. */
export interface HasStorage {
  readonly storage: string;
  linsysStorage(): Stored;
}

export function hasStorage(value: unknown): value is HasStorage {
  return typeof (value as HasStorage | undefined)?.linsysStorage === "function";
}

/** A dense matrix that has been read, in a form that is not copied when it is read again. */
export function asInput(a: Stored): MatrixInput {
  return { storage: "dense", linsysStorage: () => a } as HasStorage as unknown as MatrixInput;
}

export function isComplexNumber(value: unknown): value is Complex {
  return typeof (value as Complex | undefined)?.re === "number" && typeof (value as Complex).im === "number";
}

export function notANumber(place: string, value: unknown): LinsysError {
  return new LinsysError("argument", `${place} is ${describeValue(value)}. Give a number or {re, im}.`);
}

/** Entry (i, j) as users see it. */
export function scalarAt(a: Stored, i: number, j: number): number | Complex {
  return a.complex ? { re: a.re(i, j), im: a.im(i, j) } : a.re(i, j);
}

/** Column 0 as a plain array. */
export function toList(a: Stored): (number | Complex)[] {
  const list = [];
  for (let i = 0; i < a.rows; i++) list.push(scalarAt(a, i, 0));
  return list;
}

/** The whole matrix as plain rows. */
export function toRows(a: Stored): (number | Complex)[][] {
  // Plain arrays live on the engine's heap, where running out cannot be caught.
  checkRoom(a.rows * a.cols, a.complex ? 80 : 8);
  const rows = [];
  for (let i = 0; i < a.rows; i++) {
    const row = [];
    for (let j = 0; j < a.cols; j++) row.push(scalarAt(a, i, j));
    rows.push(row);
  }
  return rows;
}

/** Checked access to the entries of any storage. A subclass says where an entry is written. */
export abstract class CheckedEntries<S extends Stored> {
  readonly complex: boolean;

  constructor(protected readonly stored: S) {
    this.complex = stored.complex;
  }

  linsysStorage(): Stored {
    return this.stored;
  }

  /** A view whose first entry is (i, j), or `undefined` outside the structure. */
  protected abstract cell(i: number, j: number): View | undefined;

  protected read(i: number, j: number): number | Complex {
    this.checkIndex(i, j);
    return scalarAt(this.stored, i, j);
  }

  protected write(i: number, j: number, value: number | Complex, add: boolean): void {
    this.checkIndex(i, j);
    const real = typeof value === "number";
    if (!real && !isComplexNumber(value)) throw notANumber(`The value for (${i}, ${j})`, value);
    const [re, im] = real ? [value, 0] : [value.re, value.im];
    if (im !== 0 && !this.complex) {
      throw new LinsysError(
        "argument",
        `The value for (${i}, ${j}) is complex. Create the matrix with complex: true.`,
      );
    }
    const cell = this.cell(i, j);
    if (!cell) {
      throw new LinsysError(
        "structure",
        `Entry (${i}, ${j}) is outside the stored structure. Create a wider matrix.`,
      );
    }
    cell.set(0, 0, add ? cell.re(0, 0) + re : re, add ? cell.im(0, 0) + im : im);
  }

  private checkIndex(i: number, j: number): void {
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

  get(i: number, j: number): number | Complex {
    return this.read(i, j);
  }

  set(i: number, j: number, value: number | Complex): void {
    this.write(i, j, value, false);
  }

  add(i: number, j: number, value: number | Complex): void {
    this.write(i, j, value, true);
  }

  toArray(): (number | Complex)[][] {
    return toRows(this.stored);
  }
}
