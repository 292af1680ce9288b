import { byPrecision, Columns, reaches, type View, type Workspace } from "@linsys/core/internal";
import { loops } from "./loops.ts";
import { loops as singleLoops } from "./loops.ts?single";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** The entries that a window holds: it moves its columns back to its start once in three lengths of the band's reach. */
function capacity({ cols, below, above, stride }: Columns, block: number): number {
  return (Math.min(cols, 4 * (Math.max(below, above) + block)) + 2) * (stride + 1);
}

/**
 * The columns of a band that a factorization is working on, where the kernels can reach them: a stretch of
 * the band's array, copied as it lies, or the band itself if they reach that.
 */
export class Window {
  /** The band as it lies in the window. It lasts until the next `readTo`. */
  columns: Columns;
  private readonly store: View;
  private readonly copied: boolean;
  /** The first column that has not been written back, and the first not yet read. */
  private left = 0;
  private right = 0;
  /** A slot of the band plus this is its slot in the window. */
  private shift = 0;
  /** Kept only so that the compiler does not drop the reads. */
  fetched = 0;

  /** At most this many `steps` are taken between one `writeTo` and the next. */
  constructor(
    private readonly space: Workspace,
    private readonly band: Columns,
    private readonly steps: number,
  ) {
    this.copied = !reaches(space, band);
    this.store = this.copied ? space.matrix(band, capacity(band, steps), 1) : band.view();
    this.columns = this.copied ? this.placed() : band;
  }

  /** The block that starts at (i, j). Where it sticks out of the band it overlaps other entries; see `withZeros`. */
  block(i: number, j: number, rows: number, cols: number): View {
    return this.columns.view().block(i, j, rows, cols);
  }

  /** Runs a job with zeros where a block sticks out of the band, and then puts back the entries that lie there. */
  withZeros(i: number, j: number, rows: number, cols: number, job: () => void): void {
    const { space, band, steps } = this;
    const mark = space.mark();
    const saved = space.array(band, steps * steps);
    const mask = loopsFor(band).maskCorners;
    mask(this.columns, i, i + rows, j, j + cols, saved, false);
    try {
      job();
    } finally {
      mask(this.columns, i, i + rows, j, j + cols, saved, true);
      space.release(mark);
    }
  }

  /** Brings in the columns before `right`. Steps that meet them `inOrder` need no help to have them in the cache. */
  readTo(right: number, inOrder = false): void {
    const { store, band } = this;
    if (right <= this.right) return;
    const [start, end] = [this.slot(this.right), this.slot(right)];
    this.right = right;
    if (!this.copied) {
      if (!inOrder) this.fetched = loopsFor(band).fetch(band.data, start, end);
      return;
    }
    if (end + this.shift > store.at(store.rows - band.stride - 1, 0)) {
      store.data.copyWithin(store.offset, this.slot(this.left) + this.shift, start + this.shift);
      this.columns = this.placed();
    }
    store.data.set(band.data.subarray(start, end), start + this.shift);
  }

  /** Writes back the columns before `left`; by default all that were read. */
  writeTo(left = this.right): void {
    if (!this.copied) return;
    const [start, end] = [this.slot(this.left), this.slot(left)];
    this.band.data.set(this.store.data.subarray(start + this.shift, end + this.shift), start);
    this.left = left;
  }

  /** Where column j starts in the band's array, or where its entries end. */
  private slot(j: number): number {
    const { band } = this;
    return Math.min(band.at(band.first(j), j), band.at(band.end(band.cols - 1), band.cols - 1));
  }

  /** The band with its first column in use at the start of the store. */
  private placed(): Columns {
    const { complex, rows, cols, below, above, origin, stride } = this.band;
    this.shift = this.store.offset - this.slot(this.left);
    const moved = origin + (complex ? this.shift >> 1 : this.shift);
    return new Columns(this.store.data, complex, rows, cols, below, above, moved, stride);
  }
}
