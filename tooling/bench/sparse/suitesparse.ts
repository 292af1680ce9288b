// CHOLMOD, UMFPACK and KLU with their default settings, on one thread, for real matrices.
import { join } from "node:path";
import koffi from "koffi";
import type { Compressed } from "./system.ts";

type Call = (...args: unknown[]) => unknown;

const FOLDERS = [
  ...(process.env.CONDA_PREFIX ? [join(process.env.CONDA_PREFIX, "lib")] : []),
  "",
  "/opt/homebrew/lib",
];
const ENDING = process.platform === "darwin" ? ".dylib" : process.platform === "win32" ? ".dll" : ".so";

/** The functions of one library of SuiteSparse, by their C prototypes. It is in LINSYS_SUITESPARSE or a usual folder. */
export function suiteSparseLibrary(name: string): ((prototype: string) => Call) | undefined {
  const given = process.env.LINSYS_SUITESPARSE;
  if (given === "none") return undefined;
  for (const folder of given ? [given] : FOLDERS) {
    try {
      const library = koffi.load(join(folder, `lib${name}${ENDING}`));
      for (const setter of ["openblas_set_num_threads", "omp_set_num_threads"]) {
        try {
          library.func(`void ${setter}(int)`)(1);
        } catch {
          // The library does not use those threads.
        }
      }
      return (prototype) => library.func(prototype);
    } catch (error) {
      if (given)
        throw new Error(`LINSYS_SUITESPARSE: cannot load ${name} from ${given}: ${(error as Error).message}`);
    }
  }
  return undefined;
}

/** One solver on one matrix. The whole job is `analyse`, `factor` and `solve`, in that order. */
export interface SparsePeer {
  readonly name: string;
  analyse(): void;
  factor(): void;
  /** Factors again, reusing all that the solver can. */
  refactor(): void;
  solve(b: Float64Array, x: Float64Array): void;
  /** Entries in the factors: the diagonal once, and no padding. */
  entries(): number;
  /** Frees the analysis and the factors. */
  free(): void;
}

function insist(succeeded: unknown, routine: string): void {
  if (!succeeded) throw new Error(`${routine} failed`);
}

/** The address of a typed array. Asking for its buffer moves even a small one off the heap, where it stays put. */
const addressOf = (array: Int32Array | Float64Array): bigint =>
  koffi.address(array.buffer) + BigInt(array.byteOffset);

/** A C structure of 64-bit fields and then 32-bit ones. */
function structure(wide: (number | bigint)[], narrow: number[]): BigInt64Array {
  const fields = new BigInt64Array(wide.length + narrow.length);
  fields.set(wide.map(BigInt));
  new Int32Array(fields.buffer).set(narrow, 2 * wide.length);
  return fields;
}

/** A `cholmod_sparse` over the lower triangle of A, and a started `cholmod_common`, with room to spare. */
export function cholmodArguments(a: Compressed, bind: (prototype: string) => Call): [BigInt64Array, Buffer] {
  const common = Buffer.alloc(16384);
  bind("int cholmod_start(void *)")(common);
  const [starts, indices, values] = [a.colStarts, a.rowIndices, a.values].map(addressOf);
  return [
    structure([a.rows, a.cols, a.rowIndices.length, starts, indices, 0, values, 0], [-1, 0, 1, 0, 1, 1]),
    common,
  ];
}

/** Cholesky, for a definite matrix. */
export function cholmod(a: Compressed): SparsePeer | undefined {
  const bind = suiteSparseLibrary("cholmod");
  if (!bind) return undefined;
  const analyze = bind("void *cholmod_analyze(void *, void *)");
  const factorize = bind("int cholmod_factorize(void *, void *, void *)");
  const solve = bind("void *cholmod_solve(int, void *, void *, void *)");
  const copyDense = bind("int cholmod_copy_dense2(void *, void *, void *)");
  const [freeFactor, freeDense] = ["factor", "dense"].map((what) =>
    bind(`int cholmod_free_${what}(_Inout_ void **, void *)`),
  );
  const [matrix, common] = cholmodArguments(a, bind);
  const n = a.cols;
  const dense = (x: Float64Array): BigInt64Array => structure([n, 1, n, n, addressOf(x), 0], [1, 0]);
  let factors: unknown = null;
  const factor = (): void => {
    // The second field is the column at which it stopped.
    insist(
      factorize(matrix, factors, common) && koffi.decode(factors, 8, "size_t") === n,
      "cholmod_factorize",
    );
  };
  return {
    name: "CHOLMOD",
    analyse() {
      factors = analyze(matrix, common);
      insist(factors, "cholmod_analyze");
    },
    factor,
    refactor: factor,
    solve(b, x) {
      const result = solve(0, factors, dense(b), common);
      insist(result && copyDense(result, dense(x), common), "cholmod_solve");
      freeDense([result], common);
    },
    entries() {
      const counts: Int32Array = koffi.decode(koffi.decode(factors, 24, "void *"), "int", n);
      return counts.reduce((sum, count) => sum + count, 0);
    },
    free() {
      freeFactor([factors], common);
      factors = null;
    },
  };
}

