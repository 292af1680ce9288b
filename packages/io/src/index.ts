export type { FileKind, FileMatrix, MatrixWithDetails } from "./details.ts";
export type { Delimiter, Format, ReadOptions, WriteOptions } from "./options.ts";
export {
  readMatrix,
  readMatrixWithDetails,
  type Source,
} from "./read.ts";
export { writeMatrix } from "./write.ts";
