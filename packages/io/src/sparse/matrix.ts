import type { ReadOptions } from "../options.ts";
import { type AnyStorage, compactStorage, fullStorage } from "./storage.ts";
import type { Triplets } from "./triplets.ts";

/** Every reader of a sparse format ends here, where the storage is chosen. Repeated entries are summed. */
export function matrixFromTriplets(triplets: Triplets, options: ReadOptions): AnyStorage {
  triplets.checkOneTriangle();
  const storage =
    (options.compact === false ? undefined : compactStorage(triplets)) ?? fullStorage(triplets.outline);
  triplets.each(storage.add);
  return storage.finish();
}
