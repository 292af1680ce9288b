import {
  bandColumns,
  bytesFor,
  type Columns,
  copyEntries,
  type Entries,
  withWorkspace,
} from "@linsys/core/internal";
import type { Storage } from "@linsys/refine/internal";
import type { BandShape } from "./window.ts";

/** A in LAPACK's band storage of the given shape. Diagonals outside A's own band are left unset unless `clear`. */
export function loadBand(a: Entries, shape: BandShape, storage: Storage, clear = false): Columns {
  const { rows, cols, below, above } = shape;
  const store = storage.matrix(shape, below + above + 1, cols);
  if (clear || !a.solid) store.data.fill(0, store.offset, store.at(0, cols));
  const band = bandColumns(store, rows, below, above);
  copyEntries(band, a);
  return band;
}

/** Room for the blocks that a factorization sets aside. */
const ASIDE_BYTES = 0x40000;

/** The `scope` of a band method. Its factors lie in the kernels' workspace, so that nothing is copied to reach them. */
export function bandScope<T>(shape: BandShape, work: number, job: (matrix: Storage["matrix"]) => T): T {
  const bytes = bytesFor(shape, shape.below + shape.above + 1, shape.cols);
  return withWorkspace(work, bytes + ASIDE_BYTES, (space) => job(space.allocate));
}
