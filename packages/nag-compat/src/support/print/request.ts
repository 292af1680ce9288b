// A call of a printer with Fortran's arguments, into which the other interfaces turn theirs.
import { LinsysError } from "@linsys/core";
import { matrixView, type Stored, type View } from "@linsys/core/internal";
import { alternatives, show } from "../../runtime/errors.ts";
import { type Place, requireDoubles } from "../arrays.ts";
import { printLine } from "../output.ts";
import { FORTRAN } from "./fortran-format.ts";
import { type Dialect, layOut, type Page } from "./layout.ts";

/** The strings for labels of kind "C". Otherwise they are not read. */
export type Labels = readonly string[] | null | undefined | 0;

export interface Request {
  matrix: string;
  diag: string;
  m: number;
  n: number;
  /** Present for a complex matrix. */
  usefrm?: string;
  form: string;
  title: string;
  labrow: string;
  rlabs?: Labels;
  labcol: string;
  clabs?: Labels;
  ncols: number;
  indent: number;
}

/** What the easy-to-use printers leave out. */
export const EASY = { form: "", labrow: "I", labcol: "I", ncols: 80, indent: 0 };

/** Why nothing was printed, with the IFAIL of X04DBF. */
export interface Refusal {
  ifail: number;
  text: string;
}

const LONGEST_FORM = 80;

export function letterOf(option: unknown): string {
  return typeof option === "string" ? option.charAt(0).toUpperCase() : "";
}

export function checkOption(
  ifail: number,
  name: string,
  value: unknown,
  letters: string,
): Refusal | undefined {
  const legal = [...letters];
  if (legal.includes(letterOf(value))) return undefined;
  return { ifail, text: `${name} = ${show(value)}, but it must be ${alternatives(legal.map(show))}` };
}

/** What is wrong with the types of the arguments, which a compiler would have caught. */
export function findWrongType(request: Request): string | undefined {
  for (const name of ["m", "n", "ncols", "indent"] as const) {
    if (!Number.isInteger(request[name]))
      return `${name} = ${show(request[name])}, but it must be an integer`;
  }
  for (const name of ["form", "title"] as const) {
    if (typeof request[name] !== "string")
      return `${name} is ${show(request[name])}, but it must be a string`;
  }
  for (const [kind, name, count] of [
    ["labrow", "rlabs", request.m],
    ["labcol", "clabs", request.n],
  ] as const) {
    const labels = request[name];
    if (letterOf(request[kind]) !== "C") continue;
    if (
      Array.isArray(labels) &&
      Array.from({ length: count }, (_, k) => labels[k]).every((label) => typeof label === "string")
    )
      continue;
    return `${name} is ${show(labels)}, but it must hold ${count} strings`;
  }
  return undefined;
}

/** Checks `matrix` and `diag`, which come before the leading dimension. */
export function checkPart({ matrix, diag }: Request): Refusal | undefined {
  return (
    checkOption(1, "matrix", matrix, "GLU") ??
    (letterOf(matrix) === "G" ? undefined : checkOption(2, "diag", diag, "NUB"))
  );
}

function checkStyle(request: Request): Refusal | undefined {
  if ("usefrm" in request) {
    const refusal = checkOption(4, "usefrm", request.usefrm, "ABD");
    if (refusal) return refusal;
  }
  if (request.form.trimEnd().length > LONGEST_FORM)
    return { ifail: 5, text: `form is longer than ${LONGEST_FORM} characters` };
  return checkOption(7, "labrow", request.labrow, "NIC") ?? checkOption(7, "labcol", request.labcol, "NIC");
}

function pageOf(request: Request, matrix: Stored): Page {
  const labels = (kind: string, strings: Labels): Page["rowLabels"] =>
    letterOf(kind) === "C" ? strings || [] : letterOf(kind) === "I";
  return {
    matrix,
    rows: request.m,
    cols: request.n,
    part: letterOf(request.matrix),
    diagonal: letterOf(request.diag),
    complexForm: letterOf(request.usefrm),
    form: request.form,
    title: request.title,
    rowLabels: labels(request.labrow, request.rlabs),
    columnLabels: labels(request.labcol, request.clabs),
    lineWidth: request.ncols,
    indent: request.indent,
  };
}

/** Prints the leading m × n part of `matrix`, or nothing at all if the request is refused. */
export function printRequest(
  request: Request,
  matrix: Stored,
  dialect: Dialect = FORTRAN,
  print = printLine,
): Refusal | undefined {
  const refusal = checkPart(request) ?? checkStyle(request);
  if (refusal) return refusal;
  const lines = layOut(pageOf(request, matrix), dialect);
  if (lines === "room") return { ifail: 8, text: "the line width and indent leave no room for one column" };
  if (lines === "form") {
    const numbers = letterOf(request.usefrm) === "D" ? "two numbers" : "one number";
    return {
      ifail: 6,
      text: `form = ${show(request.form)} is not a format for ${numbers}, such as ${show(dialect.formats[0])}`,
    };
  }
  if (lines.length > 0) print(lines.join("\n"));
  return undefined;
}

export function requireTypes(name: string, request: Request): void {
  const problem = findWrongType(request);
  if (problem) throw new LinsysError("argument", `${name}: ${problem}.`);
}

/** A matrix that lies in `a` as so many lines of a length, `step` elements apart. The lines are its columns. */
export function linesIn(
  place: Place,
  a: Float64Array,
  complex: boolean,
  [length, lines, step]: number[],
): View {
  const count = length > 0 && lines > 0 ? (lines - 1) * step + length : 0;
  requireDoubles(place, a, count, complex);
  return matrixView(a, complex, length, lines, step);
}
