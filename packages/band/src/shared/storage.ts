import {
  bandColumns,
  bytesFor,
  type Columns,
  copyEntries,
  type Entries,
  withWorkspace,
} from "@linsys/core/internal";
import type { Storage } from "@linsys/refine/internal";
import { type BandShape, windowBytes } from "./window.ts";

/** A in LAPACK's band storage of the given shape. Diagonals outside A's own band are left unset unless `clear`. */
export function loadBand(a: Entries, shape: BandShape, storage: Storage, clear = false): Columns {
  const { rows, cols, below, above } = shape;
  const store = storage.matrix(shape, below + above + 1, cols);
  if (clear || !a.solid) store.data.fill(0, store.offset, store.at(0, cols));
  const band = bandColumns(store, rows, below, above);
  copyEntries(band, a);
  return band;
}

/** The `scope` of a band method. Its factors stay in the kernels' workspace, whose pages are ready from one solve to the next. */
export function bandScope<T>(
  shape: BandShape,
  block: number,
  work: number,
  job: (matrix: Storage["matrix"]) => T,
): T {
  const bytes =
    bytesFor(shape, shape.below + shape.above + 1, shape.cols) + (block && windowBytes(shape, block));
  return withWorkspace(work, bytes, (space) => job(space.allocate));
}
