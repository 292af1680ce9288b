import { packedColumns } from "@linsys/core/internal";
import { show } from "../../runtime/errors.ts";
import type { IntegerCell } from "../../runtime/types.ts";
import { requireDoubles } from "../arrays.ts";
import { withIfail } from "../ifail.ts";
import {
  checkOption,
  checkPart,
  EASY,
  type Labels,
  letterOf,
  linesIn,
  printRequest,
  type Request,
  requireTypes,
} from "./request.ts";

/** @param position That of `ifail` among the routine's arguments. */
function printFull(
  name: string,
  request: Request,
  a: Float64Array,
  lda: number,
  ifail: IntegerCell,
  position: number,
): number {
  const { m, n } = request;
  const complex = "usefrm" in request;
  requireTypes(name, request);
  return withIfail(name, position, ifail, () => {
    const refusal = checkPart(request);
    if (refusal) return refusal;
    if (!(Number.isInteger(lda) && lda >= m))
      return { ifail: 3, text: `lda = ${show(lda)}, but it must be an integer of at least m = ${m}` };
    const late = printRequest(request, linesIn([name, 5, "a"], a, complex, [m, n, lda]));
    // A real printer has no usefrm, so its later codes are one lower.
    return late && { ...late, ifail: complex ? late.ifail : late.ifail - 1 };
  });
}

function printPacked(name: string, request: Request, a: Float64Array, ifail: IntegerCell): number {
  const { matrix: uplo, n } = request;
  const complex = "usefrm" in request;
  requireTypes(name, request);
  requireDoubles([name, 4, "a"], a, (Math.max(0, n) * (n + 1)) / 2, complex);
  return withIfail(
    name,
    6,
    ifail,
    () =>
      checkOption(1, "uplo", uplo, "UL") ??
      printRequest(request, packedColumns(a, complex, n, letterOf(uplo) === "U")),
  );
}

/**
 * Prints a real m × n matrix with numbered rows and columns.
 * @param matrix "G" for all of it, "L" or "U" for one triangle.
 * @param diag For a triangle: "N" prints the diagonal, "U" ones and "B" blanks.
 * @returns `ifail`: 0, or 1, 2 or 3 for an illegal `matrix`, `diag` or `lda`.
 */
export function x04caf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  title: string,
  ifail: IntegerCell,
): number {
  return printFull("x04caf", { ...EASY, matrix, diag, m, n, title }, a, lda, ifail, 8);
}

/** Prints a complex matrix as {@link x04caf} does a real one, each real part above its imaginary part. */
export function x04daf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  title: string,
  ifail: IntegerCell,
): number {
  return printFull("x04daf", { ...EASY, usefrm: "A", matrix, diag, m, n, title }, a, lda, ifail, 8);
}

/**
 * Prints a real matrix with the format, labels and margins of {@link x04dbf}.
 * @returns `ifail`: as for {@link x04caf}; 4 if `form` is too long, 5 if it is unusable, 6 for an illegal
 * `labrow` or `labcol`, 7 if no column fits.
 */
export function x04cbf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  form: string,
  title: string,
  labrow: string,
  rlabs: Labels,
  labcol: string,
  clabs: Labels,
  ncols: number,
  indent: number,
  ifail: IntegerCell,
): number {
  const request = { matrix, diag, m, n, form, title, labrow, rlabs, labcol, clabs, ncols, indent };
  return printFull("x04cbf", request, a, lda, ifail, 15);
}

/**
 * Prints a complex matrix with a chosen format, labels and margins.
 * @param usefrm "A" puts the real part above the imaginary, "B" brackets the pair, "D" applies `form` to both.
 * @param form An edit descriptor such as "F7.4"; blank to choose by size; "*" for full precision.
 * @param labrow "N" for no labels, "I" for numbers, "C" for the strings in `rlabs`. `labcol` is alike.
 * @param ncols The line width, up to 132.
 * @returns `ifail`: as for {@link x04caf}; 4 for an illegal `usefrm`, 5 if `form` is too long, 6 if it is
 * unusable, 7 for an illegal `labrow` or `labcol`, 8 if no column fits.
 */
export function x04dbf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  usefrm: string,
  form: string,
  title: string,
  labrow: string,
  rlabs: Labels,
  labcol: string,
  clabs: Labels,
  ncols: number,
  indent: number,
  ifail: IntegerCell,
): number {
  const request = { matrix, diag, m, n, usefrm, form, title, labrow, rlabs, labcol, clabs, ncols, indent };
  return printFull("x04dbf", request, a, lda, ifail, 16);
}

/**
 * Prints a real triangle that is packed by columns. `diag` is as for {@link x04caf}.
 * @returns `ifail`: 0, or 1 or 2 for an illegal `uplo` or `diag`.
 */
export function x04ccf(
  uplo: string,
  diag: string,
  n: number,
  a: Float64Array,
  title: string,
  ifail: IntegerCell,
): number {
  return printPacked("x04ccf", { ...EASY, matrix: uplo, diag, m: n, n, title }, a, ifail);
}

/** Prints a complex packed triangle as {@link x04ccf} does a real one, each real part above its imaginary part. */
export function x04dcf(
  uplo: string,
  diag: string,
  n: number,
  a: Float64Array,
  title: string,
  ifail: IntegerCell,
): number {
  return printPacked("x04dcf", { ...EASY, usefrm: "A", matrix: uplo, diag, m: n, n, title }, a, ifail);
}
