import { createReadStream, readFileSync, statSync } from "node:fs";
import { isatty } from "node:tty";
import { type MatrixWithDetails, readMatrixWithDetails } from "@linsys/io";
import { Failure, failureOf, inCommandTerms } from "./failure.ts";
import type { TableFlags } from "./flags.ts";
import { formatSize } from "./format.ts";
import { withProgress } from "./progress.ts";
import type { Terminal } from "./terminal.ts";

export const STANDARD_INPUT = "-";

/** The most that Node reads in one call. */
const MAX_FILE_BYTES = 0x7fffffff;

/** A file in memory, with the name that messages give it. */
export interface InputFile {
  name: string;
  side: "a" | "b";
  bytes: Uint8Array;
}

export async function loadFile(path: string, side: "a" | "b", terminal: Terminal): Promise<InputFile> {
  const name = path === STANDARD_INPUT ? "standard input" : path;
  try {
    if (path === STANDARD_INPUT) {
      if (isatty(0))
        terminal.err(`Type or paste ${side.toUpperCase()}, one row to a line, then press Ctrl-D.\n`);
      return { name, side, bytes: await drain(process.stdin, name) };
    }
    const stats = statSync(path);
    checkSize(stats.size, name);
    return {
      name,
      side,
      bytes: stats.isFile() ? readFileSync(path) : await drain(createReadStream(path), name),
    };
  } catch (error) {
    throw failureOf(error, name);
  }
}

async function drain(stream: AsyncIterable<Buffer>, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size, name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(size: number, name: string): void {
  if (size > MAX_FILE_BYTES) throw new Failure(`${name}: the file is too large: the limit is 2 GiB`);
}

/** The matrix in a file. Its notes speak of flags. */
export function parseFile(
  { name, side, bytes }: InputFile,
  flags: TableFlags,
  terminal: Terminal,
): MatrixWithDetails {
  const { delimiter, decimal, header, labels, skipLines } = flags;
  try {
    const details = withProgress(terminal, "Reading", (onProgress) =>
      readMatrixWithDetails(bytes, { delimiter, decimal, header, labels, skipLines, onProgress }),
    );
    return { ...details, notes: details.notes.map((note) => inCommandTerms(note, side)) };
  } catch (error) {
    throw failureOf(error, name, side);
  }
}

/**
 * Reads A. Without its index, pandas writes the header 0, 1, 2, …, which looks like a row of numbers.
 * It is taken for a header when it is the one row too many for a square matrix.
 */
export function parseA(
  file: InputFile,
  flags: TableFlags,
  terminal: Terminal,
): MatrixWithDetails & { numberedHeader?: true } {
  const a = parseFile(file, flags, terminal);
  const { rows, cols } = a.matrix;
  if (flags.header !== undefined || rows !== cols + 1 || cols < 2 || !startsWithColumnNumbers(a)) return a;
  return {
    ...parseFile(file, { ...flags, header: true }, terminal),
    columnLabels: undefined,
    numberedHeader: true,
  };
}

/** The size that was read, with what was assumed, since that may be why it is not the size expected. */
export function describeSize({ matrix, notes }: MatrixWithDetails): string {
  return formatSize(matrix) + (notes.length > 0 ? ` (${notes.join("; ")})` : "");
}

export function startsWithColumnNumbers({ matrix, format, columnLabels }: MatrixWithDetails): boolean {
  if (format !== "delimited" || columnLabels !== undefined) return false;
  return Array.from({ length: matrix.cols }, (_, j) => matrix.get(0, j)).every((entry, j) =>
    typeof entry === "number" ? entry === j : entry.re === j && entry.im === 0,
  );
}
