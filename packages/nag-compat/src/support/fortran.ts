export * from "../generated/printers/fortran.ts";
export * from "../generated/support/fortran.ts";
export type { IfailError } from "./ifail.ts";
export { type OutputHandler, setOutput } from "./output.ts";
export {
  nag_rp,
  nag_wp,
  x02ajf,
  x02ajf as nagf_machine_precision,
  x02amf,
  x02amf as nagf_machine_real_safe,
  x02bhf,
  x02bhf as nagf_machine_model_base,
} from "./precision.ts";
export {
  x04aaf,
  x04aaf as nagf_file_set_unit_error,
  x04abf,
  x04abf as nagf_file_set_unit_advisory,
} from "./units.ts";
