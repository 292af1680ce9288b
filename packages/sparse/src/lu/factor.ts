// Left-looking LU of the blocks of a block triangular form, in time linear in its arithmetic (Gilbert and Peierls 1988;
// Davis and Palamadai Natarajan 2010). It suits matrices with little fill, such as those of circuits.
import {
  byPrecision,
  type CompressedColumns,
  type ElementType,
  type FloatArray,
  integers,
  type Storage,
  type Workspace,
} from "@linsys/core/internal";
import { checkFactorsFit } from "../factors.ts";
import { gather, identity } from "../graph/permutation.ts";
import type { LuAnalysis } from "./analyse.ts";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";
import { reach, type Search, type Sweep } from "./reach.ts";
import type { Breakdown, Triangle, Triangles } from "./triangles.ts";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** 1 ÷ the largest part of an entry in each row, by the places of the rows. */
function rowWeights(space: Workspace, a: CompressedColumns, rowPlaces: Int32Array): Float64Array {
  const { rows: n, rowIndices, values } = a;
  const shift = a.complex ? 1 : 0;
  const weights = space.doubles(n);
  const mark = space.mark();
  const largest = space.doubles(n).fill(1e-300);
  for (let p = 0; p < values.length; p++) {
    const i = rowIndices[p >> shift];
    largest[i] = Math.max(largest[i], Math.abs(values[p]));
  }
  for (let i = 0; i < n; i++) weights[rowPlaces[i]] = 1 / largest[i];
  space.release(mark);
  return weights;
}

/** About the multiplications of step k, had the pattern been symmetric. */
function workOf({ lowerStarts, upperStarts }: Sweep, k: number): number {
  return (lowerStarts[k + 1] - lowerStarts[k] + 1) * (upperStarts[k + 1] - upperStarts[k] + 1);
}

function startSweep(
  space: Workspace,
  a: CompressedColumns,
  rowPlaces: Int32Array,
  steps: Int32Array,
  { colOrder, lower, upper, pivots }: Omit<Triangles, "rowSteps" | "blockStarts">,
): Sweep {
  return {
    a,
    rowPlaces,
    colOrder,
    steps,
    weights: rowWeights(space, a, rowPlaces),
    x: space.zeros(a.rows, a.complex),
    lowerStarts: lower.starts,
    lowerRows: lower.rows,
    lowerValues: lower.values,
    upperStarts: upper.starts,
    upperRows: upper.rows,
    upperValues: upper.values,
    pivots,
  };
}

/** Larger arrays with the same contents, for `needed` entries or more. */
function grown(
  space: Workspace,
  type: ElementType,
  rows: Int32Array,
  values: FloatArray,
  needed: number,
): [Int32Array, FloatArray] {
  const count = Math.max(needed, 2 * rows.length);
  const numbers = count * (type.complex ? 2 : 1);
  checkFactorsFit(count, 2 * (4 * count + numbers * values.BYTES_PER_ELEMENT), numbers);
  const larger: [Int32Array, FloatArray] = [space.integers(count), space.array(type, count)];
  larger[0].set(rows);
  larger[1].set(values);
  return larger;
}

/** Returns the step at which no pivot was left, or −1. */
function sweepWithPivoting(
  space: Workspace,
  sweep: Sweep,
  type: ElementType,
  blockStarts: Int32Array,
  threshold: number,
): number {
  const { a, steps, lowerStarts, upperStarts } = sweep;
  const n = a.cols;
  const own = loopsFor(type);
  const eliminate = type.complex ? own.eliminateComplex : own.eliminate;
  const divide = type.complex ? own.divideComplex : own.divide;
  const { takePivot, prune } = own;
  const search: Search = {
    seen: space.integers(n).fill(-1),
    ends: space.integers(n).fill(-1),
    path: space.integers(2 * n),
  };
  // The row that each column would like, and the column that would like each row. One that loses its row gets the other's.
  const [preferred, suitor] = [identity(n), identity(n)];
  const { watched } = space;
  for (let block = 0, k = 0; k < n; block++) {
    const first = k;
    for (const end = blockStarts[block + 1]; k < end; k++) {
      if (lowerStarts[k] + end - k > sweep.lowerRows.length)
        [sweep.lowerRows, sweep.lowerValues] = grown(
          space,
          type,
          sweep.lowerRows,
          sweep.lowerValues,
          lowerStarts[k] + n,
        );
      if (upperStarts[k] + k > sweep.upperRows.length)
        [sweep.upperRows, sweep.upperValues] = grown(
          space,
          type,
          sweep.upperRows,
          sweep.upperValues,
          upperStarts[k] + n,
        );
      reach(sweep, search, k, first);
      eliminate(sweep, k, first);
      const place = takePivot(sweep, k, preferred[k], threshold);
      if (place < 0) return k;
      divide(sweep, k, place, threshold);
      // It may have underflowed in single precision.
      if (type.complex ? sweep.pivots[2 * k] === 0 && sweep.pivots[2 * k + 1] === 0 : sweep.pivots[k] === 0)
        return k;
      steps[place] = k;
      preferred[suitor[place]] = preferred[k];
      suitor[preferred[k]] = suitor[place];
      prune(sweep, search, k, first, place);
      if (watched) space.advance(workOf(sweep, k));
    }
  }
  return -1;
}

