import { bytesFor, Columns, type ElementType, type View, type Workspace } from "@linsys/core/internal";
import { loopsFor } from "./twins.ts";

/** The size of a band, with the bandwidths of its factors. */
export type BandShape = ElementType & Pick<Columns, "rows" | "cols" | "below" | "above">;

/** The stride of a window's columns, an odd multiple of 8 so that a row spreads over the cache, and their number. */
function extent({ rows, cols, below, above }: BandShape, block: number): [stride: number, span: number] {
  const height = Math.min(below, rows) + Math.min(above, cols) + 2 * block;
  return [(Math.ceil(height / 8) | 1) * 8, Math.min(cols, 4 * (Math.max(below, above) + block))];
}

/** The workspace that a `Window` takes. */
export function windowBytes(band: BandShape, block: number): number {
  const [stride, span] = extent(band, block);
  return bytesFor(band, (stride + 1) * span, 1);
}

/**
 * The columns of a band that a blocked factorization is working on, copied to where the kernels are fast.
 * Each has `block` zeros above and below it, so that a block that sticks out of the band is an ordinary rectangle.
 */
export class Window {
  private readonly store: View;
  private readonly span: number;
  private columns: Columns;
  /** The column at the start of the store, the first that has not been written back, and the first not yet read. */
  private start = 0;
  private left = 0;
  private right = 0;

  /** Entries are read from `source` and written back to `band`, which is the same storage and may be wider. */
  constructor(
    space: Workspace,
    private readonly band: Columns,
    private readonly source: Columns,
    block: number,
  ) {
    const { complex, rows, cols, below, above } = band;
    const [stride, span] = extent(band, block);
    this.span = span;
    this.store = space.allocate(band, (stride + 1) * span, 1);
    const origin = this.store.offset / (complex ? 2 : 1) + Math.min(above, cols) + block;
    this.columns = new Columns(this.store.data, complex, rows, cols, below, above, origin, stride);
  }

  /** The block that starts at (i, j). It lasts until the next `readTo`. */
  block(i: number, j: number, rows: number, cols: number): View {
    const { store, columns } = this;
    const step = store.rowStride;
    return store.reshaped(columns.at(i, j), rows, cols, step, columns.stride * step);
  }

  /** Brings in the columns before `right`. */
  readTo(right: number): void {
    if (right <= this.right) return;
    if (right - this.start > this.span) this.slide();
    this.store.data.fill(0, this.slot(this.right), this.slot(right));
    loopsFor(this.band).copyColumns(this.columns, this.source, this.right, right);
    this.right = right;
  }

  /** Writes back the columns before `left`; by default all that were read. */
  writeTo(left = this.right): void {
    loopsFor(this.band).copyColumns(this.band, this.columns, this.left, left);
    this.left = left;
  }

  private slot(j: number): number {
    return this.store.at((j - this.start) * (this.columns.stride + 1), 0);
  }

  /** Moves the columns in use to the start of the store. */
  private slide(): void {
    const { data, complex, rows, cols, below, above, origin, stride } = this.columns;
    data.copyWithin(this.store.offset, this.slot(this.left), this.slot(this.right));
    const moved = origin - (this.left - this.start) * (stride + 1);
    this.columns = new Columns(data, complex, rows, cols, below, above, moved, stride);
    this.start = this.left;
  }
}
