// The types of `solve`, `solveWithBounds` and `factor`, which every structure package shares.
import type {
  DenseMatrix,
  IndexList,
  IsComplex,
  MatrixInput,
  Output,
  RightHandSide,
  Scalar,
  Solution,
  Structure,
  StructureOptions,
  Transpose,
  VectorInput,
} from "@linsys/core";
import type { DeterminantParts } from "./determinant.ts";
import type { MethodName } from "./method.ts";

export type { Structure };

/**
 * - `"double"`: the default, whatever the input's type.
 * - `"single"`: about 7 digits, and up to twice as fast.
 * - `"mixed"`: factors in single precision and refines to double; falls back to `"double"` where that fails.
 * - `"extra"`: refines beyond double precision, so that x is right to the last bit of its largest entry.
 */
export type Precision = "double" | "single" | "mixed" | "extra";

/** How to order the unknowns of a sparse matrix, or the order itself: the unknown that is eliminated first, second and so on. */
export type Ordering = "auto" | "natural" | "minimum-degree" | "nested-dissection" | IndexList;

interface CommonOptions {
  /** `false` only factors and substitutes: no scaling, condition estimate or residual. */
  check?: boolean | undefined;
  /** Called with the fraction of the work done. An exception thrown from it cancels the call. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** Options that describe A and how to factor it. */
export interface FactorOptions<S extends Structure = Structure> extends CommonOptions, StructureOptions<S> {
  precision?: Precision | undefined;
  /** For the sparse methods, in `linsys` and `@linsys/sparse` only. The default, `"auto"`, picks by predicted work. */
  ordering?: Ordering | undefined;
}

/** Options of one solve with factors that exist. */
export interface SubstituteOptions extends CommonOptions {
  /** `true` solves with Aᵀ, and `"conjugate"` with Aᴴ. */
  transpose?: Transpose | undefined;
  /** `"right"` solves X A = B. */
  side?: "left" | "right" | undefined;
  /** Receives x and is returned. It may be b itself. */
  out?: Output | undefined;
}

/** Options of `solve`. */
export interface SolveOptions<S extends Structure = Structure> extends FactorOptions<S>, SubstituteOptions {}

/** Options of `solveWithBounds`. */
export interface BoundsOptions<S extends Structure = Structure> extends Omit<SolveOptions<S>, "check"> {
  /** What `factor` gave for the same matrix, so that it is not factored again. */
  factors?: Factorization | undefined;
}

/** A number for a vector b, and one for each right-hand side of a matrix b. */
export type PerRightHandSide<B> = B extends VectorInput
  ? number
  : B extends readonly unknown[] | { rows: number } | { to2DArray(): unknown }
    ? number[]
    : number | number[];

/** A solution, with how far it can be trusted. */
export interface Bounded<X = unknown, E = number | number[]> {
  x: X;
  /** An estimate of 1 ÷ the condition number of the equilibrated matrix: near 1 is good, near ε is hopeless. */
  rcond: number;
  /** A bound on max|x − x*| ÷ max|x*|, where x* solves the system exactly as given. It is Infinity if there is none. */
  forwardError: E;
  /**
   * An estimate of Skeel's condition number, ‖ |A⁻¹| (|A||x| + |b|) ‖∞ ÷ ‖x‖∞. If each entry of A and b is uncertain by a
   * fraction δ, then x is uncertain by up to δ · `condition` of its largest entry.
   */
  condition: E;
  /** The smallest relative change to the entries of A and b for which x is exact. */
  backwardError: E;
  /** Whether `solve` would have thrown `ill-conditioned`. */
  illConditioned: boolean;
  /** Where it would: up to ten unknowns that are least determined, 0-based. */
  unknowns?: number[];
  method: MethodName;
  /** The precision that was used. */
  precision: Precision;
  /** With `precision: "extra"` only: whether refinement reached the last bit. */
  converged?: boolean;
}

/** A factored matrix. `C` says whether it is complex. */
export interface Factorization<C extends boolean = boolean> {
  /** The order of the matrix. */
  readonly n: number;
  readonly method: MethodName;
  /** The precision that is used. */
  readonly precision: Precision;
  /** The entries in the factors, with the diagonal once. */
  readonly nonzeros: number;
  /** Whether a pivot is exactly zero. */
  readonly singular: boolean;
  /**
   * Whether A is singular to working precision: rounding could show in the first four digits of its determinant.
   * Where this is false, `det()` has four digits and an inertia is exact.
   */
  readonly illConditioned: boolean;
  /** Solves A x = b into `out`. */
  solve<O extends Output>(b: RightHandSide, options: SubstituteOptions & { out: O }): O;
  /** Solves A x = b. It throws as `solve` does, unless `check` is false. */
  solve<B extends RightHandSide, X extends Solution<C, B> = Solution<C, B>>(
    b: B,
    options?: SubstituteOptions,
  ): X;
  /** An estimate of 1 ÷ the condition number of A as given, in the 1-norm or the ∞-norm. */
  rcond(norm?: "one" | "inf" | "1" | 1): number;
  det(): DeterminantParts<Scalar<C>>;
  /** A⁻¹. It throws as `solve` does, unless `check` is false. */
  inverse(options?: CommonOptions): DenseMatrix<C>;
  /** Factors another matrix of the same order, real or complex as the first is, with the same options and storage. */
  refactor<A extends MatrixInput>(next: A & ([IsComplex<A> & C] extends [never] ? never : unknown)): this;
}

/** The type of a package's `solve`. */
export interface Solve<S extends Structure> {
  /** Solves A x = b into `out`, or throws a `LinsysError` and leaves `out` as it was. */
  <O extends Output>(a: MatrixInput, b: RightHandSide, options: SolveOptions<S> & { out: O }): O;
  /** Solves A x = b. Returns a trustworthy x in the form of b, or throws a `LinsysError`. */
  <
    A extends MatrixInput,
    B extends RightHandSide,
    X extends Solution<IsComplex<A>, B> = Solution<IsComplex<A>, B>,
  >(
    a: A,
    b: B,
    options?: SolveOptions<S>,
  ): X;
}

/** The type of a package's `solveWithBounds`. */
export interface SolveWithBounds<S extends Structure> {
  /** Solves A x = b into `out`, refines x, and bounds its errors. */
  <B extends RightHandSide, O extends Output>(
    a: MatrixInput,
    b: B,
    options: BoundsOptions<S> & { out: O },
  ): Bounded<O, PerRightHandSide<B>>;
  /** Solves A x = b, refines x, and bounds its errors. An ill-conditioned system is reported, not thrown. */
  <A extends MatrixInput, B extends RightHandSide>(
    a: A,
    b: B,
    options?: BoundsOptions<S>,
  ): Bounded<Solution<IsComplex<A>, B>, PerRightHandSide<B>>;
}

/** The type of a package's `factor`. */
export type Factor<S extends Structure> = <A extends MatrixInput>(
  a: A,
  options?: FactorOptions<S>,
) => Factorization<IsComplex<A>>;

/** What `factor`, `lu`, `cholesky` and their like return. */
export interface Saveable {
  solve(b: never, options: never): unknown;
}

/** The type of `serialize`. */
export type Serialize = (f: Saveable) => Uint8Array<ArrayBuffer>;

/** The type of `restore`. It gives the kind of object that was saved: name that, as in `restore<Cholesky<false>>(bytes)`. */
export type Restore<Usual extends Saveable = Factorization> = <F extends Saveable = Usual>(
  bytes: ArrayBufferView | ArrayBufferLike,
) => F;
