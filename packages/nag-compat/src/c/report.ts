import { LinsysError } from "@linsys/core";
import { alternatives, show } from "../runtime/errors.ts";
import { printLine } from "../support/output.ts";
import * as codes from "./codes.ts";
import { NagError } from "./error.ts";
import { memberNames } from "./options.ts";

export type CodeName = keyof typeof codes;

/** Throws unless `fail` is a `NagError`, from any copy of the package, or is left out. */
export function requireFail(name: string, fail: unknown): void {
  if (fail == null || (typeof fail === "object" && !Array.isArray(fail) && !ArrayBuffer.isView(fail))) return;
  throw new LinsysError(
    "argument",
    `${name}: fail is ${show(fail)}, but it must be a NagError or NAGERR_DEFAULT.`,
  );
}

/** Says which members an enum argument accepts. */
export function explainOption(key: string, value: unknown, letters?: string): string {
  return `${key} = ${show(value)}, but it must be ${alternatives(memberNames(key, letters))}`;
}

export function reportSuccess(fail: NagError | null | undefined): void {
  if (fail == null) return;
  fail.code = codes.NE_NOERROR;
  fail.message = "NE_NOERROR: success.";
  fail.errnum = 0;
}

/**
 * Records a failure in `fail`. With no `fail`, prints it and throws a `LinsysError` whose own `fail`
 * property has the details.
 */
export function reportFailure(
  fail: NagError | null | undefined,
  name: string,
  code: CodeName,
  text: string,
  errnum = 0,
): void {
  const message = `${code} in ${name}: ${text}.`;
  const record = Object.assign(fail ?? new NagError(), { code: numberOf(code), message, errnum });
  if (fail == null || fail.print) printLine(message);
  if (fail == null)
    throw Object.assign(new LinsysError(causeOf(code), message), { routine: name, fail: record });
  fail.handler?.(message, fail.code, name);
}

function numberOf(code: CodeName): number {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: any code may be reported
  return codes[code];
}

function causeOf(code: CodeName): LinsysError["code"] {
  switch (code) {
    case "NE_SINGULAR":
    case "NE_FULL_RANK":
    case "NE_MAT_ROW_ZERO":
    case "NE_MAT_COL_ZERO":
      return "singular";
    case "NE_POS_DEF":
    case "NE_MAT_NOT_POS_DEF":
      return "not-positive-definite";
    case "NE_SINGULAR_WP":
    case "NE_RCOND":
      return "ill-conditioned";
    case "NE_ALLOC_FAIL":
      return "too-large";
    default:
      return "argument";
  }
}
