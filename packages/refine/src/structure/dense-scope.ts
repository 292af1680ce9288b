import { bytesFor, type ElementType, type Entries, withWorkspace } from "@linsys/core/internal";
import type { Storage } from "../method.ts";

/** The `scope` of a method that stores n×n factors: they stay in the kernels' workspace, with room for B beside them. */
export function denseScope<T>(
  a: Entries,
  type: ElementType,
  rightHandSides: number,
  job: (matrix: Storage["matrix"]) => T,
): T {
  const n = a.rows;
  const bytes = bytesFor(type, n, n) + bytesFor(type, n, rightHandSides);
  return withWorkspace(n * n * (n / 3 + rightHandSides), bytes, (space) => job(space.allocate));
}
