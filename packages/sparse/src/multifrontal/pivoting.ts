// Threshold pivoting in blocks, for LDLᴴ and LU. The candidates are halved until a few are left, so nearly all the work is
// in matrix products. A candidate that fails moves to the end, and is kept up to date for another try.
import type { Workspace } from "@linsys/core/internal";
import type { Front } from "./types.ts";

export interface Pivoting {
  /** The most candidates that `leaf` is given. */
  readonly leafWidth: number;
  /**
   * Eliminates the candidates that pass among `from` to `to` − 1, which are up to date, and keeps the others so.
   * Returns where the pivots end.
   */
  leaf(space: Workspace, front: Front, from: number, to: number): number;
  /** Applies the pivots `first` to `last` − 1 to the columns `from` to `to` − 1. */
  update(space: Workspace, front: Front, first: number, last: number, from: number, to: number): void;
  /** Exchanges the candidates i < j. Those between them are as far along as they are. */
  exchange(front: Front, i: number, j: number): void;
}

/** Tries each candidate once. It does what `leaf` does, for any number of them. */
export function tryCandidates(
  space: Workspace,
  front: Front,
  rule: Pivoting,
  from: number,
  to: number,
): number {
  if (to - from <= rule.leafWidth) return rule.leaf(space, front, from, to);
  const middle = from + Math.ceil((to - from) / (2 * rule.leafWidth)) * rule.leafWidth;
  const left = tryCandidates(space, front, rule, from, middle);
  rule.update(space, front, from, left, middle, to);
  const failed = middle - left;
  for (let t = Math.min(failed, to - middle); t > 0; t--) rule.exchange(front, left + t - 1, to - t);
  const right = tryCandidates(space, front, rule, left, to - failed);
  rule.update(space, front, left, right, to - failed, to);
  return right;
}
