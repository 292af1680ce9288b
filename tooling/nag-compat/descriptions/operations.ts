import {
  array,
  cell,
  type Description,
  flatten,
  inout,
  keyed,
  matrix,
  meaning,
  norm,
  option,
  out,
  type Parameters,
  pivots,
  scales,
  size,
} from "../description.ts";
import { adaptersOf, type Family, tridiagonal } from "./families.ts";

export const n = size("n");
export const nrhs = size("nrhs");
export const uplo = option("uplo", "UL");
export const trans = option("trans", "NTC");
export const whichNorm = meaning(
  '"1" or "O" for the 1-norm, "I" for the infinity norm',
  option("norm", "1OI"),
);
export const b = matrix("b", "n", "nrhs");
export const x = matrix("x", "n", "nrhs");
export const rightHandSides = meaning("B on entry, and the solution X on exit", inout(b));
export const errorBounds = out(array("ferr", "nrhs", "real"), array("berr", "nrhs", "real"));

type Operation = (family: Family, complex: boolean) => Omit<Description, "name" | "precision">;

const du2 = array("du2", "n - 2");

/** The arrays of a factorization that do not overwrite the matrix. */
export function besides(family: Family, length = "n"): Parameters {
  return [family.code === "gt" && du2, family.pivoted && pivots(length)];
}

export function overwritten(parameters: Parameters): Parameters {
  return flatten(parameters).map((one) => {
    const what = one.name.startsWith("a")
      ? "A on entry, and its factors"
      : "That diagonal of A on entry, and of its factors";
    return one.kind === "lead" ? one : meaning(`${what} on exit`, inout(one));
  });
}

/** `trans` or `uplo`, for a routine that solves with given factors. */
function solveOption({ option: kind }: Family, complex: boolean): Parameters {
  if (kind === "none")
    return complex && meaning('"U" if the off-diagonal lies above the diagonal, "L" if below', uplo);
  return kind === "trans" ? trans : uplo;
}

const triangle = (family: Family): Parameters => family.option === "uplo" && uplo;
const system = (family: Family): string => (family.option === "trans" ? "op(A) X = B" : "A X = B");
const isRectangular = ({ code }: Family): boolean => code === "ge" || code === "gb";

function failureOf(family: Family): Pick<Description, "failure" | "result"> {
  return family.definite
    ? { failure: "NE_MAT_NOT_POS_DEF", result: "i if the leading minor of order i is not positive definite" }
    : { failure: "NE_SINGULAR", result: "i if pivot i is exactly zero" };
}

const sv: Operation = (family) => {
  const summary = `Solves A X = B for a ${family.noun}, by ${family.method}.`;
  if (family.code === "gt") {
    const diagonals = meaning(
      "That diagonal of A on entry; `d`, `du` and `dl` end as the diagonals of U",
      tridiagonal.matrix,
    );
    const parameters = [n, nrhs, inout(diagonals), rightHandSides];
    return { ...failureOf(family), summary, parameters, run: "tridiagonalDriver(x)" };
  }
  return {
    ...failureOf(family),
    summary,
    parameters: [
      triangle(family),
      n,
      family.widths,
      nrhs,
      overwritten(family.inPlace),
      out(besides(family)),
      rightHandSides,
    ],
    run: `simpleDriver(x, ${family.adapter})`,
  };
};

function equilibration(family: Family): Parameters {
  if (!family.extras.includes("equ")) return false;
  return family.definite
    ? [inout(cell("equed", "letter", "NY")), scales("s", "Y")]
    : [inout(cell("equed", "letter", "NRCB")), scales("r", "RB"), scales("c", "CB")];
}

const svx: Operation = (family) => {
  const scaled = family.extras.includes("equ");
  const failure = failureOf(family);
  return {
    ...failure,
    result: `${failure.result}; n + 1 if \`rcond\` is below machine precision, with X and its bounds still computed`,
    warning: "NE_SINGULAR_WP",
    summary: `Solves ${system(family)} for a ${family.noun}, with ${scaled ? "optional scaling, " : ""}refinement, a condition estimate and error bounds.`,
    parameters: [
      meaning(
        `"F" if the factors are supplied, "N" to compute them${scaled ? ', "E" to scale A first if that helps' : ""}`,
        option("fact", scaled ? "FNE" : "FN"),
      ),
      solveOption(family, false),
      n,
      family.widths,
      nrhs,
      scaled ? meaning("The matrix A, scaled on exit as `equed` says", inout(family.matrix)) : family.matrix,
      inout(family.factors, besides(family)),
      equilibration(family),
      scaled ? meaning("The right-hand sides B, scaled on exit as `equed` says", inout(b)) : b,
      out(x),
      cell("rcond"),
      errorBounds,
    ],
    run: `expertDriver(${adaptersOf(family)})`,
  };
};

