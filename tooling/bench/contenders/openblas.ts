import koffi from "koffi";

/** An argument of a LAPACK routine: an option letter, an integer, a fraction in double precision or an array. */
export type Argument = string | number | Float64Array | Float32Array | Int32Array;

export interface OpenBlas {
  path: string;
  /** Its version and the kernels that it chose for this CPU. */
  description: string;
  /** A call that returns INFO, with its arguments converted beforehand. A BLAS routine has no INFO. */
  bind(name: string, args: Argument[], hasInfo?: boolean): () => number;
}

const USUAL_PLACES = [
  ...(process.env.CONDA_PREFIX ? [`${process.env.CONDA_PREFIX}/lib/libopenblas.so.0`] : []),
  "libopenblas.so.0",
  "/opt/homebrew/opt/openblas/lib/libopenblas.dylib",
  "/usr/local/opt/openblas/lib/libopenblas.dylib",
  "libopenblas.dll",
];

function open(path: string): OpenBlas {
  const library = koffi.load(path);
  const ask = (name: string): string => library.func(`const char *openblas_get_${name}()`)();
  if (ask("config").includes("USE64BITINT")) throw new Error("it uses 64-bit integers");
  return {
    path,
    description: `${ask("config").split(" ", 2).join(" ")} (${ask("corename")} kernels)`,
    bind(name, args, hasInfo = true) {
      const info = new Int32Array(1);
      const pointers = (hasInfo ? [...args, info] : args).map((value) => {
        if (typeof value === "string") return Buffer.from(value);
        if (typeof value !== "number") return value;
        return Number.isInteger(value) ? Int32Array.of(value) : Float64Array.of(value);
      });
      // Fortran takes the length of each string after the other arguments.
      const lengths = args.filter((value) => typeof value === "string").map(() => 1);
      const types = [...pointers.map(() => "void *"), ...lengths.map(() => "size_t")];
      const [routine, all] = [library.func(`${name}_`, "void", types), [...pointers, ...lengths]];
      return () => {
        routine(...all);
        return info[0];
      };
    },
  };
}

function find(): OpenBlas | null {
  const given = process.env.LINSYS_BLAS;
  if (given === "none") return null;
  for (const path of given ? [given] : USUAL_PLACES) {
    try {
      return open(path);
    } catch (error) {
      if (given) throw new Error(`LINSYS_BLAS: cannot use ${given} as OpenBLAS: ${(error as Error).message}`);
    }
  }
  return null;
}

let found: OpenBlas | null | undefined;

/** The library in LINSYS_BLAS or one of the usual places, or `null`. */
export function openBlas(): OpenBlas | null {
  if (found === undefined) found = find();
  return found;
}
