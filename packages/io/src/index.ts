export type { FileKind, FileMatrix, MatrixWithDetails, SparseFileMatrix } from "./details.ts";
export type { Delimiter, Format, ReadOptions, SparseReadOptions, WriteOptions } from "./options.ts";
export {
  readMatrix,
  readMatrixWithDetails,
  type Source,
} from "./read.ts";
export { writeMatrix } from "./write.ts";
