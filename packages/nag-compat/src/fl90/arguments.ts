// Checks the arguments of a procedure. Outputs are checked first and written later, so a fatal error writes nothing.
import type { DenseMatrix, Matrix, Vector } from "@linsys/core";
import {
  copyView,
  type Entries,
  hasStorage,
  isList,
  type Operand,
  overlap,
  readOperand,
  type Transpose,
  toDense,
  typedArrayName,
  View,
} from "@linsys/core/internal";
import { alternatives, show } from "../runtime/errors.ts";
import type { Complex } from "../runtime/types.ts";
import { transposeOf } from "../runtime/views.ts";
import { stop } from "./error.ts";

type Entry = number | Complex;
type Row = Entry[] | Float64Array | Float32Array;

/** A rank-1 array that is overwritten. */
export type InOutVector = Row | Vector;
/** A rank-2 array that is overwritten: its rows, or a dense matrix of core. */
export type InOutMatrix = Row[] | DenseMatrix;
/** A rank-1 array that is only read. */
export type InVector = ArrayLike<Entry> | Vector;
/** A rank-2 array that is only read. */
export type InMatrix = readonly ArrayLike<Entry>[] | Matrix;
/** Receives real numbers; a scalar goes to index 0. An empty plain array grows to fit. */
export type RealOutput = number[] | Float64Array | Float32Array;
/** Receives integers; a scalar goes to index 0. An empty plain array grows to fit. */
export type IntegerOutput = number[] | Int32Array | Float64Array;

const isFloatArray = (value: unknown): boolean => /^Float(32|64)/.test(typedArrayName(value) ?? "");
const isWritableList = (value: unknown): boolean =>
  Array.isArray(value) ? !Object.isFrozen(value) : isFloatArray(value);

/** The first letter of an option, in capitals. */
export function readLetter(name: string, value: unknown, letters: string): string {
  const letter = typeof value === "string" && value !== "" ? value[0].toUpperCase() : "?";
  if (letters.includes(letter)) return letter;
  return stop(301, `${name} = ${show(value)}, but it must be ${alternatives([...letters].map(show))}`);
}

export function readTranspose(trans: unknown = "N"): Transpose {
  return transposeOf(readLetter("trans", trans, "NTC"));
}

export function readLogical(name: string, value: unknown = false): boolean {
  return typeof value === "boolean"
    ? value
    : stop(301, `${name} = ${show(value)}, but it must be true or false`);
}

export function requireSquare(name: string, { rows, cols }: { rows: number; cols: number }): number {
  return rows === cols ? rows : stop(302, `${name} is ${rows} × ${cols}, but it must be square`);
}

export function readSquare(name: string, input: unknown): Operand {
  const operand = readOperand(name, input);
  const { view, isVector } = operand;
  if (isVector && view.rows > 0)
    stop(302, `${name} is a flat array, but it must be an array of rows or a matrix`);
  if (isVector) return { ...operand, isVector: false, view: view.block(0, 0, 0, 0) };
  requireSquare(name, view);
  return operand;
}

/** A fresh column-major copy in double precision. */
export function workingCopy(a: Entries, complex: boolean): View {
  return toDense(a, { complex, single: false });
}

/** Checks that an array that has been read can be overwritten. @returns What overwrites it. */
export function overwriter(
  name: string,
  input: unknown,
  like: Operand,
  complex: boolean,
): (result: View) => void {
  const lists: unknown[] = Array.isArray(input) && !like.isVector ? input : [input];
  if (
    hasStorage(input) ? input.storage !== "dense" && input.storage !== "vector" : !lists.every(isWritableList)
  ) {
    stop(301, `${name} cannot be overwritten: give plain arrays, Float64Arrays, vector(…) or matrix(…)`);
  }
  if (new Set(lists).size < lists.length)
    stop(301, `${name} holds the same row twice: give each row its own array`);
  if (complex && !like.view.complex && !lists.every(Array.isArray)) {
    stop(301, `${name} holds real numbers only, but the system is complex`);
  }
  if (!Array.isArray(input)) return (result) => copyView(like.view, result);
  return (result) => {
    const entry = (i: number, j: number): Entry =>
      complex ? { re: result.re(i, j), im: result.im(i, j) } : result.re(i, j);
    for (let i = 0; i < result.rows; i++) {
      if (like.isVector) input[i] = entry(i, 0);
      else for (let j = 0; j < result.cols; j++) input[i][j] = entry(i, j);
    }
  };
}

/** The arrays that hold an argument's entries. */
function holdersOf(input: unknown, { view, isVector }: Operand): unknown[] {
  if (view.rows * view.cols === 0) return [];
  if (!Array.isArray(input)) return [view.data];
  return isVector ? [input] : input;
}

/** Whether two arguments, each as given and as read, have a row or some memory in common. */
export function shareEntries(first: [unknown, Operand], second: [unknown, Operand]): boolean {
  const holders = new Set(holdersOf(...first));
  const typed = [...holders].filter(ArrayBuffer.isView);
  return holdersOf(...second).some((holder) =>
    ArrayBuffer.isView(holder) ? typed.some((other) => overlap(holder, other)) : holders.has(holder),
  );
}

/** The real parts of a column-major matrix, for an array that came in real. */
export function asGiven(result: View, { view }: Operand): View {
  const { data, offset, rows, cols, rowStride, colStride } = result;
  return view.complex ? result : new View(data, false, offset, rows, cols, rowStride, colStride);
}

/** Checks an output of `length` numbers, if it is present. A wrong length has the error code `mismatch`. */
export function checkOutput(
  name: string,
  output: unknown,
  length: number,
  mismatch: 302 | 303,
  integers = false,
): void {
  if (output === undefined) return;
  if (!isList(output) || !(isWritableList(output) || (integers && typedArrayName(output) === "Int32Array"))) {
    stop(
      301,
      `${name} is ${show(output)}, but it must be a plain array or ${integers ? "an Int32Array" : "a Float64Array"} to write to`,
    );
  }
  if (output.length !== length && !(output.length === 0 && Array.isArray(output))) {
    stop(mismatch, `${name} has length ${output.length}, but it must have length ${length}`);
  }
}
