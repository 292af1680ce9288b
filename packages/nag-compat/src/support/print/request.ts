// A call of a printer with Fortran's arguments, into which the other interfaces turn theirs.
import { LinsysError } from "@linsys/core";
import { alternatives, show } from "../../runtime/errors.ts";
import { type Cells, type Dialect, layOut, type Page } from "./layout.ts";

/** The strings for labels of kind "C". Otherwise they are not read. */
export type Labels = readonly string[] | null | undefined | 0;

export interface Printer {
  /** As messages give it. */
  name: string;
  storage: "full" | "packed" | "band";
  entries: "real" | "complex" | "integer";
}

export interface Request {
  /** For full storage. */
  matrix?: string;
  /** For packed storage. */
  uplo?: string;
  diag?: string;
  /** For band storage. */
  kl?: number;
  ku?: number;
  m: number;
  n: number;
  /** For a complex matrix. */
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

/** The arguments of one call, by name and in their order. */
export type Given = Record<string, unknown>;

/** Fills in what a printer's arguments leave out, and checks their types as a compiler would. */
export function requestOf({ name, storage, entries }: Printer, given: Given): Request {
  const easy = { form: "", labrow: "I", labcol: "I", ncols: 80, indent: 0 };
  const request = {
    ...easy,
    ...(entries === "complex" && { usefrm: "A" }),
    ...(storage === "packed" && { m: given.n }),
    ...given,
  } as Request;
  const problem = findWrongType(request);
  if (problem) throw new LinsysError("argument", `${name}: ${problem}.`);
  return request;
}

/** In the order of their IFAIL values. "part" is `matrix`, `uplo` or `kl`, and "diagonal" is `diag` or `ku`. */
const FAULTS = ["part", "diagonal", "lead", "usefrm", "length", "form", "labels", "room"] as const;

/** Why nothing was printed. */
export interface Refusal {
  fault: (typeof FAULTS)[number];
  text: string;
}

/** Each printer numbers the faults that it can have, from 1. */
export function ifailOf({ storage, entries }: Printer, { fault }: Refusal): number {
  const possible = FAULTS.filter((one) =>
    one === "lead" ? storage !== "packed" : one !== "usefrm" || entries === "complex",
  );
  return possible.indexOf(fault) + 1;
}

const LONGEST_FORM = 80;

export function letterOf(option: unknown): string {
  return typeof option === "string" ? option.charAt(0).toUpperCase() : "";
}

function checkOption(
  fault: Refusal["fault"],
  name: string,
  value: unknown,
  letters: string,
): Refusal | undefined {
  const legal = [...letters];
  if (legal.includes(letterOf(value))) return undefined;
  return { fault, text: `${name} = ${show(value)}, but it must be ${alternatives(legal.map(show))}` };
}

/** What is wrong with the types of the arguments, which a compiler would have caught. */
export function findWrongType(request: Request): string | undefined {
  for (const name of ["n", "m", "kl", "ku", "ncols", "indent"] as const) {
    if (name in request && !Number.isInteger(request[name]))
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

function checkWidth(fault: Refusal["fault"], name: string, width = 0): Refusal | undefined {
  return width < 0 ? { fault, text: `${name} = ${width}, but it must be at least 0` } : undefined;
}

/** Checks the arguments that say which entries are printed. They come before the leading dimension. */
export function checkPart(request: Request): Refusal | undefined {
  const { matrix, uplo, diag, kl, ku } = request;
  if ("kl" in request) return checkWidth("part", "kl", kl) ?? checkWidth("diagonal", "ku", ku);
  return (
    ("uplo" in request
      ? checkOption("part", "uplo", uplo, "UL")
      : checkOption("part", "matrix", matrix, "GLU")) ??
    (letterOf(matrix) === "G" ? undefined : checkOption("diagonal", "diag", diag, "NUB"))
  );
}

function checkStyle(request: Request): Refusal | undefined {
  if ("usefrm" in request) {
    const refusal = checkOption("usefrm", "usefrm", request.usefrm, "ABD");
    if (refusal) return refusal;
  }
  if (request.form.trimEnd().length > LONGEST_FORM)
    return { fault: "length", text: `form is longer than ${LONGEST_FORM} characters` };
  return (
    checkOption("labels", "labrow", request.labrow, "NIC") ??
    checkOption("labels", "labcol", request.labcol, "NIC")
  );
}

function pageOf(request: Request, matrix: Cells): Page {
  const part = letterOf(request.matrix ?? request.uplo);
  const labels = (kind: string, strings: Labels): Page["rowLabels"] =>
    letterOf(kind) === "C" ? strings || [] : letterOf(kind) === "I";
  return {
    matrix,
    rows: request.m,
    cols: request.n,
    below: request.kl ?? (part === "U" ? 0 : request.m),
    above: request.ku ?? (part === "L" ? 0 : request.n),
    diagonal: part === "U" || part === "L" ? letterOf(request.diag) : "N",
    complexForm: letterOf(request.usefrm),
    form: request.form,
    title: request.title,
    rowLabels: labels(request.labrow, request.rlabs),
    columnLabels: labels(request.labcol, request.clabs),
    lineWidth: request.ncols,
    indent: request.indent,
  };
}

/** Prints the leading m × n part of `matrix`, or nothing at all if the request is refused. Its part must be legal. */
export function printRequest(
  request: Request,
  matrix: Cells,
  dialect: Dialect,
  print: (text: string) => void,
): Refusal | undefined {
  const refusal = checkStyle(request);
  if (refusal) return refusal;
  const lines = layOut(pageOf(request, matrix), dialect);
  if (lines === "room")
    return { fault: "room", text: "the line width and indent leave no room for one column" };
  if (lines === "form") {
    const numbers = letterOf(request.usefrm) === "D" ? "two numbers" : "one number";
    return {
      fault: "form",
      text: `form = ${show(request.form)} is not a format for ${numbers}, such as ${show(dialect.choose([]))}`,
    };
  }
  if (lines.length > 0) print(lines.join("\n"));
  return undefined;
}
