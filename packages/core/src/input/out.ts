import type { Entries } from "../entries/entries.ts";
import { LinsysError } from "../errors.ts";
import { hasStorage, scalarAt } from "../matrices/base.ts";
import { checkAttached, type FloatArray, typedArrayName } from "../storage/element.ts";
import type { View } from "../storage/view.ts";
import { isList } from "./foreign.ts";
import { type Operand, readOperand } from "./operand.ts";
import type { Result } from "./result.ts";

/** Whether two typed arrays share memory. */
export function overlap(x: ArrayBufferView, y: ArrayBufferView): boolean {
  return (
    x.buffer === y.buffer &&
    x.byteOffset < y.byteOffset + y.byteLength &&
    y.byteOffset < x.byteOffset + x.byteLength
  );
}

function badOut(problem: string, code: "argument" | "shape" = "argument"): LinsysError {
  return new LinsysError(code, `out ${problem}.`);
}

function checkOutShape(rows: number, cols: number, fits: boolean): void {
  if (!fits) throw badOut(`must have the size of the result, ${rows}×${cols}`, "shape");
}

const isWritable = (list: unknown): boolean =>
  Array.isArray(list) && (list.length === 0 || !Object.isFrozen(list));

export function intoPlain(out: unknown[], like: Operand, view: View): Result {
  const { rows, cols } = view;
  if ([out, ...(like.isVector ? [] : out)].some((list) => isList(list) && !isWritable(list)))
    throw badOut("is frozen or has typed rows. Give plain arrays or matrix(…)");
  const fitsRow = (row: unknown): boolean =>
    like.isVector ? !isList(row) : Array.isArray(row) && row.length === cols;
  checkOutShape(rows, cols, out.length === rows && Array.from(out).every(fitsRow));
  if (!like.isVector && new Set(out).size < rows)
    throw badOut("holds the same row twice. Give each row its own array");
  const finish = (): unknown => {
    for (let i = 0; i < rows; i++) {
      if (like.isVector) out[i] = scalarAt(view, i, 0);
      else for (let j = 0; j < cols; j++) (out[i] as unknown[])[j] = scalarAt(view, i, j);
    }
    return out;
  };
  return { view, finish };
}

export function intoTyped(out: unknown, like: Operand, rows: number, cols: number, complex: boolean): Result {
  const writable = hasStorage(out)
    ? out.storage === "vector" || out.storage === "dense"
    : /^Float(32|64)/.test(typedArrayName(out) ?? "");
  if (!writable) throw badOut("must be an array, a Float64Array, a Float32Array, vector(…) or matrix(…)");
  const { view } = readOperand("out", out);
  checkOutShape(rows, cols, view.rows === rows && view.cols === cols);
  if (complex && !view.complex)
    throw badOut("is real, but the result is complex. Give vector(data, { complex: true })");
  const b = like.view;
  const same =
    view.data.byteOffset === b.data.byteOffset &&
    view.single === b.single &&
    view.rowStride === b.rowStride &&
    (cols === 1 || view.colStride === b.colStride);
  if (!same && overlap(view.data, b.data))
    throw badOut("overlaps the right-hand side. It may be that array itself, or apart from it");
  const finish = (): unknown => {
    // A callback may have transferred it since.
    checkAttached("out", view.data);
    return out;
  };
  return { view, finish };
}

/** Throws if `out` shares memory with the matrix, given both as the user's `input` and as read. */
export function checkOutApart(out: unknown, input: unknown, a: Entries): void {
  if (out === undefined) return;
  let shared = false;
  if (Array.isArray(out)) {
    const rows = new Set(Array.isArray(input) ? input : []);
    shared = out === input || rows.has(out) || out.some((row) => Array.isArray(row) && rows.has(row));
  } else if (hasStorage(out) || typedArrayName(out)) {
    const data = (hasStorage(out) ? (out.linsysStorage() as View).data : out) as FloatArray | undefined;
    if (!data) return;
    if (Array.isArray(input)) shared = input.some((row) => ArrayBuffer.isView(row) && overlap(row, data));
    // A sparse matrix has values of its own.
    else if (!("colStarts" in a))
      a.eachRun((run) => {
        shared ||= overlap(run.data, data);
      });
  }
  if (shared) throw badOut("overlaps a. Give it storage of its own");
}
