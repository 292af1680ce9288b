export type { Delimiter, Format, ReadOptions, WriteOptions } from "./options.ts";
export {
  type FileMatrix,
  type MatrixWithDetails,
  readMatrix,
  readMatrixWithDetails,
  type Source,
} from "./read.ts";
export { writeMatrix } from "./write.ts";
