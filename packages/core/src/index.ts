export { backend, startThreads } from "./backends/choose.ts";
export type { Backend } from "./backends/engine.ts";
export type { Transpose } from "./entries/entries.ts";
export { isLinsysError, LinsysError, type LinsysErrorCode } from "./errors.ts";
export type { SparseParts } from "./input/sparse-parts.ts";
export { type BandParts, band } from "./matrices/band.ts";
export { type MatrixLayout, matrix, vector, zeros } from "./matrices/dense.ts";
export { packed } from "./matrices/packed.ts";
export { sparse } from "./matrices/sparse.ts";
export { type TridiagonalParts, tridiagonal } from "./matrices/tridiagonal.ts";
export type {
  BandMatrix,
  DenseMatrix,
  EntryArray,
  ForeignMatrix,
  IndexList,
  IsComplex,
  Matrix,
  MatrixInput,
  NumericArray,
  Output,
  PackedMatrix,
  RightHandSide,
  Scalar,
  Solution,
  SparseMatrix,
  TridiagonalMatrix,
  Vector,
  VectorInput,
} from "./matrices/types.ts";
export { type MultiplyOptions, multiply } from "./multiply.ts";
export { type Configuration, configure } from "./settings.ts";
export type { Complex } from "./storage/element.ts";
export type { Structure, StructureOptions } from "./structure/types.ts";
