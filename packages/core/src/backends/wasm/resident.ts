// The calls into WASM that threads or staging may have cut to size, on views that lie in the heap.
import type { View } from "../../storage/view.ts";
import { type Heap, SCRATCH } from "./heap.ts";

/** A shift from slots to bytes. Addresses above 2 GiB wrap to negative numbers, which WASM reads as unsigned. */
export const shift = (a: Pick<View, "single">): number => (a.single ? 2 : 3);
const sign = (a: View): number => (a.conjugate ? -1 : 1);

/** C += alpha·A B over the entries with low ≤ i − j ≤ high. */
export function product(
  heap: Heap,
  c: View,
  a: View,
  b: View,
  alpha: number,
  low: number,
  high: number,
): void {
  const s = shift(c);
  heap
    .entries(c)
    .product(
      SCRATCH,
      +c.complex,
      c.rows,
      c.cols,
      a.cols,
      c.offset << s,
      c.rowStride << s,
      c.colStride << s,
      a.offset << s,
      a.rowStride << s,
      a.colStride << s,
      sign(a),
      b.offset << s,
      b.rowStride << s,
      b.colStride << s,
      sign(b),
      alpha,
      low,
      high,
    );
}

export function solveLower(heap: Heap, l: View, b: View, unitDiagonal: boolean): void {
  const s = shift(l);
  heap
    .entries(l)
    .solveLower(
      SCRATCH,
      +l.complex,
      b.rows,
      b.cols,
      l.offset << s,
      l.rowStride << s,
      l.colStride << s,
      sign(l),
      b.offset << s,
      b.rowStride << s,
      b.colStride << s,
      +unitDiagonal,
    );
}

export function addLineSums(heap: Heap, a: View, rowSums: View, colSums: View): void {
  if (a.rowStride !== 1) return void addLineSums(heap, a.transposed(), colSums, rowSums);
  heap
    .entries(a)
    .addLineSums(a.rows, a.cols, a.offset << 3, a.colStride << 3, rowSums.offset << 3, colSums.offset << 3);
}

export function subtractWithSizes(heap: Heap, sums: View, a: View, x: View): void {
  heap
    .entries(a)
    .subtractWithSizes(
      +a.complex,
      a.rows,
      a.cols,
      sums.offset << 3,
      sums.colStride << 3,
      a.offset << 3,
      a.rowStride << 3,
      a.colStride << 3,
      sign(a),
      x.offset << 3,
      x.cols > 1 ? x.colStride << 3 : 0,
    );
}
