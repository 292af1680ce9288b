// A factored matrix, and what is known about it.
import { epsilon, type Scaling, type Workspace } from "@linsys/core/internal";
import type { Precision } from "../api.ts";
import { Inverse, solverOf } from "../estimate/inverse.ts";
import type { Factors, Method } from "../method.ts";
import type { MatrixOperator } from "../operator.ts";
import { SOUND, substitutionError } from "../promise.ts";
import type { Norms } from "../scaling/equilibrate.ts";

/** The factors of diag(rows) · A · diag(cols), with the estimates for that matrix. It is plain data. */
export interface System {
  readonly factors: Factors;
  readonly precision: Precision;
  readonly scaling: Scaling | undefined;
  /** Whether the scaling is that of a matching, after which nothing is left to try. */
  readonly matched: boolean;
  readonly norms: Norms;
  /** The largest entry that elimination made, over ‖A‖∞; at least 1. */
  readonly growth: number;
  /** Estimates of the condition number, or upper bounds, in the norms that were asked for. An unchecked system has none. */
  readonly conditions: Partial<Norms>;
  /** The factor by which a step of refinement shrinks an error. It is Infinity if that is not shown to happen. */
  readonly contraction: number;
}

/** A system in use by one call. */
export class Attempt {
  readonly inverse: Inverse;

  constructor(
    readonly space: Workspace,
    readonly method: Method,
    readonly system: System,
    /** The scaled matrix, where it is at hand. */
    readonly a: MatrixOperator | undefined,
  ) {
    this.inverse = new Inverse(space, solverOf(space, method, system.factors), system.norms.one);
  }

  /** Whether the factors can stand in for A, which is then not singular. */
  get sound(): boolean {
    return this.system.contraction <= SOUND;
  }

  /** An estimate of 1 ÷ the condition number of the scaled matrix in the 1-norm. It is under ε if A may be singular. */
  rcond(): number {
    const { factors, conditions, norms } = this.system;
    if (factors.n === 0 || factors.info) return +!factors.info;
    const condition = (!this.method.boundInverse && conditions.one) || this.inverse.norm("one", norms.one);
    const checked = conditions.one ?? conditions.inf;
    return Math.min(checked && !this.sound ? epsilon(factors.single) / 2 : 1, 1 / condition) || 0;
  }
}

/** The normwise error of substitution in the scaled units, for the worse of the norms that are known. */
export function errorOfSubstitution({
  conditions,
  growth,
  factors,
}: Pick<System, "conditions" | "growth" | "factors">): number {
  return substitutionError(Math.max(conditions.one ?? 0, conditions.inf ?? 0), growth, factors.single);
}

/** Whether a precision refines even when nothing is checked, and so needs A. */
export function needsResiduals(precision: Precision): boolean {
  return precision === "mixed" || precision === "extra";
}
