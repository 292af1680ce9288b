import { exponentOf, timesPowerOfTwo } from "@linsys/core/internal";
import type { Determinant } from "@linsys/refine/internal";
import type { Complex } from "../runtime/types.ts";
import { checkOutput, type IntegerOutput, type RealOutput } from "./arguments.ts";
import { stop } from "./error.ts";

/** Receives a determinant's fraction at index 0, as `{ re, im }` for a complex matrix. */
export type FractionOutput = RealOutput | Complex[] | (number | Complex)[];

/**
 * Checks `det_frac` and `det_exp`. @returns What stores a determinant as det_frac · 2^det_exp. As with Fortran's
 * FRACTION, the larger part of det_frac lies in [½, 1), and zero has the exponent 0.
 */
export function determinantWriter(
  fraction: FractionOutput | undefined,
  exponent: IntegerOutput | undefined,
  complex: boolean,
): (determinant: Determinant) => void {
  if (fraction === undefined || exponent === undefined)
    stop(305, "det_frac and det_exp must be given together");
  if (complex && !Array.isArray(fraction))
    stop(301, "det_frac must be a plain array, since the matrix is complex");
  checkOutput("det_frac", fraction, 1, 302);
  checkOutput("det_exp", exponent, 1, 302, true);
  return (determinant) => {
    const size = Math.max(Math.abs(determinant.re), Math.abs(determinant.im));
    const shift = size > 0 && Number.isFinite(size) ? exponentOf(size) + 1 : 0;
    const [re, im] = [determinant.re, determinant.im].map((part) => timesPowerOfTwo(part, -shift) + 0);
    fraction[0] = complex ? { re, im } : re;
    exponent[0] = size === 0 ? 0 : determinant.exponent + shift;
  };
}
