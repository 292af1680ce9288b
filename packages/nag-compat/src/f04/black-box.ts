import { norm } from "@linsys/core/internal";
import { reciprocalCondition } from "@linsys/refine/internal";
import { type Coefficients, type Factorization, type RightHandSides, solverOf } from "../lapack/family.ts";
import { simpleDriver } from "../lapack/solve.ts";
import { type Floats, isComplex } from "../runtime/routine.ts";
import type { RealCell } from "../runtime/types.ts";
import { X02AJC } from "../support/precision.ts";

/** A lies where its factors go, so it has their keys. */
interface BlackBox extends RightHandSides, Partial<Record<"af" | "dlf" | "df" | "duf" | "ef", Floats>> {
  ldaf?: number;
  kl?: number;
  rcond: RealCell;
  errbnd: RealCell;
}

/** The same arrays under the keys of an unfactored matrix. A band starts below its `kl` rows of fill. */
function beforeFactoring<Matrix>(args: BlackBox): Matrix {
  const { af, ldaf, dlf, df, duf, ef, kl = 0 } = args;
  const a = af?.subarray(isComplex(args.precision) ? 2 * kl : kl);
  return { ...args, a, lda: ldaf, dl: dlf, d: df, du: duf, e: ef } as Matrix;
}

/** Factors, solves, and estimates the condition and the error. @returns IFAIL. */
export function solveWithEstimate<Args, Matrix>(
  args: NoInfer<Args> & BlackBox,
  method: Factorization<Args>,
  matrix: Pick<Coefficients<Matrix, Args>, "entries">,
): number {
  const size = norm(matrix.entries(beforeFactoring(args)), "one");
  const info = simpleDriver<Args>(args, method);
  const rcond = info > 0 ? 0 : reciprocalCondition(args.space, solverOf<Args>(args, method), size);
  const trusted = rcond >= X02AJC; // false for NaN too
  args.rcond[0] = rcond;
  args.errbnd[0] = trusted ? X02AJC / rcond : 1;
  return info > 0 || trusted ? info : args.n + 1;
}
