import {
  Nag_AboveForm,
  Nag_ColMajor,
  type Nag_ComplexFormType,
  type Nag_DiagType,
  Nag_IntegerLabels,
  type Nag_LabelType,
  type Nag_MatrixType,
  type Nag_OrderType,
  Nag_RowMajor,
} from "../../c/enums.ts";
import type { NagError } from "../../c/error.ts";
import { optionLetter } from "../../c/options.ts";
import { type CodeName, explainOption, reportFailure, reportSuccess, requireFail } from "../../c/report.ts";
import { show } from "../../runtime/errors.ts";
import { printLine } from "../output.ts";
import { C } from "./c-format.ts";
import { EASY, type Labels, linesIn, printRequest, type Request, requireTypes } from "./request.ts";

/** A string that C lets be a null pointer. */
type Text = string | null | 0;

interface Call extends Pick<Request, "m" | "n" | "rlabs" | "clabs" | "ncols" | "indent"> {
  /** The enum arguments, by name. */
  enums: Record<string, number>;
  a: Float64Array;
  pda: number;
  form: Text;
  title: Text;
  outfile: Text;
}

type Problem = [code: CodeName, text: string];

function appendTo(file: string, text: string): Problem | undefined {
  try {
    const fs = globalThis.process?.getBuiltinModule?.("node:fs");
    if (!fs) throw new Error("this runtime has no file system; pass 0, and redirect with setOutput");
    fs.appendFileSync(file, `${text}\n`);
    return undefined;
  } catch (error) {
    return ["NE_BAD_PARAM", `outfile = ${show(file)} cannot be written: ${(error as Error).message}`];
  }
}

function attempt(name: string, { enums, a, pda, form, title, outfile, ...rest }: Call): Problem | undefined {
  const letters: Record<string, string> = {};
  for (const [key, value] of Object.entries(enums)) {
    letters[key] = optionLetter(key, value);
    if (letters[key] === "?" && !(key === "diag" && letters.matrix === "G"))
      return ["NE_BAD_PARAM", explainOption(key, value)];
  }
  const { matrix, diag, labrow, labcol, cmplxform: usefrm } = letters;
  const request = {
    ...rest,
    matrix,
    diag,
    labrow,
    labcol,
    form: form || "",
    title: title || "",
    ...(usefrm && { usefrm }),
  };
  requireTypes(name, request);
  if (outfile && typeof outfile !== "string")
    return ["NE_BAD_PARAM", `outfile is ${show(outfile)}, but it must be a file name or 0`];

  const byColumns = enums.order === Nag_ColMajor;
  const [length, lines] = byColumns ? [rest.m, rest.n] : [rest.n, rest.m];
  if (!Number.isInteger(pda) || pda < Math.max(1, length)) {
    const limit = `max(1, ${byColumns ? "m" : "n"}) = ${Math.max(1, length)}`;
    return [
      pda > 0 ? "NE_INT_2" : "NE_INT",
      `pda = ${show(pda)}, but it must be an integer of at least ${limit}`,
    ];
  }
  const view = linesIn([name, 6, "a"], a, "cmplxform" in enums, [length, lines, pda]).transposed(
    enums.order === Nag_RowMajor,
  );
  let problem: Problem | undefined;
  const refusal = printRequest(request, view, C, (text) => {
    if (outfile) problem = appendTo(outfile, text);
    else printLine(text);
  });
  return refusal ? ["NE_BAD_PARAM", refusal.text] : problem;
}

function print(name: string, call: Call, fail: NagError | null | undefined): void {
  requireFail(name, fail);
  const problem = attempt(name, call);
  if (problem) reportFailure(fail, name, ...problem);
  else reportSuccess(fail);
}

const NUMBERED = { labrow: Nag_IntegerLabels, labcol: Nag_IntegerLabels };

/**
 * Prints a real m × n matrix, or one triangle of it, with numbered rows and columns.
 * @param outfile A file to append to, or 0 for the console or the handler given to `setOutput`.
 */
export function nag_gen_real_mat_print(
  order: Nag_OrderType,
  matrix: Nag_MatrixType,
  diag: Nag_DiagType,
  m: number,
  n: number,
  a: Float64Array,
  pda: number,
  title: Text,
  outfile: Text,
  fail?: NagError | null,
): void {
  const enums = { order, matrix, diag, ...NUMBERED };
  print("nag_gen_real_mat_print (x04cac)", { ...EASY, enums, m, n, a, pda, title, outfile }, fail);
}

/** Prints a complex matrix as {@link nag_gen_real_mat_print} does a real one, each real part above its imaginary part. */
export function nag_gen_complx_mat_print(
  order: Nag_OrderType,
  matrix: Nag_MatrixType,
  diag: Nag_DiagType,
  m: number,
  n: number,
  a: Float64Array,
  pda: number,
  title: Text,
  outfile: Text,
  fail?: NagError | null,
): void {
  const enums = { order, matrix, diag, cmplxform: Nag_AboveForm, ...NUMBERED };
  print("nag_gen_complx_mat_print (x04dac)", { ...EASY, enums, m, n, a, pda, title, outfile }, fail);
}

/**
 * Prints a complex matrix with a chosen format, labels and margins.
 * @param form A printf format such as "%7.4f"; 0 to choose by size; "*" for full precision.
 * @param rlabs The row labels for `Nag_CharacterLabels`, otherwise 0. `clabs` is alike.
 * @param ncols The line width, up to 132.
 * @param outfile A file to append to, or 0 for the console or the handler given to `setOutput`.
 */
export function nag_gen_complx_mat_print_comp(
  order: Nag_OrderType,
  matrix: Nag_MatrixType,
  diag: Nag_DiagType,
  m: number,
  n: number,
  a: Float64Array,
  pda: number,
  cmplxform: Nag_ComplexFormType,
  form: Text,
  title: Text,
  labrow: Nag_LabelType,
  rlabs: Labels,
  labcol: Nag_LabelType,
  clabs: Labels,
  ncols: number,
  indent: number,
  outfile: Text,
  fail?: NagError | null,
): void {
  const enums = { order, matrix, diag, cmplxform, labrow, labcol };
  const call = { enums, m, n, a, pda, form, title, rlabs, clabs, ncols, indent, outfile };
  print("nag_gen_complx_mat_print_comp (x04dbc)", call, fail);
}

export {
  nag_gen_complx_mat_print as x04dac,
  nag_gen_complx_mat_print_comp as x04dbc,
  nag_gen_real_mat_print as x04cac,
};
