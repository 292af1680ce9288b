// Solves op(A) X = B with a prepared system, and checks, refines and bounds each column as asked.
import {
  copyView,
  doubles,
  epsilon,
  largestModulus,
  type Transpose,
  transposed,
  type View,
} from "@linsys/core/internal";
import { fillIrregular } from "../estimate/norm-estimate.ts";
import { refineExtra } from "../refinement/extra.ts";
import { type Equation, forwardError, type Goal, refine, refineSmallRows } from "../refinement/refine.ts";
import { Residual, termsPerRow } from "../refinement/residual.ts";
import { columnOf } from "../vectors.ts";
import { conditionOf, type System } from "./system.ts";
import { loadScaled, normalised, rescale, span, UNEVEN } from "./units.ts";

/** What became of one column. */
export interface Outcome {
  /** max|x|; not finite if b is not, or if x overflowed. */
  size: number;
  /** Whether the residual is as small as a stable solve leaves it, and `"extra"` reached the last bit. */
  converged: boolean;
  forward: number;
  backward: number;
}

/** From this many right-hand sides on, one combination of them is checked before each is. */
const COMBINE_FROM = 8;

function goalFor({ precision }: System, terms: number, bounds: boolean): Goal {
  const single = precision === "single";
  const reach = epsilon(single) / 2;
  // A stable solve leaves a backward error that grows slowly with the length of a row.
  const accept = bounds || precision === "mixed" ? reach : reach * (8 + terms / 8);
  return {
    accept,
    reach: precision === "mixed" ? 2 * reach : reach,
    maxSteps: precision === "mixed" ? 30 : 10,
    single,
  };
}

/** Whether Σ wⱼxⱼ solves for Σ wⱼbⱼ, with irregular weights on columns of equal size: a bad column would show. */
function combinationHolds(
  equation: Equation,
  b: View,
  x: View,
  scales: Float64Array | undefined,
  goal: Goal,
): boolean {
  const { residual } = equation;
  const weights = fillIrregular(doubles(b.cols));
  for (let j = 0; j < b.cols; j++) {
    const column = columnOf(x, j);
    const weight = weights[j] / (largestModulus(column) || 1);
    loadScaled(residual.r, b.column(j), scales);
    for (let p = 0; p < column.length; p++) {
      equation.b[p] += weight * residual.r[p];
      equation.x[p] += weight * column[p];
    }
  }
  residual.compute(equation.b, equation.x);
  return residual.componentwise <= goal.accept;
}

/** `weights` are those of `forwardError`, and `uneven` says whether they can magnify the errors of x. */
function improve(
  system: System,
  equation: Equation,
  goal: Goal,
  bounds: boolean,
  weights: Float64Array | undefined,
  uneven: boolean,
): Outcome {
  const { residual } = equation;
  const terms = termsPerRow(residual.a);
  const roundoff = epsilon(goal.single);
  const tolerance = roundoff * (16 + terms);
  // Residuals are summed in double precision, so a single-precision bound needs only a margin for its estimate.
  const perTerm = goal.single ? roundoff * Math.min(1, 4 / (terms + 1)) : roundoff;
  const measured = (converged: boolean, bounded: boolean): Outcome => ({
    size: 0,
    converged,
    backward: residual.componentwise,
    forward: bounded ? forwardError(equation, perTerm, weights) : 0,
  });

  if (system.precision === "extra") {
    const exact = refineExtra(equation, weights);
    refine(equation, exact === undefined ? goal : { ...goal, maxSteps: 0 });
    return exact === undefined ? measured(false, bounds) : { ...measured(true, false), forward: exact };
  }
  refine(equation, goal);
  const stable = residual.normwise <= tolerance;
  if (!stable || !uneven || residual.componentwise <= tolerance) return measured(stable, bounds);
  // A residual that is small only in norm proves nothing about the small unknowns, which may be the caller's large ones.
  const explained = (16 * tolerance) / conditionOf(system);
  const first = measured(true, true);
  if (first.forward <= Math.min(explained, Math.sqrt(roundoff))) return first;
  if (refineSmallRows(equation, tolerance, goal.single)) return measured(true, bounds);
  const last = measured(true, true);
  return { ...last, converged: last.forward <= Math.min(explained, 0.1) };
}

/**
 * Sets X = op(A)⁻¹B for A as given. X is double precision, with contiguous columns, apart from B, and complex only
 * if A is. Residuals are checked if the system has its entries.
 */
export function solveColumns(
  system: System,
  b: View,
  x: View,
  transpose: Transpose,
  bounds: boolean,
  zeros: typeof doubles,
): Outcome[] {
  const { inverse, scaling, entries } = system;
  const [inward, outward] = transpose ? [scaling?.cols, scaling?.rows] : [scaling?.rows, scaling?.cols];
  const shifts: number[] = [];
  for (let j = 0; j < b.cols; j++) shifts.push(loadScaled(columnOf(x, j), b.column(j), inward));
  inverse.solveAll(x, transpose);
  const outcomes = shifts.map(
    (): Outcome => ({ size: Number.NaN, converged: true, forward: 0, backward: 0 }),
  );
  if (shifts.some(Number.isNaN)) return outcomes;

  if (entries && b.rows > 0) {
    const terms = termsPerRow(entries);
    const goal = goalFor(system, terms, bounds);
    const residual = new Residual(transposed(entries, transpose), system.norm1, false, zeros);
    const shared = { inverse, transpose, residual, b: zeros(b.rows, x.complex) };
    const uneven = span(outward) >= UNEVEN;
    const oneByOne = bounds || system.precision === "extra" || uneven;
    const weights = outward && oneByOne ? normalised(outward, zeros)[0] : undefined;
    const settled =
      !oneByOne &&
      b.cols >= COMBINE_FROM &&
      terms >= 32 &&
      combinationHolds({ ...shared, x: doubles(b.rows, x.complex) }, b, x, inward, goal);
    for (let j = 0; !settled && j < b.cols; j++) {
      loadScaled(shared.b, b.column(j), inward);
      outcomes[j] = improve(system, { ...shared, x: columnOf(x, j) }, goal, bounds, weights, uneven);
    }
  }

  outcomes.forEach((outcome, j) => {
    const column = columnOf(x, j);
    rescale(column, outward, shifts[j]);
    outcome.size = largestModulus(column);
  });
  return outcomes;
}

/** Sets X = op(A)⁻¹B with no scaling and no check. X has the type of the factors and contiguous columns, and may be B. */
export function substitute(system: System, b: View, x: View, transpose: Transpose): void {
  if (x.data !== b.data || x.offset !== b.offset || b.conjugate) copyView(x, b);
  system.factors.solve(x, transpose);
}
