import { show } from "../../runtime/errors.ts";
import type { IntegerCell } from "../../runtime/types.ts";
import { withIfail } from "../ifail.ts";
import { printAdvice } from "../units.ts";
import { FORTRAN, FORTRAN_INTEGERS } from "./fortran-format.ts";
import type { Cells } from "./layout.ts";
import {
  checkPart,
  type Given,
  ifailOf,
  type Printer,
  printRequest,
  type Refusal,
  type Request,
  requestOf,
} from "./request.ts";
import { cellsOf, leastLead } from "./storage.ts";

/** Prints in Fortran's formats, to the advisory unit. */
export function printOnUnit({ entries }: Printer, request: Request, cells: Cells): Refusal | undefined {
  return printRequest(request, cells, entries === "integer" ? FORTRAN_INTEGERS : FORTRAN, printAdvice);
}

function checkLead(printer: Printer, request: Request, lda: number): Refusal | undefined {
  const [formula, least] = leastLead(printer, request);
  if (printer.storage === "packed" || (Number.isInteger(lda) && lda >= least)) return undefined;
  return {
    fault: "lead",
    text: `lda = ${show(lda)}, but it must be an integer of at least ${formula} = ${least}`,
  };
}

export function printInFortran(printer: Printer, given: Given, ifail: IntegerCell): number {
  const request = requestOf(printer, given);
  const lda = given.lda as number;
  return withIfail(printer.name, Object.keys(given).length + 1, ifail, () => {
    const refusal =
      checkPart(request) ??
      checkLead(printer, request, lda) ??
      printOnUnit(printer, request, cellsOf(printer, request, given, lda));
    return refusal && { ifail: ifailOf(printer, refusal), text: refusal.text };
  });
}
