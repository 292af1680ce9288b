import { argumentError, show } from "../runtime/errors.ts";

/** Only ASCII letters have two cases, as in Fortran. */
function capitalOf(value: unknown, name: string, position: number): string {
  if (typeof value !== "string")
    throw argumentError("lsame", position, `${name} is ${show(value)}, but it must be a string`);
  return value.charAt(0).replace(/[a-z]/, (letter) => letter.toUpperCase());
}

/** Whether two strings start with the same character, in either case. */
export function lsame(ca: string, cb: string): boolean {
  return capitalOf(ca, "ca", 1) === capitalOf(cb, "cb", 2);
}
