// The recurrences of complex LU; real-lu.ts says what each does. `sign` is −1 to conjugate the factors.
import { type FloatArray, quotient } from "@linsys/core/internal";
import type { Bands, LuParts } from "../parts.ts";

function eliminate(a: Bands, f: LuParts, from: number, to: number, b?: FloatArray, y?: FloatArray): number {
  const { lower: below, diagonal: on, upper: above } = a;
  const { lower, diagonal, upper, fill, pivots } = f;
  const last = 2 * a.n - 2;
  const end = Math.min(2 * to, last);
  const fused = b !== undefined && y !== undefined;
  let info = 0;
  let p = 2 * from;
  let headRe = +(p ? diagonal : on)[p];
  let headIm = +(p ? diagonal : on)[p + 1];
  let tailRe = p < last ? +(p ? upper : above)[p] : 0;
  let tailIm = p < last ? +(p ? upper : above)[p + 1] : 0;
  let sideRe = fused ? +(p ? y : b)[p] : 0;
  let sideIm = fused ? +(p ? y : b)[p + 1] : 0;
  for (; p < end; p += 2) {
    const inside = p + 2 < last;
    let leftRe = below[p];
    let leftIm = below[p + 1];
    let middleRe = on[p + 2];
    let middleIm = on[p + 3];
    let rightRe = inside ? above[p + 2] : 0;
    let rightIm = inside ? above[p + 3] : 0;
    let nextRe = fused ? b[p + 2] : 0;
    let nextIm = fused ? b[p + 3] : 0;
    let fillRe = 0;
    let fillIm = 0;
    const exchange = Math.abs(leftRe) + Math.abs(leftIm) > Math.abs(headRe) + Math.abs(headIm);
    if (exchange) {
      leftRe = headRe;
      leftIm = headIm;
      middleRe = tailRe;
      middleIm = tailIm;
      headRe = below[p];
      headIm = below[p + 1];
      tailRe = on[p + 2];
      tailIm = on[p + 3];
      fillRe = rightRe;
      fillIm = rightIm;
      rightRe = rightIm = 0;
      nextRe = sideRe;
      nextIm = sideIm;
      sideRe = fused ? b[p + 2] : 0;
      sideIm = fused ? b[p + 3] : 0;
    }
    diagonal[p] = headRe;
    diagonal[p + 1] = headIm;
    upper[p] = tailRe;
    upper[p + 1] = tailIm;
    if (inside) {
      fill[p] = fillRe;
      fill[p + 1] = fillIm;
    }
    const square = headRe * headRe + headIm * headIm;
    let re = (leftRe * headRe + leftIm * headIm) / square;
    let im = (leftIm * headRe - leftRe * headIm) / square;
    if (!(square > 1e-60 && square < 1e290)) {
      if (diagonal[p] === 0 && diagonal[p + 1] === 0) info ||= p / 2 + 1;
      const multiplier = quotient(leftRe, leftIm, headRe === 0 && headIm === 0 ? 1 : headRe, headIm);
      re = +multiplier.re;
      im = +multiplier.im;
    }
    if (fused) {
      y[p] = sideRe;
      y[p + 1] = sideIm;
      nextRe -= re * sideRe - im * sideIm;
      sideIm = nextIm - (re * sideIm + im * sideRe);
      sideRe = nextRe;
    } else {
      lower[p] = re;
      lower[p + 1] = im;
      pivots[p >> 1] = (p >> 1) + (exchange ? 2 : 1);
    }
    headRe = middleRe - (re * tailRe - im * tailIm);
    headIm = middleIm - (re * tailIm + im * tailRe);
    tailRe = exchange ? im * fillIm - re * fillRe : rightRe;
    tailIm = exchange ? -re * fillIm - im * fillRe : rightIm;
  }
  diagonal[end] = headRe;
  diagonal[end + 1] = headIm;
  if (end < last) {
    upper[end] = tailRe;
    upper[end + 1] = tailIm;
  }
  if (fused) {
    y[end] = sideRe;
    y[end + 1] = sideIm;
  } else pivots[end >> 1] = (end >> 1) + 1;
  return info || (diagonal[end] === 0 && diagonal[end + 1] === 0 && to === a.n ? to : 0);
}

/** Exchanges the element at slot q with the next. */
function exchangeAt(x: FloatArray, q: number): void {
  for (let p = q; p < q + 2; p++) {
    const held = x[p];
    x[p] = x[p + 2];
    x[p + 2] = held;
  }
}

/** x[to] −= (re + i·im) · x[from]. */
function subtractMultiple(x: FloatArray, to: number, from: number, re: number, im: number): void {
  x[to] -= re * x[from] - im * x[from + 1];
  x[to + 1] -= re * x[from + 1] + im * x[from];
}

function solveL({ lower, pivots }: LuParts, from: number, to: number, x: FloatArray, at: number): void {
  for (let i = from, q = at + 2 * i; i < to; i++, q += 2) {
    if (pivots[i] !== i + 1) exchangeAt(x, q);
    subtractMultiple(x, q + 2, q, lower[2 * i], lower[2 * i + 1]);
  }
}

function solveLTransposed(
  { n, lower, pivots }: LuParts,
  from: number,
  to: number,
  x: FloatArray,
  at: number,
  sign: number,
): void {
  for (let i = n - 2 - from, q = at + 2 * i; i > n - 2 - to; i--, q -= 2) {
    subtractMultiple(x, q, q + 2, lower[2 * i], sign * lower[2 * i + 1]);
    if (pivots[i] !== i + 1) exchangeAt(x, q);
  }
}

function solveU(
  f: LuParts,
  from: number,
  to: number,
  x: FloatArray,
  at: number,
  y: FloatArray,
  rowsBack: number,
  sign: number,
): void {
  const { n, diagonal, upper, fill } = f;
  const back = 2 * rowsBack;
  const step = 2 * back - 2;
  let p = 2 * (back ? from : n - 1 - from);
  // conj(U)⁻¹x = conj(U⁻¹ conj(x)), so only x meets the sign.
  let nearRe = from > 0 ? +x[at + p - step] : 0;
  let nearIm = from > 0 ? sign * x[at + p - step + 1] : 0;
  let farRe = from > 1 ? +x[at + p - 2 * step] : 0;
  let farIm = from > 1 ? sign * x[at + p - 2 * step + 1] : 0;
  for (let k = from; k < to; k++, p += step) {
    let re = y[at + p];
    let im = sign * y[at + p + 1];
    if (k > 1) {
      const q = p - back - back;
      re -= fill[q] * farRe - fill[q + 1] * farIm;
      im -= fill[q] * farIm + fill[q + 1] * farRe;
    }
    if (k > 0) {
      const q = p - back;
      re -= upper[q] * nearRe - upper[q + 1] * nearIm;
      im -= upper[q] * nearIm + upper[q + 1] * nearRe;
    }
    farRe = nearRe;
    farIm = nearIm;
    const pivotRe = diagonal[p];
    const pivotIm = diagonal[p + 1];
    const square = pivotRe * pivotRe + pivotIm * pivotIm;
    if (square > 1e-290 && square < 1e290) {
      const u = pivotRe / square;
      const v = pivotIm / square;
      nearRe = re * u + im * v;
      nearIm = im * u - re * v;
    } else {
      const value = quotient(re, im, pivotRe, pivotIm);
      nearRe = +value.re;
      nearIm = +value.im;
    }
    x[at + p] = nearRe;
    x[at + p + 1] = sign * nearIm;
  }
}

export const complexLu = { eliminate, solveL, solveLTransposed, solveU };
