import type { BandMatrix, DenseMatrix, SparseMatrix, TridiagonalMatrix } from "@linsys/core";
import type { Delimiter, Format } from "./options.ts";

type AnyStorage<C extends boolean> = DenseMatrix<C> | BandMatrix<C> | TridiagonalMatrix<C>;

/** A matrix from a file. Its `storage` says which kind it is, and its `complex` whether it is complex. */
export type FileMatrix = AnyStorage<false> | AnyStorage<true>;

/** The same under the option `sparse`. */
export type SparseFileMatrix = FileMatrix | SparseMatrix<false> | SparseMatrix<true>;

/** What a file turned out to be. `"printed"` is a program's output, or its source. Later releases may add kinds. */
export type FileKind = Format | "npz" | "mat" | "octave" | "xlsx" | "harwell-boeing" | "printed";

/** A matrix, and what else its file said. */
export interface MatrixWithDetails<M = FileMatrix> {
  matrix: M;
  kind: FileKind;
  /** The same as `kind` if {@link writeMatrix} writes that, and otherwise the nearest format that it writes. */
  format: Format;
  /** What was left out or assumed, in words for a person, such as "line 1 is a heading". */
  notes: string[];
  /** The name of the array or sheet that was read, if it has one. */
  name?: string | undefined;
  /** Tables: the names in the first column, if it has them. */
  rowLabels?: string[] | undefined;
  /** Tables: the names in the header, if it has one. */
  columnLabels?: string[] | undefined;
  /** In an augmented matrix with a bar before b, the number of columns to the left of the bar. */
  bar?: number | undefined;
  /** Delimited text: the delimiter that was used. */
  delimiter?: Delimiter;
  /** Delimited text: the decimal mark that was used. */
  decimal?: "." | ",";
}

export const NEAREST_FORMAT: Record<FileKind, Format> = {
  "matrix-market": "matrix-market",
  "harwell-boeing": "matrix-market",
  mat: "matrix-market",
  octave: "matrix-market",
  delimited: "delimited",
  xlsx: "delimited",
  printed: "delimited",
  npy: "npy",
  npz: "npy",
  json: "json",
};
