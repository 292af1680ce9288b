import { chooseItem, readItem } from "./contents.ts";
import { type FileMatrix, type MatrixWithDetails, NEAREST_FORMAT } from "./details.ts";
import { openFile, type Source } from "./open.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";

export type { Source };

/**
 * Reads Matrix Market, Harwell-Boeing, delimited text, .xlsx, .npy, .npz, .mat, JSON, or what NumPy, MATLAB, R and
 * Julia print, told apart by content. A vector is one column.
 * @throws `parse` with the place and the cause, or `too-large`.
 */
export function readMatrix(source: Source, options?: ReadOptions): FileMatrix {
  return read("readMatrix", source, options).matrix;
}

/** Like {@link readMatrix}, and also returns the kind of file, the labels and notes on how it was read. */
export function readMatrixWithDetails(source: Source, options?: ReadOptions): MatrixWithDetails {
  return read("readMatrixWithDetails", source, options);
}

function read(caller: string, source: Source, options: ReadOptions = {}): MatrixWithDetails {
  checkReadOptions(caller, options);
  const item = chooseItem(openFile(caller, source, options), options.name);
  const { matrix, headed: _, ...details } = readItem(item, options);
  return { matrix: matrix as FileMatrix, format: NEAREST_FORMAT[details.kind], ...details };
}
