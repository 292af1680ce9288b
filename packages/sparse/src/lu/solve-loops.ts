// Substitution with the blocks `from` to `to` − 1, on one vector that is numbered by steps.
import { quotient } from "@linsys/core/internal";
import type { Triangle, Triangles } from "./triangles.ts";

function solveReal(
  { blockStarts, lower, upper, pivots }: Triangles,
  x: Float64Array,
  from: number,
  to: number,
): void {
  const { starts: lowerStarts, rows: lowerRows, values: lowerValues } = lower;
  const { starts, rows, values } = upper;
  for (let block = to - 1; block >= from; block--) {
    const first = blockStarts[block];
    const last = blockStarts[block + 1] - 1;
    for (let k = first; k < last; k++) {
      const y = x[k];
      for (let p = lowerStarts[k], end = lowerStarts[k + 1]; p < end; p++)
        x[lowerRows[p]] -= lowerValues[p] * y;
    }
    for (let k = last; k >= first; k--) {
      const y = x[k] / pivots[k];
      x[k] = y;
      for (let p = starts[k], end = starts[k + 1]; p < end; p++) x[rows[p]] -= values[p] * y;
    }
  }
}

/** x[k] less the product of column k with x. */
function lessColumn({ starts, rows, values }: Triangle, x: Float64Array, k: number): number {
  let rest = x[k];
  for (let p = starts[k], end = starts[k + 1]; p < end; p++) rest -= values[p] * x[rows[p]];
  return rest;
}

function solveRealTransposed(
  { blockStarts, lower, upper, pivots }: Triangles,
  x: Float64Array,
  from: number,
  to: number,
): void {
  for (let block = from; block < to; block++) {
    const first = blockStarts[block];
    const last = blockStarts[block + 1] - 1;
    for (let k = first; k <= last; k++) x[k] = lessColumn(upper, x, k) / pivots[k];
    for (let k = last - 1; k >= first; k--) x[k] = lessColumn(lower, x, k);
  }
}

/** Takes x[k] times column k from x or, if `transposed`, the product of that column with x from x[k]. */
function applyComplex(
  { starts, rows, values }: Triangle,
  x: Float64Array,
  k: number,
  transposed: boolean,
): void {
  let re = x[2 * k];
  let im = x[2 * k + 1];
  for (let p = starts[k], end = starts[k + 1]; p < end; p++) {
    const i = 2 * rows[p];
    const u = values[2 * p];
    const v = values[2 * p + 1];
    if (transposed) {
      re -= u * x[i] - v * x[i + 1];
      im -= u * x[i + 1] + v * x[i];
    } else {
      x[i] -= u * re - v * im;
      x[i + 1] -= u * im + v * re;
    }
  }
  x[2 * k] = re;
  x[2 * k + 1] = im;
}

function divideByPivot({ pivots }: Triangles, x: Float64Array, k: number): void {
  const y = quotient(x[2 * k], x[2 * k + 1], pivots[2 * k], pivots[2 * k + 1]);
  x[2 * k] = y.re;
  x[2 * k + 1] = y.im;
}

function solveComplex(f: Triangles, x: Float64Array, from: number, to: number): void {
  for (let block = to - 1; block >= from; block--) {
    const first = f.blockStarts[block];
    const last = f.blockStarts[block + 1] - 1;
    for (let k = first; k < last; k++) applyComplex(f.lower, x, k, false);
    for (let k = last; k >= first; k--) {
      divideByPivot(f, x, k);
      applyComplex(f.upper, x, k, false);
    }
  }
}

function solveComplexTransposed(f: Triangles, x: Float64Array, from: number, to: number): void {
  for (let block = from; block < to; block++) {
    const first = f.blockStarts[block];
    const last = f.blockStarts[block + 1] - 1;
    for (let k = first; k <= last; k++) {
      applyComplex(f.upper, x, k, true);
      divideByPivot(f, x, k);
    }
    for (let k = last - 1; k >= first; k--) applyComplex(f.lower, x, k, true);
  }
}

export const loops = { solveReal, solveRealTransposed, solveComplex, solveComplexTransposed };
