// For sibling linsys packages only. Nothing here is part of the public API.
export * from "./in-place/factor.ts";
export * from "./in-place/invert.ts";
export * from "./in-place/rook.ts";
export * from "./in-place/solve.ts";
export * from "./methods.ts";
export { solveSmall } from "./small/shortcut.ts";
