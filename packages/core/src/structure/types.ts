/** What a matrix is. `"hermitian"` covers real symmetric; `"symmetric"` is A = Aᵀ, also when complex. */
export type Structure =
  | "auto"
  | "general"
  | "band"
  | "tridiagonal"
  | "triangular"
  | "hermitian"
  | "symmetric"
  | "positive-definite";

/** Options that describe A. */
export interface StructureOptions<S extends Structure = Structure> {
  /** The structure that A has. It is checked, never assumed. */
  structure?: S | undefined;
  /** Nothing outside this triangle is read. For triangular, Hermitian, symmetric and definite matrices. */
  uplo?: "lower" | "upper" | undefined;
  /** The diagonal of a triangular matrix is taken as ones, and is not read. */
  unitDiagonal?: boolean | undefined;
  /** The number of diagonals below the main one. A non-zero outside them is an error. */
  kl?: number | undefined;
  /** The number of diagonals above the main one. A non-zero outside them is an error. */
  ku?: number | undefined;
}
