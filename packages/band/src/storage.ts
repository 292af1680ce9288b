import {
  bandColumns,
  type Columns,
  copyEntries,
  type ElementType,
  type Entries,
  type Storage,
} from "@linsys/core/internal";

/** A in LAPACK's band storage with these bandwidths. Diagonals outside A's own band are left unset unless `clear`. */
export function loadBand(
  a: Entries,
  type: ElementType,
  above: number,
  storage: Storage,
  clear = false,
): Columns {
  const { rows, cols, below } = a;
  const store = storage.matrix(type, below + above + 1, cols);
  if (clear || !a.solid) store.data.fill(0, store.offset, store.at(0, cols));
  const band = bandColumns(store, rows, below, above);
  copyEntries(band, a);
  return band;
}
