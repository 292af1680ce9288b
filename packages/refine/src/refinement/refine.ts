// Iterative refinement in working precision, and the forward error bound that goes with it.
import { largestModulus, type Transpose } from "@linsys/core/internal";
import type { Inverse } from "../estimate/inverse.ts";
import { weigh } from "../vectors.ts";
import { type Residual, termsPerRow } from "./residual.ts";

/** One system op(A) x = b. The residual's matrix is op(A) itself. */
export interface Equation {
  readonly inverse: Inverse;
  readonly transpose: Transpose;
  readonly residual: Residual;
  readonly b: Float64Array;
  readonly x: Float64Array;
}

export interface Goal {
  /** A first x with a componentwise backward error up to this is left alone. */
  readonly accept: number;
  /** Refinement, once begun, goes on to this one, or until it stalls. */
  readonly reach: number;
  readonly maxSteps: number;
  /** Keeps x rounded to 24 bits, so that the errors are those of the x that is returned. */
  readonly single: boolean;
}

/** Rounds to 24 bits by Veltkamp's splitting, which unlike Math.fround keeps the range of a double. */
function roundToSingle(x: Float64Array): void {
  for (let p = 0; p < x.length; p++) {
    const spread = x[p] * 536870913;
    x[p] = spread - (spread - x[p]);
  }
}

/** Improves x in place and returns the number of steps. The residual is left as that of the final x. */
export function refine({ inverse, transpose, residual, b, x }: Equation, goal: Goal): number {
  let [componentwise, normwise] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let steps = 0; ; steps++) {
    if (goal.single) roundToSingle(x);
    residual.compute(b, x);
    const gaining =
      2 * residual.componentwise < componentwise ||
      (residual.normwise > goal.reach && 2 * residual.normwise < normwise);
    if (
      residual.componentwise <= (steps === 0 ? goal.accept : goal.reach) ||
      !gaining ||
      steps === goal.maxSteps
    )
      return steps;
    ({ componentwise, normwise } = residual);
    const correction = residual.r;
    inverse.solve(correction, transpose);
    for (let p = 0; p < x.length; p++) x[p] += correction[p];
  }
}

/** Each step gains the digits of the factors, so this many cover the range of a double even in single precision. */
const MAX_ROW_STEPS = 50;

/**
 * Refines until every row is within `tolerance` of its own terms, and returns whether that happened. Rows that already
 * are take no part: their rounding errors would swamp the small unknowns again. The residual is left as that of x.
 */
export function refineSmallRows(
  { inverse, transpose, residual, b, x }: Equation,
  tolerance: number,
  single: boolean,
): boolean {
  const { r, w } = residual;
  const width = inverse.complex ? 2 : 1;
  for (let steps = 0; ; steps++) {
    if (single) roundToSingle(x);
    residual.compute(b, x);
    if (residual.componentwise <= tolerance) return true;
    if (steps === MAX_ROW_STEPS) return false;
    for (let i = 0; i < w.length; i++)
      if (residual.size(i) <= (tolerance / 4) * w[i]) r.fill(0, i * width, (i + 1) * width);
    inverse.solve(r, transpose);
    for (let p = 0; p < x.length; p++) x[p] += r[p];
  }
}

/** max |weightsᵢ xᵢ|; `scratch` is overwritten. */
export function weightedSize(
  x: Float64Array,
  complex: boolean,
  weights: Float64Array | undefined,
  scratch: Float64Array,
): number {
  if (!weights) return largestModulus(x, complex);
  scratch.set(x);
  weigh(scratch, weights);
  return largestModulus(scratch, complex);
}

/** Estimates ‖diag(weights) |op(A)⁻¹| w‖∞ ÷ ‖diag(weights) x‖∞ for the residual's w, and overwrites the residual. */
export function propagate({ inverse, transpose, residual, x }: Equation, weights?: Float64Array): number {
  const { r, w } = residual;
  const size = weightedSize(x, inverse.complex, weights, r);
  const largest = largestModulus(w);
  if (largest === 0) return 0;
  for (let i = 0; i < w.length; i++) w[i] /= largest;
  const bound = inverse.norm("inf", largest, transpose, weights, w, r) / (size || 1);
  return Number.isNaN(bound) ? Number.POSITIVE_INFINITY : bound;
}

/**
 * Bounds max|x − x*| ÷ max|x| by ‖ |A⁻¹| (|r| + the rounding error in r) ‖∞ ÷ ‖x‖∞, and overwrites the residual.
 * `weights`, at most 1, are the column scales of an equilibrated system: the bound is then for the system as given.
 */
export function forwardError(equation: Equation, roundoff: number, weights?: Float64Array): number {
  const { residual } = equation;
  const { w, floor } = residual;
  if (largestModulus(w) === 0) return 0;
  const slack = (termsPerRow(residual.a) + 1) * roundoff;
  for (let i = 0; i < w.length; i++) w[i] = residual.size(i) + slack * (w[i] + floor);
  return propagate(equation, weights);
}
