export * from "./generated/f04/toolbox.ts";
export * from "./generated/lapack/toolbox.ts";
export type { ArgumentError } from "./runtime/errors.ts";
export type { Complex } from "./runtime/types.ts";
export * from "./support/toolbox.ts";
export type { ComplexInput, RealInput } from "./toolbox/types.ts";
