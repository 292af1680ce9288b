export type {
  Complex,
  DenseMatrix,
  MatrixInput,
  RightHandSide,
  SparseMatrix,
  SparseParts,
  Vector,
} from "@linsys/core";
export { isLinsysError, LinsysError, matrix, multiply, sparse, vector, zeros } from "@linsys/core";
