import type { SparseReadOptions } from "../options.ts";
import { type AnyStorage, compactStorage, fullStorage, sparseMatrix } from "./storage.ts";
import type { Triplets } from "./triplets.ts";

/** Every reader of a sparse format ends here, where the storage is chosen. Repeated entries are summed. */
export function matrixFromTriplets(triplets: Triplets, options: SparseReadOptions): AnyStorage {
  triplets.checkOneTriangle();
  if (options.sparse) return sparseMatrix(triplets);
  const storage =
    (options.compact === false ? undefined : compactStorage(triplets)) ?? fullStorage(triplets.outline);
  triplets.each(storage.add);
  return storage.finish();
}
