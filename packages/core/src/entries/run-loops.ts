// The loops over one run. Vectors are double precision whatever the matrix is. A run along a row
// keeps its sum in a local, in the same order, so the storage order never changes a result.
import type { FloatArray } from "../storage/element.ts";
import { modulus } from "../storage/scalar.ts";
import type { Run } from "./entries.ts";

export const loops = {
  /** Adds each |aᵢⱼ| to rowSums[i] and to colSums[j]. */
  addSums(run: Run, rowSums: Float64Array, colSums: Float64Array): void {
    const { data, step, length, rowStep, colStep } = run;
    let { start: p, row: i, col: j } = run;
    if (run.imaginary !== 0 || rowStep === colStep) {
      const complex = run.imaginary !== 0;
      for (let t = 0; t < length; t++, p += step, i += rowStep, j += colStep) {
        const size = complex ? modulus(data[p], data[p + 1]) : Math.abs(data[p]);
        rowSums[i] += size;
        colSums[j] += size;
      }
      return;
    }
    const [own, at, crossed, from] = rowStep === 0 ? [rowSums, i, colSums, j] : [colSums, j, rowSums, i];
    let sum = own[at];
    for (let t = from, end = from + length; t < end; t++, p += step) {
      const size = Math.abs(data[p]);
      sum += size;
      crossed[t] += size;
    }
    own[at] = sum;
  },

  /** Stores the run at to[q], to[q + dq], …, each entry times rowScale[i]·colScale[j] if those are given. */
  store(
    run: Run,
    to: FloatArray,
    q: number,
    dq: number,
    complex: boolean,
    rowScale?: Float64Array,
    colScale?: Float64Array,
  ): void {
    const { data, step, length, rowStep, colStep, imaginary } = run;
    let { start: p, row: i, col: j } = run;
    if (!complex && !rowScale) {
      // The engine checks both arrays once in each turn of a loop, so a turn takes four entries.
      let rest = length | 0;
      for (p |= 0, q |= 0; rest > 3; rest -= 4, p = (p + (step << 2)) | 0, q = (q + (dq << 2)) | 0) {
        const from = (p + step + step) | 0;
        const at = (q + dq + dq) | 0;
        to[q] = data[p];
        to[(q + dq) | 0] = data[(p + step) | 0];
        to[at] = data[from];
        to[(at + dq) | 0] = data[(from + step) | 0];
      }
      for (; rest > 0; rest--, p += step, q += dq) to[q] = data[p];
      return;
    }
    for (let t = 0; t < length; t++, p += step, q += dq, i += rowStep, j += colStep) {
      let first = rowScale ? rowScale[i] : 1;
      let second = colScale ? colScale[j] : 1;
      // The scales are joined first where their product is in range, or the entry could overflow or vanish between them.
      const both = first * second;
      if ((both > 1e-300 && both < 1e300) || first > 1 !== second > 1) {
        first = both;
        second = 1;
      }
      to[q] = data[p] * first * second;
      if (complex) to[q + 1] = imaginary === 0 ? 0 : imaginary * data[p + 1] * first * second;
    }
  },
};
