// Solves an augmented system by factoring its own matrix, which is sparse if A is.
import {
  type CompressedColumns,
  columnOf,
  compress,
  derived,
  doubles,
  type Entries,
  exponentOf,
  placeOf,
  powerOfTwo,
  Run,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { EntriesOperator, type MatrixOperator, weigh } from "@linsys/refine/internal";
import type { Corrector } from "./corrector.ts";
import { type Augmented, entriesOf, longSide, scaleFor } from "./system.ts";

/** Factors a Hermitian matrix in the workspace. Returns what solves with it, or nothing if a pivot is zero. */
export type FactorHermitian = (
  space: Workspace,
  k: CompressedColumns,
) => ((space: Workspace, z: View) => void) | undefined;

/** A line of A up to this many times the usual size is not scaled down. */
const USUAL = 16;

/** The system's matrix, assembled once. */
export class Assembled {
  /** With the head of the diagonal. */
  readonly k: CompressedColumns;
  readonly operator: MatrixOperator;

  constructor(
    space: Workspace,
    readonly system: Augmented,
  ) {
    const k = compress(entriesOf(space, { ...system, diagonalTail: undefined }), true);
    const { diagonalTail: tail } = system;
    const withTail: Entries["eachRun"] = (visit) => {
      k.eachRun(visit);
      if (tail) visit(new Run(tail, 0, 1, tail.length, 0, 0, 1, 1, 0));
    };
    this.k = k;
    this.operator = new EntriesOperator(tail ? derived(k, k.below, k.above, withTail) : k);
  }

  /** The length of each column of [diag(scales) B; S^½], in the notation of the stack, at that column's place in the system. */
  lengths(scales: Float64Array): Float64Array {
    const { cols, colStarts, rowIndices, values, complex } = this.k;
    const [first, end] = longSide(this.system);
    const lengths = doubles(cols);
    const width = complex ? 2 : 1;
    for (let j = 0; j < cols; j++) {
      if (j >= first && j < end) continue;
      let sum = -this.system.diagonal[j];
      for (let p = colStarts[j] * width; p < colStarts[j + 1] * width; p++) {
        const entry = values[p] * scales[rowIndices[p >> (width - 1)]];
        sum += entry * entry;
      }
      lengths[j] = Math.sqrt(sum);
    }
    return lengths;
  }

  /**
   * Factors the matrix, scaled so that B has entries of about 1 and L of about α. With α = 1, pivots come from L and the fill is
   * least, but the rounding is that of the normal equations. A small α makes pivots pair rows with columns (Björck 1967).
   * Stiff rows get a still smaller diagonal, and so are treated as the constraints that they nearly are.
   */
  corrector(space: Workspace, factor: FactorHermitian, alpha: number): Corrector | undefined {
    const { k, system, operator } = this;
    const { sizes } = system;
    const listed = sizes.filter((size) => size > 0);
    const usual =
      USUAL * powerOfTwo(Math.round(listed.reduce((sum, size) => sum + exponentOf(size), 0) / listed.length));
    const [first, end] = longSide(system);
    const scales = doubles(k.cols);
    for (let i = first; i < end; i++)
      scales[i] = Math.sqrt(alpha) * Math.min(1, scaleFor(sizes[i - first] / usual));
    const lengths = this.lengths(scales);
    for (let j = 0; j < k.cols; j++) scales[j] ||= scaleFor(lengths[j]);
    const values = space.doubles(k.values.length);
    const width = k.complex ? 2 : 1;
    for (let j = 0; j < k.cols; j++) {
      for (let p = k.colStarts[j] * width; p < k.colStarts[j + 1] * width; p++)
        values[p] = k.values[p] * scales[k.rowIndices[p >> (width - 1)]] * scales[j];
      // A shift no larger than the rounding keeps a singular matrix from a zero pivot, so that refinement can find its null vector.
      if (j < first || j >= end) values[placeOf(k, j, j) * width] -= Number.EPSILON;
    }
    const solve = factor(space, k.withValues(values));
    const rescale = (z: View): void => {
      for (let j = 0; j < z.cols; j++) weigh(columnOf(z, j), scales);
    };
    return (
      solve && {
        single: false,
        operator,
        solve(space, z) {
          rescale(z);
          solve(space, z);
          rescale(z);
        },
      }
    );
  }
}
