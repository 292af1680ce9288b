import type { View } from "../../storage/view.ts";
import { orientProduct } from "../orient.ts";
import { plainKernels as plain } from "../plain/kernels.ts";
import type { Kernels } from "../table.ts";
import type { Heap } from "./heap.ts";
import type { EntryTable } from "./module.ts";

/** A shift from slots to bytes. Addresses above 2 GiB wrap to negative numbers, which WASM reads as unsigned. */
const shift = (a: View): number => (a.single ? 2 : 3);
const width = (a: View): number => (a.complex ? 2 : 1);
const sign = (a: View): number => (a.conjugate ? -1 : 1);

/** The kernels on one WASM memory. Views that lie elsewhere, or whose strides do not suit, go to the plain ones. */
export function wasmKernels(heap: Heap): Kernels {
  const { list, instance } = heap;
  const scratch = list.byteLength;
  const entries = (a: View): EntryTable => (a.single ? instance.single : instance.double);
  const solid = (a: View): boolean => heap.holds(a) && a.rowStride === width(a);

  function rescale(a: View, re: number, im: number, divide: number): void {
    for (let j = 0; j < a.cols; j++)
      entries(a).rescale(+a.complex, a.at(0, j) << shift(a), a.rows, re, im, divide);
  }

  return {
    panelWidth: 16,
    triangleOrder: 128,

    addProduct(target, left, right, re, im, part) {
      if (target.rows === 0 || target.cols === 0 || left.cols === 0) return;
      if (!heap.holds(target) || !heap.holds(left) || !heap.holds(right)) {
        plain.addProduct(target, left, right, re, im, part);
        return;
      }
      const { c, a, b, low, high } = orientProduct(target, left, right, part);
      const [s, w, complex] = [shift(c), width(c), +c.complex];
      const k = a.cols;
      const entry = entries(c);
      if ((c.cols === 1 || k === 1) && c.rowStride === w && a.rowStride === w) {
        for (let j = 0; j < c.cols; j++) {
          const i = Math.max(0, low + j);
          const m = Math.min(c.rows, high + j + 1) - i;
          if (m > 0)
            entry.addColumns(
              scratch,
              complex,
              m,
              k,
              c.at(i, j) << s,
              a.at(i, 0) << s,
              a.colStride << s,
              sign(a),
              b.at(0, j) << s,
              b.rowStride << s,
              sign(b),
              re,
              im,
            );
        }
      } else if (c.cols === 1 && !part && a.colStride === w && b.rowStride === w) {
        entry.addDots(
          scratch,
          complex,
          c.rows,
          k,
          c.offset << s,
          c.rowStride << s,
          a.offset << s,
          a.rowStride << s,
          sign(a),
          b.offset << s,
          sign(b),
          re,
          im,
        );
      } else {
        entry.product(
          scratch,
          complex,
          c.rows,
          c.cols,
          k,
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
          re,
          im,
          low,
          high,
        );
      }
    },

    solveLower(l, b, unitDiagonal) {
      if (!heap.holds(l) || !heap.holds(b)) {
        plain.solveLower(l, b, unitDiagonal);
        return;
      }
      const s = shift(l);
      entries(l).solveLower(
        scratch,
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
    },

    factorPanel(a, pivots, at) {
      if (!solid(a)) return plain.factorPanel(a, pivots, at);
      const info = entries(a).factorPanel(
        scratch,
        +a.complex,
        a.rows,
        a.cols,
        a.offset << shift(a),
        a.colStride << shift(a),
        0,
      );
      for (let j = 0; j < a.cols; j++) pivots[at + j] = at + list[j] + 1;
      return info;
    },

    swapRows(a, pivots, from, to, backward) {
      if (!heap.holds(a)) {
        plain.swapRows(a, pivots, from, to, backward);
        return;
      }
      const s = shift(a);
      const down = a.rowStride << s;
      for (let t = from; t < to; ) {
        let used = 0;
        for (; t < to && used < list.length; t++) {
          const i = backward ? from + to - 1 - t : t;
          if (pivots[i] === i + 1) continue;
          list[used++] = Math.imul(i, down);
          list[used++] = Math.imul(pivots[i] - 1, down);
        }
        entries(a).swapRows(width(a) << s, a.offset << s, a.colStride << s, a.cols, 0, used >> 1);
      }
    },

    largest: (x) =>
      solid(x) ? entries(x).largest(+x.complex, x.offset << shift(x), x.rows) : plain.largest(x),
    scale: (a, re, im) => (solid(a) ? rescale(a, re, im, 0) : plain.scale(a, re, im)),
    divide: (a, re, im) => (solid(a) ? rescale(a, re, im, 1) : plain.divide(a, re, im)),

    copy(to, from) {
      if (!solid(to) || from.data !== to.data || !solid(from) || from.conjugate || to.rows < 16) {
        plain.copy(to, from);
        return;
      }
      for (let j = 0; j < to.cols; j++) to.data.copyWithin(to.at(0, j), from.at(0, j), from.at(from.rows, j));
    },

    solveSystems: (a, b, n) =>
      instance.double.solveSystems(scratch, n, b.rows / n, a.offset << 3, b.offset << 3),

    eliminateBand(a, kl, ku, reach, steps, pivots, at) {
      const info = instance.double.eliminateBand(
        scratch,
        a.offset << 3,
        a.colStride << 3,
        kl,
        ku,
        reach,
        steps,
        0,
      );
      for (let j = 0; j < steps; j++) pivots[at + j] = at + j + list[j] + 1;
      return info;
    },

    choleskyBand: (a, width, upper, steps) =>
      instance.double.choleskyBand(scratch, a.offset << 3, a.colStride << 3, width, +upper, steps),

    swap(x, y) {
      if (!heap.holds(x) || !heap.holds(y)) {
        plain.swap(x, y);
        return;
      }
      const s = shift(x);
      for (let j = 0; j < x.cols; j++) {
        entries(x).swap(
          width(x) << s,
          x.rows,
          x.at(0, j) << s,
          x.rowStride << s,
          y.at(0, j) << s,
          y.rowStride << s,
        );
      }
    },
  };
}
