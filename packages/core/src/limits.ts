import { LinsysError } from "./errors.ts";
import { mayUse } from "./host.ts";

/** The most numbers that one array may hold; a complex entry is two. It keeps every index a 32-bit integer. */
export const MAX_NUMBERS = 0x7fffffff;

/** Requests below this many bytes are not worth asking the system about. */
const LARGE = 0x10000000;

/**
 * The memory of the machine or container in bytes, where the runtime can tell. What is free at the moment is no
 * limit, since it leaves out caches that the system gives up on demand.
 */
export function totalMemory(): number {
  const { process } = globalThis;
  try {
    if (!mayUse({ name: "sys", kind: "systemMemoryInfo" })) return Number.POSITIVE_INFINITY;
    const total = process.getBuiltinModule("node:os").totalmem() || Number.POSITIVE_INFINITY;
    return Math.min(total, process.constrainedMemory?.() || total);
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
      "Use sparse, band or tridiagonal storage if the matrix allows it, or a smaller problem.",
  );
}

/** Throws `too-large` unless `count` numbers of `size` bytes fit in one array and in memory. */
export function checkRoom(count: number, size = 8): void {
  if (count * size < LARGE) return;
  // Linux grants any request and kills the process when the pages are touched, so ask first.
  const room = Math.min(MAX_NUMBERS, totalMemory() / size);
  if (count > room) throw tooLarge(count, room);
}
