import type { FloatArray } from "@linsys/core/internal";

/** (l, w) ← (c l + conj(s) w, c w − s l) on `count` elements, which start at slots p and q. */
function rotateReal(
  l: FloatArray,
  p: number,
  w: Float64Array,
  q: number,
  count: number,
  c: number,
  s: number,
): void {
  for (const end = p + count; p < end; p++, q++) {
    const x = l[p];
    const y = w[q];
    l[p] = c * x + s * y;
    w[q] = c * y - s * x;
  }
}

function rotateComplex(
  l: FloatArray,
  p: number,
  w: Float64Array,
  q: number,
  count: number,
  c: number,
  re: number,
  im: number,
): void {
  for (const end = p + 2 * count; p < end; p += 2, q += 2) {
    const xRe = l[p];
    const xIm = l[p + 1];
    const yRe = w[q];
    const yIm = w[q + 1];
    l[p] = c * xRe + (re * yRe + im * yIm);
    l[p + 1] = c * xIm + (re * yIm - im * yRe);
    w[q] = c * yRe - (re * xRe - im * xIm);
    w[q + 1] = c * yIm - (re * xIm + im * xRe);
  }
}

/** The leading 26 bits of x, so that products of such halves are exact (Dekker 1971). */
function head(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/**
 * high + low += x y in doubled precision, on `count` numbers that are `step` slots apart and start at slots p, q and r.
 * `high` stays the sum, rounded.
 */
function addProducts(
  high: FloatArray,
  p: number,
  low: FloatArray,
  q: number,
  x: Float64Array,
  r: number,
  count: number,
  step: number,
  y: number,
): void {
  const yHead = head(y);
  const yTail = y - yHead;
  for (const end = p + count * step; p < end; p += step, q += step, r += step) {
    const xHead = head(x[r]);
    const xTail = x[r] - xHead;
    const product = x[r] * y;
    const old = high[p];
    const sum = old + product;
    const taken = sum - old;
    const productError = xHead * yHead - product + xHead * yTail + xTail * yHead + xTail * yTail;
    const rest = old - (sum - taken) + (product - taken) + productError + low[q];
    const rounded = sum + rest;
    const added = rounded - sum;
    high[p] = rounded;
    low[q] = sum - (rounded - added) + (rest - added);
  }
}

export const loops = { rotateReal, rotateComplex, addProducts };
