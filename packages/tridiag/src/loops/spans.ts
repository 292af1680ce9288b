import { advance, type FloatArray } from "@linsys/core/internal";

/**
 * The recurrences run this many steps a call. A function that is entered once for a long loop is compiled in
 * mid-loop, and V8 may then keep code that boxes every carried number, at half the speed.
 */
const SPAN = 1024;

/** The largest size that is stored as zero in an array of this precision: 2⁻¹⁵⁰ in single. */
export function vanishing(data: FloatArray): number {
  return data.BYTES_PER_ELEMENT === 4 ? 7.006492321624085e-46 : 0;
}

/** Runs steps 0 to count − 1 a span at a time, each worth `work`. It stops at a result that is not 0, and returns that. */
export function inSpans(count: number, work: number, run: (from: number, to: number) => unknown): number {
  for (let from = 0; from < count; from += SPAN) {
    const to = Math.min(count, from + SPAN) | 0;
    const stop = run(from, to);
    if (stop) return stop as number;
    advance(work * (to - from));
  }
  return 0;
}
