// Refinement and error bounds as LAPACK documents them for its ?..rfs routines, on views of any precision.
import {
  copyView,
  type Entries,
  epsilon,
  largestModulus,
  type Transpose,
  type View,
  vectorView,
  type Workspace,
} from "@linsys/core/internal";
import { Inverse, type Solver } from "../estimate/inverse.ts";
import { EntriesOperator } from "../operator.ts";
import { underflowError } from "../promise.ts";
import { Residual } from "../refinement/residual.ts";
import { Sensitivity } from "../refinement/sensitivity.ts";
import { type Equation, refine } from "../refinement/working.ts";
import { sizeAt } from "../vectors.ts";

/** Runs `improve` on each column of op(A) X = B, in double precision. It returns whether x is to be stored. */
export function eachColumn(
  space: Workspace,
  shared: Omit<Equation, "b" | "x">,
  b: View,
  x: View,
  improve: (equation: Equation) => boolean,
): void {
  const { n, complex } = shared.inverse;
  const equation = { ...shared, b: space.doubles(n, complex), x: space.doubles(n, complex) };
  for (let j = 0; j < b.cols; j++) {
    copyView(vectorView(equation.b, complex, n), b.column(j));
    copyView(vectorView(equation.x, complex, n), x.column(j));
    if (improve(equation)) copyView(x.column(j), vectorView(equation.x, complex, n));
  }
}

/** The largest |re| + |im|, which is LAPACK's norm of a complex vector. */
export function largestSize(x: Float64Array, complex: boolean): number {
  let largest = 0;
  for (let i = 0; i < (complex ? x.length / 2 : x.length); i++)
    largest = Math.max(largest, sizeAt(x, i, complex));
  return largest;
}

/** The errors of one column of X. */
export interface ColumnErrors {
  forward: number;
  backward: number;
}

export interface BoundOptions {
  /** With 0, X is only read. The default is 5. */
  maxSteps?: number | undefined;
  /** The error of one operation that the forward bound allows for. The default is ε/2. */
  roundoff?: number;
}

/**
 * Refines the solution X of op(A) X = B in place, and bounds its errors by ‖ |A⁻¹| (|r| + the rounding error in r) ‖∞ ÷ ‖x‖∞.
 * Where the solver gives |A⁻¹| exactly, as for ?ptrfs, it is ‖A⁻¹‖∞ times the largest such sum, over the largest modulus.
 * `norm` is any norm of A; it keeps the solves in range.
 */
export function refineWithBounds(
  space: Workspace,
  a: Entries,
  solver: Solver,
  transpose: Transpose,
  b: View,
  x: View,
  norm: number,
  { maxSteps = 5, roundoff = epsilon(x.single) / 2 }: BoundOptions = {},
): ColumnErrors[] {
  const { single, complex } = x;
  const errors: ColumnErrors[] = [];
  const inverse = new Inverse(space, solver, norm);
  const inverseNorm = solver.bound && solver.n > 0 ? inverse.norm("inf", 1) : undefined;
  const sensitivity = new Sensitivity(inverse, transpose, inverseNorm ?? 0, undefined);
  const residual = new Residual(space, new EntriesOperator(a), transpose);
  const { r, w, terms } = residual;
  residual.floor = underflowError(terms, single);
  eachColumn(space, { inverse, transpose, residual }, b, x, (equation) => {
    const steps = refine(equation, { backward: epsilon(single) / 2, maxSteps, single });
    const slack = residual.largestW && (terms + 1) * roundoff;
    for (let i = 0; i < w.length; i++) w[i] = sizeAt(r, i, complex) + slack * (w[i] + residual.floor);
    const forward =
      inverseNorm === undefined
        ? sensitivity.byEntries(w) / (largestSize(equation.x, complex) || 1)
        : sensitivity.inNorm(largestModulus(w)) / (sensitivity.sizeOf(equation.x) || 1);
    errors.push({
      backward: residual.componentwise,
      forward: Number.isNaN(forward) ? Number.POSITIVE_INFINITY : forward,
    });
    return steps > 0;
  });
  return errors;
}
