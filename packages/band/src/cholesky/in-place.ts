// A = L Lᴴ or Uᴴ U in LAPACK's band format. `a` is the one triangle that is stored: its other bandwidth is 0.
// The transpose of an upper triangle is the lower one of conj(A), whose factor is Uᵀ, so there is one algorithm.
import {
  type Columns,
  solveLower,
  subtractProduct,
  type View,
  type Workspace,
  withWorkspace,
} from "@linsys/core/internal";
import { inChunks } from "../shared/steps.ts";
import { solveBandTriangle } from "../shared/triangle.ts";
import { type BandShape, Window, windowBytes } from "../shared/window.ts";
import { loops as doubleLoops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

function loopFor(a: Columns): typeof doubleLoops.factorReal {
  const loops = a.single ? singleLoops : doubleLoops;
  return a.complex ? loops.factorComplex : loops.factorReal;
}

/** About the multiplications in a band Cholesky factorization of order n. */
export function bandCholeskyWork(n: number, bandwidth: number): number {
  const width = Math.min(n, bandwidth);
  return ((n - width / 1.5) * width * (width + 3)) / 2;
}

/** The columns in a panel, or 0 where the band is too narrow for panels to pay. */
export function choleskyBlock({ rows, below, above }: BandShape): number {
  const width = Math.min(below + above, rows - 1);
  return width < 24 ? 0 : width < 64 ? 8 : width < 200 ? 16 : 32;
}

function factorBlocked(space: Workspace, a: Columns, block: number): number {
  const { kernels } = space;
  const n = a.rows;
  const window = new Window(space, a, a, block);
  const factorDiagonal = loopFor(a);
  let info = 0;
  for (let j = 0; j < n; j += block) {
    const width = Math.min(block, n - j);
    const order = Math.min(n - j, width + a.below + a.above);
    window.readTo(j + order);
    const active = window.block(j, j, order, order).transposed(a.above > 0);
    const l11 = active.block(0, 0, width, width);
    const failed = factorDiagonal(l11, width, 0, width);
    info = failed && j + failed;
    if (failed) break;
    const l21 = active.block(width, 0, order - width, width);
    solveLower(kernels, l11.conjugated(), l21.transposed(), false); // L₂₁ = A₂₁ L₁₁⁻ᴴ
    subtractProduct(kernels, active.block(width, width), l21, l21.transposed("conjugate"), "lower");
    window.writeTo(j + width);
  }
  window.writeTo();
  return info;
}

/**
 * Overwrites a triangle of a Hermitian band matrix with its Cholesky factor.
 * Returns the order of the first leading minor that is not positive definite, and stops there; or 0.
 */
export function factorBandCholesky(a: Columns): number {
  const [n, width] = [a.rows, a.below + a.above];
  const [block, work] = [choleskyBlock(a), bandCholeskyWork(n, width)];
  if (block > 0) return withWorkspace(work, windowBytes(a, block), (space) => factorBlocked(space, a, block));
  const [l, factorColumns] = [a.view().transposed(a.above > 0), loopFor(a)];
  return inChunks(n, work / n, (from, to) => factorColumns(l, width, from, to), true);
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
