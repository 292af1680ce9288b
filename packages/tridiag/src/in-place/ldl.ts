// Definite matrices: L D Lᴴ in the format of LAPACK's pt routines, and for real ones the two-ended M D Mᵀ.
// `middle` is the 0-based row at which elimination ends: n − 1 for the first, `twoEnded(n)` for the second.
// Above that row the multipliers lie below the diagonal of M, and below it they lie above.
import {
  advance,
  type FloatArray,
  largestModulus,
  modulus,
  type Transpose,
  type View,
  vectorView,
} from "@linsys/core/internal";
import type { Determinant, Factors } from "@linsys/refine/internal";
import { complexLdl } from "../loops/complex-ldl.ts";
import { complexLdl as singleComplexLdl } from "../loops/complex-ldl.ts?single";
import { realLdl } from "../loops/real-ldl.ts";
import { realLdl as singleRealLdl } from "../loops/real-ldl.ts?single";
import type { HermitianBands } from "../parts.ts";
import { REAL, WORTH_KEEPING, withArrays } from "../workspace.ts";

const isSingle = (a: HermitianBands): boolean => a.diagonal.BYTES_PER_ELEMENT === 4;
const realLoops = (a: HermitianBands): typeof realLdl => (isSingle(a) ? singleRealLdl : realLdl);
const complexLoops = (a: HermitianBands): typeof complexLdl => (isSingle(a) ? singleComplexLdl : complexLdl);

/** The row at which elimination from both ends meets. */
export function twoEnded(n: number): number {
  return n >> 1;
}

/**
 * Overwrites `f` with the pivots and multipliers of A, which by default is the matrix in `f` itself. It stops after
 * storing a pivot that is not positive, and returns its 1-based row; otherwise 0.
 */
export function factorDefinite(f: HermitianBands, middle = f.n - 1, a = f): number {
  return a.n && (a.complex ? complexLoops(a).eliminate(a, f) : realLoops(a).eliminate(a, f, middle));
}

/**
 * B ← A⁻¹B from the factors. B has their element type and contiguous columns.
 * `upper` says that the off-diagonal was the one above the diagonal, so that A = Uᴴ D U.
 */
export function solveDefinite(f: HermitianBands, b: View, upper = false, middle = f.n - 1): void {
  for (let j = 0; f.n > 0 && j < b.cols; j++) {
    const at = b.at(0, j);
    if (f.complex) complexLoops(f).solve(f, b.data, at, upper ? -1 : 1);
    else {
      realLoops(f).inward(f, middle, b.data, at);
      realLoops(f).outward(f, middle, b.data, at, b.data);
    }
    advance(3 * f.n);
  }
}

/** Factors a real A into `f` and sets x = A⁻¹b in two sweeps, for n ≥ 1. y is work space, and may be x. */
export function sweepDefinite(
  a: HermitianBands,
  f: HermitianBands,
  middle: number,
  b: FloatArray,
  x: FloatArray,
  y: FloatArray,
): number {
  const info = realLoops(a).eliminate(a, f, middle, b, y);
  if (!info) realLoops(a).outward(f, middle, x, 0, y);
  return info;
}

/** Factors A in place and sets B ← A⁻¹B, as ?ptsv. Returns what `factorDefinite` does; B is unchanged unless that is 0. */
export function factorAndSolveDefinite(a: HermitianBands, b: View, middle = a.n - 1): number {
  if (!a.complex && b.cols === 1 && a.n >= WORTH_KEEPING) {
    const x = b.data.subarray(b.offset);
    return withArrays((borrow) => sweepDefinite(a, a, middle, x, x, borrow(b, a.n)));
  }
  const info = factorDefinite(a, middle);
  if (!info) solveDefinite(a, b, false, middle);
  return info;
}

/** The factors as a solver, for the condition number and refinement. */
export class TridiagonalLdl implements Factors {
  readonly n: number;
  readonly complex: boolean;
  readonly single: boolean;

  constructor(
    readonly parts: HermitianBands,
    readonly upper = false,
    readonly info = 0,
    readonly middle = parts.n - 1,
  ) {
    this.n = parts.n;
    this.complex = parts.complex;
    this.single = isSingle(parts);
  }

  solve(b: View, transpose: Transpose): void {
    solveDefinite(this.parts, b, this.upper !== (transpose === true), this.middle);
  }

  /**
   * ‖A⁻¹‖₁ exactly. A diagonal similarity of signs makes every off-diagonal entry negative, and the inverse of that
   * matrix is |A⁻¹|, so one solve with a vector of ones gives the row sums (Higham). Infinite unless D is positive.
   */
  inverseNorm(): number {
    const { n, complex, diagonal, offDiagonal: from } = this.parts;
    return withArrays((borrow) => {
      const [pivots, offDiagonal, sums] = [0, 1, 2].map(() => borrow(REAL, n));
      for (let i = 0; i < n; i++) {
        pivots[i] = Math.max(0, diagonal[i]);
        if (i < n - 1) offDiagonal[i] = complex ? -modulus(from[2 * i], from[2 * i + 1]) : -Math.abs(from[i]);
      }
      const comparison = { n, complex: false, diagonal: pivots, offDiagonal };
      solveDefinite(comparison, vectorView(sums.fill(1), false, n), false, this.middle);
      const norm = largestModulus(sums as Float64Array);
      return Number.isNaN(norm) ? Number.POSITIVE_INFINITY : norm;
    });
  }

  determinant(product: Determinant): void {
    product.multiplyAll(vectorView(this.parts.diagonal, false, this.n));
  }
}
