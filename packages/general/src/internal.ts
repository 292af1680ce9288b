// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export * from "./family.ts";
export * from "./index.ts";
export * from "./lu/factor.ts";
export * from "./lu/invert.ts";
export * from "./lu/method.ts";
export { FactoredLu, luFamily, luParts } from "./lu/object.ts";
export * from "./lu/rook.ts";
export * from "./lu/solve.ts";
export * from "./saved.ts";
export { solveSmall } from "./small/method.ts";
