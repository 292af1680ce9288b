import type { Columns } from "../storage/columns.ts";
import { doubles } from "../storage/element.ts";
import { exponentOf, modulus, powerOfTwo } from "../storage/scalar.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Entries, eachEntry } from "./entries.ts";
import { addLineSums } from "./passes.ts";

/** The largest modulus in a contiguous vector; NaN if it holds one. */
export function largestModulus(x: Float64Array, complex = false): number {
  let largest = 0;
  for (let p = 0; p < x.length; p += complex ? 2 : 1) {
    const size = complex ? modulus(x[p], x[p + 1]) : Math.abs(x[p]);
    if (!(size <= largest)) {
      if (Number.isNaN(size)) return size;
      largest = size;
    }
  }
  return largest;
}

/** The largest |aᵢⱼ|; NaN if A holds one. */
export function largestEntry(a: Entries): number {
  let largest = 0;
  a.eachRun(({ data, start, step, length, imaginary }) => {
    let most = largest;
    for (let t = 0, p = start; t < length; t++, p += step) {
      const size = imaginary === 0 ? Math.abs(data[p]) : modulus(data[p], data[p + 1]);
      if (!(size <= most) && !Number.isNaN(most)) most = size;
    }
    largest = most;
  });
  return largest;
}

/** Columns shorter than this are not worth a call of a kernel each. */
const LONG_COLUMN = 128;

/** The largest |re| + |im| in some storage, on the kernels of an engaged workspace. Overflow shows as Infinity, and NaN may not show. */
export function largestInColumns(space: Workspace, a: Columns): number {
  if (Math.min(a.rows, a.below + a.above) < LONG_COLUMN) return largestEntry(a);
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    const column = a.column(j);
    const i = space.kernels.largest(column);
    largest = Math.max(largest, Math.abs(column.re(i, 0)) + Math.abs(column.im(i, 0)));
  }
  return largest;
}

/** ‖A‖₁, ‖A‖∞, the Frobenius norm or the largest |aᵢⱼ|. */
export function norm(a: Entries, kind: "one" | "inf" | "frobenius" | "max", space?: Workspace): number {
  if (kind === "one" || kind === "inf") {
    const [rowSums, colSums] = [doubles(a.rows), doubles(a.cols)];
    addLineSums(space, a, rowSums, colSums);
    return largestModulus(kind === "one" ? colSums : rowSums);
  }
  const largest = largestEntry(a);
  if (kind === "max" || largest === 0 || !Number.isFinite(largest)) return largest;
  const scale = powerOfTwo(-exponentOf(largest));
  let sum = 0;
  eachEntry(a, (_i, _j, re, im) => {
    sum += re * scale * (re * scale) + im * scale * (im * scale);
  });
  return Math.sqrt(sum) / scale;
}