/** Multifrontal LU. Its solve is told not to refine, as the job is unchecked. */
export function umfpack(a: Compressed): SparsePeer | undefined {
  const bind = suiteSparseLibrary("umfpack");
  if (!bind) return undefined;
  const arrays = "void *, void *, void *";
  const analyse = bind(`int umfpack_di_symbolic(int, int, ${arrays}, _Out_ void **, void *, void *)`);
  const factorize = bind(`int umfpack_di_numeric(${arrays}, void *, _Out_ void **, void *, void *)`);
  const solve = bind(`int umfpack_di_solve(int, ${arrays}, void *, void *, void *, void *, void *)`);
  const sizes = bind("int umfpack_di_get_lunz(void *, void *, void *, void *, void *, void *)");
  const [freeSymbolic, freeNumeric] = ["symbolic", "numeric"].map((what) =>
    bind(`void umfpack_di_free_${what}(_Inout_ void **)`),
  );
  const control = new Float64Array(20);
  bind("void umfpack_di_defaults(void *)")(control);
  const REFINEMENT_STEPS = 7;
  control[REFINEMENT_STEPS] = 0;
  const matrix = [a.colStarts, a.rowIndices, a.values];
  const [symbolic, numeric] = [[null], [null]];
  const factor = (): void => {
    freeNumeric(numeric);
    insist(factorize(...matrix, symbolic[0], numeric, control, null) === 0, "umfpack_di_numeric");
  };
  return {
    name: "UMFPACK",
    analyse: () =>
      insist(analyse(a.rows, a.cols, ...matrix, symbolic, control, null) === 0, "umfpack_di_symbolic"),
    factor,
    refactor: factor,
    solve: (b, x) => insist(solve(0, ...matrix, x, b, numeric[0], control, null) === 0, "umfpack_di_solve"),
    entries() {
      const counts = Array.from({ length: 5 }, () => new Int32Array(1));
      sizes(...counts, numeric[0]);
      return counts[0][0] + counts[1][0] - a.cols;
    },
    free() {
      freeNumeric(numeric);
      freeSymbolic(symbolic);
    },
  };
}

/** Left-looking LU of the blocks of the block triangular form. */
export function klu(a: Compressed): SparsePeer | undefined {
  const bind = suiteSparseLibrary("klu");
  if (!bind) return undefined;
  const analyze = bind("void *klu_analyze(int, void *, void *, void *)");
  const factorize = bind("void *klu_factor(void *, void *, void *, void *, void *)");
  const refactor = bind("int klu_refactor(void *, void *, void *, void *, void *, void *)");
  const solve = bind("int klu_solve(void *, void *, int, int, void *, void *)");
  const [freeSymbolic, freeNumeric] = ["symbolic", "numeric"].map((what) =>
    bind(`int klu_free_${what}(_Inout_ void **, void *)`),
  );
  const common = Buffer.alloc(4096);
  bind("int klu_defaults(void *)")(common);
  const matrix = [a.colStarts, a.rowIndices, a.values];
  const [symbolic, numeric]: unknown[][] = [[null], [null]];
  return {
    name: "KLU",
    analyse() {
      symbolic[0] = analyze(a.cols, a.colStarts, a.rowIndices, common);
      insist(symbolic[0], "klu_analyze");
    },
    factor() {
      freeNumeric(numeric, common);
      numeric[0] = factorize(...matrix, symbolic[0], common);
      insist(numeric[0], "klu_factor");
    },
    refactor: () => insist(refactor(...matrix, symbolic[0], numeric[0], common), "klu_refactor"),
    solve(b, x) {
      x.set(b);
      insist(solve(symbolic[0], numeric[0], a.cols, 1, x, common), "klu_solve");
    },
    entries() {
      // Fields of klu_numeric and klu_symbolic. L and U both count the diagonal.
      const [, , inLower, inUpper] = koffi.decode(numeric[0], "int", 4);
      const outsideBlocks = koffi.decode(symbolic[0], 72, "int");
      return inLower + inUpper - a.cols + outsideBlocks;
    },
    free() {
      freeNumeric(numeric, common);
      freeSymbolic(symbolic, common);
    },
  };
}
