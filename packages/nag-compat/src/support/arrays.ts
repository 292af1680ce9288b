import { findWrongArray } from "../runtime/check-arrays.ts";
import { argumentError } from "../runtime/errors.ts";

/** An argument of a routine that has no description. Its position counts from 1. */
type Place = [routine: string, position: number, label: string];

/** Throws unless the argument is a Float64Array with room for `count` elements. */
export function requireDoubles([routine, position, label]: Place, array: unknown, count: number): void {
  const fault = findWrongArray(array, "Float64Array", count, 1);
  if (fault) throw argumentError(routine, position, label + fault.problem, fault.short);
}
