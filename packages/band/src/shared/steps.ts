import { advance } from "@linsys/core/internal";

/** A loop takes this many columns in one call: the engine then compiles it as a whole, and progress is reported. */
const CHUNK = 512;

/**
 * Calls `run` on consecutive ranges of `count` steps, each of about `work` multiplications.
 * Returns the first result that is not zero, or 0; with `stop`, that result also ends the run.
 */
export function inChunks(
  count: number,
  work: number,
  run: (from: number, to: number) => number,
  stop = false,
): number {
  let info = 0;
  for (let from = 0; from < count && !(stop && info); from += CHUNK) {
    const to = Math.min(count, from + CHUNK);
    const result = run(from, to);
    info ||= result;
    advance((to - from) * work);
  }
  return info;
}
