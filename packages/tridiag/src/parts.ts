// The arrays that the in-place layer works on. Each starts at slot 0, all have one precision, and complex is interleaved.
import type { FloatArray } from "@linsys/core/internal";

/** A tridiagonal matrix: `lower` and `upper` have n − 1 entries. */
export interface Bands {
  readonly n: number;
  readonly complex: boolean;
  readonly lower: FloatArray;
  readonly diagonal: FloatArray;
  readonly upper: FloatArray;
}

/** P A = L U in LAPACK's format: the multipliers in `lower`, and U in `diagonal`, `upper` and `fill`. */
export interface LuParts extends Bands {
  /** The n − 2 entries of U's second superdiagonal. */
  readonly fill: FloatArray;
  /** 1-based: step i exchanged row i with row pivots[i] − 1, which is i or i + 1. */
  readonly pivots: Int32Array;
}

/** A Hermitian tridiagonal matrix, or the pivots and multipliers of its factorization. */
export interface HermitianBands {
  readonly n: number;
  readonly complex: boolean;
  /** Real, also in a complex matrix. */
  readonly diagonal: FloatArray;
  /** n − 1 entries; entry i joins rows i and i + 1. */
  readonly offDiagonal: FloatArray;
}

export const isSingle = (a: Bands | HermitianBands): boolean => a.diagonal.BYTES_PER_ELEMENT === 4;

/** The largest size that the arrays store as zero: 2⁻¹⁵⁰ in single precision. */
export const vanishing = (a: Bands | HermitianBands): number => (isSingle(a) ? 7.006492321624085e-46 : 0);
