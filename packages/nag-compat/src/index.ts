export * from "./blas.ts";
export * from "./fl90.ts";
export * from "./fortran.ts";
export * from "./generated/c-and-toolbox.ts";
export * from "./lapack.ts";
