export type { FileMatrix } from "./market/storage.ts";
export type { Delimiter, Format, ReadOptions, WriteOptions } from "./options.ts";
export { type MatrixWithDetails, readMatrix, readMatrixWithDetails, type Source } from "./read.ts";
export { writeMatrix } from "./write.ts";
