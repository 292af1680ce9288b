import { parseError } from "../errors.ts";

export type Symmetry = "general" | "symmetric" | "skew-symmetric" | "hermitian";

/** Receives an entry with 0-based indices. */
export type Visit = (row: number, col: number, re: number, im: number) => void;

const ROOT_EPSILON = 1.4901161193847656e-8;

export function checkSquare(symmetry: Symmetry, rows: number, cols: number, line?: number): void {
  if (symmetry === "general" || rows === cols) return;
  throw parseError(`a ${symmetry} matrix must be square, but the size is ${rows} × ${cols}`, line);
}

/** Checks a diagonal entry against the symmetry. Returns its imaginary part, without a Hermitian one's rounding. */
export function checkDiagonal(symmetry: Symmetry, re: number, im: number, line?: number): number {
  if (symmetry === "skew-symmetric" && (re !== 0 || im !== 0)) {
    throw parseError("the diagonal of a skew-symmetric matrix must be zero", line);
  }
  if (symmetry !== "hermitian") return im;
  if (Math.abs(im) > ROOT_EPSILON * Math.abs(re))
    throw parseError("the diagonal of a Hermitian matrix must be real", line);
  return 0;
}

/** Makes `visit` receive the mirror image of each entry too, as the symmetry defines it. */
export function mirrored(symmetry: Symmetry, visit: Visit): Visit {
  if (symmetry === "general") return visit;
  const negateRe = symmetry === "skew-symmetric";
  const negateIm = symmetry !== "symmetric";
  return (row, col, re, im) => {
    visit(row, col, re, im);
    // 0 − x, since −x would turn a zero into −0.
    if (row !== col) visit(col, row, negateRe ? 0 - re : re, negateIm ? 0 - im : im);
  };
}
