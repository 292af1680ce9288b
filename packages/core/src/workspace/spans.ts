import type { Workspace } from "./workspace.ts";

/**
 * A long loop takes this many steps a call. A function that is entered only once is compiled in mid-loop, and V8 may
 * then keep code that boxes every carried number, at half the speed.
 */
const SPAN = 512;

/**
 * Calls `run` on consecutive ranges of the steps from `first` to `end` − 1, each step worth `work` multiplications.
 * Returns the first result that is not zero, or 0; with `stop`, that result also ends the run.
 */
export function inSpans(
  space: Workspace,
  first: number,
  end: number,
  work: number,
  run: (from: number, to: number) => unknown,
  stop = false,
  span = SPAN,
): number {
  let info = 0;
  for (let from = first; from < end && !(stop && info); from += span) {
    const to = Math.min(end, from + span) | 0;
    const result = run(from, to) as number | undefined;
    info ||= result ?? 0;
    space.advance((to - from) * work);
  }
  return info;
}
