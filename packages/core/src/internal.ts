// For sibling linsys packages only. Nothing here is part of the public API.

export * from "./blas/solve-lower.ts";
export * from "./blas/substitute.ts";
export * from "./blas/subtract-product.ts";
export * from "./entries/computed.ts";
export * from "./entries/copy.ts";
export * from "./entries/entries.ts";
export * from "./entries/norms.ts";
export * from "./entries/products.ts";
export { describeValue } from "./errors.ts";
export * from "./input/operand.ts";
export * from "./input/read.ts";
export { plainKernels } from "./kernels/plain/kernels.ts";
export * from "./kernels/progress.ts";
export * from "./kernels/table.ts";
export * from "./kernels/workspace.ts";
export * from "./limits.ts";
export { asInput, hasStorage, isComplexNumber, scalarAt, toList, toRows } from "./matrices/base.ts";
export { wrapMatrix, wrapVector } from "./matrices/dense.ts";
export * from "./options.ts";
export { type Settings, settings } from "./settings.ts";
export * from "./storage/columns.ts";
export * from "./storage/diagonals.ts";
export * from "./storage/element.ts";
export * from "./storage/permutation.ts";
export * from "./storage/scalar.ts";
export * from "./storage/view.ts";
