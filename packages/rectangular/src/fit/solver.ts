import type { View, Workspace } from "@linsys/core/internal";

/** What is known of one solution. */
export interface Answer {
  /** A bound on max|x − x*| ÷ max|x| before x was rounded; Infinity if there is none. */
  readonly error: number;
  /** Absent unless it comes with the solution. */
  readonly residualNorm?: number | undefined;
  /** Where many x minimise the residual: its least norm, if that is known. */
  readonly leastResidual?: number | undefined;
}

/** A problem whose rank is decided, factored for any right-hand side. Its views are in double precision. */
export interface Solver {
  readonly rank: number;
  readonly rcond: number;
  /** Sets X to the shortest solutions for B. Both have contiguous columns, and are complex if A is. */
  solve(space: Workspace, b: View, x: View, check: boolean): Answer[];
  /** The square roots of the diagonal of (Aᴴ W A)⁻¹, with NaN for the unknowns that A does not determine. */
  deviations(space: Workspace): Float64Array | undefined;
}

/** One that has dense factors. What it returns lies in the workspace. */
export interface DenseSolver extends Solver {
  /** A⁺, for a problem with no weights or damping. */
  pseudoInverse(space: Workspace): View;
  /** Orthonormal columns that span the null space of such a problem. */
  nullSpace(space: Workspace): View;
}
