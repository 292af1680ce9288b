import type { Columns, View, Workspace } from "@linsys/core/internal";
import { solveBandTriangle } from "../triangle/solve.ts";
import { factorBandCholesky } from "./factor.ts";

/** B ← A⁻¹B from the factor of `factorBandCholesky`. */
export function solveBandCholesky(space: Workspace, factor: Columns, b: View): void {
  const upper = factor.above > 0;
  solveBandTriangle(space, factor, b, upper && "conjugate");
  solveBandTriangle(space, factor, b, !upper && "conjugate");
}

/** `factorBandCholesky` and then, if A is positive definite, `solveBandCholesky`. */
export function factorAndSolveBandCholesky(space: Workspace, a: Columns, b: View): number {
  const info = factorBandCholesky(space, a);
  if (info === 0) solveBandCholesky(space, a, b);
  return info;
}
