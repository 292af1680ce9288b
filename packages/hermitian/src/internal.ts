// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
// A triangle is passed as `Columns` (`fullColumns` or `packedColumns`) and a flag that says which one it is.
export { factorLdl } from "./bunch-kaufman/factor.ts";
export { LdlFactors } from "./bunch-kaufman/factors.ts";
export { findZeroPivot, invertLdl } from "./bunch-kaufman/invert.ts";
export { factorAndSolveLdl, solveLdl } from "./bunch-kaufman/solve.ts";
export { factorCholeskyColumns } from "./cholesky/by-columns.ts";
export { factorCholesky, factorCholeskyWith } from "./cholesky/factor.ts";
export { CholeskyFactors } from "./cholesky/factors.ts";
export { invertCholesky } from "./cholesky/invert.ts";
export { factorPivotedCholesky } from "./cholesky/pivoted.ts";
export { factorAndSolveCholesky, solveCholesky } from "./cholesky/solve.ts";
export * from "./index.ts";
export { choleskyMethod, hermitianFamily } from "./methods.ts";
