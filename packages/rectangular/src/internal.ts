// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export * from "./householder/factor.ts";
export * from "./householder/multiply.ts";
export * from "./householder/pivoted.ts";
export * from "./householder/trapezoid.ts";
export * from "./index.ts";
export * from "./lapack/drivers.ts";
