import {
  array,
  type Chapter,
  cell,
  type Description,
  inout,
  inPrecisions,
  keyed,
  meaning,
  out,
  pivots,
  scalar,
  workspace,
} from "../description.ts";
import { auxiliaryRoutines } from "./auxiliary.ts";
import { adaptersOf, type Family, families, full } from "./families.ts";
import { withF07Names } from "./lapack-names.ts";
import { b, n, nrhs, operations, uplo, x } from "./operations.ts";
import { orthogonalRoutines } from "./orthogonal.ts";
import { triangularRoutines } from "./triangular.ts";
import { utilityRoutines } from "./utilities.ts";
import { workspaceOf } from "./workspace.ts";

function routinesOf(family: Family): Description[] {
  return Object.entries(operations)
    .filter(
      ([operation]) => (operation !== "equ" && operation !== "tri") || family.extras.includes(operation),
    )
    .flatMap(([operation, describe]) =>
      withF07Names(
        family.chapter,
        operation,
        inPrecisions(family.precisions, (p, complex) => {
          const { parameters, ...rest } = describe(family, complex);
          return {
            ...rest,
            name: p + family.code + operation,
            parameters: [parameters, workspaceOf(family, operation, complex)],
            returns: "info",
            symmetry: family.symmetry,
          };
        }),
      ),
    );
}

function mixedDriver(family: Family): Description[] {
  const routines = inPrecisions("dz", (_, complex) => ({
    ...operations.sv(family, complex),
    name: `${complex ? "zc" : "ds"}${family.code}sv`,
    summary: `Solves A X = B for a ${family.noun} by factoring in single precision and refining. If that fails, it factors in double precision.`,
    parameters: [
      family.definite && uplo,
      n,
      nrhs,
      meaning(
        "The matrix A. It is unchanged if `iter` ≥ 0, and otherwise ends as its factors",
        inout(family.matrix),
      ),
      family.pivoted && out(pivots("n")),
      b,
      out(x),
      workspace("work", "n * nrhs"),
      workspace("swork", "n * (n + nrhs)", "single"),
      complex && workspace("rwork", "n", "real"),
      cell("iter", "integer"),
    ],
    run: `mixedDriver(${adaptersOf(family)})`,
    returns: "info",
    symmetry: family.symmetry,
  }));
  return withF07Names(family.chapter, "mixed", routines);
}

const semidefinite = inPrecisions("sdcz", (p) => ({
  name: `${p}pstrf`,
  summary:
    "Computes the Cholesky factorization, with complete pivoting, of a positive semidefinite matrix, and its rank.",
  parameters: [
    uplo,
    n,
    meaning("A on entry, and the factor of PᵀAP on exit", inout(full.inPlace)),
    meaning(
      "Column k of P is column piv[k − 1] of the identity, both counted from 1",
      out(keyed("ipiv", array("piv", "n", "integer"))),
    ),
    cell("rank", "integer"),
    scalar("tol", "real"),
    workspace("work", "2 * n", "real"),
  ],
  run: "pivotedCholesky(x)",
  returns: "info",
  result: "1 if the rank is below n or A is not semidefinite",
  symmetry: "hermitian",
  failure: "NE_POS_DEF",
}));

const SCRATCH = "Workspace, which is checked but not used";

/** What each argument of LAPACK is, by key. */
export const glossary: Record<string, string> = {
  trans: 'op(A) is A for "N", Aᵀ for "T" and Aᴴ for "C"',
  uplo: '"U" if the upper triangle is stored, "L" if the lower',
  diag: '"U" if the diagonal is all ones and not stored, otherwise "N"',
  m: "The number of rows",
  n: "The number of columns of A",
  nrhs: "The number of right-hand sides",
  kl: "The number of subdiagonals",
  ku: "The number of superdiagonals",
  kd: "The number of diagonals on one side of the main one",
  a: "The matrix A",
  af: "The factors of A",
  dl: "The subdiagonal of A",
  d: "The diagonal of A",
  du: "The superdiagonal of A",
  e: "The off-diagonal of A",
  dlf: "The multipliers in L",
  df: "The diagonal of the factors",
  duf: "The first superdiagonal of U",
  du2: "The second superdiagonal of U",
  ef: "The off-diagonal of the unit bidiagonal factor",
  ipiv: "The interchanges, counted from 1",
  equed:
    'How A is scaled: "N" not at all, "R" by rows, "C" by columns, "B" both, "Y" symmetrically. It is read if the factors are supplied, and otherwise written',
  r: "The row scales",
  c: "The column scales",
  s: "The scales of the rows and columns",
  rowcnd: "The ratio of the smallest row scale to the largest",
  colcnd: "The ratio of the smallest column scale to the largest",
  scond: "The ratio of the smallest scale to the largest",
  amax: "The largest magnitude in A",
  b: "The right-hand sides B",
  x: "The solution X",
  anorm: "The norm of A before it was factored",
  rcond: "The estimate of 1 / (‖A‖ ‖A⁻¹‖)",
  ferr: "A bound on max|x − x*| / max|x| for each column of X",
  berr: "The componentwise backward error of each column of X",
  iter: "The number of refinement steps, or a negative number if A was factored in double precision",
  rank: "The number of steps that were completed",
  tol: "The factorization stops at a pivot no larger than this. If it is negative, n ε max A[i][i] is used",
  k: "The number of reflectors",
  l: "The number of last columns of `a` that hold the reflectors",
  tau: "The scalar τ of each reflector I − τ v vᴴ",
  jpvt: "On entry, nonzero for each column that must come first, and otherwise 0. On exit, column j of A P is column jpvt[j − 1] of A, both counted from 1",
  work: SCRATCH,
  iwork: SCRATCH,
  rwork: SCRATCH,
  swork: SCRATCH,
  lwork: "The length of `work`, or -1 to receive the best length in `work[0]` and do nothing else",
};

export const lapack: Chapter = {
  name: "lapack",
  adapters: "lapack/adapters.ts",
  glossary,
  routines: [
    ...families.flatMap(routinesOf),
    ...families.filter(({ code }) => code === "ge" || code === "po").flatMap(mixedDriver),
    ...withF07Names("kk", "trf", semidefinite),
    ...triangularRoutines,
    ...orthogonalRoutines,
    ...auxiliaryRoutines,
    ...utilityRoutines,
  ],
};
