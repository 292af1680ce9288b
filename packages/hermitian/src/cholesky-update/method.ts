// How a Cholesky factorization follows a change to A and still keeps the promise. A is kept beside L, in doubled precision,
// so residuals are those of the true matrix. L is rotated, and `drift` bounds what that has cost:
// |L Lᴴ − A|ᵢⱼ ≲ ε √(driftᵢ aᵢᵢ · driftⱼ aⱼⱼ), where a fresh factor has drift 1. Where L cannot be trusted, A is factored again.
import { LinsysError } from "@linsys/core";
import {
  type Columns,
  columnOf,
  columnsData,
  columnsOf,
  copyEntries,
  copyView,
  doubles,
  epsilon,
  fullColumns,
  largestModulus,
  modulus,
  vectorView,
  type Workspace,
} from "@linsys/core/internal";
import { balanceDiagonal, type KeptTriangle, MARGIN, type System, unitScale } from "@linsys/refine/internal";
import { solveTriangular, triangleOf } from "@linsys/triangular/internal";
import type { CholeskyFactors } from "../cholesky/method.ts";
import { downdateCholesky, updateCholesky } from "./factor.ts";
import {
  addOuterProduct,
  copyUpper,
  DOUBLED_ROUNDOFF,
  type Doubled,
  diagonalAfter,
  extentOf,
  setLastColumn,
  withoutLine,
} from "./matrix.ts";
import { deleteLine, FRESH, hasRoom, newUpper, roomyMatrix, upperBeside, withOrder } from "./storage.ts";

/** A, and the factor L of diag(scales) · A · diag(scales). */
export interface Held {
  readonly a: Doubled;
  readonly l: Columns;
  readonly scales: Float64Array | undefined;
  readonly drift: Float64Array;
  /** The largest that each aᵢᵢ has been. The sums in A are right to about `DOUBLED_ROUNDOFF` · √(peakᵢ peakⱼ). */
  readonly peak: Float64Array;
}

/** One change. Making it reads nothing but the diagonal of A, and throws if it cannot be done at all. */
export interface Change {
  readonly name: string;
  /** The order that the storage needs, and the bandwidth. */
  readonly room: number;
  readonly width: number;
  /** The diagonal of A afterwards, and its peak. */
  readonly diagonal: Float64Array;
  readonly peak: Float64Array;
  /** If L is rotated: the scales that its rows bring along, and their drift afterwards. */
  readonly scales: Float64Array | undefined;
  readonly drift: Float64Array;
  /** Whether A may cease to be definite. */
  readonly risky: boolean;
  /** Whether it needs the low parts of A. */
  readonly sums: boolean;
  /** Changes A, which has been given that room. */
  edit(a: Doubled): Doubled;
  /**
   * Changes nothing, and returns the step that changes L. It returns none if rounding may decide whether A stays definite,
   * and throws if A clearly does not.
   */
  plan(space: Workspace, held: Held): Step | undefined;
}

/** Changes an L that has been given its room, and on the way brings it to the new scales by `rescale`. */
type Step = (l: Columns, scales: Float64Array | undefined, rescale: (l: Columns) => void) => Columns;

export function heldOf({ factors, scaling }: System, { upper, low, drift, peak }: KeptTriangle): Held {
  const a = { high: columnsOf(upper), low: low && columnsOf(low) };
  return {
    a,
    peak: peak ?? diagonalOf(a),
    l: triangleOf(columnsOf((factors as CholeskyFactors).lower), false),
    scales: scaling?.rows,
    drift: drift ?? doubles(factors.n).fill(1),
  };
}

export function keptOf({ high, low }: Doubled, drift?: Float64Array, peak?: Float64Array): KeptTriangle {
  return { tag: "triangle", upper: columnsData(high), low: low && columnsData(low), drift, peak };
}

/** The system of a factor that has been changed, with its norms taken from the diagonal until it is judged. */
export function systemOf(earlier: System, { a, l, scales, drift }: Held): System {
  const factors: CholeskyFactors = { ...earlier.factors, n: l.rows, lower: columnsData(l) };
  const size = largestModulus(diagonalOf(a).map((value, i) => scaledTwice(value, scales, i)));
  return {
    ...earlier,
    factors,
    scaling: scales && { rows: scales, cols: scales },
    norms: { one: size, inf: size },
    growth: Math.max(1, largestModulus(drift)),
    conditions: {},
    contraction: 0,
  };
}

export function notDefinite(
  { name }: Pick<Change, "name">,
  index: number,
  why = "is not positive",
): LinsysError {
  return new LinsysError(
    "not-positive-definite",
    `${name}: the matrix would not be positive definite: pivot ${index} ${why}. The factorization is unchanged.`,
    { index },
  );
}

const scaledTwice = (value: number, scales: Float64Array | undefined, i: number): number =>
  scales ? value * scales[i] * scales[i] : value;

const squareAt = (v: ArrayLike<number>, i: number, complex: boolean): number =>
  complex ? v[2 * i] * v[2 * i] + v[2 * i + 1] * v[2 * i + 1] : v[i] * v[i];

