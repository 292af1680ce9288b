// What can be seen in the entries of a matrix, in one pass and without factoring it.
import { eachEntry, type Stored } from "@linsys/core/internal";

export type Symmetry = "symmetric" | "hermitian" | "skew-symmetric" | "none";

export interface Survey {
  nonzeros: number;
  bandwidths: { lower: number; upper: number };
  /** Tridiagonal, apart from one or two corners. */
  cyclic: boolean;
  /** By exact tests. A real symmetric matrix is "symmetric". */
  symmetry: Symmetry;
}

export function survey(a: Stored): Survey {
  const square = a.rows === a.cols;
  let [nonzeros, lower, upper, beyondCyclic] = [0, 0, 0, 0];
  let [symmetric, hermitian, skew] = [square, square && a.complex, square];

  eachEntry(a, (i, j, re, im) => {
    if (re === 0 && im === 0) return;
    nonzeros++;
    lower = Math.max(lower, i - j);
    upper = Math.max(upper, j - i);
    const distance = Math.abs(i - j);
    if (distance > 1 && distance < a.rows - 1) beyondCyclic++;
    if (!(symmetric || hermitian || skew)) return;
    const mirrorRe = a.re(j, i);
    const mirrorIm = a.im(j, i);
    symmetric &&= mirrorRe === re && mirrorIm === im;
    hermitian &&= mirrorRe === re && mirrorIm === -im;
    skew &&= mirrorRe === -re && mirrorIm === -im;
  });

  return {
    nonzeros,
    bandwidths: { lower, upper },
    cyclic: square && a.rows > 4 && beyondCyclic === 0 && Math.max(lower, upper) > 1,
    symmetry: hermitian ? "hermitian" : symmetric ? "symmetric" : skew ? "skew-symmetric" : "none",
  };
}

/** The name of the non-zero pattern. */
export function shapeOf(a: Stored, { bandwidths: { lower, upper }, cyclic }: Survey): string {
  if (a.rows !== a.cols) return "rectangular";
  if (lower === 0 && upper === 0) return "diagonal";
  if (cyclic) return "cyclic tridiagonal";
  if (lower === 0 || upper === 0) return lower === 0 ? "upper triangular" : "lower triangular";
  if (lower === 1 && upper === 1 && a.rows > 2) return "tridiagonal";
  return 2 * (lower + upper) < a.rows ? "band" : "general";
}
