// Module 5.3, nag_tri_lin_sys.
import {
  type Columns,
  fullColumns,
  hasStorage,
  inWorkspace,
  isList,
  packedColumns,
  readFlat,
  readMatrix,
  triangle,
  unwrapForeign,
} from "@linsys/core/internal";
import { Determinant, solverOf } from "@linsys/refine/internal";
import {
  type TriangleFactors,
  triangleCondition,
  triangleEntries,
  triangleFactors,
  triangularMethod,
} from "@linsys/triangular/internal";
import {
  type InMatrix,
  type InOutMatrix,
  type InOutVector,
  type IntegerOutput,
  type InVector,
  readLetter,
  readLogical,
  requireSquare,
  workingCopy,
} from "./arguments.ts";
import { determinantWriter, type FractionOutput } from "./determinant.ts";
import { type ErrorKeyword, runProcedure, stop } from "./error.ts";
import {
  failSingular,
  prepareSolution,
  SOLUTION_KEYWORDS,
  type SolutionKeywords,
  wantsBounds,
} from "./solution.ts";

/** The optional arguments that every procedure of module 5.3 has. */
export interface TriKeywords extends ErrorKeyword {
  /** Whether the diagonal is all ones. It is then not read. */
  unit_diag?: boolean;
}

/** The optional arguments of {@link nag_tri_lin_sol}. */
export interface TriLinSolKeywords extends TriKeywords, SolutionKeywords {}

/** The optional arguments of {@link nag_tri_lin_cond}. */
export interface TriLinCondKeywords extends TriKeywords {
  /** Whether to use the 1-norm, and not the ∞-norm. */
  one_norm?: boolean;
}

function readPacked(a: unknown, upper: boolean, unit: boolean): Columns {
  const { length } = a as ArrayLike<unknown>;
  const n = Math.floor(Math.sqrt(2 * length));
  if (n * (n + 1) !== 2 * length)
    stop(302, `a has ${length} entries, but a packed triangle of order n has n(n + 1)/2`);
  let list = a;
  if (unit && Array.isArray(a)) {
    // A unit diagonal need not be set.
    const [copy, layout] = [a.slice(), packedColumns(new Float64Array(0), false, n, upper)];
    for (let i = 0; i < n; i++) copy[layout.at(i, i)] = 1;
    list = copy;
  }
  const flat = readFlat("a", list);
  return packedColumns(workingCopy(flat, flat.complex).data, flat.complex, n, upper);
}

function readFull(a: unknown, upper: boolean, unit: boolean): Columns {
  if (
    hasStorage(a) &&
    a.storage === "packed" &&
    (a as { uplo?: string }).uplo !== (upper ? "upper" : "lower")
  ) {
    stop(301, "uplo names the triangle that the packed matrix a does not hold");
  }
  const [near, far] = [unit ? -1 : 0, Number.POSITIVE_INFINITY];
  const stored = readMatrix("a", a, upper ? { below: near, above: far } : { below: far, above: near });
  requireSquare("a", stored);
  return fullColumns(workingCopy(triangle(stored, upper, unit), stored.complex));
}

/** A copy of the triangle. The rank of `a` says whether it is packed. */
function readTriangle(uplo: string, input: unknown, { unit_diag }: TriKeywords): TriangleFactors {
  const upper = readLetter("uplo", uplo, "UL") === "U";
  const unit = readLogical("unit_diag", unit_diag);
  const a = unwrapForeign(input);
  const flat = hasStorage(a) ? a.storage === "vector" : isList(a) && !isList(a[0]);
  return triangleFactors((flat ? readPacked : readFull)(a, upper, unit), upper, unit);
}

/**
 * Solves op(A) X = B for a triangular matrix. If an error bound is asked for, the solution is refined.
 *
 * Error codes: 201, singular; 301, 302, 303, 320.
 * @param uplo "U" or "L": the triangle that is read.
 * @param a n rows, or a flat array with the triangle packed by columns.
 * @param b One right-hand side, or n rows of them; the solution on exit.
 */
export function nag_tri_lin_sol(
  uplo: string,
  a: InMatrix | InVector,
  b: InOutVector | InOutMatrix,
  keywords: TriLinSolKeywords = {},
): void {
  runProcedure("nag_tri_lin_sol", keywords, ["unit_diag", ...SOLUTION_KEYWORDS], () => {
    const given = readTriangle(uplo, a, keywords);
    const solution = prepareSolution(b, keywords, given.n, given.complex);
    if (given.info > 0) failSingular("a", given.info);
    const t =
      given.complex === solution.complex
        ? given
        : triangleFactors(
            fullColumns(workingCopy(triangleEntries(given), true)),
            given.upper,
            given.unitDiagonal,
          );
    solution.compute(
      (space) => solverOf(space, triangularMethod, t),
      wantsBounds(keywords) ? triangleEntries(t) : undefined,
    );
  });
}

/**
 * Estimates the reciprocal condition number of a triangular matrix, by default in the ∞-norm.
 *
 * Error codes: 301, 302, 320.
 * @param uplo "U" or "L": the triangle that is read.
 * @param a n rows, or a flat array with the triangle packed by columns.
 * @returns The estimate, which is 0 for a singular matrix, and NaN after an error.
 */
export function nag_tri_lin_cond(
  uplo: string,
  a: InMatrix | InVector,
  keywords: TriLinCondKeywords = {},
): number {
  let rcond = Number.NaN;
  runProcedure("nag_tri_lin_cond", keywords, ["unit_diag", "one_norm"], () => {
    const t = readTriangle(uplo, a, keywords);
    const kind = readLogical("one_norm", keywords.one_norm) ? "one" : "inf";
    rcond = inWorkspace((space) => triangleCondition(space, t, kind));
  });
  return rcond;
}

/**
 * Computes the determinant of a triangular matrix as det_frac[0] · 2^det_exp[0], which cannot overflow.
 *
 * Error codes: 301, 302, 320.
 * @param uplo "U" or "L": the triangle that is read.
 * @param a n rows, or a flat array with the triangle packed by columns.
 */
export function nag_tri_mat_det(
  uplo: string,
  a: InMatrix | InVector,
  det_frac: FractionOutput,
  det_exp: IntegerOutput,
  keywords: TriKeywords = {},
): void {
  runProcedure("nag_tri_mat_det", keywords, ["unit_diag"], () => {
    const t = readTriangle(uplo, a, keywords);
    const store = determinantWriter(det_frac, det_exp, t.complex);
    const determinant = new Determinant();
    triangularMethod.determinant(t, determinant);
    store(determinant);
  });
}
