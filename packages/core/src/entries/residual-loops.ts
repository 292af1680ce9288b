// r −= A x and w += |A||x| over one run of doubles. The doubled and tripled forms keep the rounding errors, from
// error-free sums (Knuth) and products (Dekker). A complex term is four real ones, those with the real part of x first.
import type { Run } from "./entries.ts";

/** Vectors of one element type. The residual is r + low + lowest, for x + tail. */
export interface Terms {
  readonly complex: boolean;
  readonly x: Float64Array;
  readonly tail: Float64Array | undefined;
  readonly r: Float64Array;
  readonly w: Float64Array;
  readonly low: Float64Array | undefined;
  readonly lowest: Float64Array | undefined;
}

export function subtractReal(run: Run, { x, r, w }: Terms): void {
  const { data, step, length, row, colStep } = run;
  let { start: p, col: j } = run;
  if (run.rowStep === 0) {
    let rest = r[row];
    let size = w[row];
    for (const end = j + length; j < end; j++, p += step) {
      const term = data[p] * x[j];
      rest -= term;
      size += Math.abs(term);
    }
    r[row] = rest;
    w[row] = size;
  } else {
    for (let i = row, end = row + length; i < end; i++, p += step, j += colStep) {
      const term = data[p] * x[j];
      r[i] -= term;
      w[i] += Math.abs(term);
    }
  }
}

export function subtractComplex(run: Run, { x, r, w }: Terms): void {
  const { data, step, length, rowStep, colStep, imaginary } = run;
  for (let t = 0, p = run.start; t < length; t++, p += step) {
    const i = 2 * (run.row + t * rowStep);
    const j = 2 * (run.col + t * colStep);
    const re = data[p];
    const im = imaginary && imaginary * data[p + 1];
    r[i] = r[i] - re * x[j] + im * x[j + 1];
    r[i + 1] = r[i + 1] - im * x[j] - re * x[j + 1];
    w[i] = w[i] + Math.abs(re * x[j]) + Math.abs(im * x[j + 1]);
    w[i + 1] = w[i + 1] + Math.abs(im * x[j]) + Math.abs(re * x[j + 1]);
  }
}

/** 2²⁷ + 1 splits a double below 2⁹⁹⁶ into two halves whose products are exact. */
const SPLITTER = 134217729;

/** a·b − product, where that is the rounded a·b. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** Takes `term` from sums[p], and returns the rounding error of that. */
export function deduct(sums: Float64Array, p: number, term: number): number {
  const before = sums[p];
  const rest = before - term;
  const change = rest - before;
  sums[p] = rest;
  return before - (rest - change) - (term + change);
}

/** Takes a·(head + tail) from slot i of a doubled or tripled residual. */
export function subtractTerm(terms: Terms, i: number, a: number, head: number, tail: number): void {
  const { r, w, lowest } = terms;
  const low = terms.low as Float64Array;
  const product = a * head;
  const error = productError(a, head, product);
  const lost = deduct(r, i, product);
  w[i] += Math.abs(product);
  if (!lowest) low[i] += lost - error - a * tail;
  else
    lowest[i] +=
      deduct(low, i, -lost) +
      deduct(low, i, error) +
      deduct(low, i, a * tail) -
      productError(a, tail, a * tail);
}

export function subtractExactly(run: Run, terms: Terms): void {
  const { data, step, length, rowStep, colStep, imaginary } = run;
  const { x, complex } = terms;
  const tail = terms.tail as Float64Array;
  for (
    let t = 0, p = run.start, i = run.row, j = run.col;
    t < length;
    t++, p += step, i += rowStep, j += colStep
  ) {
    if (!complex) {
      subtractTerm(terms, i, data[p], x[j], tail[j]);
      continue;
    }
    const im = imaginary && imaginary * data[p + 1];
    for (let k = 0; k < 4; k++) {
      const q = 2 * j + (k >> 1);
      subtractTerm(terms, 2 * i + (k & 1), k === 1 ? im : k === 2 ? -im : data[p], x[q], tail[q]);
    }
  }
}
