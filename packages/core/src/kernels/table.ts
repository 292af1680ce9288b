import type { View } from "../storage/view.ts";

/** A triangle of a block, diagonal included. */
export type Part = "lower" | "upper";

/**
 * The block operations that algorithms are written on. Only they know the element type.
 * The views of one call share a type, may have any strides, and may be empty. A complex scalar is
 * two arguments. Pivots are 1-based, as in LAPACK.
 */
export interface Kernels {
  /** The most columns that `factorPanel` takes. */
  readonly panelWidth: number;
  /** The largest triangle that `solveLower` takes. */
  readonly triangleOrder: number;

  /** C += (re + i·im) A B, in all of C or in one triangle. It is also the matrix-vector product, axpy and dot. */
  addProduct(c: View, a: View, b: View, re: number, im: number, part?: Part): void;
  /** B ← L⁻¹B. Nothing above the diagonal of L matters, nor a unit diagonal. */
  solveLower(l: View, b: View, unitDiagonal: boolean): void;
  /**
   * LU with partial pivoting of a panel with no more columns than rows, whose first row is row `at` of the whole
   * matrix. It sets pivots[at + j], and returns the 1-based column of the first zero pivot, or 0.
   */
  factorPanel(a: View, pivots: Int32Array, at: number): number;
  /** Swaps row i with row pivots[i] − 1, for from ≤ i < to, ascending unless `backward`. */
  swapRows(a: View, pivots: Int32Array, from: number, to: number, backward?: boolean): void;
  /** The index of the first largest |re| + |im| in a vector, or 0 if it is empty. */
  largest(x: View): number;
  /** A ← (re + i·im) A. */
  scale(a: View, re: number, im: number): void;
  /** A ← A ÷ (re + i·im). It divides, since the reciprocal of a tiny pivot overflows. */
  divide(a: View, re: number, im: number): void;
  /** Copies a block; `from` may be conjugated. */
  copy(to: View, from: View): void;
  /** Exchanges two blocks. */
  swap(x: View, y: View): void;
  /** The whole of hermitian's `factorCholeskyWith`, in a native library. `undefined` declines, with A unchanged. */
  factorCholesky?(a: View): number | undefined;
  /** The same for its `factorLdlWith`. */
  factorLdl?(a: View, upper: boolean, pivots: Int32Array, hermitian: boolean): number | undefined;
  /** B ← A⁻¹B from those factors, in a native library. `false` declines, with B unchanged. */
  solveLdl?(factors: View, upper: boolean, pivots: Int32Array, hermitian: boolean, b: View): boolean;
  /**
   * At most 1024 steps of band LU in real double precision, on storage of the workspace: `a` starts at diagonal entry
   * `at`, and the matrix goes on for kl + ku + 1 rows and columns after the last step. Earlier pivot rows reach `reach`
   * columns past the first. It sets pivots[at + j], and returns the 1-based step of the first zero pivot, or 0.
   */
  eliminateBand?(
    a: View,
    kl: number,
    ku: number,
    reach: number,
    steps: number,
    pivots: Int32Array,
    at: number,
  ): number;
  /** The same for band Cholesky. It stops at a pivot that is not positive, and returns its 1-based step, or 0. */
  choleskyBand?(a: View, width: number, upper: boolean, steps: number): number;
  /**
   * b ← A⁻¹b for a multiple of 4 small systems in real double precision, consecutive in two contiguous vectors, each A
   * row by row. A singular one gets a non-finite x. Only kernels that can solve several at once have it.
   */
  solveSystems?(a: View, b: View, n: number): void;
}
