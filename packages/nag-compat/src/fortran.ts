export * from "./f04/f04faf.ts";
export { setXerbla, type XerblaHandler } from "./fortran/xerbla.ts";
export * from "./generated/f04/fortran.ts";
export * from "./generated/lapack/fortran.ts";
export type { ArgumentError } from "./runtime/errors.ts";
export type { DoubleArray, IntegerCell, LetterCell, RealCell } from "./runtime/types.ts";
export * from "./support/fortran.ts";
