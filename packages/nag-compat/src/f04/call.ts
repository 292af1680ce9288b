import { requireArrays } from "../fortran/call.ts";
import { findIllegalValue } from "../runtime/check-values.ts";
import { type Arguments, type Routine, runRoutine } from "../runtime/routine.ts";
import type { IntegerCell, RealCell } from "../runtime/types.ts";
import { type Failure, withIfail } from "../support/ifail.ts";
import { isOutOfMemory } from "../support/memory.ts";

function explain(ifail: number, args: Arguments): Failure {
  if (ifail > (args.n as number)) {
    const [rcond] = args.rcond as RealCell;
    const text = `rcond = ${rcond.toExponential(1)} is below machine precision, so the solution in b may have no correct digit`;
    return { ifail, text, code: "ill-conditioned", details: { rcond } };
  }
  const details = { index: ifail - 1 };
  // Only the solvers for definite matrices do without pivots.
  return "ipiv" in args
    ? { ifail, details, code: "singular", text: `pivot ${ifail} is exactly zero, so the matrix is singular` }
    : {
        ifail,
        details,
        code: "not-positive-definite",
        text: `the leading minor of order ${ifail} is not positive definite`,
      };
}

/** Calls the Fortran form of a black-box solver. */
export function callWithIfail(routine: Routine, name: string, args: Arguments, ifail: IntegerCell): number {
  const { parameters } = routine;
  return withIfail(name, parameters.length + 1, ifail, () => {
    const fault = findIllegalValue(routine, args, false);
    if (fault) return { ifail: -(fault.index + 1), text: parameters[fault.index].name + fault.problem };
    requireArrays(routine, name, args);
    try {
      const status = runRoutine(routine, args);
      return status === 0 ? undefined : explain(status, args);
    } catch (error) {
      if (!isOutOfMemory(error)) throw error;
      return { ifail: -999, text: "there is not enough memory", code: "too-large" };
    }
  });
}
