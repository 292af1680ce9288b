// Carries right-hand sides into the units of the scaled system, and solutions back.
import {
  copyView,
  exponentOf,
  largestModulus,
  timesPowerOfTwo,
  type View,
  vectorView,
  type Workspace,
} from "@linsys/core/internal";
import { withRange } from "../scaling/survey.ts";
import { weigh } from "../vectors.ts";

/** A scaled right-hand side is brought between these sizes, so that neither x nor its residual can leave the range. */
const SMALLEST = 1e-30;
const LARGEST = 1e180;
/** 2⁵⁹⁰ is just under that, and leaves 2⁴⁰⁰ for A⁻¹ before Dekker's splitting overflows. */
const LARGEST_EXPONENT = 590;

const exponentAt = (scales: Float64Array | undefined, p: number, slots: number): number =>
  scales ? exponentOf(scales[slots > scales.length ? p >> 1 : p]) : 0;

/** x ← diag(scales) · x · 2^shift, with one rounding at most. */
export function rescale(x: Float64Array, scales: Float64Array | undefined, shift: number): void {
  if (shift === 0) weigh(x, scales);
  else
    for (let p = 0; p < x.length; p++) x[p] = timesPowerOfTwo(x[p], shift + exponentAt(scales, p, x.length));
}

/** Sets `to` = diag(scales) · b ÷ 2^shift, and returns the shift; NaN if b is not finite. */
export function loadScaled(to: Float64Array, b: View, scales: Float64Array | undefined): number {
  const view = vectorView(to, to.length > b.rows, b.rows);
  copyView(view, b);
  weigh(to, scales);
  const size = largestModulus(to);
  if (size > SMALLEST && size < LARGEST) return 0;

  copyView(view, b);
  let top = Number.NEGATIVE_INFINITY;
  for (let p = 0; p < to.length; p++) {
    if (!Number.isFinite(to[p])) return Number.NaN;
    if (to[p] !== 0) top = Math.max(top, exponentOf(to[p]) + exponentAt(scales, p, to.length));
  }
  if (!Number.isFinite(top)) return 0;
  const shift = top > 0 ? top - LARGEST_EXPONENT : top;
  rescale(to, scales, -shift);
  return shift;
}

/** The scales over the largest of them, and the exponent of that. */
export function normalised(
  space: Workspace,
  scales: Float64Array,
): [weights: Float64Array, exponent: number] {
  const largest = largestModulus(scales);
  const weights = space.doubles(scales.length);
  for (let i = 0; i < weights.length; i++) weights[i] = scales[i] / largest;
  return [weights, exponentOf(largest || 1)];
}

/** The largest scale over the least: the most by which an error can be larger in the caller's units. */
export function span(scales: Float64Array | undefined): number {
  const { least = 1, most = 1 } = scales ? withRange(scales) : {};
  return most / least;
}
