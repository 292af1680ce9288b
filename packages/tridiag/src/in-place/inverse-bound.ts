import { type FloatArray, inSpans, modulus } from "@linsys/core/internal";
import type { LuParts } from "../parts.ts";

function sizeAt(x: FloatArray, i: number, complex: boolean): number {
  return complex ? modulus(x[2 * i], x[2 * i + 1]) : Math.abs(x[i]);
}

/** Uᵀ sums = (1, …, 1), in sizes. */
function throughU(
  { complex, diagonal, upper, fill }: LuParts,
  from: number,
  to: number,
  sums: FloatArray,
): void {
  let near = from > 0 ? +sums[from - 1] : 0;
  let far = from > 1 ? +sums[from - 2] : 0;
  for (let i = from; i < to; i++) {
    const inverse = 1 / sizeAt(diagonal, i, complex);
    const next = i > 0 ? sizeAt(upper, i - 1, complex) : 0;
    const second = i > 1 ? sizeAt(fill, i - 2, complex) : 0;
    const sum = (1 + second * far) * inverse + next * inverse * near;
    far = near;
    sums[i] = near = sum;
  }
}

/** sums ← (L⁻¹P)ᵀ sums, in sizes and but for their order. Returns the largest that it made. */
function throughL(
  { n, complex, lower, pivots }: LuParts,
  from: number,
  to: number,
  sums: FloatArray,
): number {
  const end = n - 1 - to;
  let near = +sums[n - 1 - from];
  let largest = near;
  for (let i = n - 2 - from; i >= end; i--) {
    const sum = sums[i] + sizeAt(lower, i, complex) * near;
    if (!(sum <= largest)) largest = Math.max(largest, sum);
    if (pivots[i] === i + 1) near = sum;
  }
  sums[end] = near;
  return largest;
}

/**
 * An upper bound on ‖A⁻¹‖₁ from factors in double precision: Aᵀx = (1, …, 1) solved with every term taken as adding up.
 * It is close when rows were not exchanged, and may be far too large, or NaN, when many were. `sums` is work space.
 */
export function boundInverse(f: LuParts, sums: FloatArray): number {
  inSpans(0, f.n, 0, (from, to) => throughU(f, from, to, sums));
  let largest = sums[f.n - 1] ?? 0;
  inSpans(0, f.n - 1, 0, (from, to) => {
    largest = Math.max(largest, throughL(f, from, to, sums));
  });
  return largest;
}
