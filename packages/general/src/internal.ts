// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export * from "./in-place/factor.ts";
export * from "./in-place/invert.ts";
export * from "./in-place/rook.ts";
export * from "./in-place/solve.ts";
export * from "./index.ts";
export * from "./methods.ts";
export { solveSmall } from "./small/shortcut.ts";
