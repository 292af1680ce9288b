// LU with partial pivoting, in the formats of LAPACK's gt routines.
import {
  type FloatArray,
  inSpans,
  type Transpose,
  type View,
  vectorView,
  withArrays,
} from "@linsys/core/internal";
import { type Determinant, StoredFactors } from "@linsys/refine/internal";
import { complexLu } from "../loops/complex-lu.ts";
import { complexLu as singleComplexLu } from "../loops/complex-lu.ts?single";
import { realLu } from "../loops/real-lu.ts";
import { realLu as singleRealLu } from "../loops/real-lu.ts?single";
import { type Bands, isSingle, type LuParts, vanishing } from "../parts.ts";
import { boundInverse } from "./inverse-bound.ts";

function loopsFor(a: Bands): typeof complexLu {
  if (isSingle(a)) return a.complex ? singleComplexLu : singleRealLu;
  return a.complex ? complexLu : realLu;
}

/** The last pivot, 1-based, if it is zero. */
function lastZero({ n, complex, diagonal }: Bands): number {
  const p = complex ? 2 * n - 2 : n - 1;
  return diagonal[p] === 0 && diagonal[p + +complex] === 0 ? n : 0;
}

function eliminate(f: LuParts, x?: FloatArray): number {
  if (f.n === 0) return 0;
  const loops = loopsFor(f);
  const zero = vanishing(f);
  const info = inSpans(0, f.n - 1, 1, (from, to) => loops.eliminate(f, from, to, zero, x));
  if (!x) f.pivots[f.n - 1] = f.n;
  return info || lastZero(f);
}

/** Overwrites the matrix in `f` with its factors. Returns the first zero pivot, 1-based, or 0; it completes either way. */
export function factorTridiagonal(f: LuParts): number {
  return eliminate(f);
}

/** Longer than the usual span, which is slower with several columns. */
const SOLVE_SPAN = 1024;

/** B ← op(A)⁻¹B from the factors. B has their element type and contiguous columns. */
export function solveTridiagonal(f: LuParts, b: View, transpose: Transpose = false): void {
  const loops = loopsFor(f);
  const sign = transpose === "conjugate" ? -1 : 1;
  const x = b.data;
  // Every column takes a span of the factors while that is in the cache.
  const pass = (steps: number, work: number, run: (from: number, to: number, at: number) => void): void => {
    const everyColumn = (from: number, to: number): void => {
      for (let j = 0; j < b.cols; j++) run(from, to, b.at(0, j));
    };
    inSpans(0, steps, work * b.cols, everyColumn, false, SOLVE_SPAN);
  };
  if (!transpose) pass(f.n - 1, 1, (from, to, at) => loops.solveL(f, from, to, x, at));
  pass(f.n, 2, (from, to, at) => loops.solveU(f, from, to, x, at, transpose ? 1 : 0, sign));
  if (transpose) pass(f.n - 1, 1, (from, to, at) => loops.solveLTransposed(f, from, to, x, at, sign));
}

const NO_PIVOTS = /* @__PURE__ */ new Int32Array(0);

/** x ← A⁻¹x in two sweeps; otherwise as `factorAndSolveTridiagonal`. */
export function sweepTridiagonal({ n, complex, lower, diagonal, upper }: Bands, x: FloatArray): number {
  const f = { n, complex, lower, diagonal, upper, fill: lower, pivots: NO_PIVOTS };
  return eliminate(f, x) || inSpans(0, n, 2, (from, to) => loopsFor(f).solveU(f, from, to, x, 0, 0, 1));
}

/**
 * B ← A⁻¹B, as ?gtsv: U overwrites A, with its second superdiagonal in `lower`.
 * Returns the first zero pivot, 1-based, or 0; B is then not a solution.
 */
export function factorAndSolveTridiagonal(a: Bands, b: View): number {
  const { n, complex, lower, diagonal, upper } = a;
  if (b.cols === 1) return sweepTridiagonal(a, b.data.subarray(b.offset));
  return withArrays((borrow) => {
    const f = { n, complex, lower, diagonal, upper, fill: borrow(b, n), pivots: new Int32Array(n) };
    const info = factorTridiagonal(f);
    if (!info) solveTridiagonal(f, b);
    lower.set(f.fill.subarray(0, Math.max(0, n - 2) * (complex ? 2 : 1)));
    return info;
  });
}

/** The factors as a solver, for condition estimates and refinement. */
export class TridiagonalLu extends StoredFactors {
  constructor(
    readonly parts: LuParts,
    readonly info = 0,
  ) {
    super(parts.n, { complex: parts.complex, single: isSingle(parts) });
  }

  solve(b: View, transpose: Transpose): void {
    solveTridiagonal(this.parts, b, transpose);
  }

  inverseBound(): number {
    if (this.single) return Number.POSITIVE_INFINITY;
    return withArrays((borrow) =>
      boundInverse(this.parts, borrow({ complex: false, single: false }, this.n)),
    );
  }

  determinant(product: Determinant): void {
    product.multiplyAll(vectorView(this.parts.diagonal, this.complex, this.n));
    product.permute(this.parts.pivots, this.n);
  }
}
