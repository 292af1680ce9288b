/**
 * The format in which each routine of nag-compat is described, once.
 *
 * A chapter lists descriptions. From each, `generate.ts` writes a `Routine` for the run-time checks, and a
 * typed, documented function for each form: Fortran always, C and Toolbox if it has `nag` names.
 *
 *     inPrecisions("sdcz", (p) => ({
 *       name: `${p}getrs`,
 *       summary: "Solves op(A) X = B from the LU factors.",
 *       parameters: [option("trans", "NTC"), size("n"), size("nrhs"), keyed("af", matrix("a", "n", "n")),
 *                    pivots("n"), inout(matrix("b", "n", "nrhs"))],
 *       run: "solveFactored(x, general)",
 *       returns: "info",
 *     }))
 *
 * - `parameters` are in Fortran order, without INFO or IFAIL. A matrix brings its leading dimension along,
 *   and a strided vector its increment. Sizes are JavaScript expressions in the keys, with `min` and `max`.
 * - `run` calls the adapter. `x` holds the checked arguments by key, and `precision`; options are one capital
 *   letter and matrices are column-major in every form. Other names are exports of the chapter's `adapters`.
 * - A parameter's key is its name, unless `keyed` changes it. B and X must have the keys `b` and `x`.
 *
 * To add a chapter, write it in descriptions/, list it in descriptions/index.ts, and re-export
 * generated/CHAPTER/{fortran,c,toolbox}.ts from the package's entry points.
 */
import type { CodeName } from "../../packages/nag-compat/src/c/report.ts";
import type {
  Intent,
  Kind,
  Precision,
  Symmetry,
  ValueType,
} from "../../packages/nag-compat/src/runtime/routine.ts";

export type { Precision };

/** A run-time `Parameter`, with its extents as source text. */
export interface Parameter {
  name: string;
  key: string;
  kind: Kind;
  type: ValueType;
  intent: Intent;
  letters: string;
  rows: string;
  cols: string;
  step: string;
  /** What it is, for the doc comment. The default is in the chapter's glossary. */
  meaning?: string;
}

/** Parameters, or lists of them, in order. `false` stands for none. */
export type Parameters = Parameter | false | readonly Parameters[];

/** The names in each of NAG's forms. The first is the one that messages use. A form with none is left out. */
export interface NagNames {
  fortran: string[];
  c: string[];
  toolbox: string[];
}

export interface Description {
  name: string;
  precision: Precision;
  summary: string;
  parameters: Parameters;
  run: string;
  /** A status argument that comes last and is also returned, or the type of a function's value. */
  returns?: "info" | "ifail" | "number" | "complex";
  /** Says what the result means, or what a positive status does. */
  result?: string;
  /** "general" by default. */
  symmetry?: Symmetry;
  nag?: NagNames;
  /** The C code for a status from 1 to n. */
  failure?: CodeName;
  /** The C code for a status of n + 1. */
  warning?: CodeName;
}

export interface Chapter {
  /** The folder under src/generated. */
  name: string;
  /** The module, relative to src, that exports what `run` names. */
  adapters: string;
  /**
   * For routines that return "ifail": the module, relative to src, that exports
   * `callWithIfail(routine, name, args, ifail): number`.
   */
  ifail?: string;
  /** The meaning of each parameter, by key. */
  glossary: Record<string, string>;
  routines: Description[];
}

/** Describes a routine in each of the given precisions. */
export function inPrecisions(
  letters: string,
  describe: (precision: Precision, complex: boolean) => Omit<Description, "precision">,
): Description[] {
  return ([...letters] as Precision[]).map((precision) => ({
    ...describe(precision, precision === "c" || precision === "z"),
    precision,
  }));
}

export function flatten(parameters: Parameters): Parameter[] {
  if (parameters === false) return [];
  return "name" in parameters ? [parameters] : parameters.flatMap(flatten);
}

function parameter(name: string, kind: Kind, type: ValueType, rest: Partial<Parameter> = {}): Parameter {
  return { name, key: name, kind, type, intent: "in", letters: "", rows: "1", cols: "1", step: "", ...rest };
}

export const option = (name: string, letters: string): Parameter =>
  parameter(name, "option", "letter", { letters });
export const size = (name: string): Parameter => parameter(name, "size", "integer");
export const integer = (name: string): Parameter => parameter(name, "integer", "integer");
export const scalar = (name: string, type: ValueType = "element"): Parameter =>
  parameter(name, "scalar", type);
export const norm = (name: string): Parameter => parameter(name, "norm", "real");

/** A size with limits that depend on the arguments before it. */
export function bounded(name: string, least: string, most = "2147483647"): Parameter {
  return parameter(name, "bounded", "integer", { rows: least, cols: most });
}

/** A scalar that the routine writes. */
export function cell(name: string, type: ValueType = "real", letters = ""): Parameter {
  return parameter(name, "cell", type, { intent: "out", letters });
}

export function array(name: string, length: string, type: ValueType = "element"): Parameter {
  return parameter(name, "array", type, { rows: length });
}

export const pivots = (length: string): Parameter => parameter("ipiv", "pivots", "integer", { rows: length });

/** Scale factors, which count when `equed` is one of `letters`. */
export function scales(name: string, letters: string): Parameter {
  return parameter(name, "scales", "real", { rows: "n", letters, intent: "inout" });
}

export function matrix(name: string, rows: string, cols: string, kind: Kind = "matrix"): Parameter[] {
  const step = `ld${name}`;
  return [parameter(name, kind, "element", { rows, cols, step }), parameter(step, "lead", "integer")];
}

/** A band matrix with n columns, stored as that many diagonals. */
export const band = (name: string, diagonals: string): Parameter[] => matrix(name, diagonals, "n", "band");

/** A vector and its increment, which may be 0 only if its kind is "integer". */
export function strided(
  name: string,
  count: string,
  increment: Kind,
  type: ValueType = "element",
): Parameter[] {
  const step = `inc${name}`;
  return [parameter(name, "strided", type, { rows: count, step }), parameter(step, increment, "integer")];
}

export function workspace(name: string, length: string, type: ValueType = "element"): Parameter {
  return { ...array(name, length, type), intent: "work" };
}

/** `work` and `lwork`, which is at least max(1, least). */
export function sizedWorkspace(least: string): Parameter[] {
  return [
    workspace("work", "max(1, lwork)"),
    parameter("lwork", "lwork", "integer", { rows: least, intent: "work" }),
  ];
}

/** Changes every parameter but the leading dimensions and increments. */
function change(parameters: Parameters, changes: Partial<Parameter>): Parameter[] {
  const all = flatten(parameters);
  return all.map((one) => (all.some(({ step }) => step === one.key) ? one : { ...one, ...changes }));
}

export const out = (...parameters: Parameters[]): Parameter[] => change(parameters, { intent: "out" });
export const inout = (...parameters: Parameters[]): Parameter[] => change(parameters, { intent: "inout" });
export const meaning = (text: string, ...parameters: Parameters[]): Parameter[] =>
  change(parameters, { meaning: text });

/** Gives one parameter, and its leading dimension, another key. */
export function keyed(key: string, parameters: Parameters): Parameter[] {
  const [first, lead] = flatten(parameters);
  return lead
    ? [
        { ...first, key, step: `ld${key}` },
        { ...lead, key: `ld${key}` },
      ]
    : [{ ...first, key }];
}
