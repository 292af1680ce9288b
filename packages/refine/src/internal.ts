// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.

export { type Batch, solveBatchWith } from "./batch.ts";
export { Determinant } from "./determinant.ts";
export * from "./driver/entry-points.ts";
export { Factored } from "./driver/factorization.ts";
export { Request } from "./driver/request.ts";
export { ReusedStorage, scratchIn } from "./driver/storage.ts";
export { requireSolvable, type System } from "./driver/system.ts";
export { Inverse, reciprocalCondition } from "./estimate/inverse.ts";
export { estimateNorm } from "./estimate/norm-estimate.ts";
export * from "./index.ts";
export type * from "./method.ts";
export * from "./refinement/in-place.ts";
export * from "./scaling/classic.ts";
export { checkFinite } from "./scaling/survey.ts";
export * from "./structure/declare.ts";
export { denseScope } from "./structure/dense-scope.ts";
export { StoredFactors } from "./structure/stored-factors.ts";
export { isSymmetric } from "./structure/symmetry.ts";
