// Lengths and rotations in the plane.
import { complexRotation, type Multiplier, partsOf } from "@linsys/core/internal";
import { writeComplex } from "../blas/rotations.ts";
import { isComplex } from "../runtime/routine.ts";
import type { Complex, SingleCell, SingleComplexCell } from "../runtime/types.ts";
import { rounded, type Typed } from "../runtime/views.ts";

/** ?lapy2. Unlike Math.hypot, it lets a NaN win over an infinity. */
export function hypotenuse(args: Typed & { x: number; y: number }): number {
  const { x, y } = args;
  return Number.isNaN(x) || Number.isNaN(y) ? Number.NaN : rounded(args, Math.hypot(x, y));
}

/** ?lartg. Real or complex, c ≥ 0 and r has the phase of f. */
export function planeRotation(
  args: Typed & { f: Multiplier; g: Multiplier; c: SingleCell; s: SingleComplexCell; r: SingleComplexCell },
): void {
  const read = (value: Multiplier): Complex => {
    const [re, im] = partsOf(value);
    return { re: rounded(args, re), im: rounded(args, im) };
  };
  const rotation = complexRotation(read(args.f), read(args.g));
  args.c[0] = rounded(args, rotation.c);
  for (const key of ["s", "r"] as const) {
    if (isComplex(args.precision)) writeComplex(args, args[key], rotation[key]);
    else args[key][0] = rounded(args, rotation[key].re);
  }
}
