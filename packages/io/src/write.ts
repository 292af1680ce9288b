import { LinsysError, type MatrixInput, type VectorInput } from "@linsys/core";
import {
  findEntry,
  hasStorage,
  readForeignSparse,
  readMatrix,
  readOperand,
  type Stored,
  wrapSparse,
} from "@linsys/core/internal";
import { Deflate } from "pako";
import { writeDelimited } from "./delimited/write.ts";
import { tooLarge } from "./errors.ts";
import { writeJson } from "./json/write.ts";
import { checkFullSize, MAX_STRING_LENGTH } from "./limits.ts";
import { writeArray, writeCoordinates } from "./market/write.ts";
import { writeNpy } from "./npy/write.ts";
import { formatReal } from "./numbers.ts";
import { checkWriteOptions, type WriteOptions } from "./options.ts";
import { codec } from "./source/decode.ts";

const LINES_PER_PIECE = 4096;
const SAMPLES = 4096;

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
export function writeMatrix(given: MatrixInput | VectorInput, options: WriteOptions): string | Uint8Array {
  checkWriteOptions(options);
  const foreign = readForeignSparse("a", given);
  const input = foreign ? wrapSparse(foreign) : given;
  if (hasStorage(input) && input.storage === "packed") {
    throw new LinsysError(
      "argument",
      "writeMatrix: a packed matrix is only one triangle. Give the whole matrix.",
    );
  }
  const compact = hasStorage(input) && input.storage !== "dense" && input.storage !== "vector";
  const { view: a, isVector } = compact
    ? { view: readMatrix("a", input), isVector: false }
    : readOperand("a", input);
  if (!compact || options.format !== "matrix-market") checkSizeInFull(a, options);
  const bad = findEntry(a, (re, im) => !Number.isFinite(re) || !Number.isFinite(im));
  if (bad) throw new LinsysError("non-finite", `writeMatrix: a[${bad[0]}][${bad[1]}] is NaN or infinite.`);

  if (options.format === "npy") {
    const bytes = writeNpy(a, isVector);
    return options.gzip ? gzip([bytes]) : bytes;
  }
  const pieces = inPieces(linesOf(a, options, { compact, isVector }));
  if (options.gzip) return gzip(pieces);
  let text = "";
  for (const piece of pieces) {
    if (text.length + piece.length > MAX_STRING_LENGTH) throw tooLong();
    text += piece;
  }
  return text;
}

function tooLong(): LinsysError {
  return tooLarge(
    'the text would be longer than a string can be; write .npy, gzip it, or write a band or sparse matrix as "matrix-market"',
  );
}

/** Refuses, before any work, to write every entry of a matrix that is too large for that. */
function checkSizeInFull(a: Stored, { format, gzip }: WriteOptions): void {
  const { rows, cols, complex } = a;
  const numbers = rows * cols * (complex ? 2 : 1);
  if (numbers < SAMPLES) return;
  if (format !== "npy" && !gzip) {
    // The mean length of a sample that is spread by the R2 sequence. Half a character allows for its error.
    let length = 0;
    for (let k = 0; k < SAMPLES; k++) {
      const [i, j] = [
        Math.floor(((k * 0.7548776662466927) % 1) * rows),
        Math.floor(((k * 0.5698402909980532) % 1) * cols),
      ];
      length += formatReal(complex && k % 2 ? a.im(i, j) : a.re(i, j)).length;
    }
    const separator = format === "json" && cols > 1 ? 2 : 1;
    if (numbers * (Math.max(1, length / SAMPLES - 0.5) + separator) > MAX_STRING_LENGTH) throw tooLong();
  }
  // No reader would take it back.
  if (rows > 1 && cols > 1) checkFullSize(rows, cols, complex);
}

/** Compresses piece by piece, so that the whole text is never in memory. */
function gzip(pieces: Iterable<string | Uint8Array>): Uint8Array {
  const deflater = new Deflate({ gzip: true });
  for (const piece of pieces)
    deflater.push(typeof piece === "string" ? new (codec("TextEncoder"))().encode(piece) : piece, false);
  deflater.push(new Uint8Array(0), true);
  return deflater.result;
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
