import { LinsysError } from "@linsys/core";
import { checkOptions, describeValue, settings } from "@linsys/core/internal";
import { nativeEngine } from "./engine.ts";
import { findLibrary, type Refusal } from "./library.ts";

export interface NativeBlasOptions {
  /** A shared library with BLAS and LAPACK. By default it is LINSYS_BLAS, or else OpenBLAS, MKL or Accelerate. */
  path?: string;
}

/** The library that is in use. */
export interface NativeBlas {
  readonly path: string;
}

const INSTALL =
  "Install OpenBLAS (apt install libopenblas0, dnf install openblas-threads, brew install openblas or conda install libopenblas), or give its path";

function explain({ problem, detail }: Refusal): string {
  if (problem === "64-bit")
    return `${detail} uses 64-bit integers (ILP64), and linsys needs a build with 32-bit ones`;
  if (problem === "incomplete") return `the library has no ${detail}, so it is not a BLAS with LAPACK`;
  return `cannot load a BLAS: ${detail}`;
}

/**
 * Runs the kernels of every linsys package in this thread on the machine's own BLAS and LAPACK. Results stay as
 * accurate, but their last bits then depend on the library and the CPU. If it throws, nothing has changed.
 */
export function useNativeBlas(options?: NativeBlasOptions): NativeBlas {
  checkOptions("useNativeBlas", options, { path: "any" });
  const path = options?.path;
  if (path !== undefined && (typeof path !== "string" || path === "")) {
    throw new LinsysError(
      "argument",
      `useNativeBlas: path must name a shared library, not ${describeValue(path)}.`,
    );
  }
  const library = findLibrary(path);
  if ("problem" in library)
    throw new LinsysError("argument", `useNativeBlas: ${explain(library)}. ${INSTALL}.`);
  settings().engine = nativeEngine(library);
  return { path: library.path };
}

/** Goes back to the kernels of linsys itself. Factorizations made in the meantime stay valid. */
export function stopNativeBlas(): void {
  settings().engine = undefined;
}
