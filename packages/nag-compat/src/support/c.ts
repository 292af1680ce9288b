export * from "../generated/support/c.ts";
export * from "./names.ts";
export { type OutputHandler, setOutput } from "./output.ts";
export { X02AJC, X02AJC as nag_machine_precision } from "./precision.ts";
export * from "./print/c.ts";
