import { type Columns, fullColumns, type View, type Workspace } from "@linsys/core/internal";
import { solveTriangular } from "@linsys/triangular/internal";
import { stageTriangle, unstageTriangle } from "../storage.ts";
import { factorCholeskyWith } from "./factor.ts";

/** B ← A⁻¹B from the factor of `factorCholesky`. */
export function solveCholesky(space: Workspace, factor: Columns, upper: boolean, b: View): void {
  solveTriangular(space, factor, b, upper, upper && "conjugate");
  solveTriangular(space, factor, b, upper, !upper && "conjugate");
}

/** `factorCholesky` and then, if A is definite, `solveCholesky`, with one copy into the workspace for both. */
export function factorAndSolveCholesky(space: Workspace, a: Columns, upper: boolean, b: View): number {
  const mark = space.mark();
  const staged = stageTriangle(space, a, upper);
  const info = factorCholeskyWith(space, staged.transposed(upper));
  if (info === 0) solveCholesky(space, fullColumns(staged), upper, b);
  unstageTriangle(a, upper, staged);
  space.release(mark);
  return info;
}
