import { checkRoom, doubles } from "@linsys/core/internal";
import { notFinite, parseError } from "../errors.ts";
import { checkDimensions } from "../limits.ts";
import { checkDiagonal, checkSquare, mirrored, type Symmetry, type Visit } from "./symmetry.ts";

/** What a file says of its matrix before the entries. */
export interface Outline {
  rows: number;
  cols: number;
  complex: boolean;
  /** With a symmetry, the file lists one of each pair of mirrored entries. */
  symmetry: Symmetry;
  /** How many entries the file lists. The reader has checked that it is long enough for them. */
  count: number;
  /** The line that gives the size. */
  line?: number | undefined;
}

/** The non-zero entries of a sparse file, in the file's order. */
export class Triplets {
  readonly outline: Outline;
  private length = 0;
  private readonly re: Float64Array;
  private readonly im: Float64Array | undefined;
  private readonly rows: Int32Array;
  private readonly cols: Int32Array;
  /** Only a file with a symmetry needs them, for its messages. */
  private readonly lines: Uint32Array | undefined;

  constructor(outline: Outline) {
    const { rows, cols, complex, symmetry, count, line } = outline;
    checkDimensions(rows, cols, line);
    checkSquare(symmetry, rows, cols, line);
    checkRoom(count * (complex ? 3 : 2));
    this.outline = outline;
    this.re = doubles(count);
    this.im = complex ? doubles(count) : undefined;
    this.rows = new Int32Array(count);
    this.cols = new Int32Array(count);
    this.lines = symmetry === "general" ? undefined : new Uint32Array(count);
  }

  /** Indices are 0-based. */
  push(row: number, col: number, re: number, im: number, line?: number): void {
    const { rows, cols, symmetry } = this.outline;
    if (row >>> 0 !== row || col >>> 0 !== col || row >= rows || col >= cols) {
      throw parseError(
        `row ${row + 1}, column ${col + 1} is outside the matrix, which is ${rows} × ${cols}`,
        line,
      );
    }
    if (!Number.isFinite(re) || !Number.isFinite(im)) throw notFinite(row, col, line);
    if (re === 0 && im === 0) return;
    const k = this.length++;
    this.rows[k] = row;
    this.cols[k] = col;
    this.re[k] = re;
    const imaginary = row === col ? checkDiagonal(symmetry, re, im, line) : im;
    if (this.im) this.im[k] = imaginary;
    if (this.lines) this.lines[k] = line ?? 0;
  }

  /** Visits the entries of the whole matrix: those that the file lists, and their mirror images. */
  each(visit: Visit): void {
    const { rows, cols, re, im } = this;
    const visitBoth = mirrored(this.outline.symmetry, visit);
    for (let k = 0; k < this.length; k++) visitBoth(rows[k], cols[k], re[k], im ? im[k] : 0);
  }

  /** A file with a symmetry may list either of two mirrored entries. With both, a sum would double them. */
  checkOneTriangle(): void {
    const { rows, cols, lines, length } = this;
    const { symmetry } = this.outline;
    if (lines === undefined) return;
    let [lower, upper] = [false, false];
    for (let k = 0; k < length; k++) {
      lower ||= rows[k] > cols[k];
      upper ||= rows[k] < cols[k];
    }
    if (!(lower && upper)) return;

    const far = (k: number): number => Math.max(rows[k], cols[k]);
    const near = (k: number): number => Math.min(rows[k], cols[k]);
    const order = Int32Array.from({ length }, (_, k) => k);
    order.sort((k, l) => far(k) - far(l) || near(k) - near(l) || k - l);
    for (let p = 1; p < length; p++) {
      const [k, l] = [order[p - 1], order[p]];
      if (rows[k] === cols[k] || rows[k] !== cols[l] || cols[k] !== rows[l]) continue;
      throw parseError(
        `entry (${rows[l] + 1}, ${cols[l] + 1}) mirrors ${lines[k] ? `the one on line ${lines[k]}` : "another"}, but a ${symmetry} ` +
          'file lists only one of them; if it lists the whole matrix, its header must call it "general"',
        lines[l] || undefined,
      );
    }
  }
}
