// Error handling of the fl90 library.
import { isLinsysError, LinsysError, type LinsysErrorCode } from "@linsys/core";
import { checkOptions, type OptionRule } from "@linsys/core/internal";
import { show } from "../runtime/errors.ts";
import { isOutOfMemory } from "../support/memory.ts";
import { printLine } from "../support/output.ts";

/** The `error` argument of a procedure. Make it with {@link nag_set_error}. */
export interface nag_error {
  /** Of the latest call: 0 for success, 1 for a warning, 2 for a failure, 3 for a fatal error. */
  level: number;
  /** Of the latest call: 0, or a code whose hundreds are the level. */
  code: number;
  /** The lines of the latest call's message. */
  msg: string[];
  /** From this level on, the procedure throws. */
  halt_level: number;
  /** From this level on, the message is printed. */
  print_level: number;
}

/** What a procedure throws when an outcome reaches the halt level. */
export interface Fl90Error extends LinsysError {
  routine: string;
  error: nag_error;
}

/** The keyword that every procedure has. */
export interface ErrorKeyword {
  /** Receives the outcome. Without it, a warning is printed, and anything worse is printed and thrown. */
  error?: nag_error;
}

/**
 * Makes an `error` argument. `halt_level` is 2 by default, and 4 never throws. `print_level` is 1 by default,
 * and 4 never prints.
 */
export function nag_set_error(levels: { halt_level?: number; print_level?: number } = {}): nag_error {
  checkOptions("nag_set_error", levels, { halt_level: "count", print_level: "count" });
  const { halt_level = 2, print_level = 1 } = levels;
  return { level: 0, code: 0, msg: [], halt_level, print_level };
}

const CAUSES = {
  101: "ill-conditioned",
  201: "singular",
  301: "argument",
  302: "shape",
  303: "shape",
  305: "argument",
  320: "too-large",
} as const satisfies Record<number, LinsysErrorCode>;

type Code = keyof typeof CAUSES;
type Details = { index?: number; rcond?: number };
type Stop = LinsysError & { fl90?: Code };

/** Ends a procedure's body with an outcome other than success. */
export function stop(code: Code, text: string, details?: Details): never {
  throw Object.assign(new LinsysError(CAUSES[code], `${text}.`, details), { fl90: code });
}

/** The code for what a body threw. Core's readers throw too, for arrays that they cannot use. */
function codeOf(thrown: unknown): Code {
  if (isOutOfMemory(thrown)) return 320;
  if (!isLinsysError(thrown)) throw thrown;
  return (thrown as Stop).fl90 ?? (thrown.code === "shape" ? 302 : 301);
}

function report(name: string, error: nag_error, thrown: unknown): void {
  const code = codeOf(thrown);
  const level = Math.floor(code / 100);
  const { message, index, rcond } = thrown as Stop;
  const heading = `${["Warning", "Failure", "Fatal error"][level - 1]} ${code} in ${name}`;
  Object.assign(error, { level, code, msg: [heading, message] });
  if (level >= error.print_level) printLine(` ** ${heading}\n ** ${message}`);
  if (level < error.halt_level) return;
  const halt = new LinsysError(CAUSES[code], `${heading}: ${message}`, { index, rcond });
  throw Object.assign(halt, { routine: name, error: { ...error } });
}

/** Runs a procedure's body, and reports its outcome as `keywords.error` says. `known` are its other keywords. */
export function runProcedure(name: string, keywords: ErrorKeyword, known: string[], body: () => void): void {
  const rules = Object.fromEntries([...known, "error"].map((key): [string, OptionRule] => [key, "any"]));
  checkOptions(name, keywords, rules);
  const { error = nag_set_error() } = keywords;
  if (typeof error?.halt_level !== "number" || typeof error.print_level !== "number") {
    throw new LinsysError(
      "argument",
      `${name}: error is ${show(error)}, but it must come from nag_set_error().`,
    );
  }
  Object.assign(error, { level: 0, code: 0, msg: [] });
  try {
    body();
  } catch (thrown) {
    report(name, error, thrown);
  }
}
