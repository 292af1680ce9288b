import { LinsysError } from "@linsys/core";
import { readOperand, toDense, type View } from "@linsys/core/internal";
import { isInteger } from "../../runtime/check-values.ts";
import { alternatives, show } from "../../runtime/errors.ts";
import { printOnUnit } from "./fortran.ts";
import {
  checkPart,
  type Given,
  ifailOf,
  type Printer,
  type Refusal,
  type Request,
  requestOf,
} from "./request.ts";
import { byColumns, elementsOf, leastLead } from "./storage.ts";

function readPairs(name: string, pairs: readonly unknown[], known: string[]): Given {
  const values: Given = {};
  for (let i = 0; i < pairs.length; i += 2) {
    if (!known.includes(pairs[i] as string) || i + 1 === pairs.length) {
      throw new LinsysError(
        "argument",
        `${name}: at ${show(pairs[i])}, expected ${alternatives(known.map(show))}, followed by its value.`,
      );
    }
    values[pairs[i] as string] = pairs[i + 1];
  }
  return values;
}

function requireEntries({ name, entries }: Printer, a: View, data: Float64Array): void {
  if (a.complex && entries !== "complex")
    throw new LinsysError("argument", `${name}: a is complex. Print it with one of x04da to x04df.`);
  const stray = entries === "integer" ? data.find((value) => !isInteger(value)) : undefined;
  if (stray !== undefined)
    throw new LinsysError("argument", `${name}: a holds ${stray}, which is not a 32-bit integer.`);
}

function checkShape(printer: Printer, request: Request, { rows, cols }: View): Refusal | undefined {
  if (printer.storage === "packed") {
    const needed = elementsOf(printer, request, 0);
    if (Math.min(rows, cols) <= 1 && rows * cols >= needed) return undefined;
    throw new LinsysError(
      "shape",
      `${printer.name}: a is ${rows} × ${cols}, but it must be a vector of ${needed} entries.`,
    );
  }
  const [formula, least] = leastLead(printer, request);
  if (rows >= least && cols >= request.n) return undefined;
  return { fault: "lead", text: `a is ${rows} × ${cols}, but ${formula} = ${least} and n = ${request.n}` };
}

/** @param known The names that `pairs` may give values for. */
export function printInToolbox(
  printer: Printer,
  given: Given,
  pairs: readonly unknown[] = [],
  known: string[] = [],
): [ifail: number] {
  const { name, storage } = printer;
  const optional = readPairs(name, pairs, known);
  const { view, isVector } = readOperand(`${name}: a`, given.a);
  const request = requestOf(printer, {
    ...(storage === "full" && { m: view.rows, n: view.cols }),
    ...given,
    ...optional,
  });
  // A flat array is a column, unless it is the one row of a band.
  const a = view.transposed(isVector && request.kl === 0 && request.ku === 0);
  const data = toDense(a, { complex: a.complex, single: false }).data as Float64Array;
  requireEntries(printer, a, data);
  const cells = byColumns(printer, request, data, a.complex, a.rows);
  const refusal =
    checkPart(request) ?? checkShape(printer, request, a) ?? printOnUnit(printer, request, cells);
  if (refusal === undefined) return [0];
  const ifail = ifailOf(printer, refusal);
  throw Object.assign(new LinsysError("argument", `${name}: ${refusal.text} (ifail = ${ifail}).`), {
    routine: name,
    ifail,
  });
}
