// A fit with its statistics, for the command and the playground.
import type { Complex, MatrixInput, RightHandSide } from "@linsys/core";
import {
  columnOf,
  copyView,
  doubleType,
  inWorkspace,
  toList,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import type { LeastSquaresOptions } from "../api.ts";
import { residualOf } from "./answer.ts";
import { type CompactSolver, type Fitted, fitIn } from "./least-squares.ts";
import { checkRankOptions } from "./read.ts";

/** The fit of one right-hand side. Its entries are complex if A or b is. */
export interface FittedColumn {
  x: (number | Complex)[];
  /**
   * For independent errors whose variances are in inverse proportion to the weights. An entry is NaN where there is none:
   * for an unknown that A does not determine, with no degrees of freedom, and for a large sparse A.
   */
  standardErrors: number[];
  /** b − A x for every row, unweighted. */
  residuals: (number | Complex)[];
  residualNorm: number;
  forwardError: number;
}

export interface Regression {
  rows: number;
  cols: number;
  rank: number;
  rcond: number;
  /** The rows of positive weight, less the rank. */
  degreesOfFreedom: number;
  /** One for each right-hand side. */
  fits: FittedColumn[];
}

export type RegressionOptions = Omit<LeastSquaresOptions, "damping" | "check" | "out">;

/** Column j as the caller counts them: for a real A, the imaginary parts of a complex B are `count` columns further on. */
function callerColumn(a: View, j: number, count: number): (number | Complex)[] {
  if (a.cols === count) return toList(a.column(j));
  return Array.from({ length: a.rows }, (_, i) => ({ re: a.re(i, j), im: a.re(i, count + j) }));
}

function describe(space: Workspace, fitted: Fitted): Regression {
  const { a, request, problem, solver, x, residualNorms, errors } = fitted;
  const degreesOfFreedom = problem.a.rows - solver.rank;
  const deviations = degreesOfFreedom > 0 ? solver.deviations(space) : undefined;
  const residuals = space.matrix(doubleType(a.complex), a.rows, x.cols);
  copyView(residuals, request.b);
  for (let j = 0; j < x.cols; j++) {
    const mark = space.mark();
    columnOf(residuals, j).set(residualOf(space, a, columnOf(x, j), residuals.column(j)));
    space.release(mark);
  }
  const fits = residualNorms.map((residualNorm, j) => ({
    x: callerColumn(x, j, errors.length),
    standardErrors: Array.from(
      { length: a.cols },
      (_, i) => (deviations?.[i] ?? Number.NaN) * (residualNorm / Math.sqrt(degreesOfFreedom)),
    ),
    residuals: callerColumn(residuals, j, errors.length),
    residualNorm,
    forwardError: errors[j],
  }));
  space.finish();
  return { rows: a.rows, cols: a.cols, rank: solver.rank, rcond: solver.rcond, degreesOfFreedom, fits };
}

export function makeRegression(
  compact?: CompactSolver,
): (a: MatrixInput, b: RightHandSide, options?: RegressionOptions) => Regression {
  return (a, b, options) => {
    checkRankOptions("regression", options, { weights: "any" });
    return inWorkspace((space) => describe(space, fitIn(space, a, b, options, compact)));
  };
}
