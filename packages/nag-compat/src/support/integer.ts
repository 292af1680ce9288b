import { LinsysError } from "@linsys/core";
import { isList } from "@linsys/core/internal";
import { show } from "../runtime/errors.ts";

type Numbers = number | ArrayLike<number> | readonly ArrayLike<number>[];
type Integers<T> = T extends number ? number : T extends readonly ArrayLike<number>[] ? number[][] : number[];

function convert(value: unknown): unknown {
  if (isList(value)) return Array.from(value, convert);
  if (typeof value !== "number")
    throw new LinsysError("argument", `nag_int: ${show(value)} is not a number.`);
  const rounded = Math.sign(value) * Math.round(Math.abs(value));
  return Math.max(-0x80000000, Math.min(0x7fffffff, rounded)) | 0;
}

/**
 * Converts a number, or each number of an array, to a 32-bit integer as MATLAB does: halves round away from zero,
 * large values saturate and NaN gives 0. The Toolbox functions also take plain whole numbers.
 */
export function nag_int<T extends Numbers>(value: T): Integers<T> {
  return convert(value) as Integers<T>;
}
