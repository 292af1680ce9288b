import { type FloatArray, inSpans, type Transpose, type View, type Workspace } from "@linsys/core/internal";
import type { Bands, LuParts } from "../storage.ts";
import { factorTridiagonal, loopsFor } from "./factor.ts";

/** Longer than the usual span, which is slower with several columns. */
const SOLVE_SPAN = 1024;

/** B ← op(A)⁻¹B from the factors. B has their element type and contiguous columns. */
export function solveTridiagonal(space: Workspace, f: LuParts, b: View, transpose: Transpose = false): void {
  const loops = loopsFor(f);
  const sign = transpose === "conjugate" ? -1 : 1;
  const x = b.data;
  // Every column takes a span of the factors while that is in the cache.
  const pass = (steps: number, work: number, run: (from: number, to: number, at: number) => void): void => {
    const everyColumn = (from: number, to: number): void => {
      for (let j = 0; j < b.cols; j++) run(from, to, b.at(0, j));
    };
    inSpans(space, 0, steps, work * b.cols, everyColumn, false, SOLVE_SPAN);
  };
  if (!transpose) pass(f.n - 1, 1, (from, to, at) => loops.solveL(f, from, to, x, at));
  pass(f.n, 2, (from, to, at) => loops.solveU(f, from, to, x, at, transpose ? 1 : 0, sign));
  if (transpose) pass(f.n - 1, 1, (from, to, at) => loops.solveLTransposed(f, from, to, x, at, sign));
}

const NO_PIVOTS = /* @__PURE__ */ new Int32Array(0);

/** x ← A⁻¹x in two sweeps; otherwise as `factorAndSolveTridiagonal`. */
export function sweepTridiagonal(
  space: Workspace,
  { n, complex, lower, diagonal, upper }: Bands,
  x: FloatArray,
): number {
  const f = { n, complex, lower, diagonal, upper, fill: lower, pivots: NO_PIVOTS };
  return (
    factorTridiagonal(space, f, x) ||
    inSpans(space, 0, n, 2, (from, to) => loopsFor(f).solveU(f, from, to, x, 0, 0, 1))
  );
}

/**
 * B ← A⁻¹B, as ?gtsv: U overwrites A, with its second superdiagonal in `lower`.
 * Returns the first zero pivot, 1-based, or 0; B is then not a solution.
 */
export function factorAndSolveTridiagonal(space: Workspace, a: Bands, b: View): number {
  const { n, complex, lower, diagonal, upper } = a;
  if (b.cols === 1) return sweepTridiagonal(space, a, b.data.subarray(b.offset));
  const f = { n, complex, lower, diagonal, upper, fill: space.array(b, n), pivots: space.integers(n) };
  const info = factorTridiagonal(space, f);
  if (!info) solveTridiagonal(space, f, b);
  lower.set(f.fill.subarray(0, Math.max(0, n - 2) * (complex ? 2 : 1)));
  return info;
}
