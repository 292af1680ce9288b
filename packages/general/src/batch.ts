import { type IsComplex, LinsysError, type Solution } from "@linsys/core";
import { readFlat, toDense, wrapMatrix } from "@linsys/core/internal";
import type { BatchArray, BatchOptions, BatchResult } from "@linsys/refine";
import { type Batch, solveBatchWith } from "@linsys/refine/internal";
import { generalFamily } from "./methods.ts";
import { SMALL_ORDER, smallSolver } from "./small/solver.ts";

function solveEach(
  n: number,
  a: Float64Array,
  b: Float64Array,
  x: Float64Array,
  status: Uint8Array,
  check: boolean,
): void {
  const { system, x: solution, solve } = smallSolver();
  for (let k = 0, q = 0, at = 0; k < status.length; k++, at += n) {
    for (let i = 0, p = 0; i < n; i++) {
      for (const end = p + n; p < end; ) system[p++] = a[q++];
      system[p++] = b[at + i];
    }
    if (solve(n, check)) for (let i = 0; i < n; i++) x[at + i] = solution[i];
    else status[k] = 1;
  }
}

function readBatch(input: BatchArray, n: number, count: number): Batch {
  const flat = readFlat("a", input);
  if (flat.rows !== count * n * n) {
    throw new LinsysError(
      "shape",
      `solveBatch: a has ${flat.rows} entries, but b holds ${count} systems of order ${n}, which need ${count * n * n}.`,
    );
  }
  const { complex } = flat;
  const data = (flat.single ? toDense(flat, { complex, single: false }) : flat).data as Float64Array;
  const slots = n * n * (complex ? 2 : 1);
  return {
    complex,
    matrixAt: (k) => wrapMatrix(data.subarray(k * slots, (k + 1) * slots), complex, n, n, "row-major"),
    quick: (b, x, status, check) =>
      n <= SMALL_ORDER ? solveEach(n, data, b, x, status, check) : status.fill(1),
  };
}

/**
 * Solves many systems of order n. `a` holds their matrices one after the other, row by row, and `b` their
 * right-hand sides. A system that fails gets a non-zero status and NaN for x; the others are solved.
 */
export function solveBatch<A extends BatchArray, B extends BatchArray>(
  a: A,
  b: B,
  options: BatchOptions,
): BatchResult<Solution<IsComplex<A>, B>> {
  return solveBatchWith(generalFamily, b, options, (n, count) => readBatch(a, n, count)) as BatchResult<
    Solution<IsComplex<A>, B>
  >;
}
