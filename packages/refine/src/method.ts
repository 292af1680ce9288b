// What a matrix structure supplies. Everything else in a checked solve is written once, in this package.
import type { ElementType, Entries, Scaling, Transpose, View } from "@linsys/core/internal";
import type { Determinant } from "./determinant.ts";

/** How a system was solved. Later releases may add methods. */
export type MethodName =
  | "diagonal"
  | "triangular"
  | "lu"
  | "cholesky"
  | "ldl"
  | "band-lu"
  | "band-cholesky"
  | "tridiagonal-lu"
  | "tridiagonal-ldl"
  | "cyclic"
  | "custom";

/** Anything that can solve with a square matrix of order n. */
export interface Solver extends ElementType {
  readonly n: number;
  /** B ← op(A)⁻¹B. B has this element type and contiguous columns. It allocates no typed array after its first call. */
  solve(b: View, transpose: Transpose): void;
  /** ‖A⁻¹‖₁ = ‖A⁻¹‖∞, where the structure gives it exactly for less than an estimate costs. */
  inverseNorm?(): number;
}

/** A factorization of the entries that a method was given. */
export interface Factors extends Solver {
  /** The 1-based pivot that is zero or, for a definite method, not positive; 0 if there is none. */
  readonly info: number;
  /** Multiplies `product` by det A. */
  determinant(product: Determinant): void;
  /** A⁻¹ in full and in fresh storage, where that beats solving with the identity. */
  inverse?(): View;
  /** An upper bound on ‖A⁻¹‖₁ that costs much less than an estimate. A small one spares a checked solve the estimate. */
  inverseBound?(): number;
  /** The largest entry of the upper factor, for a method that has a `stabler` one. */
  largestEntry?(): number;
}

/** Gives a method the arrays for its factors. They are not initialised: they may hold earlier factors. */
export interface Storage {
  /** A column-major matrix. It may lie at an offset in a larger array, and its columns may be padded. */
  matrix(type: ElementType, rows: number, cols: number): View;
  integers(length: number): Int32Array;
  /** Whether the factors are dropped before the call returns, so that they may refer to the caller's arrays. */
  readonly temporary: boolean;
}

/** One way to factor a matrix. */
export interface Method<F extends Factors = Factors> {
  readonly name: MethodName;
  /** How scaling must treat A. `definite` also makes a non-zero `info` mean "not positive definite". */
  readonly kind: "general" | "symmetric" | "definite";
  /** The multiplications in the factorization, as `advance` counts them. */
  work(a: Entries): number;
  /** Copies the entries, which are already scaled, into storage of the given type, and factors them there. */
  factor(a: Entries, type: ElementType, storage: Storage, scaling?: Scaling): F;
  /** Runs a solve whose factors are temporary, giving it the storage on which this method is fastest. */
  scope?<T>(a: Entries, type: ElementType, rightHandSides: number, job: (matrix: Storage["matrix"]) => T): T;
  /** x ← A⁻¹x, unchecked and keeping no factors, or false where it cannot. x is a whole array of doubles, complex if A is. */
  sweep?(a: Entries, x: View): boolean;
  /** Whether factoring in single precision and refining repays itself. */
  readonly mixed?: boolean;
  /** Takes over when a definite method finds that A is not. */
  readonly otherwise?: Method;
  /** Takes over when pivot growth spoils the factors. */
  readonly stabler?: Method;
}
