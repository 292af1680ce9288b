// The IFAIL argument of NAG's own Fortran routines: on entry it says what a failure does, on exit what failed.
import { LinsysError, type LinsysErrorCode } from "@linsys/core";
import { isList, typedArrayName } from "@linsys/core/internal";
import { argumentError, show } from "../runtime/errors.ts";
import type { IntegerCell } from "../runtime/types.ts";
import { printError } from "./units.ts";

/** A non-zero exit value with its explanation. */
export interface Failure {
  ifail: number;
  text: string;
  /** For the error that a hard failure throws; `argument` by default. */
  code?: LinsysErrorCode;
  details?: { index?: number; rcond?: number };
}

/** What a routine throws when it fails after being entered with `ifail[0]` = 0. */
export interface IfailError extends LinsysError {
  routine: string;
  /** The exit value. */
  ifail: number;
}

function requireMode(name: string, position: number, ifail: unknown): void {
  if (!isList(ifail) || Object.isFrozen(ifail) || /^(Uint|Big)/.test(typedArrayName(ifail) ?? "")) {
    throw argumentError(
      name,
      position,
      `ifail is ${show(ifail)}, but it must be an array of one signed integer, such as [0]`,
    );
  }
  if (ifail[0] !== 0 && ifail[0] !== 1 && ifail[0] !== -1) {
    throw argumentError(
      name,
      position,
      `ifail[0] = ${show(ifail[0])}, but it must be set to 0, -1 or 1 before each call`,
    );
  }
}

/**
 * Runs a routine's body and reports its outcome in the mode that `ifail`, argument `position`, holds.
 * @returns The exit value, which is also stored.
 */
export function withIfail(
  name: string,
  position: number,
  ifail: IntegerCell,
  body: () => Failure | undefined,
): number {
  requireMode(name, position, ifail);
  const mode = ifail[0];
  const failure = body();
  ifail[0] = failure?.ifail ?? 0;
  if (failure === undefined || mode === 1) return ifail[0];

  const { text, code = "argument", details } = failure;
  printError(` ** ${text}.`);
  printError(` ** ${name.toUpperCase()} ended with IFAIL = ${failure.ifail}.`);
  printError(
    mode === 0 ? " ** Hard failure: the program stops." : " ** Soft failure: control returns to the caller.",
  );
  if (mode !== 0) return failure.ifail;
  const error = new LinsysError(code, `${name}: ${text} (ifail = ${failure.ifail}).`, details);
  throw Object.assign(error, { routine: name, ifail: failure.ifail });
}
