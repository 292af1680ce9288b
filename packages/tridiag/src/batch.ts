// Many tridiagonal systems of one order in one call.
import { type IsComplex, LinsysError, type Solution } from "@linsys/core";
import {
  asInput,
  checkOptions,
  Diagonals,
  doubles,
  readFlat,
  toDense,
  type View,
} from "@linsys/core/internal";
import type { BatchArray, BatchOptions, BatchResult } from "@linsys/refine";
import { type Batch, passesUnscaled, solveBatchWith, stableError } from "@linsys/refine/internal";
import { tridiagonalFamily } from "./family.ts";
import { throughL, throughU } from "./lu/inverse-bound.ts";
import { loops } from "./lu/loops.ts";

/** The diagonals of consecutive systems of order n. */
export interface TridiagonalBatch {
  /** n − 1 entries for each system. */
  lower: BatchArray;
  /** n entries for each system. */
  diagonal: BatchArray;
  /** n − 1 entries for each system. */
  upper: BatchArray;
}

const NAMES = ["lower", "diagonal", "upper"] as const;

/** Whether x, for system k, passes the driver's rule. `inverse` holds an upper bound on the row sums of |A⁻¹|. */
function passes(
  [lower, diagonal, upper]: Float64Array[],
  b: Float64Array,
  x: Float64Array,
  inverse: Float64Array,
  k: number,
): boolean {
  const n = x.length;
  const accepted = stableError(3, false);
  let [norm, inverseNorm, largestSize, largestX] = [0, 0, 0, 0];
  for (let i = 0, p = k * n, q = p - k; i < n; i++, p++, q++) {
    const before = i > 0 ? lower[q - 1] : 0;
    const after = i < n - 1 ? upper[q] : 0;
    const left = i > 0 ? before * x[i - 1] : 0;
    const own = diagonal[p] * x[i];
    const right = i < n - 1 ? after * x[i + 1] : 0;
    const size = Math.abs(left) + Math.abs(own) + Math.abs(right) + Math.abs(b[p]);
    if (!(Math.abs(b[p] - left - own - right) <= accepted * size && inverse[i] >= 0)) return false;
    const row = Math.abs(before) + Math.abs(diagonal[p]) + Math.abs(after);
    if (row > norm) norm = row;
    if (inverse[i] > inverseNorm) inverseNorm = inverse[i];
    if (size > largestSize) largestSize = size;
    if (Math.abs(x[i]) > largestX) largestX = Math.abs(x[i]);
  }
  return passesUnscaled(3, norm, inverseNorm, largestSize, largestX);
}

function solveEach(n: number, a: Float64Array[]): Batch["quick"] {
  return (b, solutions, status, check) => {
    // One system at a time is copied into these arrays, which stay in cache.
    const [lower, diagonal, upper, fill, x, sums] = [0, 1, 2, 3, 4, 5].map(() => doubles(n));
    const f = {
      n,
      complex: false,
      lower,
      diagonal,
      upper,
      fill: check ? fill : lower,
      pivots: new Int32Array(n),
    };
    const [below, on, above] = a;
    for (let k = 0, at = 0; k < status.length; k++, at += n) {
      for (let i = 0; i < n; i++) {
        diagonal[i] = on[at + i];
        x[i] = b[at + i];
        sums[i] = 1;
        if (i === n - 1) break;
        lower[i] = below[at - k + i];
        upper[i] = above[at - k + i];
      }
      let solved = loops.eliminate(f, 0, n - 1, 0, check ? undefined : x) === 0 && diagonal[n - 1] !== 0;
      if (solved) {
        if (check) loops.solveL(f, 0, n - 1, x, 0);
        loops.solveU(f, 0, n, x, 0, 0);
      }
      if (solved && check) {
        throughL(f, 0, n - 1, sums, 0);
        throughU(f, 0, n, sums, 0);
        solved = passes(a, b, x, sums, k);
      }
      if (solved) for (let i = 0; i < n; i++) solutions[at + i] = x[i];
      else status[k] = 1;
    }
  };
}

function readBatch(a: TridiagonalBatch, n: number, count: number): Batch {
  checkOptions("solveBatch", a, { lower: "any", diagonal: "any", upper: "any" }, NAMES);
  const lengths = [n - 1, n, n - 1];
  const flats = NAMES.map((name, d): View => {
    const flat = readFlat(name, a[name]);
    const needed = count * lengths[d];
    if (flat.rows === needed)
      return flat.single ? toDense(flat, { complex: flat.complex, single: false }) : flat;
    throw new LinsysError(
      "shape",
      `solveBatch: ${name} has ${flat.rows} entries, but b holds ${count} systems of order ${n}, which need ${needed}.`,
    );
  });
  const complex = flats.some((flat) => flat.complex);
  const width = Math.min(1, n - 1);
  return {
    complex,
    matrixAt(k) {
      const vectors = flats.map((flat, d) => [d - 1, flat.block(k * lengths[d], 0, lengths[d])] as const);
      return asInput(new Diagonals(n, complex, width, width, new Map(vectors)));
    },
    quick: solveEach(
      n,
      flats.map(({ data }) => data as Float64Array),
    ),
  };
}

/**
 * Solves many tridiagonal systems of order n. Each array of `a`, and `b`, holds the systems one after the other.
 * A system that fails gets a non-zero status and NaN for x; the others are solved.
 */
export function solveBatch<A extends TridiagonalBatch, B extends BatchArray>(
  a: A,
  b: B,
  options: BatchOptions,
): BatchResult<Solution<[IsComplex<A[keyof A]>] extends [false] ? false : true, B>> {
  return solveBatchWith(tridiagonalFamily, b, options, (n, count) => readBatch(a, n, count)) as never;
}
