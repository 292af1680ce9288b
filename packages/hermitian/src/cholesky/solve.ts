import {
  bytesFor,
  type Columns,
  currentHeap,
  fullColumns,
  type Kernels,
  plainKernels,
  settings,
  solveTriangle,
  substitute,
  type View,
  withViews,
} from "@linsys/core/internal";
import { triangleWork, withTriangle } from "../triangle/stage.ts";
import { factorCholeskyWith } from "./factor.ts";

/** From this many right-hand sides on, blocked solves repay copying the factor into the workspace. */
const BLOCKED_FROM = 4;
/** Below this order, substitution in one loop beats the recursion. */
const SMALL_ORDER = 64;

/** B ← T⁻¹B or T⁻ᴴB, once for each of `steps`, for the triangle T of a Cholesky factor. */
export function solveWithFactor(
  factor: Columns,
  upper: boolean,
  b: View,
  steps: readonly (false | "conjugate")[],
): void {
  const n = b.rows;
  const packed = factor.curve !== 0;
  const few = b.cols < BLOCKED_FROM;
  const solve = (kernels: Kernels, t: View, x: View): void => {
    for (const transpose of steps)
      solveTriangle(kernels, t.transposed(transpose), x, upper !== !!transpose, false);
  };
  if ((n < SMALL_ORDER && (few || packed)) || (packed && (few || settings().wasm === false))) {
    for (const transpose of steps) substitute(factor, b, upper, transpose, false);
  } else if (few && !settings().native && !currentHeap()?.holds(factor.view())) {
    solve(plainKernels, factor.view(), b);
  } else {
    const work = (steps.length * n * n * b.cols) / 2;
    withTriangle(factor, upper, { work, extraBytes: bytesFor(b, n, b.cols), readOnly: true }, (_, t) =>
      withViews(work, [b], [t], ({ kernels }, [x, staged]) => solve(kernels, staged, x)),
    );
  }
}

/** B ← A⁻¹B from the factor of `factorCholesky`. */
export function solveCholesky(factor: Columns, upper: boolean, b: View): void {
  solveWithFactor(factor, upper, b, upper ? ["conjugate", false] : [false, "conjugate"]);
}

/** `factorCholesky` and then, if A is definite, `solveCholesky`, with one copy into the workspace for both. */
export function factorAndSolveCholesky(a: Columns, upper: boolean, b: View): number {
  const n = a.rows;
  const staging = { work: triangleWork(n) + n * n * b.cols, extraBytes: bytesFor(b, n, b.cols) };
  return withTriangle(a, upper, staging, ({ kernels }, staged) => {
    const info = factorCholeskyWith(kernels, staged.transposed(upper));
    if (info === 0) solveCholesky(fullColumns(staged), upper, b);
    return info;
  });
}
