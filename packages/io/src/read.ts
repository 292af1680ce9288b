import { LinsysError } from "@linsys/core";
import { describeValue } from "@linsys/core/internal";
import { readDelimited } from "./delimited/read.ts";
import { parseError, tooLarge } from "./errors.ts";
import { readJson } from "./json/read.ts";
import { MAX_INFLATED_BYTES } from "./limits.ts";
import { readMatrixMarket } from "./market/read.ts";
import type { AnyStorage } from "./market/storage.ts";
import { readNpy } from "./npy/read.ts";
import { checkReadOptions, type Delimiter, type Format, type ReadOptions } from "./options.ts";
import { textOf } from "./source/decode.ts";
import { hasSignature, NPY_SIGNATURE, refuseForeign, textFormatOf } from "./source/detect.ts";
import { gunzip, isGzip } from "./source/gzip.ts";
import { Lines } from "./source/lines.ts";

/** The content of a file. Bytes are best: they may be gzipped, .npy, or text in any common encoding. */
export type Source = string | Uint8Array | ArrayBuffer;

/** A matrix from a file. Its `storage` says which kind it is, and its `complex` whether it is complex. */
export type FileMatrix = AnyStorage<false> | AnyStorage<true>;

/** A matrix, and what else its file said. */
export interface MatrixWithDetails {
  matrix: FileMatrix;
  format: Format;
  /** What was left out or assumed, in words for a person, such as "line 1 is a heading". */
  notes: string[];
  /** Delimited text: the names in the first column, if it has them. */
  rowLabels?: string[] | undefined;
  /** Delimited text: the names in the header, if it has one. */
  columnLabels?: string[] | undefined;
  /** Delimited text: the delimiter that was used. */
  delimiter?: Delimiter;
  /** Delimited text: the decimal mark that was used. */
  decimal?: "." | ",";
}

/**
 * Reads Matrix Market, delimited text, NumPy .npy or JSON, told apart by content. A vector is one column.
 * @throws `parse` with the line and the cause, or `too-large`.
 */
export function readMatrix(source: Source, options?: ReadOptions): FileMatrix {
  return read("readMatrix", source, options).matrix as FileMatrix;
}

/** Like {@link readMatrix}, and also returns the format, the labels and notes on how the file was read. */
export function readMatrixWithDetails(source: Source, options?: ReadOptions): MatrixWithDetails {
  return read("readMatrixWithDetails", source, options) as MatrixWithDetails;
}

function read(
  caller: string,
  source: Source,
  options: ReadOptions = {},
): Omit<MatrixWithDetails, "matrix"> & { matrix: AnyStorage } {
  checkReadOptions(caller, options);
  const content = unpack(contentOf(caller, source), options.maxBytes);
  const isText = typeof content === "string";

  if (options.format === "npy" || (!options.format && !isText && hasSignature(content, NPY_SIGNATURE))) {
    if (isText) throw parseError("a .npy file must be given as bytes, not as a string");
    return { matrix: readNpy(content), format: "npy", notes: [] };
  }
  if (!isText) refuseForeign(content);

  const text = textOf(content);
  const format = options.format ?? textFormatOf(text);
  if (format === "delimited") return { ...readDelimited(text, options), format };
  const matrix =
    format === "json" ? readJson(new Lines(text, options.onProgress)) : readMatrixMarket(text, options);
  return { matrix, format, notes: [] };
}

function contentOf(caller: string, source: Source): string | Uint8Array {
  if (typeof source === "string") return source;
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(source))) return new Uint8Array(source);
  throw new LinsysError(
    "argument",
    `${caller}: the source is ${describeValue(source)}. Give the content of a file, as a string, a Uint8Array or an ArrayBuffer.`,
  );
}

function unpack(content: string | Uint8Array, maxBytes: number | undefined): string | Uint8Array {
  if (maxBytes !== undefined && content.length > maxBytes) {
    throw tooLarge(`the file has ${content.length} bytes, and the limit is ${maxBytes}`);
  }
  return typeof content !== "string" && isGzip(content)
    ? gunzip(content, maxBytes ?? MAX_INFLATED_BYTES)
    : content;
}
