// Definite matrices: L D Lᴴ in the format of LAPACK's pt routines, and for real ones the two-ended M D Mᵀ.
// `middle` is the 0-based row at which elimination ends: n − 1 for the first, `twoEnded(n)` for the second.
// Above that row the multipliers lie below the diagonal of M, and below it they lie above.
import { byPrecision, type FloatArray, inSpans, type Workspace } from "@linsys/core/internal";
import { type HermitianBands, isSingle, vanishing } from "../storage.ts";
import { loops as complexLoops } from "./complex-loops.ts";
import { loops as singleComplexLoops } from "./complex-loops.ts?single";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

type Loops = Pick<typeof loops, "eliminate"> & Omit<typeof complexLoops, "eliminate">;

const real = /* @__PURE__ */ byPrecision<Loops>(loops, singleLoops);
const complex = /* @__PURE__ */ byPrecision<Loops>(complexLoops, singleComplexLoops);

export const loopsFor = (a: HermitianBands): Loops => (a.complex ? complex : real)({ single: isSingle(a) });

/** The row at which elimination from both ends meets. */
export function twoEnded(n: number): number {
  return n >> 1;
}

/**
 * Overwrites the matrix with its pivots and multipliers. It stops at a pivot that is not positive, which it leaves in
 * `diagonal`, and returns its 1-based row; otherwise 0. Given a real x, it also sets x ← M⁻¹x.
 */
export function factorDefinite(
  space: Workspace,
  f: HermitianBands,
  middle = f.n - 1,
  x?: FloatArray,
): number {
  const zero = vanishing(f);
  const { eliminate } = loopsFor(f);
  const info = inSpans(
    space,
    0,
    middle,
    f.n / middle,
    (from, to) => eliminate(f, middle, from, to, zero, x),
    true,
  );
  return info || (f.n === 0 || f.diagonal[middle] > 0 ? 0 : middle + 1);
}
