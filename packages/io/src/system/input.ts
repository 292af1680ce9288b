import { LinsysError } from "@linsys/core";
import { type Contents, matricesOf, type Reading, rewording } from "../contents.ts";
import { openFile, type Source } from "../open.ts";
import type { ReadOptions } from "../options.ts";

/** A file in memory, which can be read in more than one way. */
export interface InputFile {
  /** What messages call it. */
  name: string;
  contents: Contents;
}

export function openInput(name: string, source: Source, { skipLines, header }: ReadOptions): InputFile {
  return { name, contents: inFile({ name }, () => openFile("openInput", source, { skipLines, header })) };
}

/** The names between which a user may choose; none for a file with one matrix. */
export function choicesIn({ contents }: InputFile): string[] {
  const matrices = contents.length > 1 ? matricesOf(contents) : [];
  return matrices.length > 1 ? matrices.map(({ name }) => name) : [];
}

/** Runs `work`, and puts the name of the file before its error. */
export function inFile<Result>({ name }: Pick<InputFile, "name">, work: () => Result): Result {
  return rewording((message) => `${name}: ${message}`, work);
}

export function misfit(message: string): LinsysError {
  return new LinsysError("shape", message);
}

/** The size that was read, with what was assumed, since that may be why it is not the size expected. */
export function describeSize({ matrix, notes }: Reading): string {
  return `${matrix.rows} × ${matrix.cols}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
}
