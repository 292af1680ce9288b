// For sibling linsys packages only. Nothing here is part of the public API.
export { factorAndSolveBandCholesky, factorBandCholesky, solveBandCholesky } from "./cholesky/in-place.ts";
export * from "./cholesky/method.ts";
export * from "./family.ts";
export { bandLuColumns, factorAndSolveBandLu, factorBandLu, solveBandLu } from "./lu/in-place.ts";
export * from "./lu/method.ts";
