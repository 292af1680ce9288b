// Bunch and Kaufman's diagonal pivoting, for real symmetric, Hermitian and complex symmetric matrices.
// Throughout, ᴴ means ᵀ unless the matrix is Hermitian.
import {
  advance,
  bytesFor,
  type Columns,
  type ElementType,
  type Entries,
  type Kernels,
  subtractProduct,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { triangleWork, withTriangle } from "../triangle/stage.ts";
import { allocatePanel, copyVector, forwards, mirror } from "../triangle/views.ts";
import { divideByBlock, Pivots } from "./pivots.ts";

/** (1 + √17)/8, at which two 1×1 steps and one 2×2 step allow the same growth. */
const ALPHA = 0.6403882032022076;

/** Columns in a panel. More make the update of the rest faster, and the panel's own matrix-vector products slower. */
const PANEL = 48;

const sizeAt = (a: View, i: number, j: number): number => Math.abs(a.re(i, j)) + Math.abs(a.im(i, j));

/**
 * The first columns of what is left to factor. Any column may be the next pivot, so the rest of A waits for its
 * update A − L Wᴴ, where W = L D, and a column takes its share only when it is looked at.
 */
class Panel {
  constructor(
    private readonly kernels: Kernels,
    private readonly a: View,
    private readonly w: View,
    private readonly hermitian: boolean,
  ) {}

  /** Finds the pivot of step k, and leaves its updated columns in W. `partner` is to become its last row. */
  choose(k: number): { width: number; partner: number } {
    const { w } = this;
    this.update(k, k, k);
    const diagonal = sizeAt(w, k, k);
    if (k + 1 === w.rows) return { width: 1, partner: k };
    const r = this.largestRow(k, k + 1);
    const inColumn = sizeAt(w, r, k);
    // Each test is written so that NaN gets a 1×1 pivot, which is then reported.
    if (!(diagonal < ALPHA * inColumn)) return { width: 1, partner: k };

    this.update(k, r, k + 1);
    const [other, re, im] = [sizeAt(w, r, k + 1), w.re(r, k + 1), w.im(r, k + 1)];
    w.set(r, k + 1, 0);
    const inRow = Math.max(inColumn, sizeAt(w, this.largestRow(k + 1, k), k + 1));
    w.set(r, k + 1, re, im);
    // The product may underflow, which must not let a zero through.
    if (diagonal > 0 && diagonal >= ALPHA * inColumn * (inColumn / inRow)) return { width: 1, partner: k };
    if (other < ALPHA * inRow) return { width: 2, partner: r };
    copyVector(this.kernels, w.column(k, k), w.column(k + 1, k));
    return { width: 1, partner: r };
  }

  /** Exchanges rows and columns i < j. Column i of A is left as it is, since W holds what replaces it. */
  exchange(i: number, j: number): void {
    const { kernels, a, w } = this;
    a.set(j, j, a.re(i, i), a.im(i, i));
    copyVector(kernels, a.row(j, i + 1, j), mirror(a.column(i, i + 1, j), this.hermitian));
    copyVector(kernels, a.column(j, j + 1), a.column(i, j + 1));
    kernels.swap(a.row(i, 0, i), a.row(j, 0, i));
    kernels.swap(w.row(i, 0, i + 1), w.row(j, 0, i + 1));
  }

  /** Stores the block of D and the columns L = W D⁻¹ below it. Returns false for a pivot that is zero or NaN. */
  eliminate(k: number, width: number): boolean {
    const { kernels, a, w } = this;
    for (let j = k; j < k + width; j++) copyVector(kernels, a.column(j, j), w.column(j, j));
    if (width === 1 && !(sizeAt(a, k, k) > 0)) return false;
    divideByBlock(
      kernels,
      forwards(a.block(k + width, k, a.rows - k - width, width)),
      a,
      k,
      this.hermitian,
      true,
    );
    return true;
  }

  /** Gives the rest of A the update of the first k columns. */
  finish(k: number): void {
    const { a, w } = this;
    const rest = a.rows - k;
    const weights = mirror(w.block(k, 0, rest, k).transposed(), this.hermitian);
    subtractProduct(this.kernels, a.block(k, k), a.block(k, 0, rest, k), weights, "lower");
    advance((k * k * (rest + k / 3)) / 2);
  }

  /** Sets column `into` of W, from row k down, to column j of A as k steps leave it. */
  private update(k: number, j: number, into: number): void {
    const { kernels, a, w, hermitian } = this;
    if (j > k) copyVector(kernels, w.column(into, k, j), mirror(a.row(j, k, j), hermitian));
    copyVector(kernels, w.column(into, j), a.column(j, j));
    kernels.addProduct(
      w.column(into, k),
      a.block(k, 0, a.rows - k, k),
      mirror(w.row(j, 0, k), hermitian),
      -1,
      0,
    );
    if (hermitian) w.set(j, into, w.re(j, into));
  }

  /** The row of the largest entry in column j of W, from row `from` down. A tie goes to the first in storage. */
  private largestRow(j: number, from: number): number {
    const { w } = this;
    const found = this.kernels.largest(forwards(w.column(j, from)));
    return w.rowStride < 0 ? w.rows - 1 - found : from + found;
  }
}

/** The workspace that `factorLdlWith` allocates. */
export function factorLdlBytes(type: ElementType, n: number): number {
  return bytesFor(type, n, Math.min(n, PANEL + 1));
}

/** `factorLdl` in a workspace that can already reach the square view. */
export function factorLdlWith(
  space: Workspace,
  square: View,
  upper: boolean,
  list: Int32Array,
  hermitian: boolean,
): number {
  const { kernels } = space;
  const native = kernels.factorLdl?.(square, upper, list, hermitian);
  if (native !== undefined) return native;
  const n = square.rows;
  const a = upper ? square.reversed() : square;
  const pivots = new Pivots(list, n, upper);
  const w = allocatePanel(space, a, Math.min(n, PANEL + 1));
  let info = 0;
  for (let start = 0, k = 0; start < n; start += k) {
    const panel = new Panel(kernels, a.block(start, start), w.block(start, 0), hermitian);
    for (k = 0; k < Math.min(PANEL, n - start); ) {
      const { width, partner } = panel.choose(k);
      if (partner !== k + width - 1) panel.exchange(k + width - 1, partner);
      if (!panel.eliminate(k, width)) info ||= pivots.index(start + k) + 1;
      pivots.record(start + k, width, start + partner);
      k += width;
    }
    panel.finish(k);
    pivots.swapWithinPanel(kernels, a.block(start, start, n - start, k), start, true);
  }
  return info;
}

/**
 * Overwrites one triangle, full or packed, with D and the multipliers of A = L D Lᴴ or U D Uᴴ, and `pivots` with the
 * exchanges, both in LAPACK's format. A is that triangle, or `source`. The imaginary parts of a Hermitian diagonal
 * are ignored. Returns the 1-based index of the first pivot met that is zero or NaN, or 0. It completes either way.
 */
export function factorLdl(
  a: Columns,
  upper: boolean,
  pivots: Int32Array,
  hermitian: boolean,
  source?: Entries,
): number {
  const staging = { work: triangleWork(a.rows), extraBytes: factorLdlBytes(a, a.rows), source };
  return withTriangle(a, upper, staging, (space, staged) =>
    factorLdlWith(space, staged, upper, pivots, hermitian),
  );
}
