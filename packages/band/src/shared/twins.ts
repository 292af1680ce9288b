import type { ElementType } from "@linsys/core/internal";
import { loops as doubleLoops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

/** Each precision has its own copy of the loops, so that each copy sees one array type. */
export const loopsFor = (type: ElementType): typeof doubleLoops => (type.single ? singleLoops : doubleLoops);
