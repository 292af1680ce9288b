export * from "../generated/support/fortran.ts";
export type { IfailError } from "./ifail.ts";
export { type OutputHandler, setOutput } from "./output.ts";
export { x02ajf } from "./precision.ts";
export * from "./print/fortran.ts";
