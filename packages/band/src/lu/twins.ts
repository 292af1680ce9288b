import type { ElementType } from "@linsys/core/internal";
import { loops as doubleLoops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

export const luLoops = (type: ElementType): typeof doubleLoops => (type.single ? singleLoops : doubleLoops);
