import type { View, Workspace } from "@linsys/core/internal";
import type { MatrixOperator } from "@linsys/refine/internal";

/** Factors that solve an augmented system approximately. */
export interface Corrector {
  /** The precision that is asked for, which is that of the factors. */
  readonly single: boolean;
  /** Z ← K⁻¹Z, for contiguous columns in double precision. */
  solve(space: Workspace, z: View): void;
  /** The system's matrix, if the corrector has it in a form that is faster to multiply. */
  readonly operator?: MatrixOperator;
  /**
   * Only where the condition number alone shows that refinement converges: bounds on the error in each scaled unknown of x
   * that a correction `step` leaves, if its residual was wrong by at most `noise`.
   */
  readonly errorsAfter?: ((step: Float64Array, noise: Float64Array) => Float64Array) | undefined;
}
