// Entries that are worked out from others.
import { doubles } from "../storage/element.ts";
import type { Scaling } from "./copy.ts";
import { derived, type Entries, Run } from "./entries.ts";
import { loopsFor } from "./products.ts";

/** A copy of a run, scaled if asked, at the start of `buffer`. */
export function copyRun(run: Run, buffer: Float64Array, scaling?: Scaling, start = 0): Run {
  const { length, row, col, rowStep, colStep } = run;
  const width = run.imaginary === 0 ? 1 : 2;
  loopsFor(run).store(run, buffer, start, width, width === 2, scaling?.rows, scaling?.cols);
  return new Run(buffer, start, width, length, row, col, rowStep, colStep, width - 1);
}

/** diag(rows) · A · diag(cols), a run at a time, so that it needs no second matrix. A run lasts for its visit only. */
export function scaled(a: Entries, scaling: Scaling | undefined): Entries {
  if (!scaling) return a;
  const buffer = doubles(Math.max(a.rows, a.cols), a.complex);
  return derived(a, a.below, a.above, (visit) => a.eachRun((run) => visit(copyRun(run, buffer, scaling))));
}

/** A copy that shares nothing with A, and takes as much room as the entries that A lists. */
export function snapshot(a: Entries): Entries {
  const slotsOf = (run: Run): number => run.length * (run.imaginary === 0 ? 1 : 2);
  let slots = 0;
  a.eachRun((run) => {
    slots += slotsOf(run);
  });
  const data = doubles(slots);
  const runs: Run[] = [];
  a.eachRun((run) => {
    slots -= slotsOf(run);
    runs.push(copyRun(run, data, undefined, slots));
  });
  return derived(a, a.below, a.above, listing(runs));
}

/** Apart from `snapshot`, so that the function it returns cannot keep A alive. */
function listing(runs: Run[]): Entries["eachRun"] {
  return (visit) => {
    for (const run of runs) visit(run);
  };
}

/** The lower and upper bandwidths of the non-zero entries. */
export function bandwidths(a: Entries): [below: number, above: number] {
  let [below, above] = [0, 0];
  a.eachRun(({ data, start, step, length, row, col, rowStep, colStep, imaginary }) => {
    // From each end, only as far as the entries lie outside the band found so far.
    for (let direction = 1; direction >= (rowStep === colStep ? 1 : -1); direction -= 2) {
      for (let t = direction > 0 ? 0 : length - 1; t >= 0 && t < length; t += direction) {
        const k = col - row + t * (colStep - rowStep);
        if (k >= -below && k <= above) break;
        if (data[start + t * step] === 0 && (imaginary === 0 || data[start + t * step + 1] === 0)) continue;
        [below, above] = [Math.max(below, 0 - k), Math.max(above, k)];
      }
    }
  });
  return [below, above];
}
