import { copyView, engage, norm } from "@linsys/core/internal";
import { type LuFactors, luMethod } from "@linsys/general/internal";
import { choleskyMethod } from "@linsys/hermitian/internal";
import { EntriesOperator, type Method, solveMixed, solverOf } from "@linsys/refine/internal";
import type { IntegerCell } from "../runtime/types.ts";
import type { WithMatrix } from "../runtime/views.ts";
import {
  type Coefficients,
  type Factorization,
  type Solutions,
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
    Solutions & { ipiv?: Int32Array; iter: IntegerCell; uplo?: string },
  method: Factorization<Args>,
  matrix: Coefficients<Matrix, Args>,
): number {
  const { n, uplo, space } = args;
  const upper = uplo === undefined ? undefined : uplo === "U";
  const [a, b, x] = [matrix.entries(args), viewOfB(args), viewOfX(args)];

  const refineFromSingle = (): number => {
    engage(space, n * n * n);
    const size = norm(a, "inf", space);
    if (!(size <= LARGEST_SINGLE || norm(a, "max") <= LARGEST_SINGLE)) return OVERFLOW;
    // The single-precision factors are not returned, so they stay in the kernels' workspace and `swork` is not used.
    const type = { complex: a.complex, single: true };
    const single: Method = uplo === undefined ? luMethod : choleskyMethod;
    const factors = single.factor(space, new EntriesOperator(a), type, space, undefined);
    if (uplo === undefined) args.ipiv?.set((factors as LuFactors).pivots);
    if (factors.info > 0) return NOT_FACTORED;
    const steps = solveMixed(space, a, solverOf(space, single, factors), b, x, size, MAX_STEPS, upper);
    return steps < 0 ? NOT_CONVERGED : steps;
  };
  const mark = space.mark();
  args.iter[0] = refineFromSingle();
  space.release(mark);
  if (args.iter[0] >= 0) return 0;

  const double = { ...args, af: args.a, ldaf: args.lda } as unknown as Args;
  const info = method.factor(double);
  if (info > 0) return info;
  copyView(x, b);
  method.solve(double, x, false);
  return 0;
}
