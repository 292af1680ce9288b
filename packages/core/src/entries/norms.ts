import type { Columns } from "../storage/columns.ts";
import { doubles } from "../storage/element.ts";
import { exponentOf, modulus, powerOfTwo } from "../storage/scalar.ts";
import { type Entries, eachEntry } from "./entries.ts";
import { addLineSums } from "./products.ts";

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

/** Adds the row sums of |A| for full, real, double storage. Four columns share a pass, and are added in order. */
function addFullRowSums(a: Columns, sums: Float64Array): void {
  const { data, rows, cols, stride } = a;
  for (let j = 0; j + 4 <= cols; j += 4) {
    for (let i = 0, p = a.at(0, j); i < rows; i++, p++) {
      const two = sums[i] + Math.abs(data[p]) + Math.abs(data[p + stride]);
      sums[i] = two + Math.abs(data[p + 2 * stride]) + Math.abs(data[p + 3 * stride]);
    }
  }
  for (let j = cols & ~3; j < cols; j++) for (let i = 0; i < rows; i++) sums[i] += Math.abs(a.re(i, j));
}

/** Whether entries are a whole matrix in `Columns`, so that `view()` is the same matrix. */
export function isFullStorage(a: Entries): a is Columns {
  return (a as Columns).curve === 0 && a.below >= a.rows - 1 && a.above >= a.cols - 1;
}

/** ‖A‖₁, ‖A‖∞, the Frobenius norm or the largest |aᵢⱼ|. */
export function norm(a: Entries, kind: "one" | "inf" | "frobenius" | "max"): number {
  if (kind === "one" || kind === "inf") {
    const [rowSums, colSums] = [doubles(a.rows), doubles(a.cols)];
    if (kind === "inf" && isFullStorage(a) && !a.complex && !a.single) addFullRowSums(a, rowSums);
    else addLineSums(a, rowSums, colSums);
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
