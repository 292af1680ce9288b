export * from "../generated/printers/toolbox.ts";
export { nag_int } from "./integer.ts";
export { type OutputHandler, setOutput } from "./output.ts";
export { x02ajf as x02aj, x02amf as x02am, x02bhf as x02bh } from "./precision.ts";
export {
  x04aa,
  x04aa as nag_file_set_unit_error,
  x04ab,
  x04ab as nag_file_set_unit_advisory,
} from "./units.ts";
