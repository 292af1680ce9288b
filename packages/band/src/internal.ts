// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export { factorBandCholesky } from "./cholesky/factor.ts";
export * from "./cholesky/method.ts";
export * from "./cholesky/object.ts";
export * from "./cholesky/solve.ts";
export * from "./family.ts";
export * from "./index.ts";
export { factorBandLu } from "./lu/factor.ts";
export * from "./lu/method.ts";
export * from "./lu/object.ts";
export * from "./lu/solve.ts";
export * from "./saved.ts";
