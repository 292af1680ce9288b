// LU with partial pivoting, in the formats of LAPACK's gt routines.
import { type FloatArray, type Transpose, type View, vectorView } from "@linsys/core/internal";
import type { Determinant, Factors } from "@linsys/refine/internal";
import { complexLu } from "../loops/complex-lu.ts";
import { complexLu as singleComplexLu } from "../loops/complex-lu.ts?single";
import { realLu } from "../loops/real-lu.ts";
import { realLu as singleRealLu } from "../loops/real-lu.ts?single";
import { inSpans } from "../loops/spans.ts";
import type { Bands, LuParts } from "../parts.ts";
import { REAL, withArrays } from "../workspace.ts";
import { boundInverse } from "./inverse-bound.ts";

function loopsFor({ complex, diagonal }: Bands): typeof complexLu {
  if (diagonal.BYTES_PER_ELEMENT === 4) return complex ? singleComplexLu : singleRealLu;
  return complex ? complexLu : realLu;
}

function eliminate(a: Bands, f: LuParts, b?: FloatArray, y?: FloatArray): number {
  const loops = loopsFor(a);
  let info = 0;
  inSpans(a.n, 1, (from, to) => {
    const zero = loops.eliminate(a, f, from, to, b, y);
    info ||= zero;
  });
  return info;
}

/**
 * Overwrites `f` with the factors of A, which by default is the matrix in `f` itself.
 * Returns the first zero pivot, 1-based, or 0. The factorization completes either way.
 */
export function factorTridiagonal(f: LuParts, a: Bands = f): number {
  return eliminate(a, f);
}

/** B ← op(A)⁻¹B from the factors. B has their element type and contiguous columns. */
export function solveTridiagonal(f: LuParts, b: View, transpose: Transpose = false): void {
  const loops = loopsFor(f);
  const sign = transpose === "conjugate" ? -1 : 1;
  const x = b.data;
  for (let j = 0; j < b.cols; j++) {
    const at = b.at(0, j);
    if (!transpose) inSpans(f.n - 1, 1, (from, to) => loops.solveL(f, from, to, x, at));
    inSpans(f.n, 2, (from, to) => loops.solveU(f, from, to, x, at, x, transpose ? 1 : 0, sign));
    if (transpose) inSpans(f.n - 1, 1, (from, to) => loops.solveLTransposed(f, from, to, x, at, sign));
  }
}

/** Sets x = A⁻¹b in two sweeps, unless it returns a zero pivot. Only U is stored in `f`; y is work space. All three vectors may be one. */
export function sweepTridiagonal(a: Bands, f: LuParts, b: FloatArray, x: FloatArray, y: FloatArray): number {
  const info = eliminate(a, f, b, y);
  if (!info) inSpans(a.n, 2, (from, to) => loopsFor(a).solveU(f, from, to, x, 0, y, 0, 1));
  return info;
}

/** Stands in where a sweep stores no pivots. */
export const NO_PIVOTS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/**
 * B ← A⁻¹B, as ?gtsv: U overwrites A, with its second superdiagonal in `lower`.
 * Returns the first zero pivot, 1-based, or 0; B is then not a solution.
 */
export function factorAndSolveTridiagonal(a: Bands, b: View): number {
  const { n, complex, lower, diagonal, upper } = a;
  if (b.cols === 1) {
    const x = b.data.subarray(b.offset);
    return sweepTridiagonal(
      a,
      { n, complex, lower, diagonal, upper, fill: lower, pivots: NO_PIVOTS },
      x,
      x,
      x,
    );
  }
  return withArrays((borrow) => {
    const f = { n, complex, lower: borrow(b, n), diagonal, upper, fill: lower, pivots: new Int32Array(n) };
    const info = factorTridiagonal(f, a);
    if (!info) solveTridiagonal(f, b);
    return info;
  });
}

/** The factors as a solver, for condition estimates and refinement. */
export class TridiagonalLu implements Factors {
  readonly n: number;
  readonly complex: boolean;
  readonly single: boolean;

  constructor(
    readonly parts: LuParts,
    readonly info = 0,
  ) {
    this.n = parts.n;
    this.complex = parts.complex;
    this.single = parts.diagonal.BYTES_PER_ELEMENT === 4;
  }

  solve(b: View, transpose: Transpose): void {
    solveTridiagonal(this.parts, b, transpose);
  }

  inverseBound(): number {
    if (this.single) return Number.POSITIVE_INFINITY;
    return withArrays((borrow) => boundInverse(this.parts, borrow(REAL, this.n)));
  }

  determinant(product: Determinant): void {
    product.multiplyAll(vectorView(this.parts.diagonal, this.complex, this.n));
    product.permute(this.parts.pivots, this.n);
  }
}
