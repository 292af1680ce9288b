// LU with partial pivoting, in the formats of LAPACK's gt routines.
import { byPrecision, type FloatArray, inSpans, type Workspace } from "@linsys/core/internal";
import { type Bands, isSingle, type LuParts, vanishing } from "../storage.ts";
import { loops as complexLoops } from "./complex-loops.ts";
import { loops as singleComplexLoops } from "./complex-loops.ts?single";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const real = /* @__PURE__ */ byPrecision<typeof complexLoops>(loops, singleLoops);
const complex = /* @__PURE__ */ byPrecision(complexLoops, singleComplexLoops);

export const loopsFor = (a: Bands): typeof complexLoops =>
  (a.complex ? complex : real)({ single: isSingle(a) });

/** The last pivot, 1-based, if it is zero. */
function lastZero({ n, complex, diagonal }: Bands): number {
  const p = complex ? 2 * n - 2 : n - 1;
  return diagonal[p] === 0 && diagonal[p + +complex] === 0 ? n : 0;
}

/**
 * Overwrites the matrix in `f` with its factors. Returns the first zero pivot, 1-based, or 0; it completes either way.
 * Given x, it sets x ← L⁻¹P x instead of storing L and P, and leaves U's second superdiagonal in `lower`.
 */
export function factorTridiagonal(space: Workspace, f: LuParts, x?: FloatArray): number {
  if (f.n === 0) return 0;
  const { eliminate } = loopsFor(f);
  const zero = vanishing(f);
  const info = inSpans(space, 0, f.n - 1, 1, (from, to) => eliminate(f, from, to, zero, x));
  if (!x) f.pivots[f.n - 1] = f.n;
  return info || lastZero(f);
}
