import type { NagError } from "../../c/error.ts";
import { optionLetter } from "../../c/options.ts";
import { type CodeName, explainOption, reportFailure, reportSuccess, requireFail } from "../../c/report.ts";
import { show } from "../../runtime/errors.ts";
import { printLine } from "../output.ts";
import { C } from "./c-format.ts";
import { checkPart, type Given, type Printer, printRequest, type Request, requestOf } from "./request.ts";
import { cellsOf, leastLead } from "./storage.ts";

/** A string that C lets be a null pointer. */
export type Text = string | null | 0;

type Problem = [code: CodeName, text: string];

const ENUMS = ["order", "matrix", "uplo", "diag", "cmplxform", "labrow", "labcol"];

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

function checkStride(
  printer: Printer,
  request: Request,
  pda: number,
  rowMajor: boolean,
): Problem | undefined {
  const [formula, value] = leastLead(printer, request, rowMajor);
  const least = Math.max(1, value);
  if (printer.storage === "packed" || (Number.isInteger(pda) && pda >= least)) return undefined;
  const code = !(pda > 0) ? "NE_INT" : printer.storage === "band" ? "NE_INT_3" : "NE_INT_2";
  return [code, `pda = ${show(pda)}, but it must be an integer of at least max(1, ${formula}) = ${least}`];
}

function attempt(printer: Printer, given: Given): Problem | undefined {
  const args: Given = { ...given, form: given.form || "", title: given.title || "" };
  for (const key of ENUMS.filter((name) => name in given)) {
    const letter = optionLetter(key, given[key]);
    if (letter === "?" && !(key === "diag" && args.matrix === "G"))
      return ["NE_BAD_PARAM", explainOption(key, given[key])];
    args[key === "cmplxform" ? "usefrm" : key] = letter;
  }
  const request = requestOf(printer, args);
  const { outfile, pda } = given as { outfile: Text; pda: number };
  if (outfile && typeof outfile !== "string")
    return ["NE_BAD_PARAM", `outfile is ${show(outfile)}, but it must be a file name or 0`];
  // The enums are legal, so only kl or ku can be wrong here.
  const width = checkPart(request);
  if (width) return ["NE_INT", width.text];

  const rowMajor = args.order === "R";
  let problem = checkStride(printer, request, pda, rowMajor);
  if (problem) return problem;
  const refusal = printRequest(request, cellsOf(printer, request, given, pda, rowMajor), C, (text) => {
    if (outfile) problem = appendTo(outfile, text);
    else printLine(text);
  });
  return refusal ? ["NE_BAD_PARAM", refusal.text] : problem;
}

export function printInC(printer: Printer, given: Given, fail: NagError | null | undefined): void {
  requireFail(printer.name, fail);
  const problem = attempt(printer, given);
  if (problem) reportFailure(fail, printer.name, ...problem);
  else reportSuccess(fail);
}
