// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export * from "./factors.ts";
export * from "./index.ts";
export * from "./invert.ts";
export * from "./methods.ts";
export * from "./panels.ts";
export * from "./solve.ts";
