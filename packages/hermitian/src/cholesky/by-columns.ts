import type { View } from "@linsys/core/internal";
import { loops as doubleLoops } from "./column-loops.ts";
import { loops as singleLoops } from "./column-loops.ts?single";

/**
 * Columns `from` to `to` − 1 of L in A = L Lᴴ, in place, where calls to the kernels would cost more than the arithmetic:
 * a small triangle or a narrow band, with `width` subdiagonals. Returns the 1-based pivot that is not positive, or 0.
 */
export function factorCholeskyColumns(l: View, width: number, from: number, to: number): number {
  const loops = l.single ? singleLoops : doubleLoops;
  return l.complex ? loops.factorComplex(l, width, from, to) : loops.factorReal(l, width, from, to);
}