function breakdown(sweep: Sweep, k: number): Breakdown {
  const largest = (values: FloatArray, count: number, least: number): number => {
    let most = least;
    for (let p = 0; p < count * (sweep.a.complex ? 2 : 1); p++) most = Math.max(most, Math.abs(values[p]));
    return most;
  };
  const inUpper = largest(sweep.upperValues, sweep.upperStarts[k + 1], largest(sweep.pivots, k, 0));
  return {
    column: sweep.colOrder[k],
    largest: inUpper * largest(sweep.lowerValues, sweep.lowerStarts[k], 1),
  };
}

/** No pivot is under `threshold` of the largest in its column. */
export function factorLeftLooking(
  space: Workspace,
  a: CompressedColumns,
  analysis: LuAnalysis,
  type: ElementType,
  storage: Storage,
  threshold: number,
): Triangles | Breakdown {
  const { rowPlaces, colOrder, blockStarts } = analysis;
  const n = a.cols;
  const mark = space.mark();
  // The bound for any pivots is often many times too high.
  const most = analysis.anyPivots ? 4 * a.rowIndices.length : Number.POSITIVE_INFINITY;
  const room = (entries: number): Triangle => {
    const count = Math.min(entries, most) + n;
    return { starts: integers(n + 1), rows: space.integers(count), values: space.array(type, count) };
  };
  const [lower, upper] = [room(analysis.lowerEntries), room(analysis.upperEntries)];
  const pivots = storage.array(type, n);
  const steps = space.integers(n).fill(-1);
  const sweep = startSweep(space, a, rowPlaces, steps, { colOrder, lower, upper, pivots });
  const failed = sweepWithPivoting(space, sweep, type, blockStarts, threshold);
  const finished = (starts: Int32Array, places: Int32Array, scratch: FloatArray): Triangle => {
    let values = scratch.subarray(0, starts[n] * (type.complex ? 2 : 1));
    if (!storage.temporary) {
      const kept = storage.array(type, starts[n]);
      kept.set(values);
      values = kept;
    }
    return { starts, rows: gather(steps, places.subarray(0, starts[n])), values };
  };
  const result =
    failed >= 0
      ? breakdown(sweep, failed)
      : {
          rowSteps: gather(steps, rowPlaces),
          colOrder,
          blockStarts,
          lower: finished(lower.starts, sweep.lowerRows, sweep.lowerValues),
          upper: finished(upper.starts, sweep.upperRows, sweep.upperValues),
          pivots,
        };
  if (!storage.temporary) space.release(mark);
  return result;
}

function sweepAgain(
  space: Workspace,
  sweep: Sweep,
  type: ElementType,
  blockStarts: Int32Array,
  threshold: number,
): boolean {
  const own = loopsFor(type);
  const eliminate = type.complex ? own.eliminateComplex : own.eliminate;
  const divide = type.complex ? own.divideComplex : own.divide;
  const { watched } = space;
  for (let block = 0, k = 0, n = sweep.a.cols; k < n; block++) {
    const first = k;
    for (const end = blockStarts[block + 1]; k < end; k++) {
      eliminate(sweep, k, first);
      if (!divide(sweep, k, k, threshold)) return false;
      if (watched) space.advance(workOf(sweep, k));
    }
  }
  return true;
}

/**
 * The factors of a matrix with the pattern of an earlier one, by the same pivots and so with no search, unless one of those
 * is under `threshold`. The earlier values are not read, and `storage` may hand out their arrays.
 */
export function refactorLeftLooking(
  space: Workspace,
  a: CompressedColumns,
  earlier: Triangles,
  type: ElementType,
  storage: Storage,
  threshold: number,
): Triangles | undefined {
  const start = storage.mark();
  const renewed = (t: Triangle): Triangle => ({ ...t, values: storage.array(type, t.rows.length) });
  const pivots = storage.array(type, a.cols);
  const next = { ...earlier, lower: renewed(earlier.lower), upper: renewed(earlier.upper), pivots };
  const mark = space.mark();
  const steps = space.integers(a.cols);
  for (let k = 0; k < steps.length; k++) steps[k] = k;
  const sweep = startSweep(space, a, next.rowSteps, steps, next);
  const stable = sweepAgain(space, sweep, type, next.blockStarts, threshold);
  space.release(mark);
  if (!stable) storage.release(start);
  return stable ? next : undefined;
}
