import { LinsysError } from "@linsys/core";
import { show, tagOf } from "../runtime/errors.ts";

/** Throws unless the argument `label` of a routine is a Float64Array of at least `length` numbers. */
export function requireDoubles(routine: string, label: string, array: Float64Array, length: number): void {
  if (tagOf(array) !== "Float64Array") {
    throw new LinsysError(
      "argument",
      `${routine}: ${label} is ${show(array)}, but it must be a Float64Array.`,
    );
  }
  if (array.length < length) {
    throw new LinsysError(
      "shape",
      `${routine}: ${label} has length ${array.length}, but it needs ${length}.`,
    );
  }
}
