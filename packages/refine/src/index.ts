export type * from "./api.ts";
export { type BatchArray, type BatchOptions, type BatchResult, BatchStatus } from "./batch.ts";
export {
  type CustomOptions,
  equilibrate,
  estimateNorm1,
  type Operator,
  rcondUsing,
  solveUsing,
  solveWithBoundsUsing,
} from "./custom.ts";
export type { DeterminantParts } from "./determinant.ts";
export type { CompactMatrix, Part, PartOptions } from "./factorization/parts.ts";
export type { MethodName } from "./method.ts";
