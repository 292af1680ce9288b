// The types of `leastSquares`, `qr`, `nullSpace` and `pseudoInverse`.
import type {
  DenseMatrix,
  IsComplex,
  MatrixInput,
  Output,
  RightHandSide,
  Solution,
  Transpose,
  VectorInput,
} from "@linsys/core";
import type { PerRightHandSide } from "@linsys/refine";

/** Options of everything that decides a rank. */
export interface RankOptions {
  /**
   * With the columns scaled to equal norms, a singular value counts as zero up to this fraction of the largest.
   * The default is max(rows, cols) · ε. Raise it for data with fewer digits.
   */
  tolerance?: number | undefined;
  /** `"double"` is the default, whatever the input's type. `"single"` has about 7 digits, and ε = 2⁻²³. */
  precision?: "double" | "single" | undefined;
  /** Called with the fraction of the work done. An exception thrown from it cancels the call. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** Options of one solve with a QR factorization. */
export interface QrSolveOptions {
  /** `false` skips refinement, and with it the error bound. */
  check?: boolean | undefined;
  /** Receives x. */
  out?: Output | undefined;
  /** Called with the fraction of the work done. An exception thrown from it cancels the call. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** Options of `leastSquares`. */
export interface LeastSquaresOptions extends RankOptions, QrSolveOptions {
  /** One for each row, which multiplies its squared residual: 1 ÷ its variance. A weight of 0 leaves the row out. */
  weights?: VectorInput | undefined;
  /** Adds damping² ‖x‖² to what is minimised, as in ridge regression and Levenberg-Marquardt. */
  damping?: number | undefined;
}

/** A least-squares solution, with how far it can be trusted. */
export interface LeastSquaresResult<X = unknown, E = number | number[]> {
  /** The shortest of the minimisers. */
  x: X;
  /** How many columns are independent. Damping makes them all so, unless it is lost in rounding. */
  rank: number;
  /** √(Σ wᵢ |(A x − b)ᵢ|²). */
  residualNorm: E;
  /** An estimate of the smallest singular value that counts over the largest, in the scaled matrix. */
  rcond: number;
  /**
   * A bound on max|x − x*| ÷ max|x*|. For full rank, x* is the exact solution for the data as given. Otherwise it is that
   * for a matrix of this rank within the tolerance of A. It is Infinity with `check: false`.
   */
  forwardError: E;
}

/** The type of `leastSquares`. */
export interface LeastSquares {
  /** Finds x in `out`, or throws a `LinsysError` and leaves `out` as it was. */
  <B extends RightHandSide, O extends Output>(
    a: MatrixInput,
    b: B,
    options: LeastSquaresOptions & { out: O },
  ): LeastSquaresResult<O, PerRightHandSide<B>>;
  /** Finds the shortest x that minimises Σ wᵢ |(A x − b)ᵢ|² + damping² ‖x‖², in the form of b. */
  <A extends MatrixInput, B extends RightHandSide>(
    a: A,
    b: B,
    options?: LeastSquaresOptions,
  ): LeastSquaresResult<Solution<IsComplex<A>, B>, PerRightHandSide<B>>;
}

/** Options of `qr`. */
export interface QrOptions extends RankOptions {
  /** Takes the longest remaining column at each step, so that the diagonal of R falls in magnitude. */
  pivot?: boolean | undefined;
}

/** A[i][permutation[j]] = (Q R)[i][j], for an m×n matrix. `C` says whether it is complex. */
export interface Qr<C extends boolean = boolean> {
  readonly rows: number;
  readonly cols: number;
  /** Without `pivot`, it is 0, 1, 2, …. */
  readonly permutation: number[];
  /** The rank as `leastSquares` decides it, with or without `pivot`. */
  readonly rank: number;
  /** The first min(m, n) columns of Q, or with `full` all m. They are orthonormal. */
  q(options?: { full?: boolean | undefined }): DenseMatrix<C>;
  /** The first min(m, n) rows of R, or with `full` all m. It is upper triangular, and its real diagonal may be negative. */
  r(options?: { full?: boolean | undefined }): DenseMatrix<C>;
  /** The x of `leastSquares`, into `out`. */
  solve<O extends Output>(b: RightHandSide, options: QrSolveOptions & { out: O }): O;
  /** The x of `leastSquares`. */
  solve<B extends RightHandSide, X extends Solution<C, B> = Solution<C, B>>(
    b: B,
    options?: QrSolveOptions,
  ): X;
  /** Q c, Qᵀc for `true` or Qᴴc for `"conjugate"`, without forming the m×m matrix Q. For Q c, c may have min(m, n) rows. */
  multiplyQ<B extends RightHandSide, X extends Solution<C, B> = Solution<C, B>>(
    c: B,
    options?: { transpose?: Transpose | undefined },
  ): X;
  /** (AᴴA)⁻¹, in the order of the columns of A. It throws `singular` unless they are independent. */
  covariance(): DenseMatrix<C>;
}
