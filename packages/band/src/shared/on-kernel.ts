import { type Columns, inSpans, type Kernels, type View, withWorkspace } from "@linsys/core/internal";
import { Window, windowBytes } from "./window.ts";

/** A chunk of columns has about this many entries, so that it stays in the cache between its copies. */
const CHUNK_ENTRIES = 4096;
/** Fewer steps than this do not repay the copies. */
const FEWEST_STEPS = 48;

/** Steps `from` to `to` − 1 on a view that starts at diagonal entry `from`. It returns LAPACK's info, counted from there. */
export type KernelSteps = (a: View, from: number, to: number) => number;

/**
 * Runs the steps of a narrow factorization that stay clear of the end of the matrix, if `prepare` finds a kernel
 * for them. Returns how many steps that leaves done, and their info. The other arguments are those of `inSpans`.
 */
export function runOnKernel(
  a: Columns,
  work: number,
  prepare: (kernels: Kernels) => KernelSteps | undefined,
  after?: (from: number, to: number) => void,
  stop = false,
): [done: number, info: number] {
  const reach = Math.max(a.below, a.above) + 1;
  const count = Math.min(a.rows, a.cols) - reach;
  if (a.complex || a.single || count < FEWEST_STEPS) return [0, 0];
  const chunk = Math.ceil(Math.min(512, CHUNK_ENTRIES / a.stride));
  return withWorkspace(count * work, windowBytes(a, chunk), (space) => {
    const run = prepare(space.kernels);
    if (!run) return [0, 0];
    const window = new Window(space, a, chunk);
    const steps = (from: number, to: number): number => {
      window.readTo(to + reach);
      const info = run(window.block(from, from, reach, reach), from, to);
      window.writeTo(to);
      after?.(from, to);
      return info && from + info;
    };
    const info = inSpans(0, count, work, steps, stop, chunk);
    window.writeTo();
    return [count, info];
  });
}
