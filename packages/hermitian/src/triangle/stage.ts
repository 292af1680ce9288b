// Full and packed triangles meet the blocked algorithms here: both become a square view that the kernels can reach.

import {
  bytesFor,
  type Columns,
  copyEntries,
  currentHeap,
  type Entries,
  fillView,
  fullColumns,
  triangle,
  type View,
  type Workspace,
  withWorkspace,
} from "@linsys/core/internal";
import { triangleOf } from "@linsys/triangular/internal";

export interface Staging {
  /** The multiplications in the job. */
  readonly work: number;
  /** What the job and those inside it allocate. */
  readonly extraBytes?: number;
  readonly readOnly?: boolean;
  /** The matrix to start from, in place of what is stored. */
  readonly source?: Entries;
}

function load(a: View, source: Entries, upper: boolean): void {
  const n = a.rows;
  if (!source.solid || (upper ? source.above : source.below) < n - 1) {
    for (let j = 0; j < n; j++) fillView(upper ? a.column(j, 0, j + 1) : a.column(j, j), 0);
  }
  copyEntries(a, triangle(source, upper));
}

/**
 * Runs a job on a square view that holds one triangle of `stored`, and then copies that triangle back.
 * The job must leave the other triangle alone: it is uninitialised, or the caller's.
 */
export function withTriangle<T>(
  stored: Columns,
  upper: boolean,
  { work, extraBytes = 0, readOnly, source }: Staging,
  job: (space: Workspace, a: View) => T,
): T {
  const n = stored.rows;
  const own = stored.curve === 0 ? stored.view() : undefined;
  const heap = currentHeap();
  const resident = own && heap?.holds(own) && heap.free >= extraBytes;
  return withWorkspace(work, extraBytes + (resident ? 0 : bytesFor(stored, n, n)), (space) => {
    const a = own && space.reaches(own) ? own : space.allocate(stored, n, n);
    if (source || a !== own) load(a, source ?? triangleOf(stored, upper), upper);
    const result = job(space, a);
    if (a !== own && !readOnly) copyEntries(stored, triangleOf(fullColumns(a), upper));
    return result;
  });
}

/** The multiplications in a factorization of order n that keeps to one triangle. */
export function triangleWork(n: number): number {
  return (n * n * n) / 6;
}
