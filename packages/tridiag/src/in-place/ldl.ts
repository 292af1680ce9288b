// Definite matrices: L D Lᴴ in the format of LAPACK's pt routines, and for real ones the two-ended M D Mᵀ.
// `middle` is the 0-based row at which elimination ends: n − 1 for the first, `twoEnded(n)` for the second.
// Above that row the multipliers lie below the diagonal of M, and below it they lie above.
import {
  type FloatArray,
  inSpans,
  largestModulus,
  modulus,
  type Transpose,
  type View,
  vectorView,
  WORTH_KEEPING,
  withArrays,
} from "@linsys/core/internal";
import { type Determinant, StoredFactors } from "@linsys/refine/internal";
import { complexLdl } from "../loops/complex-ldl.ts";
import { complexLdl as singleComplexLdl } from "../loops/complex-ldl.ts?single";
import { realLdl } from "../loops/real-ldl.ts";
import { realLdl as singleRealLdl } from "../loops/real-ldl.ts?single";
import { type HermitianBands, isSingle, vanishing } from "../parts.ts";

type Loops = Pick<typeof realLdl, "eliminate"> & Omit<typeof complexLdl, "eliminate">;

function loopsFor(a: HermitianBands): Loops {
  if (isSingle(a)) return a.complex ? singleComplexLdl : singleRealLdl;
  return a.complex ? complexLdl : realLdl;
}

/** Given a real x, it also sets x ← M⁻¹x. */
function eliminate(f: HermitianBands, middle: number, x?: FloatArray): number {
  const zero = vanishing(f);
  const steps = (from: number, to: number): number => loopsFor(f).eliminate(f, middle, from, to, zero, x);
  const info = inSpans(0, middle, f.n / middle, steps, true);
  return info || (f.n === 0 || f.diagonal[middle] > 0 ? 0 : middle + 1);
}

/** x ← M⁻ᴴD⁻¹x, from slot `at` on. */
function outward(f: HermitianBands, middle: number, x: FloatArray, at: number, sign: number): void {
  const width = f.complex ? 2 : 1;
  for (let p = at + middle * width, end = p + width; p < end; p++) x[p] /= f.diagonal[middle];
  inSpans(0, middle, (2 * f.n) / middle, (from, to) => loopsFor(f).outward(f, middle, from, to, x, at, sign));
}

/** The row at which elimination from both ends meets. */
export function twoEnded(n: number): number {
  return n >> 1;
}

/**
 * Overwrites the matrix with its pivots and multipliers. It stops at a pivot that is not positive, which it leaves in
 * `diagonal`, and returns its 1-based row; otherwise 0.
 */
export function factorDefinite(f: HermitianBands, middle = f.n - 1): number {
  return eliminate(f, middle);
}

/**
 * B ← A⁻¹B from the factors. B has their element type and contiguous columns.
 * `upper` says that the off-diagonal was the one above the diagonal, so that A = Uᴴ D U.
 */
export function solveDefinite(f: HermitianBands, b: View, upper = false, middle = f.n - 1): void {
  const sign = upper ? -1 : 1;
  for (let j = 0; f.n > 0 && j < b.cols; j++) {
    const at = b.at(0, j);
    inSpans(0, middle, f.n / middle, (from, to) => loopsFor(f).inward(f, middle, from, to, b.data, at, sign));
    outward(f, middle, b.data, at, sign);
  }
}

/** Factors a real A of order 1 or more in place, and sets x ← A⁻¹x, in two sweeps. A failure overwrites part of x. */
export function sweepDefinite(a: HermitianBands, middle: number, x: FloatArray): number {
  const info = eliminate(a, middle, x);
  if (!info) outward(a, middle, x, 0, 1);
  return info;
}

/**
 * Factors A in place, sets B ← A⁻¹B, and returns what `factorDefinite` does. If that is not 0, B is unchanged where
 * middle = n − 1, as ?ptsv leaves it; the two-ended form may have overwritten part of it.
 */
export function factorAndSolveDefinite(a: HermitianBands, b: View, middle = a.n - 1): number {
  if (!a.complex && b.cols === 1 && a.n >= WORTH_KEEPING) {
    const x = b.data.subarray(b.offset, b.offset + a.n);
    if (middle < a.n - 1) return sweepDefinite(a, middle, x);
    return withArrays((borrow) => {
      const saved = borrow(b, a.n);
      saved.set(x);
      const info = sweepDefinite(a, middle, x);
      if (info) x.set(saved);
      return info;
    });
  }
  const info = factorDefinite(a, middle);
  if (!info) solveDefinite(a, b, false, middle);
  return info;
}

/** The factors as a solver, for the condition number and refinement. */
export class TridiagonalLdl extends StoredFactors {
  constructor(
    readonly parts: HermitianBands,
    readonly upper = false,
    readonly info = 0,
    readonly middle = parts.n - 1,
  ) {
    super(parts.n, { complex: parts.complex, single: isSingle(parts) });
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
      const [pivots, offDiagonal, sums] = [0, 1, 2].map(() => borrow({ complex: false, single: false }, n));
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
