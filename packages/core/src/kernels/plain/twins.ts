import { byPrecision } from "../../storage/twins.ts";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

export const plainLoops = /* @__PURE__ */ byPrecision(loops, singleLoops);
