// The diagonals of a matrix in any storage, as the contiguous arrays that the recurrences read.
import {
  copyEntries,
  type Diagonals,
  type ElementType,
  type Entries,
  type FloatArray,
  View,
  within,
} from "@linsys/core/internal";
import type { Bands, HermitianBands, LuParts } from "./parts.ts";
import type { Borrow } from "./workspace.ts";

/** The array behind a vector, if the vector is all of it and has this type. */
export function plainData(vector: View | undefined, type: ElementType): FloatArray | undefined {
  const fits =
    vector?.complex === type.complex &&
    vector.single === type.single &&
    vector.cols === 1 &&
    !vector.conjugate &&
    vector.rowStride === (type.complex ? 2 : 1) &&
    vector.rows * vector.rowStride === vector.data.length;
  return fits ? vector.data : undefined;
}

/** Diagonal k as the caller stores it, if it can be read as it is. */
function shared(a: Entries, k: number, type: ElementType): FloatArray | undefined {
  return plainData((a as Partial<Diagonals>).vectors?.get(k), type);
}

/** A, to be read only, and room for its factors. What cannot be read where it lies is copied into that room. */
export function loadBands(
  a: Entries,
  type: ElementType,
  borrow: Borrow,
  pivots: Int32Array,
): [Bands, LuParts] {
  const { rows: n, complex } = a;
  const width = complex ? 2 : 1;
  const size = n * width;
  const data = borrow(type, 4 * n);
  const [upper, diagonal, lower, fill] = [width, size, 2 * size, 3 * size].map((start) =>
    data.subarray(start),
  );
  const f = { n, complex, lower, diagonal, upper, fill, pivots };
  const [below, on, above] = [-1, 0, 1].map((k) => shared(a, k, type));
  if (below && on && above) return [{ n, complex, lower: below, diagonal: on, upper: above }, f];
  copyEntries(new View(data.fill(0, 0, 3 * size), complex, size, n, n, size, width - size), a);
  return [f, f];
}

/** The same for a Hermitian A, from its lower triangle. */
export function loadHermitian(
  a: Entries,
  type: ElementType,
  borrow: Borrow,
): [HermitianBands, HermitianBands] {
  const { rows: n, complex } = a;
  const [[diagonal, pivots], [offDiagonal, multipliers]] = [0, 1].map((k) => {
    const own = { complex: complex && k > 0, single: type.single };
    const room = borrow(own, n);
    const source = shared(a, 0 - k, own);
    const at = (_: number, j: number): number => (own.complex ? 2 * j : j);
    if (!source) copyEntries({ ...own, data: room.fill(0), at }, within(a, k, -k));
    return [source ?? room, room];
  });
  return [
    { n, complex, diagonal, offDiagonal },
    { n, complex, diagonal: pivots, offDiagonal: multipliers },
  ];
}
