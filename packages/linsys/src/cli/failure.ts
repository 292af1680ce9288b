import type { LinsysError } from "@linsys/core";
import { DECIMALS, DELIMITERS } from "./flags.ts";

/** There is no trustworthy answer: the matrix is singular, ill-conditioned or not definite as declared. */
export const NO_ANSWER = 1;
/** The arguments or a file are bad, or too large. */
export const BAD_INPUT = 2;

/** Ends the command with one line on standard error. */
export class Failure extends Error {
  override readonly name = "Failure";
  readonly exitCode: number;

  constructor(message: string, exitCode: number = BAD_INPUT) {
    super(message);
    this.exitCode = exitCode;
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  EFBIG: "the file cannot grow any further",
  EDQUOT: "the disk quota is used up",
  ENOSPC: "the disk is full",
};

/** Any error, as a failure. The readers name their file; for any other error, `file` does. */
export function failureOf(error: unknown, file?: string): Failure {
  const { name, code, message } = error as Partial<LinsysError> | NodeJS.ErrnoException;
  if (name === "Failure") return error as Failure;
  const text = message ?? String(error);
  const cause = SYSTEM_CAUSES[code ?? ""] ?? inCommandTerms(file === undefined ? text : inFileTerms(text));
  const numerical = code === "singular" || code === "ill-conditioned" || code === "not-positive-definite";
  return new Failure(file === undefined ? cause : `${file}: ${cause}`, numerical ? NO_ANSWER : BAD_INPUT);
}

/** Rewrites a message of the library: its options become flags. */
export function inCommandTerms(message: string): string {
  return message
    .replace(
      /\{ (\w+): (?:(true|false)|(\d+)|"([^"]*)") \}/g,
      (_, option: string, truth, count, text: string) => {
        const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
        if (truth) return truth === "true" ? `--${flag}` : `--no-${flag}`;
        const names = flag.endsWith("decimal") ? DECIMALS : flag.endsWith("delimiter") ? DELIMITERS : {};
        const name = Object.entries(names).find(([, character]) => character === text)?.[0];
        return `--${flag} ${count ?? name ?? (/^[\w./-]+$/.test(text) ? text : `"${text}"`)}`;
      },
    )
    .replace(/\b(structure|precision|ordering): "([\w-]+)"/g, "--$1 $2");
}

/** Rewrites a message of the solvers, which count from 0 and have options that the command lacks. */
function inFileTerms(message: string): string {
  return message
    .replace(/\b([ab])\[(\d+)\]\[(\d+)\]/g, (_, name, i, j) => `${name.toUpperCase()}(${+i + 1}, ${+j + 1})`)
    .replace(
      /\b(pivot|of column|(?:row|column)(?= \d+ is all zeros)) (\d+)/g,
      (_, name, index) => `${name} ${+index + 1}`,
    )
    .replace(/\ba is\b/g, "the matrix is")
    .replace(/Give (?:uplo|corners)[^.]*\./, "Leave out --structure.")
    .replace(/^ordering is (.*) structure "(\w+)"/, "--ordering is $1 --structure $2")
    .replace(/ of a are /, " of A are ")
    .replace(/Add damping, leave (out .*), or give a in full/, "Leave $1")
    .replace(/raise the tolerance or to add damping/, "leave out a column that nearly depends on the others");
}
