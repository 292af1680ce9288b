export type {
  InMatrix,
  InOutMatrix,
  InOutVector,
  IntegerOutput,
  InVector,
  RealOutput,
} from "./fl90/arguments.ts";
export type { FractionOutput } from "./fl90/determinant.ts";
export { type Fl90Error, type nag_error, nag_set_error } from "./fl90/error.ts";
export * from "./fl90/general.ts";
export * from "./fl90/triangular.ts";
export * from "./fl90/units.ts";
export * from "./fl90/write.ts";
export type { Complex } from "./runtime/types.ts";
export { type OutputHandler, setOutput } from "./support/output.ts";
export { nag_wp } from "./support/precision.ts";
