// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
// A triangle is passed as `Columns` (`fullColumns` or `packedColumns`) and a flag that says which one it is.
export { factorLdl } from "./bunch-kaufman/factor.ts";
export { findZeroPivot, invertLdl } from "./bunch-kaufman/invert.ts";
export { pairLoops } from "./bunch-kaufman/lower-form.ts";
export * from "./bunch-kaufman/method.ts";
export { FactoredLdl, inertiaOf, ldlFamily } from "./bunch-kaufman/object.ts";
export { eliminatePair } from "./bunch-kaufman/pair.ts";
export { factorAndSolveLdl, solveLdl } from "./bunch-kaufman/solve.ts";
export { factorCholesky, factorCholeskyWith } from "./cholesky/factor.ts";
export { invertCholesky } from "./cholesky/invert.ts";
export * from "./cholesky/method.ts";
export { choleskyFamily, FactoredCholesky, type FixedCholesky } from "./cholesky/object.ts";
export { factorAndSolveCholesky, solveCholesky } from "./cholesky/solve.ts";
export { ChangingCholesky } from "./cholesky-update/object.ts";
export { hermitianFamily, planHermitian, planLdl } from "./family.ts";
export * from "./index.ts";
export { factorPivotedCholesky } from "./pivoted-cholesky/factor.ts";
export * from "./saved.ts";
