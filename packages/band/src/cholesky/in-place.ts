// A = L Lᴴ or Uᴴ U in LAPACK's band format. `a` is the one triangle that is stored: its other bandwidth is 0.
// The transpose of an upper triangle is the lower one of conj(A), whose factor is Uᵀ, so there is one algorithm.

import { type Columns, inSpans, type Kernels, type View } from "@linsys/core/internal";
import { factorCholeskyColumns } from "@linsys/hermitian/internal";
import { type KernelSteps, runOnKernel } from "../shared/on-kernel.ts";
import { solveBandTriangle } from "../shared/triangle.ts";
import { factorCholeskyBlocked } from "./blocked.ts";
import { factorNarrow } from "./narrow.ts";
import { factorNarrow as factorSingleNarrow } from "./narrow.ts?single";

/** From this bandwidth on, the band kernel beats the plain loop. */
const KERNEL_FROM = 3;

/** About the multiplications in a band Cholesky factorization of order n. */
export function bandCholeskyWork(n: number, bandwidth: number): number {
  const width = Math.min(n, bandwidth);
  return ((n - width / 1.5) * width * (width + 3)) / 2;
}

/** The columns in a panel, or 0 where the band is too narrow for panels to pay. */
function choleskyBlock({ rows, below, above, complex, single }: Columns): number {
  const width = Math.min(below + above, rows - 1);
  return width < (complex ? 16 : single ? 24 : 72) ? 0 : width < 32 ? 8 : width < 200 ? 16 : 32;
}

/**
 * Overwrites a triangle of a Hermitian band matrix with its Cholesky factor.
 * Returns the order of the first leading minor that is not positive definite, and stops there; or 0.
 */
export function factorBandCholesky(a: Columns): number {
  const [n, width] = [a.rows, a.below + a.above];
  const [block, work] = [choleskyBlock(a), bandCholeskyWork(n, width)];
  if (block > 0) return factorCholeskyBlocked(a, block, work);
  const upper = a.above > 0;
  const onKernel = ({ choleskyBand }: Kernels): KernelSteps | undefined =>
    choleskyBand && ((staged, from, to) => choleskyBand(staged, width, upper, to - from));
  const [done, early] = width < KERNEL_FROM ? [0, 0] : runOnKernel(a, work / n, onKernel, undefined, true);
  if (early) return early;
  // What is left is the Schur complement, a band of its own.
  const l = a.view().transposed(upper).block(done, done);
  const narrow = !a.complex && (width === 1 || width === 2);
  const factorColumns = narrow ? (a.single ? factorSingleNarrow : factorNarrow) : factorCholeskyColumns;
  const late = inSpans(0, n - done, work / n, (from, to) => factorColumns(l, width, from, to), true);
  return late && done + late;
}

/** B ← A⁻¹B from the factor of `factorBandCholesky`. */
export function solveBandCholesky(factor: Columns, b: View): void {
  const upper = factor.above > 0;
  solveBandTriangle(factor, b, upper && "conjugate");
  solveBandTriangle(factor, b, !upper && "conjugate");
}

/** `factorBandCholesky` and then, if A is positive definite, `solveBandCholesky`. */
export function factorAndSolveBandCholesky(a: Columns, b: View): number {
  const info = factorBandCholesky(a);
  if (info === 0) solveBandCholesky(a, b);
  return info;
}
