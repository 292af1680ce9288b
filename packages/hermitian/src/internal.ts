// For sibling linsys packages only. Nothing here is part of the public API.
export * from "./cholesky/factor.ts";
