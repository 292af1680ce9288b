import {
  factorAndSolveCholesky,
  factorCholesky,
  factorPivotedCholesky,
  invertCholesky,
  solveCholesky,
} from "@linsys/hermitian/internal";
import type { IntegerCell } from "../runtime/types.ts";
import type { Factorization } from "./family.ts";
import { type FactorTriangle, factorTriangle } from "./self-adjoint.ts";

/** Cholesky in full or packed storage. */
export const definite: Factorization<FactorTriangle> = {
  factor: (args) => factorCholesky(args.space, factorTriangle(args), args.uplo === "U"),
  solve: (args, b) => solveCholesky(args.space, factorTriangle(args), args.uplo === "U", b),
  factorAndSolve: (args, b) => factorAndSolveCholesky(args.space, factorTriangle(args), args.uplo === "U", b),
};

/** ?potri and ?pptri */
export function definiteInverse(args: FactorTriangle): number {
  return invertCholesky(args.space, factorTriangle(args), args.uplo === "U");
}

/** ?pstrf */
export function pivotedCholesky(
  args: FactorTriangle & { ipiv: Int32Array; rank: IntegerCell; tol: number },
): number {
  const rank = factorPivotedCholesky(
    args.space,
    factorTriangle(args),
    args.uplo === "U",
    args.ipiv,
    args.tol,
  );
  args.rank[0] = rank;
  return rank < args.n ? 1 : 0;
}
