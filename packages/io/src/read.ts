import { chooseItem, readItem } from "./contents.ts";
import { type FileMatrix, type MatrixWithDetails, NEAREST_FORMAT, type SparseFileMatrix } from "./details.ts";
import { openFile, type Source } from "./open.ts";
import { checkReadOptions, type ReadOptions, type SparseReadOptions } from "./options.ts";

export type { Source };

/** With `sparse: true`, a file that lists its entries by their places is never expanded, and gives a sparse matrix. */
export function readMatrix(
  source: Source,
  options: SparseReadOptions & { sparse: boolean },
): SparseFileMatrix;
/**
 * Reads Matrix Market, Harwell-Boeing, delimited text, .xlsx, .npy, .npz, .mat, JSON, or what NumPy, MATLAB, R and
 * Julia print, told apart by content. A vector is one column.
 * @throws `parse` with the place and the cause, or `too-large`.
 */
export function readMatrix(source: Source, options?: ReadOptions): FileMatrix;
export function readMatrix(source: Source, options?: SparseReadOptions): SparseFileMatrix {
  return read("readMatrix", source, options).matrix;
}

/** Like {@link readMatrix} with the option `sparse`, and also returns the kind of file and notes on how it was read. */
export function readMatrixWithDetails(
  source: Source,
  options: SparseReadOptions & { sparse: boolean },
): MatrixWithDetails<SparseFileMatrix>;
/** Like {@link readMatrix}, and also returns the kind of file, the labels and notes on how it was read. */
export function readMatrixWithDetails(source: Source, options?: ReadOptions): MatrixWithDetails;
export function readMatrixWithDetails(
  source: Source,
  options?: SparseReadOptions,
): MatrixWithDetails<SparseFileMatrix> {
  return read("readMatrixWithDetails", source, options);
}

function read(
  caller: string,
  source: Source,
  options: SparseReadOptions = {},
): MatrixWithDetails<SparseFileMatrix> {
  checkReadOptions(caller, options);
  const item = chooseItem(openFile(caller, source, options), options.name);
  const { matrix, headed: _, ...details } = readItem(item, options);
  return { matrix: matrix as SparseFileMatrix, format: NEAREST_FORMAT[details.kind], ...details };
}
