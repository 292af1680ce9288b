import { createReadStream, readFileSync, statSync } from "node:fs";
import { isatty } from "node:tty";
import { type InputFile, openInput, type TableOptions } from "@linsys/io/internal";
import { Failure, failureOf } from "./failure.ts";
import type { Terminal } from "./terminal.ts";

export const STANDARD_INPUT = "-";

/** The most that Node reads in one call. */
const MAX_FILE_BYTES = 0x7fffffff;

export async function loadFile(
  path: string,
  letter: "A" | "B",
  options: TableOptions,
  terminal: Terminal,
): Promise<InputFile> {
  const name = path === STANDARD_INPUT ? "standard input" : path;
  if (path === STANDARD_INPUT && isatty(0))
    terminal.err(`Type or paste ${letter}, one row to a line, then press Ctrl-D.\n`);
  const bytes = await readBytes(path, name).catch((error) => {
    throw failureOf(error, name);
  });
  return openInput(name, bytes, options);
}

async function readBytes(path: string, name: string): Promise<Uint8Array> {
  if (path === STANDARD_INPUT) return drain(process.stdin, name);
  const stats = statSync(path);
  checkSize(stats.size, name);
  return stats.isFile() ? readFileSync(path) : drain(createReadStream(path), name);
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