function diagonalOf({ high }: Doubled): Float64Array {
  const diagonal = doubles(high.rows);
  for (let i = 0; i < diagonal.length; i++) diagonal[i] = high.re(i, i);
  return diagonal;
}

function scaledCopy(
  space: Workspace,
  v: Float64Array,
  { rows, complex }: Columns,
  scales: Float64Array | undefined,
  factor = 1,
): Float64Array {
  const copy = space.doubles(rows, complex);
  for (let p = 0; p < copy.length; p++) copy[p] = v[p] * factor * (scales ? scales[complex ? p >> 1 : p] : 1);
  return copy;
}

/** x ← L⁻¹x or L⁻ᴴx. */
function solveInPlace(
  space: Workspace,
  l: Columns,
  x: Float64Array,
  transpose: false | "conjugate",
): Float64Array {
  const [given, own] = [
    vectorView(x, l.complex, l.rows),
    vectorView(space.array(l, l.rows), l.complex, l.rows),
  ];
  copyView(own, given);
  solveTriangular(space, l, own, false, transpose);
  copyView(given, own);
  return x;
}

/**
 * The Schur complement `corner` − ‖p‖², for p = L⁻¹y and a corner near 1. A backward error E in L Lᴴ moves it by xᴴE x, where
 * x = L⁻ᴴp. It is NaN if that could change its sign. Far above zero, that is not worth a second substitution.
 */
function complement(
  space: Workspace,
  { a, l, scales, drift }: Held,
  p: Float64Array,
  corner: number,
): number {
  const roundoff = epsilon(l.single);
  let gap = corner;
  for (let t = 0; t < p.length; t++) gap -= p[t] * p[t];
  if (!Number.isFinite(gap)) return -1;
  if (gap > Math.sqrt(Math.sqrt(roundoff))) return gap;
  const x = solveInPlace(space, l, scaledCopy(space, p, l, undefined), "conjugate");
  let reach = corner;
  for (let i = 0; i < l.rows; i++)
    reach += squareAt(x, i, l.complex) * drift[i] * scaledTwice(a.high.re(i, i), scales, i);
  return Math.abs(gap) > (MARGIN + Math.sqrt(l.rows)) * roundoff * reach ? gap : Number.NaN;
}

/** A ± v vᴴ. */
export function rankOne({ a, scales, drift, peak }: Held, v: Float64Array, sign: 1 | -1): Change {
  const { rows: n, complex } = a.high;
  const name = sign > 0 ? "update" : "downdate";
  const before = diagonalOf(a);
  const diagonal = diagonalAfter(a, v, sign);
  const [first, end] = extentOf(v, complex);
  // The sums in doubled precision pass through numbers a little larger than their result.
  const beyond = diagonal.findIndex((value) => !(sign * value < Number.MAX_VALUE / 4));
  if (beyond >= 0 && sign < 0) throw notDefinite({ name }, beyond);
  if (beyond >= 0)
    throw new LinsysError(
      "non-finite",
      "update: the matrix would overflow the range of a double. Scale a and v down.",
    );
  const lost = diagonal.findIndex(
    (value, i) => value > 0 && DOUBLED_ROUNDOFF * peak[i] > allowedDrift(n) * epsilon(false) * value,
  );
  if (lost >= 0)
    throw new LinsysError(
      "not-positive-definite",
      `${name}: a[${lost}][${lost}] would be lost in rounding, since it has been over 10¹⁷ times as large. The factorization is unchanged. Factor the new matrix afresh.`,
      { index: lost },
    );
  return {
    name,
    room: n,
    width: end - first - 1,
    diagonal,
    peak: peak.map((old, i) => Math.max(old, diagonal[i])),
    scales,
    drift: drift.map((old, i) =>
      i < first
        ? old
        : diagonal[i] > 0
          ? (before[i] / diagonal[i]) * old + Math.max(1, before[i] / diagonal[i])
          : Number.POSITIVE_INFINITY,
    ),
    risky: sign < 0,
    sums: true,
    edit(target) {
      addOuterProduct(target.high, target.low as Columns, v, sign);
      return target;
    },
    plan(space, held) {
      const w = space.zeros(n, complex);
      if (sign > 0)
        return (l, next, rescale) => {
          rescale(l);
          for (let p = 0; p < w.length; p++) w[p] = v[p] * (next?.[complex ? p >> 1 : p] ?? 1);
          updateCholesky(l, w);
          return l;
        };
      // L⁻¹v does not depend on the scales.
      const p = solveInPlace(space, held.l, scaledCopy(space, v, held.l, held.scales), false);
      const gap = complement(space, held, p, 1);
      if (Number.isNaN(gap)) return undefined;
      if (gap < 0) {
        let [index, left] = [-1, 1];
        while (left > 0 && index < n - 1) left -= squareAt(p, ++index, complex);
        throw notDefinite({ name }, index);
      }
      return (l, _next, rescale) => {
        rescale(l);
        downdateCholesky(l, p, gap, w);
        return l;
      };
    },
  };
}

