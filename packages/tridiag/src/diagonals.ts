// Copies the diagonals of a matrix in any storage into the contiguous arrays that the recurrences overwrite.
import {
  type Borrow,
  copyEntries,
  type ElementType,
  type Entries,
  type FloatArray,
  View,
  within,
} from "@linsys/core/internal";
import type { Bands, HermitianBands } from "./parts.ts";

const hasGaps = (a: Entries): boolean => !a.solid || a.below < 1 || a.above < 1;

/** Diagonal k; a real type takes its real parts. */
function loadDiagonal(a: Entries, k: number, { complex, single }: ElementType, borrow: Borrow): FloatArray {
  const data = borrow({ complex, single }, a.rows);
  if (hasGaps(a)) data.fill(0);
  copyEntries({ complex, single, data, at: (i, j) => Math.min(i, j) * (complex ? 2 : 1) }, within(a, -k, k));
  return data;
}

export function loadBands(a: Entries, type: ElementType, borrow: Borrow): Bands {
  const { rows: n, complex } = a;
  const width = complex ? 2 : 1;
  const size = n * width;
  // One array for all three, so that entries which are scaled as they are read are read once.
  const data = borrow(type, 3 * n);
  if (hasGaps(a)) data.fill(0);
  copyEntries(new View(data, complex, size, n, n, size, width - size), a);
  const [upper, diagonal, lower] = [width, size, 2 * size].map((start) => data.subarray(start));
  return { n, complex, lower, diagonal, upper };
}

/** A Hermitian matrix, from its lower triangle. */
export function loadHermitian(a: Entries, type: ElementType, borrow: Borrow): HermitianBands {
  const diagonal = loadDiagonal(a, 0, { complex: false, single: type.single }, borrow);
  return { n: a.rows, complex: a.complex, diagonal, offDiagonal: loadDiagonal(a, -1, type, borrow) };
}
