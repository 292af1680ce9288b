// Refinement with the residual and x beyond working precision, which reaches the last bit of x.
import { addTimesVector, doubles, largestModulus } from "@linsys/core/internal";
import { addToPair, exactResidual } from "./exact-residual.ts";
import { type Equation, propagate, weightedSize } from "./refine.ts";
import { termsPerRow } from "./residual.ts";

const EPSILON = Number.EPSILON;
const MAX_STEPS = 200;
/** A step that is not this much smaller than an earlier one is no progress. */
const SHRINK = 0.9;
/** Near a condition number of 1/ε the steps shrink unevenly, so a few may fail in a row. */
const PATIENCE = 3;

/**
 * Improves x in place until the steps are far below its last bit, as given (see `weights` in `forwardError`).
 * Returns a bound on the forward error, or `undefined` if that did not happen. The residual is overwritten.
 */
export function refineExtra(equation: Equation, weights?: Float64Array): number | undefined {
  const { inverse, transpose, residual, b, x } = equation;
  const { complex } = inverse;
  const [tail, rest, step] = [0, 1, 2].map(() => doubles(x.length));
  let [smallest, idle] = [Number.POSITIVE_INFINITY, 0];
  for (let count = 0; count < MAX_STEPS && idle < PATIENCE; count++) {
    exactResidual(residual.a, b, x, tail, rest);
    step.set(rest);
    inverse.solve(step, transpose);
    const size = largestModulus(step);
    if (!Number.isFinite(size)) return undefined;
    addToPair(x, tail, step);
    if (size === 0) return largestModulus(x) === 0 ? 0 : EPSILON;
    [smallest, idle] = size < SHRINK * smallest ? [size, 0] : [smallest, idle + 1];

    const change =
      weightedSize(step, complex, weights, residual.r) / weightedSize(x, complex, weights, residual.r);
    if (!(change <= EPSILON / 64)) continue;
    // The step is itself uncertain, by |A⁻¹| times what its solve left over and the rounding errors of the residuals.
    const { r, w } = residual;
    for (let p = 0; p < x.length; p++) r[p] = Math.abs(step[p]) + EPSILON * EPSILON * Math.abs(x[p]);
    residual.computeSizes(rest, r);
    r.set(rest);
    addTimesVector(residual.a, step, r, -1);
    const slack = (termsPerRow(residual.a) + 1) * EPSILON;
    for (let i = 0; i < w.length; i++) w[i] = residual.size(i) + slack * w[i];
    const doubt = propagate(equation, weights);
    if (doubt <= EPSILON / 4 || (idle > 0 && doubt <= 8 * EPSILON)) return EPSILON + doubt;
  }
  return undefined;
}
