// Kernels take any array, but a job that passes over a matrix many times first copies it to where they are fastest.
import { copyView } from "../entries/copy.ts";
import type { View } from "../storage/view.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { BlockSizes, Engine } from "./engine.ts";

/** The block sizes of an engaged workspace. */
export function blockSizes(space: Workspace): BlockSizes {
  return (space.engine as Engine).blocks;
}

/** Whether the kernels are as fast on this storage as on any. */
export function reaches(space: Workspace, a: Pick<View, "data">): boolean {
  return space.engine?.memory?.holds(a) ?? true;
}

/** A copy of A, laid out as A is so that it is made in long runs, in the column-major matrix that `allocate` gives. */
export function copyAlike(a: View, allocate: (rows: number, cols: number) => View): View {
  const { byRows, conjugate } = a;
  const turned = (conjugate ? a.conjugated() : a).transposed(byRows);
  const copy = allocate(turned.rows, turned.cols).reversed(turned.rowStride < 0, false);
  copyBack(copy, turned);
  return (conjugate ? copy.conjugated() : copy).transposed(byRows);
}

/** Copies between two views that are laid out alike, unless they are one. */
export function copyBack(a: View, staged: View): void {
  if (a === staged) return;
  const { byRows } = a;
  const backward = (byRows ? a.colStride : a.rowStride) < 0;
  copyView(
    a.transposed(byRows).reversed(backward, false),
    staged.transposed(byRows).reversed(backward, false),
  );
}

/** A itself if the kernels reach it, and otherwise a copy in the workspace. `copyBack` returns what a job wrote there. */
export function stage(space: Workspace, a: View): View {
  return reaches(space, a) ? a : copyAlike(a, (rows, cols) => space.matrix(a, rows, cols));
}
