import { type Columns, inSpans, type View, type Workspace } from "@linsys/core/internal";
import { Window } from "./window.ts";

/** A chunk of columns has about this many entries, so that it stays in the cache between its copies. */
const CHUNK_ENTRIES = 4096;
/** Fewer steps than this do not repay the copies. */
const FEWEST_STEPS = 48;

/**
 * Steps `from` to `to` − 1, on a view that starts at diagonal entry `from` of `band`. It returns LAPACK's info, counted
 * from there, or `undefined` if the kernel declines.
 */
export type KernelSteps = (a: View, from: number, to: number, band: Columns) => number | undefined;

/**
 * Runs the steps of a narrow factorization that stay clear of the end of the matrix, for as long as the kernel takes
 * them. Returns how many steps that leaves done, and their info. `work` and `stop` are those of `inSpans`.
 */
export function runOnKernel(
  space: Workspace,
  a: Columns,
  work: number,
  run: KernelSteps,
  stop = false,
): [done: number, info: number] {
  const reach = Math.max(a.below, a.above) + 1;
  const count = Math.min(a.rows, a.cols) - reach;
  if (a.complex || a.single || count < FEWEST_STEPS) return [0, 0];
  const chunk = Math.ceil(Math.min(512, CHUNK_ENTRIES / a.stride));
  const mark = space.mark();
  const window = new Window(space, a, chunk);
  let done = 0;
  const steps = (from: number, to: number): number => {
    // The kernel has declined an earlier chunk.
    if (from > done) return 0;
    window.readTo(to + reach, true);
    const info = run(window.block(from, from, reach, reach), from, to, window.columns);
    if (info === undefined) return 0;
    done = to;
    window.writeTo(to);
    return info && from + info;
  };
  const info = inSpans(space, 0, count, work, steps, stop, chunk);
  window.writeTo();
  space.release(mark);
  return [done, info];
}
