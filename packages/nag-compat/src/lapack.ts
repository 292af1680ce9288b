export { setXerbla, type XerblaHandler } from "./fortran/xerbla.ts";
export * from "./generated/lapack/netlib.ts";
export { lsame } from "./lapack/lsame.ts";
export type { ArgumentError } from "./runtime/errors.ts";
export type {
  Complex,
  ComplexCell,
  DoubleArray,
  IntegerCell,
  LetterCell,
  RealCell,
  SingleCell,
  SingleComplexCell,
} from "./runtime/types.ts";
