import type { MethodName } from "@linsys/refine";

const DESCRIPTIONS: Partial<Record<MethodName, string>> = {
  diagonal: "division by the diagonal",
  triangular: "triangular substitution",
  lu: "LU with pivoting",
  cholesky: "Cholesky, for a positive definite matrix",
  ldl: "LDL with pivoting, for a symmetric or Hermitian matrix",
  "band-lu": "band LU with pivoting",
  "band-cholesky": "band Cholesky, for a positive definite matrix",
  "tridiagonal-lu": "tridiagonal LU with pivoting",
  "tridiagonal-ldl": "tridiagonal LDL, for a positive definite matrix",
  cyclic: "elimination for a cyclic tridiagonal matrix",
  "sparse-lu": "sparse LU with pivoting",
  "sparse-cholesky": "sparse Cholesky, for a positive definite matrix",
  "sparse-ldl": "sparse LDL with pivoting, for a symmetric or Hermitian matrix",
};

/** The library's name for a method, in words. */
export function describeMethod(method: MethodName): string {
  return DESCRIPTIONS[method] ?? method;
}
