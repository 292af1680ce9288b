// For sibling linsys packages only. Nothing here is part of the public API.
export * from "./factors.ts";
export * from "./invert.ts";
export * from "./methods.ts";
export * from "./solve.ts";
