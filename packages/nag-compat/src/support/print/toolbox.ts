import { LinsysError } from "@linsys/core";
import { packedColumns, readOperand, type Stored, toDense } from "@linsys/core/internal";
import { alternatives, show } from "../../runtime/errors.ts";
import type { ComplexInput, Pairs, RealInput } from "../../toolbox/types.ts";
import {
  checkOption,
  EASY,
  letterOf,
  printRequest,
  type Refusal,
  type Request,
  requireTypes,
} from "./request.ts";

function finish(name: string, refusal: Refusal | undefined): [ifail: number] {
  if (refusal === undefined) return [0];
  const error = new LinsysError("argument", `${name}: ${refusal.text} (ifail = ${refusal.ifail}).`);
  throw Object.assign(error, { routine: name, ifail: refusal.ifail });
}

function readPairs(name: string, pairs: readonly unknown[], known: string[]): Partial<Request> {
  const values: Record<string, unknown> = {};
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

function printFull(name: string, a: unknown, given: Omit<Request, "m" | "n">): [ifail: number] {
  const { view } = readOperand(`${name}: a`, a);
  const request = { m: view.rows, n: view.cols, ...given };
  requireTypes(name, request);
  if (view.complex && !("usefrm" in request))
    throw new LinsysError("argument", `${name}: a is complex. Print it with x04db.`);
  if (request.m > view.rows || request.n > view.cols) {
    return finish(name, {
      ifail: 3,
      text: `a is ${view.rows} × ${view.cols}, but m = ${request.m} and n = ${request.n}`,
    });
  }
  return finish(name, printRequest(request, view));
}

/**
 * Prints a real matrix with numbered rows and columns.
 * @param matrix "G" for all of it, "L" or "U" for one triangle.
 * @param diag For a triangle: "N" prints the diagonal, "U" ones and "B" blanks.
 */
export function x04ca(
  matrix: string,
  diag: string,
  a: RealInput,
  title: string,
  ...options: Pairs<"m" | "n">
): [ifail: number] {
  return printFull("x04ca", a, { ...EASY, matrix, diag, title, ...readPairs("x04ca", options, ["m", "n"]) });
}

/**
 * Prints a complex matrix with a chosen format, labels and margins.
 * @param usefrm "A" puts the real part above the imaginary, "B" brackets the pair, "D" applies `form` to both.
 * @param form An edit descriptor such as "F7.4"; blank to choose by size; "*" for full precision.
 * @param labrow "N" for no labels, "I" for numbers, "C" for the strings that follow "rlabs". `labcol` is alike.
 */
export function x04db(
  matrix: string,
  diag: string,
  a: ComplexInput,
  usefrm: string,
  form: string,
  title: string,
  labrow: string,
  labcol: string,
  ncols: number,
  indent: number,
  ...options: ("m" | "n" | "rlabs" | "clabs" | number | readonly string[])[]
): [ifail: number] {
  const optional = readPairs("x04db", options, ["m", "n", "rlabs", "clabs"]);
  return printFull("x04db", a, {
    matrix,
    diag,
    usefrm,
    form,
    title,
    labrow,
    labcol,
    ncols,
    indent,
    ...optional,
  });
}

function packedTriangle(a: unknown, n: number, upper: boolean): Stored {
  const { view } = readOperand("x04dc: a", a);
  const [length, needed] = [view.rows * view.cols, n > 0 ? (n * (n + 1)) / 2 : 0];
  if (Math.min(view.rows, view.cols) > 1 || length < needed) {
    throw new LinsysError(
      "shape",
      `x04dc: a is ${view.rows} × ${view.cols}, but it must be a vector of ${needed} entries.`,
    );
  }
  return packedColumns(toDense(view, view).data, view.complex, n, upper);
}

/** Prints a complex triangle of order n that is packed by columns, each real part above its imaginary part. */
export function x04dc(
  uplo: string,
  diag: string,
  n: number,
  a: ComplexInput,
  title: string,
): [ifail: number] {
  const request = { ...EASY, usefrm: "A", matrix: uplo, diag, m: n, n, title };
  requireTypes("x04dc", request);
  const triangle = packedTriangle(a, n, letterOf(uplo) === "U");
  return finish("x04dc", checkOption(1, "uplo", uplo, "UL") ?? printRequest(request, triangle));
}

export {
  x04ca as nag_file_print_matrix_real_gen,
  x04db as nag_file_print_matrix_complex_gen_comp,
  x04dc as nag_file_print_matrix_complex_packed,
};
