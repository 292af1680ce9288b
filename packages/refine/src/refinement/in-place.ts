// Refinement and bounds on views of any precision, for the LAPACK-style routines.
import {
  copyView,
  doubles,
  type Entries,
  epsilon,
  largestModulus,
  type Transpose,
  toDense,
  transposed,
  type View,
  vectorView,
} from "@linsys/core/internal";
import { Inverse } from "../estimate/inverse.ts";
import type { Solver } from "../method.ts";
import { hermitianResidual } from "./hermitian-residual.ts";
import { NormwiseResidual } from "./normwise-residual.ts";
import { type Equation, forwardError, refine } from "./refine.ts";
import { Residual, takeSizes } from "./residual.ts";

/** Runs `improve` on each column of op(A) X = B, in double precision. It returns whether x is to be stored. */
function eachColumn(
  residual: Residual,
  inverse: Inverse,
  transpose: Transpose,
  b: View,
  x: View,
  improve: (equation: Equation, j: number) => boolean,
): void {
  const { n, complex } = inverse;
  const equation = { inverse, transpose, residual, b: doubles(n, complex), x: doubles(n, complex) };
  for (let j = 0; j < b.cols; j++) {
    copyView(vectorView(equation.b, complex, n), b.column(j));
    copyView(vectorView(equation.x, complex, n), x.column(j));
    if (improve(equation, j)) copyView(x.column(j), vectorView(equation.x, complex, n));
  }
}

/** The errors of one column of X. */
export interface ColumnErrors {
  forward: number;
  backward: number;
}

/**
 * Refines the solution X of op(A) X = B in place, by at most `maxSteps` steps, and bounds its errors.
 * With `maxSteps` 0, X is only read. `norm` is any norm of A; it keeps the solves in range.
 * `boundRoundoff` is the error of one operation that the forward bound allows for.
 */
export function refineWithBounds(
  a: Entries,
  solver: Solver,
  transpose: Transpose,
  b: View,
  x: View,
  norm: number,
  maxSteps = 5,
  boundRoundoff = epsilon(x.single) / 2,
): ColumnErrors[] {
  const roundoff = epsilon(x.single) / 2;
  const errors: ColumnErrors[] = [];
  const residual = new Residual(transposed(a, transpose), 1, x.single);
  eachColumn(residual, new Inverse(solver, norm), transpose, b, x, (equation) => {
    const steps = refine(equation, { accept: roundoff, reach: roundoff, maxSteps, single: x.single });
    errors.push({
      backward: equation.residual.componentwise,
      forward: forwardError(equation, boundRoundoff),
    });
    return steps > 0;
  });
  return errors;
}

/** Up to this order, the stopping rule of `solveMixed` is so tight that the order of summation can decide it. */
const TIGHT_ORDER = 24;
/** Above this order, the rule leaves so much room that refining to ‖r‖∞ ≤ ε ‖A‖∞ ‖x‖∞ is far inside it. */
const NORMWISE_ORDER = 256;

/**
 * Solves A X = B in double precision from factors in single, with `norm` = ‖A‖∞. Returns the most steps that a column
 * took, or −1 if one did not reach ‖r‖∞ < √n ‖A‖∞ ‖x‖∞ ε/2 within `maxSteps`. As in LAPACK, the norms of
 * complex vectors take |re| + |im|, and r is summed as BLAS would: `upper` names the triangle of a Hermitian A.
 */
export function solveMixed(
  a: Entries,
  solver: Solver,
  b: View,
  x: View,
  norm: number,
  maxSteps = 30,
  upper?: boolean,
): number {
  const inverse = new Inverse(solver, norm);
  const roundoff = Number.EPSILON / 2;
  const goal = { accept: 0, reach: solver.n > 64 ? 2 * roundoff : 0, maxSteps, single: false };
  const tight = solver.n <= TIGHT_ORDER;
  const hermitian = tight && upper !== undefined && toDense(a, x);

  const converge = (equation: Equation): number => {
    const { residual, x: solution } = equation;
    const size = (vector: Float64Array): number => largestModulus(takeSizes(vector, residual.w));
    for (let steps = refine(equation, goal); ; steps++) {
      if (hermitian) hermitianResidual(hermitian, upper, equation.b, solution, residual.r);
      const left = size(residual.r);
      if (left === 0 || left < Math.sqrt(solver.n) * roundoff * norm * size(solution)) return steps;
      // Refinement has stalled, but where the rule is tight a neighbouring x may meet it.
      if (!tight || steps >= maxSteps) return -1;
      inverse.solve(residual.r, false);
      for (let p = 0; p < solution.length; p++) solution[p] += residual.r[p];
      residual.compute(equation.b, solution);
    }
  };

  copyView(x, b);
  inverse.solveAll(x, false);
  let most = 0;
  const measured = solver.n > NORMWISE_ORDER ? new NormwiseResidual(a, norm) : new Residual(a);
  eachColumn(measured, inverse, false, b, x, (equation) => {
    if (most < 0) return false;
    const steps = converge(equation);
    most = steps < 0 ? -1 : Math.max(most, steps);
    return true;
  });
  return most;
}
