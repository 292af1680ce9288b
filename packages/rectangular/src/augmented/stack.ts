// Solves an augmented system by QR. With B for a tall A or for the adjoint of a wide one, the system reads
//
//   L u + B v = f,   Bᴴu − S v = g
//
// for diagonal L > 0 and S ≥ 0, and what is factored is the stack M = [L^−½ B; S^½].
import {
  columnOf,
  copyView,
  doubles,
  doubleType,
  euclideanNorm,
  exponentOf,
  fillView,
  fullColumns,
  integers,
  largestModulus,
  loadEntries,
  MANY_SIDES,
  type Storage,
  scaled,
  segment,
  solveTriangle,
  sortByKey,
  substitute,
  transposed,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { isPlainlySound, sizeAt, substitutionError } from "@linsys/refine/internal";
import { factorQr } from "../householder/factor.ts";
import { type Application, multiplyQ } from "../householder/multiply.ts";
import { factorPivotedQr } from "../householder/pivoted.ts";
import {
  largestSingularValue,
  normaliseColumns,
  smallestSingularValue,
  upperPart,
} from "../rank/spectrum.ts";
import type { Corrector } from "./corrector.ts";
import { type Augmented, rangeOf, scaleFor } from "./system.ts";

/** M[rowOrder[i]][colOrder[j]] = (Q R)[i][j]. Without a `rowOrder`, the rows are as they come. */
export interface Reflected {
  readonly factors: View;
  readonly taus: View;
  readonly colOrder: Int32Array;
  readonly rowOrder?: Int32Array | undefined;
}

/** Rows that differ more than this in size are stiff: plain QR would lose the small ones in the rounding of the large. */
const STIFF = 0x10000;

/** The parts of the system's diagonal, or of any real vector of its order, that go with u and with v. */
function split({ wide, a }: Augmented, vector: Float64Array): [long: Float64Array, short: Float64Array] {
  const [rows, cols] = [vector.subarray(0, a.rows), vector.subarray(a.rows)];
  return wide ? [cols, rows] : [rows, cols];
}

/** The rows of the stack by falling size, if they are stiff. */
export function stiffOrder(system: Augmented): Int32Array | undefined {
  const { sizes, damping, wide, scaling } = system;
  const roots = split(system, system.diagonal)[1].map((entry) => Math.sqrt(-entry));
  const unit = wide ? scaling.cols[0] : 1;
  const [least, most] = rangeOf(sizes);
  if (Math.max(most * unit, largestModulus(roots)) <= STIFF * least * unit) return undefined;
  const keys = integers(sizes.length + (damping ? roots.length : 0));
  for (let i = 0; i < keys.length; i++)
    keys[i] = 1024 - exponentOf(i < sizes.length ? sizes[i] * unit : roots[i - sizes.length]);
  return sortByKey(keys, 2100);
}

/** Row i of `to` gets row order[i] of `from`, or with `back` the other way. Their columns are contiguous. */
function permuteRows(to: View, from: View, order: Int32Array, back: boolean): void {
  const width = to.complex ? 2 : 1;
  const [target, source] = [to.data, from.data];
  for (let j = 0; j < to.cols; j++) {
    for (let part = 0; part < width; part++) {
      const [q, p] = [to.at(0, j) + part, from.at(0, j) + part];
      if (back) for (let i = 0; i < order.length; i++) target[q + order[i] * width] = source[p + i * width];
      else for (let i = 0; i < order.length; i++) target[q + i * width] = source[p + order[i] * width];
    }
  }
}

function permuteInPlace(space: Workspace, a: View, order: Int32Array | undefined, back: boolean): void {
  if (!order) return;
  const mark = space.mark();
  const aside = space.matrix(a, a.rows, 1);
  for (let j = 0; j < a.cols; j++) {
    copyView(aside, a.column(j));
    permuteRows(a.column(j), aside, order, back);
  }
  space.release(mark);
}

/** Factors the stack. Stiff rows are sorted and the columns pivoted, which is stable row by row (Cox and Higham 1998). */
export function reflectStack(
  space: Workspace,
  storage: Storage,
  system: Augmented,
  single: boolean,
): Reflected {
  const { a, wide, scaling, damping } = system;
  const [long, short] = split(system, system.diagonal);
  const type = { complex: a.complex, single };
  const factors = storage.matrix(type, long.length + (damping ? short.length : 0), short.length);
  const taus = storage.matrix(type, short.length, 1);
  const mark = space.mark();
  const [rows, cols] = wide ? [scaling.cols, scaling.rows] : [scaling.rows, scaling.cols];
  const weighted = system.weights ? rows.map((scale, i) => scale / Math.sqrt(long[i])) : rows;
  loadEntries(space, factors, scaled(transposed(a, wide && "conjugate"), { rows: weighted, cols }, space));
  space.release(mark);
  const bottom = factors.block(long.length, 0);
  fillView(bottom, 0);
  for (let j = 0; j < bottom.rows; j++) bottom.set(j, j, Math.sqrt(-short[j]));

  const rowOrder = stiffOrder(system);
  const pivots = integers(short.length).map((_, j) => j + 1);
  permuteInPlace(space, factors, rowOrder, false);
  if (rowOrder) factorPivotedQr(space, factors, taus, pivots);
  else factorQr(space, factors, taus);
  return { factors, taus, rowOrder, colOrder: pivots.map((pivot) => pivot - 1) };
}

/** Y ← op(Q) Y for a Y of any size, in double precision. Each column is brought to about 1 for the factors' own precision. */
export function multiplyInRange(
  space: Workspace,
  { factors, taus }: Reflected,
  y: View,
  how: Application,
): void {
  const mark = space.mark();
  const rounded = factors.single ? space.matrix(factors, y.rows, y.cols) : y;
  const scales = doubles(y.cols).map((_, j) => scaleFor(largestModulus(columnOf(y, j))));
  for (let j = 0; j < y.cols; j++) space.kernels.scale(y.column(j), scales[j], 0);
  if (rounded !== y) space.kernels.copy(rounded, y);
  multiplyQ(space, factors, taus, rounded, how);
  if (rounded !== y) space.kernels.copy(y, rounded);
  for (let j = 0; j < y.cols; j++) space.kernels.scale(y.column(j), 1 / scales[j], 0);
  space.release(mark);
}

export class Stack implements Corrector {
  readonly single: boolean;
  /** R = triangle · diag(lengths), where the triangle has columns of length 1 and is in double precision. */
  readonly triangle: View;
  readonly lengths: Float64Array;
  /** Estimates of the triangle's smallest singular value, and of that over the largest. */
  readonly smallest: number;
  readonly rcond: number;
  readonly errorsAfter: Corrector["errorsAfter"];
  /** L^−½, unless L = I. */
  private readonly roots: Float64Array | undefined;

  /** The columns of the stack are those that were factored, times `scales` if given. */
  constructor(
    space: Workspace,
    storage: Storage,
    readonly system: Augmented,
    readonly reflected: Reflected,
    scales?: Float64Array,
  ) {
    const { factors, colOrder } = reflected;
    this.single = factors.single;
    this.triangle = upperPart(storage, factors, factors.cols);
    this.lengths = normaliseColumns(space, this.triangle).map(
      (size, j) => size * (scales?.[colOrder[j]] ?? 1),
    );
    [this.smallest] = smallestSingularValue(space, this.triangle);
    this.rcond = this.smallest / largestSingularValue(space, this.triangle);
    if (system.weights && !system.wide)
      this.roots = split(system, system.diagonal)[0].map((entry) => 1 / Math.sqrt(entry));
    const error = substitutionError(1 / this.rcond, 1, this.single);
    if (isPlainlySound(4 * error, factors.rows))
      this.errorsAfter = (step, noise) => this.bound(step, noise, error * (factors.rows + 16));
  }

  /**
   * With y = [L^½ u; −S^½ v] the system is y + M v = [L^−½ f; 0] and Mᴴy = g. So for h = R⁻ᴴg and (d₁, d₂) = Qᴴ[L^−½ f; 0],
   * v = R⁻¹(d₁ − h) and y = Q (h, d₂).
   */
  solve(space: Workspace, z: View): void {
    const { system, reflected, roots } = this;
    const { factors, colOrder } = reflected;
    const m = system.a.rows;
    const [u, v] = system.wide ? [z.block(m, 0), z.block(0, 0, m)] : [z.block(0, 0, m), z.block(m, 0)];
    const mark = space.mark();
    const y = space.matrix(doubleType(z.complex), factors.rows, z.cols);
    const [h, d] = [space.matrix(y, v.rows, z.cols), space.matrix(y, v.rows, z.cols)];
    const [top, head] = [y.block(0, 0, u.rows), y.block(0, 0, v.rows)];
    const ones = segment(doubles(z.cols).fill(1), 0, z.cols);
    permuteRows(h, v, colOrder, false);
    this.divide(space, h, true);

    space.kernels.copy(top, u);
    if (roots) space.kernels.scaleLines(top, segment(roots, 0, u.rows), ones);
    fillView(y.block(u.rows, 0), 0);
    this.multiply(space, y, true);
    for (let j = 0; j < z.cols; j++) {
      const [difference, first, second] = [columnOf(d, j), columnOf(head, j), columnOf(h, j)];
      for (let p = 0; p < first.length; p++) difference[p] = first[p] - second[p];
      first.set(second);
    }
    this.multiply(space, y, false);
    if (roots) space.kernels.scaleLines(top, segment(roots, 0, u.rows), ones);
    space.kernels.copy(u, top);

    this.divide(space, d, false);
    permuteRows(v, d, colOrder, true);
    space.release(mark);
  }

  /** Y ← Q Y or Qᴴ Y, in double precision. The order of the rows counts as part of Q. */
  multiply(space: Workspace, y: View, adjoint: boolean): void {
    const { factors, taus, rowOrder } = this.reflected;
    const how = { transpose: adjoint && ("conjugate" as const) };
    if (adjoint) permuteInPlace(space, y, rowOrder, false);
    if (!this.single) multiplyQ(space, factors, taus, y, how);
    else multiplyInRange(space, this.reflected, y, how);
    if (!adjoint) permuteInPlace(space, y, rowOrder, true);
  }

  /** B ← R⁻¹B or R⁻ᴴB, in double precision. */
  divide(space: Workspace, b: View, adjoint: boolean): void {
    const { triangle, lengths } = this;
    const shift = b.complex ? 1 : 0;
    const byLengths = (): void => {
      for (let j = 0; j < b.cols; j++) {
        const column = columnOf(b, j);
        for (let p = 0; p < column.length; p++) column[p] /= lengths[p >> shift];
      }
    };
    if (adjoint) byLengths();
    if (b.cols < MANY_SIDES) substitute(space, fullColumns(triangle), b, true, adjoint && "conjugate", false);
    else solveTriangle(space, triangle.transposed(adjoint && "conjugate"), b, !adjoint, false);
    if (!adjoint) byLengths();
  }

  /**
   * With the columns of length 1 and σ the smallest singular value, a correction is right to a fraction `rate` in the norm
   * ‖v‖ + ‖y‖/σ, in which the inverse has blocks of norm 1/σ and 1/σ² (Björck 1967).
   */
  private bound(step: Float64Array, noise: Float64Array, rate: number): Float64Array {
    const { system, lengths, smallest } = this;
    const { colOrder } = this.reflected;
    const { rows: m, cols: n, complex } = system.a;
    const [long, short] = system.wide ? [m, 0] : [0, m];
    const [count, width] = [system.wide ? n : m, complex ? 2 : 1];
    const [v, g] = [doubles(lengths.length), doubles(lengths.length)];
    colOrder.forEach((j, k) => {
      v[k] = sizeAt(step, short + j, complex) * lengths[k];
      g[k] = noise[short + j] / lengths[k];
    });
    const length = (x: Float64Array, first = 0, size = x.length): number =>
      euclideanNorm(segment(x, first, size));
    // L is between ¼ and 1, and the estimate of σ may be twice too large.
    const sigma = smallest / 2;
    const size =
      rate * (length(v) + length(step, long * width, count * width) / sigma) +
      (4 * length(noise, long, count) + (2 * length(g)) / sigma) / sigma;
    const errors = doubles(n).fill(size * smallest);
    if (!system.wide) for (let k = 0; k < n; k++) errors[colOrder[k]] = size / lengths[k];
    return errors;
  }
}
