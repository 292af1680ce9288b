import type { StorageOptions } from "../options.ts";
import { type AnyStorage, compactStorage, fullStorage, isTridiagonal, sparseMatrix } from "./storage.ts";
import type { Triplets } from "./triplets.ts";

/** Under this order, a full matrix is factored in less time than it takes to load the sparse solver. */
const LEAST_ORDER = 100;

/** Whether the matrix is large, mostly zeros, and has no storage of its own as a tridiagonal one has. */
function suitsSparse(triplets: Triplets): boolean {
  const { rows, cols, count, symmetry } = triplets.outline;
  const entries = symmetry === "general" ? count : 2 * count;
  return Math.max(rows, cols) >= LEAST_ORDER && 4 * entries < rows * cols && !isTridiagonal(triplets);
}

/** Every reader of a sparse format ends here, where the storage is chosen. Repeated entries are summed. */
export function matrixFromTriplets(triplets: Triplets, options: StorageOptions): AnyStorage {
  triplets.checkOneTriangle();
  if (options.sparse === "auto" ? suitsSparse(triplets) : options.sparse) return sparseMatrix(triplets);
  const storage =
    (options.compact === false ? undefined : compactStorage(triplets)) ?? fullStorage(triplets.outline);
  triplets.each(storage.add);
  return storage.finish();
}
