export { setXerbla, type XerblaHandler } from "./fortran/xerbla.ts";
export * from "./generated/lapack/netlib.ts";
export type { ArgumentError } from "./runtime/errors.ts";
export type { Complex, IntegerCell, LetterCell, RealCell, SingleCell } from "./runtime/types.ts";
