// Products with a vector, for any storage. Vectors are contiguous and double precision.
import type { Entries, Run } from "./entries.ts";
import { runLoops } from "./run-loops.ts";
import { runLoops as singleRunLoops } from "./run-loops.ts?single";

/** The copy of the loops that sees this run's precision. */
export function loopsFor(run: Run, single = false): typeof runLoops {
  return single || run.data.BYTES_PER_ELEMENT === 4 ? singleRunLoops : runLoops;
}

/** y += sign·A x. The vectors are complex if A is, or if `complex` says so. */
export function addTimesVector(
  a: Entries,
  x: Float64Array,
  y: Float64Array,
  sign = 1,
  complex = a.complex,
): void {
  a.eachRun((run) => {
    const loops = loopsFor(run);
    if (run.imaginary !== 0) loops.addComplex(run, sign, x, y);
    else
      for (let part = 0; part < (complex ? 2 : 1); part++)
        loops.addReal(run, sign, x, y, complex ? 2 : 1, part);
  });
}

/** y += |A| x, for real x and y. */
export function addMagnitudesTimesVector(a: Entries, x: Float64Array, y: Float64Array): void {
  a.eachRun((run) => loopsFor(run).addMagnitudes(run, x, y));
}

/** Adds the sums of |A| along its rows and down its columns, in one pass. */
export function addLineSums(a: Entries, rowSums: Float64Array, colSums: Float64Array): void {
  a.eachRun((run) => loopsFor(run).addSums(run, rowSums, colSums));
}

/** r −= A x and w += |A||x| in one pass, for real A and x. */
export function subtractWithSizes(a: Entries, x: Float64Array, r: Float64Array, w: Float64Array): void {
  a.eachRun((run) => loopsFor(run).subtractWithSizes(run, x, r, w));
}
