import { byPrecision } from "@linsys/core/internal";
import { loops as assembly } from "./assembly-loops.ts";
import { loops as singleAssembly } from "./assembly-loops.ts?single";
import { loops as front } from "./front-loops.ts";
import { loops as singleFront } from "./front-loops.ts?single";
import { loops as solve } from "./solve-loops.ts";
import { loops as singleSolve } from "./solve-loops.ts?single";

export const assemblyLoops = /* @__PURE__ */ byPrecision(assembly, singleAssembly);
export const frontLoops = /* @__PURE__ */ byPrecision(front, singleFront);
export const solveLoops = /* @__PURE__ */ byPrecision(solve, singleSolve);
