// Changes of rank one to the L of A = L Lᴴ, in full storage, by plane rotations (Gill, Golub, Murray and Saunders 1974).
// Vectors are contiguous and double precision, and complex if L is.
import { byPrecision, type Columns, modulus } from "@linsys/core/internal";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** Rotates column k of L with w, from the diagonal down, by the rotation that takes (a, re + i·im) to (r, 0). Returns r. */
function rotate(l: Columns, w: Float64Array, k: number, a: number, re: number, im: number): number {
  if (re === 0 && im === 0) return a;
  const r = modulus(a, modulus(re, im));
  const [p, count] = [l.at(k, k), l.rows - k];
  if (l.complex) {
    loopsFor(l).rotateComplex(l.data, p, w, 2 * k, count, a / r, re / r, im / r);
    l.data[p + 1] = 0;
  } else loopsFor(l).rotateReal(l.data, p, w, k, count, a / r, re / r);
  return r;
}

/** L becomes the factor of A + w wᴴ. w is overwritten. */
export function updateCholesky(l: Columns, w: Float64Array): void {
  for (let k = 0; k < l.rows; k++)
    rotate(l, w, k, l.re(k, k), w[l.complex ? 2 * k : k], l.complex ? w[2 * k + 1] : 0);
}

/**
 * L becomes the factor of A − v vᴴ, given p = L⁻¹v and `gap` = 1 − ‖p‖² > 0. The rotations gather the unit vector (√gap, p)
 * into its first element, and so v into `w`, which starts as zeros.
 */
export function downdateCholesky(l: Columns, p: Float64Array, gap: number, w: Float64Array): void {
  for (let k = l.rows - 1, length = Math.sqrt(gap); k >= 0; k--)
    length = rotate(l, w, k, length, -p[l.complex ? 2 * k : k], l.complex ? -p[2 * k + 1] : 0);
}
