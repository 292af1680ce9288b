import type { Stored } from "../entries/entries.ts";
import { describeValue, LinsysError } from "../errors.ts";
import { checkRoom } from "../limits.ts";
import type { Complex } from "../storage/element.ts";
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
