// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export { factorAndSolveBandCholesky, factorBandCholesky, solveBandCholesky } from "./cholesky/in-place.ts";
export * from "./cholesky/method.ts";
export * from "./family.ts";
export * from "./index.ts";
export { factorAndSolveBandLu, factorBandLu, solveBandLu } from "./lu/in-place.ts";
export * from "./lu/method.ts";
