import { type IsComplex, LinsysError, type Solution } from "@linsys/core";
import {
  engage,
  inWorkspace,
  narrowKernels,
  reaches,
  readFlat,
  segment,
  toDense,
  wrapMatrix,
} from "@linsys/core/internal";
import type { BatchArray, BatchOptions, BatchResult } from "@linsys/refine";
import { type Batch, solveBatchWith } from "@linsys/refine/internal";
import { generalPlanner } from "./family.ts";
import { SMALL_ORDER } from "./small/loops.ts";
import { smallSolver } from "./small/method.ts";

const REAL = { complex: false, single: false };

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

/** Numbers of A that are handed over at a time, so that they stay in cache. */
const CHUNK = 0x4000;

/** Solves unchecked, on kernels that take several systems at once, with the bits of `solveEach`. Returns false if there are none. */
function solveInLanes(n: number, a: Float64Array, b: Float64Array, x: Float64Array, total: number): boolean {
  const size = 8 * Math.ceil(CHUNK / (8 * n * n));
  return inWorkspace((space) => {
    engage(space, a.length * n);
    const { solveSystems } = narrowKernels(space);
    if (!solveSystems) return false;
    const [matrices, vectors] = [space.matrix(REAL, size * n * n, 1), space.matrix(REAL, size * n, 1)];
    const inPlace = reaches(space, { data: a }) && reaches(space, { data: x });
    for (let first = 0; first < total; first += size) {
      const count = Math.min(size, total - first);
      const [from, to] = [first * n, (first + count) * n];
      if (inPlace && count === size) {
        x.set(b.subarray(from, to), from);
        if (!solveSystems(segment(a, from * n, size * n * n), segment(x, from, size * n), n)) return false;
        continue;
      }
      matrices.data.set(a.subarray(from * n, to * n), matrices.offset);
      vectors.data.set(b.subarray(from, to), vectors.offset);
      if (!solveSystems(matrices, vectors.column(0, 0, 8 * Math.ceil(count / 8) * n), n)) return false;
      x.set(vectors.data.subarray(vectors.offset, vectors.offset + count * n), from);
    }
    return true;
  });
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
    quick(b, x, status, check) {
      if (n > SMALL_ORDER) return void status.fill(1);
      if (check) return solveEach(n, data, b, x, status, true);
      if (!solveInLanes(n, data, b, x, status.length)) solveEach(n, data, b, x, status, false);
      // A zero pivot, or an unknown that is not finite, reaches the first unknown, which is solved last.
      for (let k = 0; k < status.length; k++) if (!Number.isFinite(x[k * n])) status[k] = 1;
    },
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
  return solveBatchWith(generalPlanner, b, options, (n, count) => readBatch(a, n, count)) as BatchResult<
    Solution<IsComplex<A>, B>
  >;
}
