// b − A x with about three times the digits of a double, from error-free sums (Knuth) and products (Dekker).
import { doubles, type Entries } from "@linsys/core/internal";

/** 2²⁷ + 1 splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** The rounding error of product = a·b. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** Adds `term` to sums[p], and returns the rounding error of that. */
function accumulate(sums: Float64Array, p: number, term: number): number {
  const before = sums[p];
  const sum = before + term;
  const taken = sum - before;
  sums[p] = sum;
  return before - (sum - taken) + (term - taken);
}

/** Adds a·(head + tail) to the three-part sum at sums[p]. */
function addTerm(sums: Float64Array, p: number, a: number, head: number, tail: number): void {
  const first = a * head;
  let rest =
    accumulate(sums, p + 1, accumulate(sums, p, first)) +
    accumulate(sums, p + 1, productError(a, head, first));
  if (tail !== 0) rest += accumulate(sums, p + 1, a * tail) + productError(a, tail, a * tail);
  sums[p + 2] += rest;
}

/** r = b − A (x + tail), rounded once. Entries and products must stay below 2⁹⁹⁶. */
export function exactResidual(
  a: Entries,
  b: Float64Array | undefined,
  x: Float64Array,
  tail: Float64Array,
  r: Float64Array,
): void {
  const width = a.complex ? 2 : 1;
  const sums = doubles(3 * r.length);
  if (b) for (let p = 0; p < r.length; p++) sums[3 * p] = b[p];
  a.eachRun(({ data, start, step, length, row, col, rowStep, colStep, imaginary }) => {
    for (let t = 0, p = start; t < length; t++, p += step) {
      const i = 3 * width * (row + t * rowStep);
      const j = width * (col + t * colStep);
      for (let part = 0; part < width; part++) {
        addTerm(sums, i + 3 * part, -data[p], x[j + part], tail[j + part]);
        if (imaginary === 0) continue;
        addTerm(
          sums,
          i + 3 * part,
          (1 - 2 * part) * imaginary * data[p + 1],
          x[j + 1 - part],
          tail[j + 1 - part],
        );
      }
    }
  });
  for (let p = 0; p < r.length; p++) r[p] = sums[3 * p] + sums[3 * p + 1] + sums[3 * p + 2];
}

/** (x + tail) += correction, leaving x as the rounded sum. */
export function addToPair(x: Float64Array, tail: Float64Array, correction: Float64Array): void {
  for (let p = 0; p < x.length; p++) {
    const rest = tail[p] + accumulate(x, p, correction[p]);
    tail[p] = accumulate(x, p, rest);
  }
}
