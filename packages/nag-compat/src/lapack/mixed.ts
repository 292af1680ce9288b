import { allocate, copyView, norm } from "@linsys/core/internal";
import { solveMixed } from "@linsys/refine/internal";
import type { IntegerCell } from "../runtime/types.ts";
import { elementType, type WithMatrix } from "../runtime/views.ts";
import {
  type Coefficients,
  type Factorization,
  type Solutions,
  solverOf,
  viewOfB,
  viewOfX,
  type WithFactors,
} from "./family.ts";
import { LARGEST_SINGLE } from "./machine.ts";

const MAX_STEPS = 30;

/** The values of `iter` that say why single precision was given up. */
const OVERFLOW = -2;
const NOT_FACTORED = -3;
const NOT_CONVERGED = -MAX_STEPS - 1;

/** dsgesv, zcgesv, dsposv and zcposv */
export function mixedDriver<Args extends WithFactors, Matrix>(
  args: NoInfer<Omit<Args, "af"> & Matrix> &
    WithMatrix &
    Solutions & { swork?: Float32Array; iter: IntegerCell; uplo?: string },
  method: Factorization<Args>,
  matrix: Coefficients<Matrix, Args>,
): number {
  const { n, uplo } = args;
  const upper = uplo === undefined ? undefined : uplo === "U";
  const [a, b, x] = [matrix.entries(args), viewOfB(args), viewOfX(args)];
  const withFactors = (factors: WithFactors & Partial<Solutions>): Args & Matrix & Solutions =>
    ({ ...args, ...factors }) as never;

  const refineFromSingle = (): number => {
    const size = norm(a, "inf");
    if (!(size <= LARGEST_SINGLE || norm(a, "max") <= LARGEST_SINGLE)) return OVERFLOW;
    const { complex } = elementType(args);
    // The C and Toolbox forms have no workspace.
    const af = args.swork ?? allocate({ complex, single: true }, n * n);
    const single = withFactors({ precision: complex ? "c" : "s", af, ldaf: Math.max(1, n) });
    matrix.copyToFactors(single);
    if (method.factor(single) > 0) return NOT_FACTORED;
    const steps = solveMixed(a, solverOf<Args>(single, method), b, x, size, MAX_STEPS, upper);
    return steps < 0 ? NOT_CONVERGED : steps;
  };
  args.iter[0] = refineFromSingle();
  if (args.iter[0] >= 0) return 0;

  const double = withFactors({ af: args.a, ldaf: args.lda });
  const info = method.factor(double);
  if (info > 0) return info;
  copyView(x, b);
  method.solve(double, x, false);
  return 0;
}
