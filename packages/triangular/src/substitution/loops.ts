import { BULK, type Columns } from "@linsys/core/internal";

/** Copies columns `left` to `right` − 1 into storage of the same type that has room for them. */
function copyColumns(to: Columns, from: Columns, left: number, right: number): void {
  const target = to.data;
  const source = from.data;
  for (let j = left; j < right; j++) {
    const first = from.first(j);
    const end = from.at(from.end(j), j);
    let p = from.at(first, j);
    let q = to.at(first, j);
    if (end - p >= BULK) {
      target.set(source.subarray(p, end), q);
      continue;
    }
    // The engine checks both arrays once in each turn of a loop, so a turn takes four entries.
    for (; p < ((end - 3) | 0); p = (p + 4) | 0, q = (q + 4) | 0) {
      target[q] = source[p];
      target[(q + 1) | 0] = source[(p + 1) | 0];
      target[(q + 2) | 0] = source[(p + 2) | 0];
      target[(q + 3) | 0] = source[(p + 3) | 0];
    }
    for (; p < end; p++, q = (q + 1) | 0) target[q] = source[p];
  }
}

export const loops = { copyColumns };
