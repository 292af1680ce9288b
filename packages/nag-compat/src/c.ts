export * from "./c/codes.ts";
export * from "./c/enums.ts";
export * from "./c/error.ts";
export * from "./generated/f04/c.ts";
export * from "./generated/lapack/c.ts";
export type { ArgumentError } from "./runtime/errors.ts";
export type { DoubleArray, IntegerCell, RealCell } from "./runtime/types.ts";
export * from "./support/c.ts";
