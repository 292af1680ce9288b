// A panel of Bunch and Kaufman's diagonal pivoting. Any column may be the next pivot, so the rest of A waits for its
// update A − L Wᴴ, and a column takes its share only when it is looked at.
import type { View } from "../../storage/view.ts";
import { plainLoops } from "./twins.ts";

/** (1 + √17)/8, at which two 1×1 steps and one 2×2 step allow the same growth. */
const ALPHA = 0.6403882032022076;

export function factorLdlPanel(
  a: View,
  w: View,
  steps: number,
  hermitian: boolean,
  swaps: Int32Array,
): number {
  const { subtractMultiple, largest, swap, rescale, copy } = plainLoops(a);
  const { rows: n, rowStride: down, colStride: right } = a;
  const sign = hermitian ? -1 : 1;
  const size = (i: number, j: number): number => Math.abs(w.re(i, j)) + Math.abs(w.im(i, j));
  const copyColumn = (to: View, j: number, from: View, t: number, top: number): void =>
    copy(to, to.at(top, j), to.rowStride, from, from.at(top, t), from.rowStride, n - top, 1);

  /** Sets column `into` of W, from row k down, to column j of A as k steps leave it. */
  function update(k: number, j: number, into: number): void {
    copy(w, w.at(k, into), w.rowStride, a, a.at(j, k), right, j - k, sign);
    copyColumn(w, into, a, j, j);
    for (let t = 0; t < k; t++)
      subtractMultiple(w, w.at(k, into), a, a.at(k, t), n - k, w.re(j, t), sign * w.im(j, t));
    if (hermitian) w.set(j, into, w.re(j, into));
  }

  /** The row of the largest entry in column j of W, from row `top` down. A tie goes to the first in storage. */
  function largestRow(j: number, top: number): number {
    return w.rowStride < 0
      ? n - 1 - largest(w, w.at(n - 1, j), -w.rowStride, n - top)
      : top + largest(w, w.at(top, j), w.rowStride, n - top);
  }

  /** The entry of `swaps` for step k, whose updated columns it leaves in W. NaN gets a 1×1 pivot. */
  function choose(k: number): number {
    update(k, k, k);
    if (k + 1 === n) return k + 1;
    const r = largestRow(k, k + 1);
    const [diagonal, inColumn] = [size(k, k), size(r, k)];
    if (!(diagonal < ALPHA * inColumn)) return k + 1;
    update(k, r, k + 1);
    const [other, re, im] = [size(r, k + 1), w.re(r, k + 1), w.im(r, k + 1)];
    w.set(r, k + 1, 0);
    const found = size(largestRow(k + 1, k), k + 1);
    const inRow = Math.max(found, inColumn);
    w.set(r, k + 1, re, im);
    // The product may underflow, which must not let a zero through.
    if (diagonal > 0 && diagonal >= ALPHA * inColumn * (inColumn / inRow)) return k + 1;
    if (other < ALPHA * inRow) return -r - 1;
    copyColumn(w, k, w, k + 1, k);
    return r + 1;
  }

  /** Exchanges rows and columns i < j. Column i of A is left as it is, since W holds what replaces it. */
  function exchange(i: number, j: number): void {
    a.set(j, j, a.re(i, i), a.im(i, i));
    copy(a, a.at(j, i + 1), right, a, a.at(i + 1, i), down, j - i - 1, sign);
    copyColumn(a, j, a, i, j + 1);
    swap(a, a.at(i, 0), right, a, a.at(j, 0), right, i);
    swap(w, w.at(i, 0), w.colStride, w, w.at(j, 0), w.colStride, i + 1);
  }

  /**
   * L = W D⁻¹ below the block D = [d, b′; b, c] at (k, k). Such a block has |d| < |b| and |d c| well below |b|², so
   * elimination with b′ as the first pivot is stable and forms no square. The top of A's two columns is scratch.
   */
  function divideByPair(k: number): void {
    const [re, im] = [w.re(k + 1, k), sign * w.im(k + 1, k)];
    const [head, next, length] = [a.at(k, k), a.at(k + 1, k), n - k - 2];
    copy(a, head, down, w, w.at(k, k), w.rowStride, 2, 1);
    rescale(a, head, 1, re, im, true); // m = d ÷ b′
    subtractMultiple(a, next, w, w.at(k + 1, k + 1), 1, a.re(k, k), a.im(k, k)); // b − c m
    copyColumn(a, k + 1, w, k, k + 2);
    subtractMultiple(a, a.at(k + 2, k + 1), w, w.at(k + 2, k + 1), length, a.re(k, k), a.im(k, k));
    rescale(a, a.at(k + 2, k + 1), length, a.re(k + 1, k), a.im(k + 1, k), true);
    copyColumn(a, k, w, k + 1, k + 2);
    subtractMultiple(
      a,
      a.at(k + 2, k),
      a,
      a.at(k + 2, k + 1),
      length,
      w.re(k + 1, k + 1),
      w.im(k + 1, k + 1),
    );
    rescale(a, a.at(k + 2, k), length, re, im, true);
    copy(a, head, down, w, w.at(k, k), w.rowStride, 2, 1);
    a.set(k + 1, k + 1, w.re(k + 1, k + 1), w.im(k + 1, k + 1));
  }

  let k = 0;
  for (; k < steps; k++) {
    const pivot = choose(k);
    const last = pivot > 0 ? k : k + 1;
    swaps[last] = last + 1;
    swaps[k] = pivot;
    if (Math.abs(pivot) !== last + 1) exchange(last, Math.abs(pivot) - 1);
    if (pivot < 0) divideByPair(k++);
    else {
      copyColumn(a, k, w, k, k);
      if (size(k, k) > 0) rescale(a, a.at(k + 1, k), n - k - 1, a.re(k, k), a.im(k, k), true);
    }
  }
  return k;
}
