import {
  array,
  band,
  type Description,
  inout,
  inPrecisions,
  integer,
  keyed,
  matrix,
  meaning,
  option,
  out,
  type Parameters,
  scalar,
  size,
  workspace,
} from "../description.ts";
import { definiteTridiagonal, full, generalBand, packed, tridiagonal } from "./families.ts";
import { n, uplo } from "./operations.ts";
import { diag } from "./triangular.ts";

const m = size("m");
const rectangle = matrix("a", "m", "n");
const halfBand = [n, keyed("kd", size("k")), keyed("a", band("ab", "kd + 1"))];

/** Workspace is documented for the row sums only, which a symmetric matrix also takes for its 1-norm. */
const rowSums = (length: string): Parameters => workspace("work", `norm === "I" ? ${length} : 0`, "real");
const sums = workspace("work", '"1OI".includes(norm) ? n : 0', "real");

function normOf(
  precisions: string,
  code: string,
  noun: string,
  run: string,
  ...parameters: Parameters[]
): Description[] {
  const which =
    '"1" or "O" for the largest column sum, "I" for the largest row sum, "F" or "E" for the Frobenius norm, "M" for the largest magnitude';
  return inPrecisions(precisions, (p) => ({
    name: `${p}lan${code}`,
    summary: `Computes a norm of a ${noun}.`,
    parameters: [meaning(which, option("norm", "1OIFEM")), parameters],
    run,
    returns: "number",
    result: "The norm, which is 0 for an empty matrix.",
  }));
}

const SYMMETRIC = 'triangleNorm(x, "symmetric")';
const HERMITIAN = 'triangleNorm(x, "hermitian")';
const TRIANGULAR = 'triangleNorm(x, "triangular")';

const part = meaning(
  '"U" for the upper triangle, "L" for the lower, and any other letter for the whole matrix',
  option("uplo", ""),
);

export const auxiliaryRoutines: Description[] = [
  normOf("sdcz", "ge", "general matrix", "generalNorm(x)", m, n, rectangle, rowSums("m")),
  normOf(
    "sdcz",
    "gb",
    "band matrix",
    "generalNorm(x)",
    n,
    generalBand.widths,
    generalBand.matrix,
    rowSums("n"),
  ),
  normOf("sdcz", "gt", "tridiagonal matrix", "tridiagonalNorm(x)", n, tridiagonal.matrix),
  normOf(
    "sd",
    "st",
    "symmetric tridiagonal matrix",
    "definiteTridiagonalNorm(x)",
    n,
    definiteTridiagonal.matrix,
  ),
  normOf(
    "cz",
    "ht",
    "Hermitian tridiagonal matrix",
    "definiteTridiagonalNorm(x)",
    n,
    definiteTridiagonal.matrix,
  ),
  normOf("sdcz", "sy", "symmetric matrix", SYMMETRIC, uplo, n, full.matrix, sums),
  normOf("cz", "he", "Hermitian matrix", HERMITIAN, uplo, n, full.matrix, sums),
  normOf("sdcz", "sp", "packed symmetric matrix", SYMMETRIC, uplo, n, packed.matrix, sums),
  normOf("cz", "hp", "packed Hermitian matrix", HERMITIAN, uplo, n, packed.matrix, sums),
  normOf("sdcz", "sb", "symmetric band matrix", SYMMETRIC, uplo, halfBand, sums),
  normOf("cz", "hb", "Hermitian band matrix", HERMITIAN, uplo, halfBand, sums),
  normOf(
    "sdcz",
    "tr",
    "triangular or trapezoidal matrix",
    TRIANGULAR,
    uplo,
    diag,
    m,
    n,
    rectangle,
    rowSums("m"),
  ),
  normOf("sdcz", "tp", "packed triangular matrix", TRIANGULAR, uplo, diag, n, packed.matrix, rowSums("n")),
  normOf("sdcz", "tb", "triangular band matrix", TRIANGULAR, uplo, diag, halfBand, rowSums("n")),
  inPrecisions("sdcz", (p) => ({
    name: `${p}lacpy`,
    summary: "Copies a matrix, or one triangle of it.",
    parameters: [part, m, n, rectangle, meaning("Receives the copy", out(matrix("b", "m", "n")))],
    run: "copyPart(x)",
  })),
  inPrecisions("sdcz", (p) => ({
    name: `${p}laset`,
    summary: "Fills a matrix, or one triangle of it, with one value off the diagonal and another on it.",
    parameters: [
      part,
      m,
      n,
      meaning("The value off the diagonal", scalar("alpha")),
      meaning("The value on the diagonal", scalar("beta")),
      out(rectangle),
    ],
    run: "fillPart(x)",
  })),
  inPrecisions("sdcz", (p) => ({
    name: `${p}laswp`,
    summary: "Swaps each row from k1 to k2 of a matrix with the row that its pivot names.",
    parameters: [
      n,
      inout(matrix("a", "k2 < k1 ? 0 : k2", "n")),
      meaning("The first row, from 1", integer("k1")),
      meaning("The last row", integer("k2")),
      array("ipiv", "k2 < k1 || incx === 0 ? 0 : k1 + (k2 - k1) * abs(incx)", "integer"),
      meaning("The step in `ipiv`. If it is negative, the swaps are made in reverse order", integer("incx")),
    ],
    run: "interchangeRows(x)",
  })),
  inPrecisions("sd", (p) => ({
    name: `${p}lamch`,
    summary: "Gives a constant of the floating-point format.",
    parameters: meaning(
      '"E" unit roundoff, "S" safe minimum, "B" base, "P" roundoff × base, "N" digits, "R" rounding, "M" and "L" least and greatest exponent, "U" underflow, "O" overflow',
      option("cmach", "ESBPNRMULO"),
    ),
    run: "machineConstant(x)",
    returns: "number",
    result: "The constant.",
  })),
].flat();
