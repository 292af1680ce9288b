import { epsilon, smallestNormal } from "@linsys/core/internal";
import type { Typed } from "../runtime/views.ts";

export const LARGEST_SINGLE = 3.4028234663852886e38;

/** slamch and dlamch. Exponents follow Fortran's model, whose fractions lie from ½ to 1. */
export function machineConstant({ precision, cmach }: Typed & { cmach: string }): number {
  const single = precision === "s";
  const constants: Record<string, number> = {
    E: epsilon(single) / 2,
    P: epsilon(single),
    S: smallestNormal(single),
    U: smallestNormal(single),
    O: single ? LARGEST_SINGLE : Number.MAX_VALUE,
    B: 2,
    R: 1,
    N: single ? 24 : 53,
    M: single ? -125 : -1021,
    L: single ? 128 : 1024,
  };
  return constants[cmach];
}
