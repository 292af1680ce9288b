import { LinsysError } from "./errors.ts";

/** The most numbers that one array may hold; a complex entry is two. It keeps every index a 32-bit integer. */
export const MAX_NUMBERS = 0x7fffffff;

/** Requests below this many bytes are not worth asking the system about. */
const LARGE = 0x10000000;

/** Free memory in bytes, where the runtime can tell. */
export function freeMemory(): number {
  try {
    return globalThis.process?.availableMemory?.() || Number.POSITIVE_INFINITY;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

/** The error for `count` numbers where only `room` fit. */
export function tooLarge(count: number, room: number): LinsysError {
  const order = Math.floor(Math.sqrt(room));
  return new LinsysError(
    "too-large",
    `This needs an array of ${count} numbers, and at most ${Math.floor(room)} fit: a full real matrix of order ${order}. ` +
      "Use band or tridiagonal storage if the matrix allows it, or a smaller problem.",
  );
}

/** Throws `too-large` unless `count` numbers of `size` bytes fit in one array and in free memory. */
export function checkRoom(count: number, size = 8): void {
  if (count * size < LARGE) return;
  // Linux grants any request and kills the process when the pages are touched, so ask first.
  const room = Math.min(MAX_NUMBERS, freeMemory() / size);
  if (count > room) throw tooLarge(count, room);
}
