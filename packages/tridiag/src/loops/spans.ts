import { advance } from "@linsys/core/internal";

/**
 * The recurrences run this many steps a call. A function that is entered once for a long loop is compiled in
 * mid-loop, and V8 may then keep code that boxes every carried number, at half the speed.
 */
const SPAN = 1024;

/** Runs steps 0 to count − 1 a span at a time, each worth `work`. It stops at a result that is not 0, and returns that. */
export function inSpans(count: number, work: number, run: (from: number, to: number) => unknown): number {
  for (let from = 0; from < count; from += SPAN) {
    const to = Math.min(count, from + SPAN);
    const stop = run(from, to);
    if (stop) return stop as number;
    advance(work * (to - from));
  }
  return 0;
}
