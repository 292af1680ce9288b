// Turns what users pass into storage. Typed arrays and core's own objects are shared; the rest is copied.
import type { Stored } from "../entries/entries.ts";
import { describeValue, LinsysError } from "../errors.ts";
import { hasStorage, isComplexNumber, notANumber } from "../matrices/base.ts";
import { checkAttached, doubles, type FloatArray, typedArrayName } from "../storage/element.ts";
import { matrixView, type View, vectorView } from "../storage/view.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { isList, type List, unwrapForeign } from "./foreign.ts";

/** The part of a matrix to read: the entries with −below ≤ j − i ≤ above. The rest may hold anything. */
export interface Reach {
  below: number;
  above: number;
}

/** Copies list[from … to − 1] to data[at + from] on. Returns where it met something other than a number. */
function copyNumbers(list: List, from: number, to: number, data: Float64Array, at: number): number {
  for (let j = from; j < to; j++) {
    const value = list[j];
    if (typeof value !== "number") return j;
    data[at + j] = value;
  }
  return to;
}

/** Lists of `cols` entries each, one after the other, and complex if any entry that is read is. */
function gatherRows(
  rows: ArrayLike<List>,
  cols: number,
  place: (i: number, j: number) => string,
  reach?: Reach,
  space?: Workspace,
): [Float64Array, boolean] {
  const first = (i: number): number => (reach ? Math.min(cols, Math.max(0, i - reach.below)) : 0);
  const end = (i: number): number => (reach ? Math.min(cols, i + reach.above + 1) : cols);
  let real = first(0) === end(0) || !isComplexNumber(rows[0]?.[first(0)]);
  // What is not read must be zero, so only a whole matrix can take an array that was used before.
  const count = real ? rows.length * cols : 0;
  let data = space && !reach ? space.doubles(count) : doubles(count);
  for (let i = 0; real && i < rows.length; i++)
    real = copyNumbers(rows[i], first(i), end(i), data, i * cols) === end(i);
  if (real) return [data, false];

  data = doubles(rows.length * cols, true);
  for (let i = 0; i < rows.length; i++) {
    for (let j = first(i), p = 2 * (i * cols + j), stop = end(i); j < stop; j++, p += 2) {
      const value = rows[i][j];
      if (typeof value === "number") data[p] = value;
      else if (isComplexNumber(value)) {
        data[p] = value.re;
        data[p + 1] = value.im;
      } else throw notANumber(place(i, j), value);
    }
  }
  return [data, true];
}

/** A vector as one contiguous column. With `interleaved`, its numbers are taken in pairs. */
export function readFlat(name: string, input: unknown, interleaved = false): View {
  let data: FloatArray;
  let complex = false;
  const kind = typedArrayName(input);
  const value = kind ? input : unwrapForeign(input);
  if (kind) checkAttached(name, input as FloatArray);
  if (kind === "Float64Array" || kind === "Float32Array") data = value as FloatArray;
  else if (hasStorage(value) && value.storage === "vector")
    ({ data, complex } = value.linsysStorage() as View);
  else if (isList(value)) [data, complex] = gatherRows([value], value.length, (_, j) => `${name}[${j}]`);
  else
    throw new LinsysError(
      "argument",
      `${name} is ${describeValue(value)}. Give an array, a typed array or vector(…).`,
    );
  complex ||= interleaved;
  if (complex && data.length % 2 === 1) {
    throw new LinsysError("shape", `${name} has ${data.length} numbers, but complex entries take two each.`);
  }
  return vectorView(data, complex, complex ? data.length / 2 : data.length);
}

const isBytes = (value: unknown): boolean =>
  typeof value === "object" && value !== null && "byteLength" in value;

/** Any matrix that users may pass. If it is needed only during one call, its copy may lie in that call's workspace. */
export function readMatrix(name: string, input: unknown, reach?: Reach, space?: Workspace): Stored {
  const value = unwrapForeign(input);
  if (hasStorage(value) && value.storage !== "vector") return value.linsysStorage();
  if (!Array.isArray(value) || (value.length > 0 && !isList(value[0]))) {
    if (isList(value)) checkAttached(name, value);
    if (Array.isArray(value) && isBytes(value[0]))
      throw new LinsysError(
        "argument",
        `${name}[0] is ${describeValue(value[0])}. Give each row as an array.`,
      );
    const flat = isList(value) || hasStorage(value);
    throw new LinsysError(
      flat ? "shape" : "argument",
      `${name} is ${flat ? "a flat array" : describeValue(value)}. Give an array of rows, or matrix(data, { rows, cols, order }).`,
    );
  }
  const cols = value[0]?.length ?? 0;
  for (let i = 0; i < value.length; i++) {
    if (isList(value[i]) && value[i].length === 0) checkAttached(`${name}[${i}]`, value[i]);
    if (isList(value[i]) && value[i].length === cols) continue;
    const found = isList(value[i]) ? `has ${value[i].length} entries` : `is ${describeValue(value[i])}`;
    throw new LinsysError(
      "shape",
      `${name}[${i}] ${found}, but ${name}[0] is a row of ${cols}. Give rows of equal length.`,
    );
  }
  const [data, complex] = gatherRows(value, cols, (i, j) => `${name}[${i}][${j}]`, reach, space);
  return matrixView(data, complex, cols, value.length).transposed();
}
