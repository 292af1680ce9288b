import { advance } from "@linsys/core/internal";

/** A loop takes this many columns in one call: the engine then compiles it as a whole, and progress is reported. */
const CHUNK = 512;

/**
 * Calls `run` on consecutive ranges of the steps from `first` to `end` − 1, each of about `work` multiplications.
 * Returns the first result that is not zero, or 0; with `stop`, that result also ends the run.
 */
export function inChunks(
  first: number,
  end: number,
  work: number,
  run: (from: number, to: number) => number,
  stop = false,
  chunk = CHUNK,
): number {
  let info = 0;
  for (let from = first; from < end && !(stop && info); from += chunk) {
    const to = Math.min(end, from + chunk);
    const result = run(from, to);
    info ||= result;
    advance((to - from) * work);
  }
  return info;
}
