import { LinsysError, type MatrixInput, type VectorInput } from "@linsys/core";
import { findEntry, hasStorage, readMatrix, readOperand, type Stored } from "@linsys/core/internal";
import { gzip } from "pako";
import { concatenate } from "./bytes.ts";
import { writeDelimited } from "./delimited/write.ts";
import { tooLarge } from "./errors.ts";
import { writeJson } from "./json/write.ts";
import { MAX_STRING_LENGTH } from "./limits.ts";
import { writeArray, writeCoordinates } from "./market/write.ts";
import { writeNpy } from "./npy/write.ts";
import { checkWriteOptions, type WriteOptions } from "./options.ts";

const LINES_PER_PIECE = 4096;

/** A .npy file, or a gzipped file of any format, as bytes. */
export function writeMatrix(
  a: MatrixInput | VectorInput,
  options: WriteOptions & ({ format: "npy" } | { gzip: true }),
): Uint8Array<ArrayBuffer>;
/** A file in a text format, as a string. */
export function writeMatrix(
  a: MatrixInput | VectorInput,
  options: WriteOptions & { format: "matrix-market" | "delimited" | "json"; gzip?: false },
): string;
/**
 * The content of a file that {@link readMatrix} reads back bit for bit. A vector is one column.
 * @throws `non-finite` for NaN or Infinity, which no reader accepts.
 */
export function writeMatrix(
  a: MatrixInput | VectorInput,
  options: WriteOptions,
): string | Uint8Array<ArrayBuffer>;
export function writeMatrix(input: MatrixInput | VectorInput, options: WriteOptions): string | Uint8Array {
  checkWriteOptions(options);
  if (hasStorage(input) && input.storage === "packed") {
    throw new LinsysError(
      "argument",
      "writeMatrix: a packed matrix is only one triangle. Give the whole matrix.",
    );
  }
  const compact = hasStorage(input) && (input.storage === "band" || input.storage === "tridiagonal");
  const { view: a, isVector } = compact
    ? { view: readMatrix("a", input), isVector: false }
    : readOperand("a", input);
  const bad = findEntry(a, (re, im) => !Number.isFinite(re) || !Number.isFinite(im));
  if (bad) throw new LinsysError("non-finite", `writeMatrix: a[${bad[0]}][${bad[1]}] is NaN or infinite.`);

  if (options.format === "npy") {
    const bytes = writeNpy(a, isVector);
    return options.gzip ? gzip(bytes) : bytes;
  }
  const pieces = inPieces(linesOf(a, options, { compact, isVector }));
  if (options.gzip) return gzip(concatenate(Array.from(pieces, (piece) => new TextEncoder().encode(piece))));
  let text = "";
  for (const piece of pieces) {
    if (text.length + piece.length > MAX_STRING_LENGTH) {
      throw tooLarge("the text would be longer than a string can be; write .npy, or gzip it");
    }
    text += piece;
  }
  return text;
}

function linesOf(
  a: Stored,
  options: WriteOptions,
  form: { compact: boolean; isVector: boolean },
): Iterable<string> {
  const { format } = options;
  if (format === "matrix-market") return form.compact ? writeCoordinates(a) : writeArray(a);
  const showsShape = format === "json" ? a.rows > 0 || a.cols === 0 : a.rows > 0 && a.cols > 0;
  if (!showsShape) {
    throw new LinsysError(
      "shape",
      `writeMatrix: "${format}" cannot hold a ${a.rows}×${a.cols} matrix. Use "npy" or "matrix-market".`,
    );
  }
  return format === "json" ? writeJson(a, form.isVector) : writeDelimited(a, options);
}

/** Joins lines a few thousand at a time, since millions of small strings would fill the heap. */
function* inPieces(lines: Iterable<string>): Generator<string> {
  let batch: string[] = [];
  let length = 0;
  for (const line of lines) {
    batch.push(line);
    length += line.length;
    if (batch.length < LINES_PER_PIECE && length < 64 * LINES_PER_PIECE) continue;
    yield `${batch.join("\n")}\n`;
    [batch, length] = [[], 0];
  }
  if (batch.length > 0) yield `${batch.join("\n")}\n`;
}
