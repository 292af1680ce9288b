// A result on the way out, in the form of the right-hand side.
import { toDense } from "../entries/copy.ts";
import type { Entries } from "../entries/entries.ts";
import { toList, toRows } from "../matrices/base.ts";
import { wrapMatrix, wrapVector } from "../matrices/dense.ts";
import type { DenseMatrix } from "../matrices/types.ts";
import { allocate } from "../storage/element.ts";
import { matrixView, newView, type View } from "../storage/view.ts";

import { type Operand, readOperand } from "./operand.ts";
import { intoPlain, intoTyped } from "./out.ts";

/** Where a result is computed, and how it then reaches the caller. */
export interface Result {
  /** Storage to fill. When it is the caller's `out`, fill it only once nothing can fail. */
  readonly view: View;
  finish(): unknown;
}

/** A rows×cols result in the form of `like`, or in `out` if that is given. */
export function prepareResult(
  like: Operand,
  rows: number,
  cols: number,
  complex: boolean,
  out?: unknown,
): Result {
  const { form } = like;
  if (out !== undefined && !Array.isArray(out)) return intoTyped(out, like, rows, cols, complex);
  if (out || form === "plain") {
    const view = newView({ complex, single: false }, rows, cols);
    return out
      ? intoPlain(out, like, view)
      : { view, finish: () => (like.isVector ? toList(view) : toRows(view)) };
  }
  const data = allocate({ complex, single: like.view.single }, rows * cols);
  if (form === "typed" || form === "vector") {
    const view = matrixView(data, complex, rows, 1);
    return { view, finish: () => (form === "typed" && !complex ? data : wrapVector(view)) };
  }
  const dense = wrapMatrix(data, complex, rows, cols, form);
  return { view: readOperand("x", dense).view, finish: () => dense };
}

/** A as a fresh public matrix, column by column. */
export function toMatrix(a: Entries): DenseMatrix {
  return wrapMatrix(
    toDense(a, { complex: a.complex, single: false }).data,
    a.complex,
    a.rows,
    a.cols,
    "column-major",
  );
}
