// The kernel table on the addon. A call is written into one record of integers, since Node-API is slow to pass arguments.
import { plainKernels as plain } from "../../kernels/plain/kernels.ts";
import type { Kernels } from "../../kernels/table.ts";
import { View } from "../../storage/view.ts";
import { wantedThreads } from "../thread-count.ts";
import type { Addon } from "./load.ts";

// The fields of the record, after two doubles. The addon's binding.cc has the same numbers.
export const KERNEL = 4;
export const COMPLEX = 5;
export const THREADS = 6;
export const INSTRUCTIONS = 7;
export const FUSED = 8;
const INTEGERS = 9;
export const VIEWS = 19;
export const VIEW_SIZE = 6;

// The kernels, as in the addon's call.h.
const ADD_PRODUCT = 0;
const SOLVE_LOWER = 1;
const SUBSTITUTE = 2;
const FACTOR_PANEL = 3;
const FACTOR_CHOLESKY = 4;
const FACTOR_LDL_PANEL = 5;
const SWAP_ROWS = 6;
const SWAP = 7;
const LARGEST = 8;
const RESCALE = 9;
const COPY = 10;
const SCALE_LINES = 11;
const ADD_LINE_SUMS = 12;
const SUBTRACT_WITH_SIZES = 13;
const ELIMINATE_BAND = 14;
const CHOLESKY_BAND = 15;
const SOLVE_SYSTEMS = 16;
const SUBTRACT_DOTS = 17;

/** On fewer elements than this, a plain loop is done before a call has reached the addon. */
const SHORT = 64;
/** A call with less work than this is never shared, and need not look up the count of threads. */
const SHARED_FROM = 0x40000;

const isSolid = (a: View): boolean => a.rowStride === (a.complex ? 2 : 1);
const isLong = (a: View): boolean => a.rows * a.cols >= SHORT;

export function addonKernels(addon: Addon, instructionSet: number, fused: boolean): Kernels {
  const record = new Int32Array(new ArrayBuffer(4 * (VIEWS + 3 * VIEW_SIZE)));
  const scalars = new Float64Array(record.buffer, 0, 2);
  record[INSTRUCTIONS] = instructionSet;
  record[FUSED] = +fused;

  function write(view: View, at: number): void {
    record[at] = view.offset;
    record[at + 1] = view.rows;
    record[at + 2] = view.cols;
    record[at + 3] = view.rowStride;
    record[at + 4] = view.colStride;
    record[at + 5] = +view.conjugate;
  }

  /** Sets the kernel's own integers, from the k-th on. */
  function give(first: number, second = 0, third = 0, k = 0): void {
    record[INTEGERS + k] = first;
    record[INTEGERS + k + 1] = second;
    record[INTEGERS + k + 2] = third;
  }

  function run(kernel: number, work: number, x: View, y?: View, z?: View, list?: Int32Array): number {
    record[KERNEL] = kernel;
    record[COMPLEX] = +x.complex;
    record[THREADS] = work < SHARED_FROM ? 1 : wantedThreads();
    write(x, VIEWS);
    if (y) write(y, VIEWS + VIEW_SIZE);
    if (z) write(z, VIEWS + 2 * VIEW_SIZE);
    const second = y?.data === x.data ? undefined : y?.data;
    const third = z?.data === y?.data ? undefined : z?.data;
    return list ? addon.run(record, x.data, second, third, list) : addon.run(record, x.data, second, third);
  }

  function rescale(a: View, re: number, im: number, divide: boolean): void {
    if (!isSolid(a) || !isLong(a)) return void (divide ? plain.divide : plain.scale)(a, re, im);
    scalars[0] = re;
    scalars[1] = im;
    give(+divide);
    run(RESCALE, 0, a);
  }

  return {
    addProduct(c, a, b, alpha, part) {
      scalars[0] = alpha;
      give(part ? (part === "lower" ? 1 : -1) : 0);
      run(ADD_PRODUCT, c.rows * c.cols * a.cols * (c.complex ? 4 : 1), c, a, b);
    },

    subtractDots: (c, a, b) => void run(SUBTRACT_DOTS, c.rows * c.cols * a.rows, c, a, b),

    solveLower(l, b, unitDiagonal) {
      give(+unitDiagonal);
      run(SOLVE_LOWER, b.rows * (b.rows + 64) * b.cols, b, l);
    },

    substitute(t, x, { upper, transpose, unitDiagonal, from, to, swaps }) {
      give(t.origin, t.stride, t.curve);
      give(
        Math.min(x.rows, upper ? t.above : t.below),
        +upper,
        transpose === "conjugate" ? -1 : +transpose,
        3,
      );
      give(+unitDiagonal, from, to, 6);
      run(SUBSTITUTE, 0, x, new View(t.data, t.complex, 0, 0, 0, 0, 0, false, t.single), undefined, swaps);
    },

    factorPanel(a, pivots, at) {
      if (!isSolid(a)) return plain.factorPanel(a, pivots, at);
      give(at);
      return run(FACTOR_PANEL, a.rows * a.cols * a.cols, a, undefined, undefined, pivots);
    },

    factorCholesky: (a) => run(FACTOR_CHOLESKY, 0, a),

    factorLdlPanel(a, w, steps, hermitian, swaps) {
      if (Math.abs(a.rowStride) !== (a.complex ? 2 : 1))
        return plain.factorLdlPanel(a, w, steps, hermitian, swaps);
      give(steps, +hermitian);
      return run(FACTOR_LDL_PANEL, 0, a, w, undefined, swaps);
    },

    swapRows(a, pivots, from, to, backward = false) {
      give(from, to, +backward);
      run(SWAP_ROWS, 32 * (to - from) * a.cols, a, undefined, undefined, pivots);
    },

    swap: (x, y) => void (isLong(x) ? run(SWAP, 0, x, y) : plain.swap(x, y)),
    largest: (x) => (isSolid(x) && isLong(x) ? run(LARGEST, 0, x) : plain.largest(x)),
    scale: (a, re, im) => rescale(a, re, im, false),
    divide: (a, re, im) => rescale(a, re, im, true),
    copy: (to, from) => void (to.complex === from.complex ? run(COPY, 0, to, from) : plain.copy(to, from)),

    scaleLines: (a, rows, cols) => void run(SCALE_LINES, 0, a, rows, cols),

    addLineSums(a, rowSums, colSums) {
      if (a.complex || (a.rowStride !== 1 && a.colStride !== 1)) plain.addLineSums(a, rowSums, colSums);
      else run(ADD_LINE_SUMS, 0, a, rowSums, colSums);
    },

    subtractWithSizes: (sums, a, x) => void run(SUBTRACT_WITH_SIZES, 0, sums, a, x),

    eliminateBand(a, kl, ku, reach, steps, pivots, at) {
      give(kl, ku, reach);
      give(steps, at, 0, 3);
      return run(ELIMINATE_BAND, 0, a.block(0, 0, steps + kl, steps + kl + ku), undefined, undefined, pivots);
    },

    choleskyBand(a, width, upper, steps) {
      give(width, +upper, steps);
      return run(CHOLESKY_BAND, 0, a.block(0, 0, steps + width, steps + width));
    },

    solveSystems(a, b, n) {
      give(n);
      run(SOLVE_SYSTEMS, 0, a.block(0, 0, b.rows * n), b);
      return true;
    },
  };
}
