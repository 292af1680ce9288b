import {
  bandColumns,
  byPrecision,
  type Columns,
  type Kernels,
  newView,
  swapEarlierColumns,
  type View,
} from "@linsys/core/internal";
import { copyVector } from "../triangle/views.ts";
import { eliminatePair, type Lookup, loops } from "./pair.ts";
import { loops as singleLoops } from "./pair.ts?single";
import { Pivots } from "./pivots.ts";

export const pairLoops = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** The factors of `factorLdl`, full or packed, read as if the triangle were the lower one. */
export class LowerForm implements Lookup {
  readonly n: number;
  readonly pivots: Pivots;

  constructor(
    readonly stored: Columns,
    readonly upper: boolean,
    list: Int32Array,
    readonly hermitian: boolean,
  ) {
    this.n = stored.rows;
    this.pivots = new Pivots(list, this.n, upper);
  }

  re(i: number, j: number): number {
    return this.stored.re(this.pivots.index(i), this.pivots.index(j));
  }

  im(i: number, j: number): number {
    return this.hermitian && i === j ? 0 : this.stored.im(this.pivots.index(i), this.pivots.index(j));
  }

  /** Column j from row `from` down. */
  column(j: number, from: number): View {
    const { stored, n } = this;
    const run = this.upper ? stored.column(n - 1 - j, 0, n - from) : stored.column(j, from, n);
    return run.reversed(this.upper, false);
  }

  /** The lower triangle of D, in fresh storage. */
  blockDiagonal(): Columns {
    const d = newView(this.stored, 2, this.n);
    this.pivots.eachBlock(0, this.n, false, (k, width) => {
      for (let j = k; j < k + width; j++) d.set(0, j, this.re(j, j), this.im(j, j));
      if (width === 2) d.set(1, k, this.re(k + 1, k), this.im(k + 1, k));
    });
    return bandColumns(d, this.n, 1, 0);
  }

  /**
   * Sets the entries below the diagonal of a panel, whose first entry stands for (start, start), to those of the
   * unit triangle that its steps make once their exchanges are all done first. It may be the stored panel itself.
   * `swaps` are those of the lower form.
   */
  gather(kernels: Kernels, panel: View, start: number, swaps: Int32Array): void {
    this.pivots.eachBlock(start, start + panel.cols, false, (k, width) => {
      const [first, below] = [k - start, k + width];
      for (let j = 0; j < width; j++)
        copyVector(kernels, panel.column(first + j, below - start), this.column(k + j, below));
      if (width === 2) panel.set(first + 1, first, 0);
    });
    swapEarlierColumns(panel, swaps, start, false);
  }

  /** Z ← D⁻¹Z, for a Z whose first row is row `start`. D is read from `d`. */
  divide(kernels: Kernels, z: View, start: number, d: Lookup = this): void {
    const { hermitian } = this;
    this.pivots.eachBlock(start, start + z.rows, false, (k, width) => {
      const i = k - start;
      if (width === 2) pairLoops(z).solvePair(eliminatePair(d, k, hermitian), z.block(i, 0, 2).transposed());
      else if (z.cols === 1 && !z.complex) z.set(i, 0, z.re(i, 0) / d.re(k, k));
      else kernels.divide(z.row(i), d.re(k, k), hermitian ? 0 : d.im(k, k));
    });
  }
}
