import { STAMP } from "./generated/stamp.ts";

/** Whether this is the compiled form of our own binary, which the build marks with a digest of its code. */
export function isKernelModule(module: unknown): module is WebAssembly.Module {
  try {
    return WebAssembly.Module.customSections(module as WebAssembly.Module, STAMP).length > 0;
  } catch {
    return false;
  }
}
