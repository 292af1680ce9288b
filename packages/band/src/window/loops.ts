import type { Columns, FloatArray } from "@linsys/core/internal";

/** Saves and zeroes the places of a block that lie outside the band, or puts the saved numbers back. */
function maskCorners(
  band: Columns,
  top: number,
  bottom: number,
  left: number,
  right: number,
  saved: FloatArray,
  restore: boolean,
): void {
  const { data, below, above } = band;
  let q = 0;
  for (let j = left; j < right; j++) {
    // The first columns stick out below the band, and the last ones above it. Those between are passed over.
    const under = j + below + 1 < bottom;
    if (!under) j = Math.max(j, top + above + 1);
    if (j >= right) return;
    const end = band.at(under ? bottom : j - above, j);
    for (let p = band.at(under ? j + below + 1 : top, j); p < end; p++, q = (q + 1) | 0) {
      if (restore) data[p] = saved[q];
      else {
        saved[q] = data[p];
        data[p] = 0;
      }
    }
  }
}

/** Reads each cache line of a stretch in order, which is several times as fast as missing them one by one later. */
function fetch(data: FloatArray, start: number, end: number): number {
  let count = 0;
  for (let p = start; p < end; p += 8) count += +(data[p] > 0);
  return count;
}

export const loops = { maskCorners, fetch };
