// Element loops that both factorizations use. `| 0` on an index spares the engine an overflow check.
import type { Columns, View } from "@linsys/core/internal";

/** From this many slots on, the engine copies a column faster than a loop does. */
const BULK = 96;

/** Copies columns `left` to `right` − 1 of a band into storage of the same type that has room for them. */
function copyColumns(to: Columns, from: Columns, left: number, right: number): void {
  const target = to.data;
  const source = from.data;
  for (let j = left; j < right; j++) {
    const first = from.first(j);
    const end = from.at(from.end(j), j);
    let p = from.at(first, j);
    let q = to.at(first, j);
    if (end - p >= BULK) target.set(source.subarray(p, end), q);
    else for (; p < end; p++, q = (q + 1) | 0) target[q] = source[p];
  }
}

/**
 * A dense LU applies each row swap to the earlier columns of L too, and a band LU does not. This turns a panel
 * whose first row and column are `at` from the band form into the dense one, or back with `undo`.
 */
function swapEarlierColumns(panel: View, pivots: Int32Array, at: number, undo: boolean): void {
  const { data, cols, rowStride, colStride } = panel;
  for (let t = 1; t < cols; t++) {
    const i = undo ? cols - t : t;
    const distance = (pivots[at + i] - 1 - at - i) * rowStride;
    for (let part = 0; distance !== 0 && part < rowStride; part++) {
      for (let j = 0, p = panel.at(i, 0) + part; j < i; j++, p = (p + colStride) | 0) {
        const held = data[p];
        data[p] = data[(p + distance) | 0];
        data[(p + distance) | 0] = held;
      }
    }
  }
}

/** Saves and zeroes the places of a block that lie outside the band, or puts the saved numbers back. */
function maskCorners(
  band: Columns,
  top: number,
  bottom: number,
  left: number,
  right: number,
  saved: View,
  restore: boolean,
): void {
  const { data, below, above } = band;
  const store = saved.data;
  let q = saved.offset | 0;
  for (let j = left; j < right; j++) {
    const under = j + below + 1 < bottom;
    if (!under) j = Math.max(j, top + above + 1);
    if (j >= right) return;
    const end = band.at(under ? bottom : j - above, j);
    for (let p = band.at(under ? j + below + 1 : top, j); p < end; p++, q = (q + 1) | 0) {
      if (restore) data[p] = store[q];
      else {
        store[q] = data[p];
        data[p] = 0;
      }
    }
  }
}

export const loops = { copyColumns, maskCorners, swapEarlierColumns };
