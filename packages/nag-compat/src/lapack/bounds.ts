import { type Entries, norm } from "@linsys/core/internal";
import { reciprocalCondition, refineWithBounds, type Solver } from "@linsys/refine/internal";
import type { Floats } from "../runtime/routine.ts";
import type { SingleCell } from "../runtime/types.ts";
import { rounded, type Sized, transposeOf } from "../runtime/views.ts";
import {
  type Coefficients,
  type Factorization,
  type Solutions,
  solverOf,
  viewOfB,
  viewOfX,
} from "./family.ts";

export interface Condition extends Sized {
  norm?: string;
  rcond: SingleCell;
}

export interface Bounds extends Solutions {
  ferr: Floats;
  berr: Floats;
}

export function normKind(letter: string | undefined): "one" | "inf" {
  return letter === "I" ? "inf" : "one";
}

/** ?..con */
export function estimateCondition<Args>(
  args: NoInfer<Args> & Condition & { anorm: number },
  method: Pick<Factorization<Args>, "solve" | "inverseSizes">,
): number {
  args.rcond[0] = rounded(
    args,
    reciprocalCondition(args.space, solverOf<Args>(args, method), args.anorm, normKind(args.norm)),
  );
  return 0;
}

/** Refines X, by at most `maxSteps` steps, and fills `ferr` and `berr`. `size` is any norm of A. */
export function storeBounds(args: Bounds, a: Entries, solver: Solver, size: number, maxSteps?: number): void {
  const errors = refineWithBounds(
    args.space,
    a,
    solver,
    transposeOf(args.trans),
    viewOfB(args),
    viewOfX(args),
    size,
    { maxSteps },
  );
  errors.forEach(({ forward, backward }, j) => {
    args.ferr[j] = forward;
    args.berr[j] = backward;
  });
}

/** ?..rfs */
export function refineSolution<Args, Matrix>(
  args: NoInfer<Args & Matrix> & Bounds,
  method: Factorization<Args>,
  matrix: Coefficients<Matrix, Args>,
): number {
  const a = matrix.entries(args);
  storeBounds(args, a, solverOf<Args>(args, method), norm(a, "max"));
  return 0;
}
