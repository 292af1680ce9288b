export * from "./generated/lapack/toolbox.ts";
export type { Complex } from "./runtime/types.ts";
export type * from "./toolbox/types.ts";
