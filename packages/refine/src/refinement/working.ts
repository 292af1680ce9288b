// Iterative refinement in working precision, which makes the componentwise backward error small (Skeel 1980).
import type { Transpose } from "@linsys/core/internal";
import type { Inverse } from "../estimate/inverse.ts";
import { roundToSingle } from "../vectors.ts";
import type { Residual } from "./residual.ts";

/** One system op(A) x = b. */
export interface Equation {
  readonly inverse: Inverse;
  readonly transpose: Transpose;
  readonly residual: Residual;
  readonly b: Float64Array;
  readonly x: Float64Array;
}

export interface Goal {
  /** The componentwise backward error at which refinement stops. */
  readonly backward: number;
  readonly maxSteps: number;
  /** Keeps x rounded to 24 bits, so that the errors are those of the x that is returned. */
  readonly single: boolean;
}

/**
 * Improves x in place while each step halves one of its backward errors, and returns the number of steps.
 * The residual is left as that of the final x.
 */
export function refine({ inverse, transpose, residual, b, x }: Equation, goal: Goal): number {
  let [componentwise, normwise] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let steps = 0; ; steps++) {
    if (goal.single) roundToSingle(x);
    residual.compute(b, x);
    const inNorm = residual.largestR / residual.largestW;
    const gaining =
      2 * residual.componentwise < componentwise || (inNorm > goal.backward && 2 * inNorm < normwise);
    if (residual.componentwise <= goal.backward || !gaining || steps === goal.maxSteps) return steps;
    [componentwise, normwise] = [residual.componentwise, inNorm];
    const correction = residual.r;
    inverse.solve(correction, transpose);
    for (let p = 0; p < x.length; p++) x[p] += correction[p];
  }
}
