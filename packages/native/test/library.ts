import { findLibrary, type Library, openLibrary } from "../src/library.ts";

/** An optimised BLAS or, failing that, the system's reference LAPACK. The tests that need one skip if there is neither. */
export const library = [
  findLibrary(),
  ...(process.env.LINSYS_BLAS ? [] : [openLibrary("liblapack.so.3")]),
].find((found): found is Library => "call" in found);
