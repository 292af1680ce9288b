import { type Chapter, cell, type Description, meaning, out, type Precision } from "../description.ts";
import { adaptersOf, type Family, families } from "./families.ts";
import { glossary } from "./lapack.ts";
import { besides, n, nrhs, operations, overwritten, rightHandSides, uplo } from "./operations.ts";

/** The short name's last letters, the LAPACK family, and the stems of the older and the newer long name. */
const SOLVERS = [
  ["ba", "ge", "real_gen", "real_square"],
  ["bb", "gb", "real_band", "real_band"],
  ["bc", "gt", "real_tridiag", "real_tridiag"],
  ["bd", "po", "real_sym_posdef", "real_posdef"],
  ["be", "pp", "real_sym_posdef_packed", "real_posdef_packed"],
  ["bf", "pb", "real_sym_posdef_band", "real_posdef_band"],
  ["bg", "pt", "real_sym_posdef_tridiag", "real_posdef_tridiag"],
  ["bh", "sy", "real_sym", "real_symm"],
  ["bj", "sp", "real_sym_packed", "real_symm_packed"],
  ["ca", "ge", "complex_gen", "complex_square"],
  ["cb", "gb", "complex_band", "complex_band"],
  ["cc", "gt", "complex_tridiag", "complex_tridiag"],
  ["cd", "po", "herm_posdef", "complex_posdef"],
  ["ce", "pp", "herm_posdef_packed", "complex_posdef_packed"],
  ["cf", "pb", "herm_posdef_band", "complex_posdef_band"],
  ["cg", "pt", "herm_posdef_tridiag", "complex_posdef_tridiag"],
  ["ch", "he", "herm", "complex_herm"],
  ["cj", "hp", "herm_packed", "complex_herm_packed"],
  ["dh", "sy", "complex_sym", "complex_symm"],
  ["dj", "sp", "complex_sym_packed", "complex_symm_packed"],
];

function solver([letters, code, older, newer]: string[]): Description {
  const family = families.find((candidate) => candidate.code === code) as Family;
  const precision: Precision = letters[0] === "b" ? "d" : "z";
  const [short, long] = [`f04${letters}`, `linsys_${newer}_solve`];
  const { result } = operations.sv(family, precision === "z");
  return {
    name: `${short}f`,
    precision,
    summary: `Solves A X = B for a ${precision === "d" ? "real" : "complex"} ${family.noun}, with a condition estimate and an error bound.`,
    parameters: [
      family.option === "uplo" && uplo,
      n,
      family.widths,
      nrhs,
      overwritten(family.inPlace),
      out(besides(family)),
      rightHandSides,
      meaning("The estimate of 1 / (‖A‖₁ ‖A⁻¹‖₁), or 0 if A cannot be factored", cell("rcond")),
      meaning(
        "The estimated relative error of each solution in the 1-norm: 2⁻⁵³ / `rcond`, and at most 1",
        cell("errbnd"),
      ),
    ],
    run: `solveWithEstimate(${adaptersOf(family)})`,
    returns: "ifail",
    result: `${result}; n + 1 if \`rcond\` is below machine precision, with X still computed`,
    symmetry: family.symmetry,
    failure: family.definite ? "NE_POS_DEF" : "NE_SINGULAR",
    warning: "NE_RCOND",
    nag: {
      fortran: [`${short}f`, `nagf_${long}`],
      c: [`nag_${older}_lin_solve`, `${short}c`, `nag_${long}`],
      toolbox: [short, `nag_${long}`],
    },
  };
}

/** The black-box solvers of Chapter F04. */
export const f04: Chapter = {
  name: "f04",
  adapters: "f04/adapters.ts",
  ifail: "f04/call.ts",
  glossary: { ...glossary, n: "The order of A" },
  routines: SOLVERS.map(solver),
};
