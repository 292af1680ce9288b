// The diagonals of a matrix in any storage, as the contiguous arrays that the recurrences read.
import {
  copyEntries,
  type Diagonals,
  type ElementType,
  type Entries,
  type FloatArray,
  type View,
  within,
} from "@linsys/core/internal";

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
export function sharedDiagonal(a: Entries, k: number, type: ElementType): FloatArray | undefined {
  return plainData((a as Partial<Diagonals>).vectors?.get(k), type);
}

/** Diagonal k, to be read only: the caller's own array, or else a copy in `room`. A real type takes the real parts. */
export function readDiagonal(a: Entries, k: number, type: ElementType, room: FloatArray): FloatArray {
  const shared = sharedDiagonal(a, k, type);
  if (shared) return shared;
  const at = (i: number, j: number): number => Math.min(i, j) * (type.complex ? 2 : 1);
  copyEntries({ ...type, data: room.fill(0), at }, within(a, -k, k));
  return room;
}
