import { doubles } from "@linsys/core/internal";
import { parseError } from "../errors.ts";
import type { Visit } from "./entries.ts";
import type { Header } from "./header.ts";

/** The non-zero entries of a coordinate file, in the file's order. */
export class Triplets {
  private length = 0;
  private readonly header: Header;
  private readonly re: Float64Array;
  private readonly im: Float64Array | undefined;
  private readonly rows: Int32Array;
  private readonly cols: Int32Array;
  private readonly lines: Uint32Array;

  constructor(header: Header) {
    const { count } = header;
    this.header = header;
    this.re = doubles(count);
    this.im = header.field === "complex" ? doubles(count) : undefined;
    this.rows = new Int32Array(count);
    this.cols = new Int32Array(count);
    this.lines = new Uint32Array(count);
  }

  push(row: number, col: number, re: number, im: number, line: number): void {
    if (re === 0 && im === 0) return;
    const k = this.length++;
    this.rows[k] = row;
    this.cols[k] = col;
    this.lines[k] = line;
    this.re[k] = re;
    if (this.im) this.im[k] = im;
  }

  each(visit: Visit): void {
    const { rows, cols, re, im } = this;
    for (let k = 0; k < this.length; k++) visit(rows[k], cols[k], re[k], im ? im[k] : 0);
  }

  /** A file with a symmetry may list either of two mirrored entries. With both, a sum would double them. */
  checkOneTriangle(): void {
    const { rows, cols, length } = this;
    const { symmetry } = this.header;
    if (symmetry === "general") return;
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
        `entry (${rows[l] + 1}, ${cols[l] + 1}) mirrors the one on line ${this.lines[k]}, but a ${symmetry} ` +
          'file lists only one of them; if it lists the whole matrix, put "general" in the banner',
        this.lines[l],
      );
    }
  }
}
