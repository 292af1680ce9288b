export { nag_int } from "./integer.ts";
export { type OutputHandler, setOutput } from "./output.ts";
export { x02ajf as x02aj } from "./precision.ts";
export * from "./print/toolbox.ts";
