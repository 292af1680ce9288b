// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.

export { compactSolver } from "./fit/compact.ts";
export { makeLeastSquares } from "./fit/least-squares.ts";
export * from "./fit/regression.ts";
export * from "./householder/factor.ts";
export * from "./householder/multiply.ts";
export * from "./householder/pivoted.ts";
export * from "./householder/trapezoid.ts";
export * from "./index.ts";
export * from "./lapack/drivers.ts";
export type { QrData } from "./qr/data.ts";
export { FactoredQr } from "./qr/object.ts";
export * from "./saved.ts";
