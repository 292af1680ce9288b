import { copyView } from "../../entries/copy.ts";
import type { View } from "../../storage/view.ts";
import { orientProduct } from "../orient.ts";
import type { Kernels } from "../table.ts";
import { loops as doubleLoops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const loopsOf = (a: View): typeof doubleLoops => (a.single ? singleLoops : doubleLoops);

/** Columns of A in one pass of a product, so that they stay in cache from one column of C to the next. */
const DEPTH = 32;
/** Row swaps go through this many columns at a time, for the same reason. */
const SWAP_COLS = 16;

/** The kernels in plain TypeScript. They work on any array, in place, and need no WASM. */
export const plainKernels: Kernels = {
  panelWidth: 8,
  triangleOrder: 16,

  addProduct(target, left, right, re, im, part) {
    const { c, a, b, low, high } = orientProduct(target, left, right, part);
    const loops = loopsOf(c);
    const depth = c.cols === 1 ? a.cols : DEPTH;
    for (let t = 0; t < a.cols; t += depth) {
      const k = Math.min(depth, a.cols - t);
      const [columns, rows] = k === a.cols ? [a, b] : [a.block(0, t, a.rows, k), b.block(t, 0, k)];
      for (let j = 0; j < c.cols; j++) {
        const [from, to] = [Math.max(0, low + j), Math.min(c.rows, high + j + 1)];
        if (c.complex) loops.addComplexColumn(c, columns, rows, j, from, to, re, im);
        else loops.addRealColumn(c, columns, rows, j, from, to, re);
      }
    }
  },

  solveLower: (l, b, unitDiagonal) => loopsOf(l).solveLower(l, b, unitDiagonal),

  factorPanel(a, pivots, at) {
    const loops = loopsOf(a);
    let info = 0;
    for (let j = 0; j < a.cols; j++) {
      const left = a.block(0, 0, a.rows, j);
      loops.solveLower(left, a.column(j, 0, j), true);
      if (a.complex) loops.addComplexColumn(a, left, a, j, j, a.rows, -1, 0);
      else loops.addRealColumn(a, left, a, j, j, a.rows, -1);
      const row = j + loops.largest(a.column(j, j));
      pivots[at + j] = at + row + 1;
      loops.swap(a, a.at(j, 0), a.colStride, a, a.at(row, 0), a.colStride, a.cols);
      const [re, im] = [a.re(j, j), a.im(j, j)];
      if (re !== 0 || im !== 0) loops.rescale(a.column(j, j + 1), re, im, true);
      else info ||= j + 1;
    }
    return info;
  },

  swapRows(a, pivots, from, to, backward) {
    const { swap } = loopsOf(a);
    for (let j = 0; j < a.cols; j += SWAP_COLS) {
      const cols = Math.min(SWAP_COLS, a.cols - j);
      for (let t = from; t < to; t++) {
        const i = backward ? from + to - 1 - t : t;
        if (pivots[i] !== i + 1)
          swap(a, a.at(i, j), a.colStride, a, a.at(pivots[i] - 1, j), a.colStride, cols);
      }
    }
  },

  largest: (x) => loopsOf(x).largest(x),
  scale: (a, re, im) => loopsOf(a).rescale(a, re, im, false),
  divide: (a, re, im) => loopsOf(a).rescale(a, re, im, true),
  copy: copyView,

  swap(x, y) {
    for (let j = 0; j < x.cols; j++)
      loopsOf(x).swap(x, x.at(0, j), x.rowStride, y, y.at(0, j), y.rowStride, x.rows);
  },
};