/** A with a last row and column more. */
export function bordering({ a, scales, drift, peak }: Held, column: Float64Array): Change {
  const { rows: n, complex } = a.high;
  const [name, corner] = ["append", column[complex ? 2 * n : n]];
  if (complex && Math.abs(column[2 * n + 1]) > Math.sqrt(epsilon(false)) * modulus(corner, column[2 * n + 1]))
    throw new LinsysError(
      "structure",
      `append: column[${n}] is on the diagonal, which is real in a Hermitian matrix.`,
    );
  if (!(corner > 0)) throw notDefinite({ name }, n);
  const unit = unitScale(corner);
  const extended = (x: Float64Array, last: number): Float64Array => {
    const longer = doubles(n + 1).fill(last, n);
    longer.set(x);
    return longer;
  };
  return {
    name,
    room: n + 1,
    width: n - extentOf(column, complex)[0],
    diagonal: extended(diagonalOf(a), corner),
    peak: extended(peak, corner),
    scales: scales && extended(scales, unit),
    // The new row is the one that Cholesky's method would compute.
    drift: extended(drift, 1),
    risky: true,
    sums: false,
    edit(target) {
      setLastColumn(target, column);
      return target;
    },
    plan(space, held) {
      const p = solveInPlace(space, held.l, scaledCopy(space, column, held.l, held.scales, unit), false);
      const gap = complement(space, held, p, corner * unit * unit);
      if (Number.isNaN(gap)) return undefined;
      if (gap < 0) throw notDefinite({ name }, n);
      return (l, next, rescale) => {
        rescale(withOrder(l, false, n));
        const factor = (next?.[n] ?? 1) / unit;
        for (let t = 0; t < p.length; t++) p[t] *= factor;
        copyView(l.view().row(n, 0, n), vectorView(p, complex, n).conjugated());
        l.view().set(n, n, Math.sqrt(gap) * factor);
        return l;
      };
    },
  };
}

/** A without row and column k. What column k of L explained of the later rows is an update of theirs. */
export function removal({ a, scales, drift, peak }: Held, k: number): Change {
  const { rows: n, complex } = a.high;
  return {
    name: "remove",
    room: n,
    width: 0,
    diagonal: diagonalOf(a).filter((_, i) => i !== k),
    peak: peak.filter((_, i) => i !== k),
    scales: scales?.filter((_, i) => i !== k),
    drift: drift.map((old, i) => old + +(i > k)).filter((_, i) => i !== k),
    risky: false,
    sums: false,
    edit: (target) => withoutLine(target, k),
    plan(space) {
      const w = vectorView(space.zeros(n - 1, complex), complex, n - 1);
      return (l, _next, rescale) => {
        copyView(w.column(0, k), l.column(k, k + 1));
        const rest = deleteLine(l, false, k);
        updateCholesky(rest, columnOf(w));
        rescale(rest);
        return rest;
      };
    },
  };
}

/** About the bound that Cholesky's method itself has, (n + 1) ε √(aᵢᵢ aⱼⱼ) (Higham 2002, §10.1). */
const allowedDrift = (n: number): number => n + 16;

/** Whether rotations leave L within that bound. */
export function staysClose({ drift }: Change): boolean {
  return largestModulus(drift) <= allowedDrift(drift.length);
}

/** The changed A in fresh storage: a band of this width, or else packed. */
export function changedCopy({ high, low }: Doubled, change: Change, width?: number): Doubled {
  const fresh = (from?: Columns): Columns => copyUpper(newUpper(high.complex, change.room, width), from);
  return change.edit({ high: fresh(high), low: low || change.sums ? fresh(low) : undefined });
}

/** A and L in full storage of order n, which is where they lie if that has the room and is `free` to be written. */
function givenRoom({ a, l }: Held, n: number, sums: boolean, free: boolean): Pick<Held, "a" | "l"> {
  const stays = (t: Columns): boolean => free && hasRoom(t, n);
  const low =
    a.low && stays(a.low)
      ? withOrder(a.low, true, n)
      : a.low || sums
        ? copyUpper(newUpper(l.complex, n), a.low)
        : undefined;
  if (stays(l) && stays(a.high))
    return { l: withOrder(l, false, n), a: { high: withOrder(a.high, true, n), low } };
  const moved = withOrder(fullColumns(roomyMatrix(FRESH, l, n)), false, n);
  copyEntries(moved, l);
  return { l: moved, a: { high: copyUpper(upperBeside(moved, FRESH), a.high), low } };
}

/** Makes a change by its planned step. Whatever can fail comes before the first write. */
export function rotated(held: Held, change: Change, step: Step, free: boolean): Held {
  const { a, l } = givenRoom(held, change.room, change.sums, free);
  const { diagonal, drift, peak, scales: carried } = change;
  const scales = balanceDiagonal(diagonal, carried, l.single);
  const rescale = (t: Columns): void => {
    if (!scales || scales === carried) return;
    const rows = scales.map((scale, i) => scale / (carried?.[i] ?? 1));
    copyEntries(t, t, { rows, cols: rows.map(() => 1) });
  };
  return { a: change.edit(a), l: step(l, scales, rescale), scales, drift, peak };
}
