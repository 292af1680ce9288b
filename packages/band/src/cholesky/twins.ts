import type { ElementType } from "@linsys/core/internal";
import { loops as doubleLoops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

/** The loop for an element type and a bandwidth. */
export function choleskyLoop(type: ElementType, width: number): typeof doubleLoops.factorReal {
  const loops = type.single ? singleLoops : doubleLoops;
  if (type.complex) return loops.factorComplex;
  return width === 1 || width === 2 ? loops.factorFromLocals : loops.factorReal;
}
