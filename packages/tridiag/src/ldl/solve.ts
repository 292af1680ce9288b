import {
  type FloatArray,
  inSpans,
  modulus,
  type View,
  vectorView,
  type Workspace,
} from "@linsys/core/internal";
import type { HermitianBands } from "../storage.ts";
import { factorDefinite, loopsFor } from "./factor.ts";

/** From this order on, saving b for a failure costs less than a third sweep. */
const SWEEP_FROM = 2048;

/** x ← M⁻ᴴD⁻¹x, from slot `at` on. */
function outward(
  space: Workspace,
  f: HermitianBands,
  middle: number,
  x: FloatArray,
  at: number,
  sign: number,
): void {
  const width = f.complex ? 2 : 1;
  for (let p = at + middle * width, end = p + width; p < end; p++) x[p] /= f.diagonal[middle];
  inSpans(space, 0, middle, (2 * f.n) / middle, (from, to) =>
    loopsFor(f).outward(f, middle, from, to, x, at, sign),
  );
}

/**
 * B ← A⁻¹B from the factors. B has their element type and contiguous columns.
 * `upper` says that the off-diagonal was the one above the diagonal, so that A = Uᴴ D U.
 */
export function solveDefinite(
  space: Workspace,
  f: HermitianBands,
  b: View,
  upper = false,
  middle = f.n - 1,
): void {
  const sign = upper ? -1 : 1;
  for (let j = 0; f.n > 0 && j < b.cols; j++) {
    const at = b.at(0, j);
    inSpans(space, 0, middle, f.n / middle, (from, to) =>
      loopsFor(f).inward(f, middle, from, to, b.data, at, sign),
    );
    outward(space, f, middle, b.data, at, sign);
  }
}

/** Factors a real A of order 1 or more in place, and sets x ← A⁻¹x, in two sweeps. A failure overwrites part of x. */
export function sweepDefinite(space: Workspace, a: HermitianBands, middle: number, x: FloatArray): number {
  const info = factorDefinite(space, a, middle, x);
  if (!info) outward(space, a, middle, x, 0, 1);
  return info;
}

/**
 * Factors A in place, sets B ← A⁻¹B, and returns what `factorDefinite` does. If that is not 0, B is unchanged where
 * middle = n − 1, as ?ptsv leaves it; the two-ended form may have overwritten part of it.
 */
export function factorAndSolveDefinite(
  space: Workspace,
  a: HermitianBands,
  b: View,
  middle = a.n - 1,
): number {
  if (a.complex || b.cols !== 1 || a.n < SWEEP_FROM) {
    const info = factorDefinite(space, a, middle);
    if (!info) solveDefinite(space, a, b, false, middle);
    return info;
  }
  const x = b.data.subarray(b.offset, b.offset + a.n);
  const saved = middle === a.n - 1 ? space.array(b, a.n) : undefined;
  saved?.set(x);
  const info = sweepDefinite(space, a, middle, x);
  if (info && saved) x.set(saved);
  return info;
}

/**
 * v ← |A⁻¹| v, exactly. A diagonal similarity of signs makes every off-diagonal entry negative, and the inverse of that
 * matrix is |A⁻¹| (Higham 1986). It is not finite unless D is positive.
 */
export function timesInverseSizes(
  space: Workspace,
  f: HermitianBands,
  v: Float64Array,
  middle = f.n - 1,
): void {
  const { n, complex, diagonal, offDiagonal: from } = f;
  const mark = space.mark();
  const [pivots, offDiagonal] = [space.doubles(n), space.doubles(n)];
  for (let i = 0; i < n; i++) {
    pivots[i] = Math.max(0, diagonal[i]);
    if (i < n - 1) offDiagonal[i] = complex ? -modulus(from[2 * i], from[2 * i + 1]) : -Math.abs(from[i]);
  }
  solveDefinite(
    space,
    { n, complex: false, diagonal: pivots, offDiagonal },
    vectorView(v, false, n),
    false,
    middle,
  );
  space.release(mark);
}
