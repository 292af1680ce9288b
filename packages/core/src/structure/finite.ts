import { type Entries, findEntry } from "../entries/entries.ts";
import { LinsysError } from "../errors.ts";

export function nonFinite(place: string, re: number, im: number): LinsysError {
  return new LinsysError(
    "non-finite",
    `${place} is ${Number.isFinite(re) ? im : re}. Every entry that is read must be finite.`,
  );
}

/** Throws `non-finite`, naming the first NaN or Infinity, if there is one. */
export function checkFinite(name: string, a: Entries, isVector = false): void {
  const found = findEntry(a, (re, im) => !Number.isFinite(re) || !Number.isFinite(im));
  if (found) throw nonFinite(`${name}[${found[0]}]${isVector ? "" : `[${found[1]}]`}`, found[2], found[3]);
}
