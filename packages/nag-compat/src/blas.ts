export { setXerbla, type XerblaHandler } from "./fortran/xerbla.ts";
export * from "./generated/blas/netlib.ts";
export { lsame } from "./lapack/lsame.ts";
export type { ArgumentError } from "./runtime/errors.ts";
export type {
  Complex,
  ComplexCell,
  DoubleArray,
  RealCell,
  SingleCell,
  SingleComplexCell,
} from "./runtime/types.ts";
