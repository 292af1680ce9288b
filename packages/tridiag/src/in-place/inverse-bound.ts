import { type FloatArray, modulus } from "@linsys/core/internal";
import type { LuParts } from "../parts.ts";

function sizeAt(x: FloatArray, i: number, complex: boolean): number {
  return complex ? modulus(x[2 * i], x[2 * i + 1]) : Math.abs(x[i]);
}

/**
 * An upper bound on ‖A⁻¹‖₁ from factors in double precision: Aᵀx = (1, …, 1) solved with every term taken as adding up.
 * It is close when rows were not exchanged, and may be far too large, or NaN, when many were. `sums` is work space.
 */
export function boundInverse(f: LuParts, sums: FloatArray): number {
  const { n, complex, lower, diagonal, upper, fill, pivots } = f;
  let near = 0;
  let far = 0;
  for (let i = 0; i < n; i++) {
    const inverse = 1 / sizeAt(diagonal, i, complex);
    const first = i > 0 ? sizeAt(upper, i - 1, complex) : 0;
    const second = i > 1 ? sizeAt(fill, i - 2, complex) : 0;
    const sum = (1 + second * far) * inverse + first * inverse * near;
    far = near;
    sums[i] = near = sum;
  }
  let largest = near;
  for (let i = n - 2; i >= 0; i--) {
    const sum = sums[i] + sizeAt(lower, i, complex) * near;
    if (!(sum <= largest)) largest = Math.max(largest, sum);
    if (pivots[i] === i + 1) near = sum;
  }
  return largest;
}
