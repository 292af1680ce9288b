import { backend } from "@linsys/core";

/**
 * Options under which a solve has the same bits as one with `onProgress`. On linsys's own kernels any solve has,
 * but a native library gets a watched job in other blocks.
 */
export function likeWatched(): { onProgress?: () => void } {
  return backend().kernels === "native" ? { onProgress: () => {} } : {};
}
