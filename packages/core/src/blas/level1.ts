// Operations on vectors, which are views with one column and any stride. `copyView` copies one.
import { norm } from "../entries/norms.ts";
import { plainKernels } from "../kernels/plain/kernels.ts";
import { plainLoops } from "../kernels/plain/twins.ts";
import type { Complex } from "../storage/element.ts";
import { byPrecision } from "../storage/twins.ts";
import type { View } from "../storage/view.ts";
import { isExactly, type Multiplier, partsOf } from "./scalars.ts";
import { loops } from "./vector-loops.ts";
import { loops as singleLoops } from "./vector-loops.ts?single";

const loopsOf = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** xᵀy, summed in double precision. For xᴴy, pass `x.conjugated()`. */
export function dotProduct(x: View, y: View): Complex {
  return loopsOf(x).dot(x, y);
}

/** y += αx. With α = 0, x is not read. */
export function addMultiple(y: View, x: View, alpha: Multiplier): void {
  if (isExactly(alpha, 0)) return;
  const [re, im] = partsOf(alpha);
  plainLoops(y).subtractMultiple(y, y.offset, x, x.offset, y.rows, -re, -im);
}

/** x ← αx. It multiplies even by 0, so NaN stays NaN. */
export function scaleVector(x: View, alpha: Multiplier): void {
  plainKernels.scale(x, ...partsOf(alpha));
}

/** Exchanges x and y. */
export function swapVectors(x: View, y: View): void {
  plainKernels.swap(x, y);
}

/** ‖x‖₂, without needless overflow or underflow. */
export function euclideanNorm(x: View): number {
  const sum = loopsOf(x).sumParts(x, true);
  return sum > 1e-280 && sum < Number.POSITIVE_INFINITY ? Math.sqrt(sum) : norm(x, "frobenius");
}

/** Σ |re| + |im|. */
export function sumOfMagnitudes(x: View): number {
  return loopsOf(x).sumParts(x, false);
}

/** The 0-based index of the first largest |re| + |im|, or −1 if x is empty. Only a leading NaN is ever chosen. */
export function indexOfLargest(x: View): number {
  if (x.rows === 0) return -1;
  return Number.isNaN(x.re(0, 0)) || Number.isNaN(x.im(0, 0)) ? 0 : plainKernels.largest(x);
}

/** (x, y) ← (h₁₁x + h₁₂y, h₂₁x + h₂₂y), for a real 2×2 matrix H. */
export function transformPair(x: View, y: View, h11: number, h12: number, h21: number, h22: number): void {
  loopsOf(x).transform(x, y, h11, h12, h21, h22);
}

/** (x, y) ← (cx + sy, cy − sx). */
export function rotate(x: View, y: View, c: number, s: number): void {
  transformPair(x, y, c, s, -s, c);
}
