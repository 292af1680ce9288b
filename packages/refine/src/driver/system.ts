// A factored matrix, and the verdict on it: singular, ill-conditioned or sound.
import { LinsysError } from "@linsys/core";
import {
  addTimesVector,
  doubles,
  type Entries,
  epsilon,
  largestModulus,
  type Scaling,
} from "@linsys/core/internal";
import type { Precision } from "../api.ts";
import type { Inverse } from "../estimate/inverse.ts";
import { fillIrregular } from "../estimate/norm-estimate.ts";
import type { Factors, Method } from "../method.ts";
import { exactResidual } from "../refinement/exact-residual.ts";
import { termsPerRow } from "../refinement/residual.ts";
import { weigh } from "../vectors.ts";

/** The factors of diag(rows) · A · diag(cols), and what is known about that matrix. */
export interface System {
  readonly method: Method;
  readonly precision: Precision;
  readonly factors: Factors;
  readonly inverse: Inverse;
  readonly scaling: Scaling | undefined;
  readonly norm1: number;
  readonly normInf: number;
  /** The scaled matrix, where residuals are wanted. */
  entries: Entries | undefined;
  /** In the 1-norm; `undefined` until it is estimated. */
  rcond: number | undefined;
  /** Whether a bound has shown that rcond is far above ε. */
  readonly wellConditioned: boolean;
}

/** The reciprocal condition number of the scaled matrix, estimated once. */
export function conditionOf(system: System): number {
  if (system.rcond !== undefined) return system.rcond;
  const { factors, inverse, entries } = system;
  let rcond =
    factors.n === 0 ? 1 : factors.info ? 0 : Math.min(1, 1 / inverse.norm("one", system.norm1)) || 0;
  const limit = epsilon(factors.single);
  // Rounding moves a singular matrix by a few ε, so an estimate just above ε proves nothing.
  if (
    entries &&
    rcond >= limit &&
    rcond < 16 * limit * (16 + termsPerRow(entries)) &&
    !contracts(entries, inverse)
  )
    rcond = limit / 2;
  system.rcond = rcond;
  return rcond;
}

/** Whether refinement shrinks an error: v ← v − F⁻¹A v for the factors F. A null vector of A stays as it is. */
function contracts(a: Entries, inverse: Inverse): boolean {
  const [v, step, zero] = [0, 1, 2].map(() => doubles(a.rows, a.complex));
  inverse.solve(fillIrregular(v), false);
  let size = largestModulus(v);
  for (let count = 0; count < 3 && size > 0; count++) {
    weigh(v, undefined, 1 / size);
    if (inverse.solver.single) addTimesVector(a, v, step.fill(0), -1);
    else exactResidual(a, undefined, v, zero, step);
    inverse.solve(step, false);
    for (let p = 0; p < v.length; p++) v[p] += step[p];
    size = largestModulus(v);
    if (count > 0 && size < 0.25) break;
  }
  return size < 0.75;
}

export function isIllConditioned(system: System): boolean {
  return !system.wellConditioned && conditionOf(system) < epsilon(system.precision === "single");
}

/** Whether a precision refines even when nothing is checked, and so keeps A. */
export function needsResiduals(precision: Precision): boolean {
  return precision === "mixed" || precision === "extra";
}

export function illConditioned(rcond: number, finding: string): LinsysError {
  return new LinsysError(
    "ill-conditioned",
    `a is too ill-conditioned to solve: ${finding}. solveWithBounds gives x with its error bounds.`,
    { rcond },
  );
}

/** Throws `singular` for a zero pivot and, if `check` is set, `ill-conditioned`. */
export function requireSolvable(system: System, check: boolean): void {
  const index = system.factors.info - 1;
  if (index >= 0) {
    throw new LinsysError(
      "singular",
      `a is singular: pivot ${index} is exactly zero. Look for a row or column that is zero or depends on others.`,
      { index },
    );
  }
  if (check && isIllConditioned(system)) {
    const rcond = conditionOf(system);
    throw illConditioned(rcond, `rcond is ${rcond.toExponential(1)}, so no digit of x could be trusted`);
  }
}