const trf: Operation = (family) => {
  const rectangular = isRectangular(family);
  const factors = family.code === "ge" ? keyed("af", matrix("a", "m", "n")) : family.inPlace;
  return {
    ...failureOf(family),
    ...(family.definite && family.code !== "pt" && { failure: "NE_POS_DEF" }),
    summary: `Computes the ${family.method} of a ${family.noun}.`,
    parameters: [
      triangle(family),
      rectangular && size("m"),
      n,
      family.widths,
      overwritten(factors),
      out(besides(family, rectangular ? "min(m, n)" : "n")),
    ],
    run: `${family.adapter}.factor(x)`,
  };
};

const trs: Operation = (family, complex) => ({
  summary: `Solves ${system(family)} for a ${family.noun}, given its factors from \`?${family.code}trf\`.`,
  parameters: [
    solveOption(family, complex),
    n,
    family.widths,
    nrhs,
    family.inPlace,
    besides(family),
    rightHandSides,
  ],
  run: `solveFactored(x, ${family.adapter})`,
});

const con: Operation = (family) => ({
  summary: `Estimates the reciprocal condition number of a ${family.noun}, given its factors from \`?${family.code}trf\`.`,
  parameters: [
    family.option === "trans" ? whichNorm : triangle(family),
    n,
    family.widths,
    family.inPlace,
    family.code !== "ge" && besides(family),
    norm("anorm"),
    cell("rcond"),
  ],
  run: `estimateCondition(x, ${family.adapter})`,
});

const rfs: Operation = (family, complex) => ({
  summary: `Refines a solution of ${system(family)} for a ${family.noun}, and bounds its error.`,
  parameters: [
    solveOption(family, complex),
    n,
    family.widths,
    nrhs,
    family.matrix,
    family.factors,
    besides(family),
    b,
    meaning("A solution X on entry, refined on exit", inout(x)),
    errorBounds,
  ],
  run: `refineSolution(${adaptersOf(family)})`,
});

const tri: Operation = (family) => ({
  summary: `Computes the inverse of a ${family.noun}, given its factors from \`?${family.code}trf\`.`,
  parameters: [
    triangle(family),
    n,
    meaning("The factors on entry, and A⁻¹ on exit", inout(family.inPlace)),
    besides(family),
  ],
  run: `${family.adapter}Inverse(x)`,
  failure: "NE_SINGULAR",
  result: "i if diagonal entry i of the factors is exactly zero",
});

const equ: Operation = (family) => {
  if (family.definite) {
    return {
      summary: `Computes s[i] = 1 / √A[i][i], which gives a ${family.noun} a unit diagonal.`,
      parameters: [
        family.code !== "po" && uplo,
        n,
        family.widths,
        family.matrix,
        out(array("s", "n", "real")),
        cell("scond"),
        cell("amax"),
      ],
      run: "symmetricScales(x)",
      failure: "NE_MAT_NOT_POS_DEF",
      result: "i if diagonal entry i is not positive",
    };
  }
  return {
    summary: `Computes row and column scales that bring the largest entry in each row and column of a ${family.noun} to 1.`,
    parameters: [
      size("m"),
      n,
      family.widths,
      family.code === "ge" ? matrix("a", "m", "n") : family.matrix,
      out(array("r", "m", "real"), array("c", "n", "real")),
      ["rowcnd", "colcnd", "amax"].map((name) => cell(name)),
    ],
    run: "rowAndColumnScales(x)",
    failure: "NE_MAT_ROW_ZERO",
    result: "i ≤ m if row i is all zero; m + j if column j is",
  };
};

/** The routines of a family that is factored, without their workspace. */
export const operations: Record<string, Operation> = { sv, svx, trf, trs, equ, con, rfs, tri };
