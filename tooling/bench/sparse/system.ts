// A sparse system for the benchmark, in compressed columns, with a check that shares no code with the solvers.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { seeded } from "../../testing/seeded.ts";
import {
  circuitProblem,
  convectionProblem,
  cubeProblem,
  type SparseProblem,
  squareProblem,
} from "../../testing/sparse-problems.ts";
import { thisRun } from "../packages.ts";

/** A real square matrix, as `sparse` and SuiteSparse take it. */
export interface Compressed {
  rows: number;
  cols: number;
  colStarts: Int32Array;
  rowIndices: Int32Array;
  values: Float64Array;
}

export const MODELS = {
  square: (side = 300) => squareProblem(side),
  cube: (side = 30) => cubeProblem(side),
  convection: (side = 300) => convectionProblem(side),
  circuit: (nodes = 100_000) => circuitProblem(nodes),
};

/** A stable counting sort of items whose keys are below `count`. */
function sortedBy(keys: number[], count: number, items: Int32Array): Int32Array {
  const [next, sorted] = [new Int32Array(count + 1), new Int32Array(items.length)];
  for (const key of keys) next[key + 1]++;
  for (let key = 0; key < count; key++) next[key + 1] += next[key];
  for (const item of items) sorted[next[keys[item]]++] = item;
  return sorted;
}

/** Sums the repeats, and sorts each column. */
export function compressed({ rows, cols, rowIndices, colIndices, values }: SparseProblem): Compressed {
  const order = sortedBy(colIndices, cols, sortedBy(rowIndices, rows, Int32Array.from(values.keys())));
  const [colStarts, places, sums] = [
    new Int32Array(cols + 1),
    new Int32Array(order.length),
    new Float64Array(order.length),
  ];
  let [count, last] = [0, -1];
  for (const t of order) {
    const key = colIndices[t] * rows + rowIndices[t];
    if (key !== last) places[count++] = rowIndices[t];
    last = key;
    sums[count - 1] += values[t];
    colStarts[colIndices[t] + 1] = count;
  }
  for (let j = 0; j < cols; j++) colStarts[j + 1] ||= colStarts[j];
  return { rows, cols, colStarts, rowIndices: places.slice(0, count), values: sums.slice(0, count) };
}

/** The matrix in a file, without its zeros. */
export async function readCompressed(path: string): Promise<Compressed> {
  const [{ readMatrix }, core] = await Promise.all([import("@linsys/io"), import("@linsys/core/internal")]);
  return core.compress(core.readMatrix("a", readMatrix(readFileSync(path), { sparse: true })));
}

/** The path of one of the public matrices, which lie outside the repository, if it is there. */
export function publicFile(name: string): string | undefined {
  const path = join(process.env.LINSYS_SHARED ?? join(thisRun().root, "../shared"), "cases/sparse", name);
  return existsSync(path) ? path : undefined;
}

export class SparseSystem {
  readonly b: Float64Array;
  /** Only the plain fields, which is all that `sparse` accepts. */
  readonly a: Compressed;

  constructor({ rows, cols, colStarts, rowIndices, values }: Compressed) {
    this.a = { rows, cols, colStarts, rowIndices, values };
    this.b = Float64Array.from({ length: rows }, seeded(1));
  }

  /** Throws unless ‖b − A x‖∞ is small beside ‖ |A||x| ‖∞. Threshold pivots, unrefined, may lose a few digits. */
  check(x: ArrayLike<number>): void {
    const { cols, colStarts, rowIndices, values } = this.a;
    const [rest, sizes] = [this.b.slice(), new Float64Array(cols)];
    for (let j = 0; j < cols; j++) {
      for (let p = colStarts[j]; p < colStarts[j + 1]; p++) {
        rest[rowIndices[p]] -= values[p] * x[j];
        sizes[rowIndices[p]] += Math.abs(values[p] * x[j]);
      }
    }
    const [residual, size] = [rest, sizes].map((v) =>
      v.reduce((most, each) => Math.max(most, Math.abs(each)), 0),
    );
    if (!(residual <= 1e-10 * size))
      throw new Error(`wrong answer: a relative residual of ${residual / size}`);
  }
}
