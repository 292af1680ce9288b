import { isComplexNumber, isList } from "@linsys/core/internal";
import { isInteger } from "../runtime/check-values.ts";
import { show } from "../runtime/errors.ts";
import { isTwoDimensional, type Parameter } from "../runtime/routine.ts";
import type { Complex } from "../runtime/types.ts";

/** A caller's vector or array of rows, as a matrix. A vector argument is always one column. */
export interface Grid {
  readonly rows: number;
  readonly cols: number;
  /** Whether the caller's array is flat. */
  readonly flat: boolean;
  /** Whether the caller's entries run along a row, where `rows` and `cols` say a column, or the reverse. */
  readonly turned: boolean;
  readonly lines: ArrayLike<unknown>;
}

/** Throws an error about the argument, given the words that follow its name. */
export type Reject = (problem: string, short?: boolean) => never;

/** A flat array is a column, except that a flat band is its one diagonal. */
export function readGrid(lines: unknown, parameter: Parameter, reject: Reject): Grid {
  if (!isList(lines)) return reject(` is ${show(lines)}, but it must be a flat array or an array of rows`);
  const first = lines[0];
  const flat = !isList(first);
  const height = lines.length;
  const width = flat ? 1 : first.length;
  for (let i = 0; !flat && i < height; i++) {
    const row = lines[i];
    if (!isList(row) || row.length !== width)
      reject(`[${i}] must be a row of length ${width}, as the first is`, true);
  }
  if (isTwoDimensional(parameter)) {
    if (flat && parameter.kind === "band") return { rows: 1, cols: height, flat, turned: true, lines };
    return { rows: height, cols: height === 0 ? 0 : width, flat, turned: false, lines };
  }
  if (height > 1 && width > 1) reject(` is ${height} × ${width}, but it must be one row or one column`, true);
  return { rows: height * width, cols: 1, flat, turned: height === 1 && width !== 1, lines };
}

/** Copies the leading rows × cols entries into `target`, by columns, with `width` numbers to an entry. */
export function copyIn(
  { lines, flat, turned }: Grid,
  target: Float64Array | Int32Array,
  [rows, cols, width]: readonly number[],
  integers: boolean,
  reject: Reject,
): void {
  for (let j = 0, at = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++, at += width) {
      const outer = turned ? j : i;
      const inner = turned ? i : j;
      const entry = flat ? lines[outer] : (lines[outer] as ArrayLike<unknown>)[inner];
      if (integers ? isInteger(entry) : typeof entry === "number") target[at] = entry as number;
      else if (width === 2 && isComplexNumber(entry)) {
        target[at] = entry.re;
        target[at + 1] = entry.im;
      } else {
        const wanted = integers ? "an integer" : width === 2 ? "a number or { re, im }" : "a real number";
        reject(`[${outer}]${flat ? "" : `[${inner}]`} = ${show(entry)}, but it must be ${wanted}`);
      }
    }
  }
}

type Entry = number | Complex;

/** Column-major `data` as plain arrays, in the form that `model` came in if that can hold it. */
export function copyOut(
  data: Float64Array | Int32Array,
  [rows, cols, width]: readonly number[],
  model: Pick<Grid, "flat" | "turned">,
): Entry[] | Entry[][] {
  const entry = (at: number): Entry => (width === 2 ? { re: data[2 * at], im: data[2 * at + 1] } : data[at]);
  const flat = model.flat && (model.turned ? rows : cols) <= 1;
  if (flat || model.turned) {
    const entries = Array.from({ length: rows * cols }, (_, at) => entry(at));
    return flat ? entries : [entries];
  }
  return Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => entry(i + j * rows)));
}
