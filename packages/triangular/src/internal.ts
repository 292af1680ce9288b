// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export * from "./family.ts";
export * from "./index.ts";
export * from "./saved.ts";
export * from "./substitution/invert.ts";
export * from "./substitution/method.ts";
export * from "./substitution/panels.ts";
export * from "./substitution/solve.ts";
