import { byPrecision } from "@linsys/core/internal";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

export const luLoops = /* @__PURE__ */ byPrecision(loops, singleLoops);
