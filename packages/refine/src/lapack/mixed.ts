// Refinement from single precision with the stopping rule of LAPACK's dsgesv.
import { copyView, type Entries, toDense, type View, type Workspace } from "@linsys/core/internal";
import { Inverse, type Solver } from "../estimate/inverse.ts";
import { EntriesOperator } from "../operator.ts";
import { Residual } from "../refinement/residual.ts";
import { type Equation, refine } from "../refinement/working.ts";
import { blasResidual } from "./blas-residual.ts";
import { eachColumn, largestSize } from "./bounds.ts";

/** Up to this order, the stopping rule is so tight that the order of summation can decide it. */
const TIGHT_ORDER = 24;
/** Above this order a step is costly, and the rounding of r is far inside the rule. So refinement stops at half its limit. */
const NORMWISE_ORDER = 256;

/** r = b − A x, measured against ‖A‖∞ ‖x‖∞ alone. */
class NormwiseResidual extends Residual {
  constructor(
    space: Workspace,
    a: Entries,
    private readonly normInf: number,
  ) {
    super(space, new EntriesOperator(a), false);
  }

  override compute(b: Float64Array, x: Float64Array): void {
    super.compute(b, x);
    this.largestW = this.normInf * largestSize(x, this.complex);
    this.componentwise = this.largestR && this.largestR / this.largestW;
  }
}

/**
 * Solves A X = B in double precision from factors in single, with `norm` = ‖A‖∞. Returns the most steps that a column
 * took, or −1 if one did not reach ‖r‖∞ < √n ‖A‖∞ ‖x‖∞ ε/2 within `maxSteps`. As in LAPACK, the norms of
 * complex vectors take |re| + |im|, and r is summed as BLAS would: `upper` names the triangle of a Hermitian A.
 */
export function solveMixed(
  space: Workspace,
  a: Entries,
  solver: Solver,
  b: View,
  x: View,
  norm: number,
  maxSteps = 30,
  upper?: boolean,
): number {
  const { n, complex } = solver;
  const inverse = new Inverse(space, solver, norm);
  const roundoff = Number.EPSILON / 2;
  const backward = roundoff * (n > NORMWISE_ORDER ? Math.sqrt(n) / 2 : n > 64 ? 2 : 0);
  const goal = { backward, maxSteps, single: false };
  const tight = n <= TIGHT_ORDER;
  const full = tight && toDense(a, x);

  const converge = (equation: Equation): number => {
    const { residual, x: solution } = equation;
    for (let steps = refine(equation, goal); ; steps++) {
      if (full) blasResidual(full, upper, equation.b, solution, residual.r);
      const left = largestSize(residual.r, complex);
      if (left === 0 || left < Math.sqrt(n) * roundoff * norm * largestSize(solution, complex)) return steps;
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
  const residual =
    n > NORMWISE_ORDER
      ? new NormwiseResidual(space, a, norm)
      : new Residual(space, new EntriesOperator(a), false);
  eachColumn(space, { inverse, transpose: false, residual }, b, x, (equation) => {
    if (most < 0) return false;
    const steps = converge(equation);
    most = steps < 0 ? -1 : Math.max(most, steps);
    return true;
  });
  return most;
}
