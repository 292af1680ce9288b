// A right-hand side on the way in.
import { toDense } from "../entries/copy.ts";
import { hasStorage } from "../matrices/base.ts";
import type { DenseMatrix } from "../matrices/types.ts";
import type { View } from "../storage/view.ts";
import { isList, unwrapForeign } from "./foreign.ts";
import { readFlat, readMatrix } from "./read.ts";

/** A vector or a dense matrix, with the form in which it came. */
export interface Operand {
  readonly view: View;
  readonly isVector: boolean;
  readonly form: "plain" | "typed" | "vector" | DenseMatrix["order"];
}

export function readOperand(name: string, input: unknown): Operand {
  const value = unwrapForeign(input);
  if (hasStorage(value)) {
    const stored = value.linsysStorage();
    if (value.storage === "vector") return { view: stored as View, isVector: true, form: "vector" };
    return value.storage === "dense"
      ? { view: stored as View, isVector: false, form: (value as unknown as DenseMatrix).order }
      : { view: toDense(stored, stored), isVector: false, form: "column-major" };
  }
  if (Array.isArray(value) && isList(value[0])) {
    return { view: readMatrix(name, value) as View, isVector: false, form: "plain" };
  }
  return { view: readFlat(name, value), isVector: true, form: Array.isArray(value) ? "plain" : "typed" };
}
