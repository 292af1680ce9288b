// Full and packed triangles meet the blocked algorithms here: both become a square view that the kernels reach.
import {
  BULK,
  type Columns,
  copyView,
  type ElementType,
  type Entries,
  engage,
  fillView,
  fullColumns,
  loadEntries,
  packedColumns,
  reaches,
  type Storage,
  triangle,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { copyTriangle, triangleOf } from "@linsys/triangular/internal";

/** The multiplications in a factorization of order n that keeps to one triangle. */
export function triangleWork(n: number): number {
  return (n * n * n) / 6;
}

/**
 * A square view that holds one triangle of `stored`, or of `source` if that is given: the storage itself, or a copy in
 * the workspace. A job must leave the other triangle alone, since that is uninitialised or the caller's.
 */
export function stageTriangle(space: Workspace, stored: Columns, upper: boolean, source?: Entries): View {
  const n = stored.rows;
  engage(space, triangleWork(n));
  const inPlace = stored.curve === 0 && reaches(space, stored);
  const a = inPlace ? stored.view() : space.matrix(stored, n, n);
  if (!source) {
    if (inPlace) return a;
    // Short columns with no gaps come faster in one piece, other triangle and all, than one by one.
    if (n < BULK && stored.curve === 0 && stored.stride === n) copyView(a, stored.view());
    else copyTriangle(fullColumns(a), triangleOf(stored, upper));
    return a;
  }
  if (!source.solid || (upper ? source.above : source.below) < n - 1)
    for (let j = 0; j < n; j++) fillView(upper ? a.column(j, 0, j + 1) : a.column(j, j), 0);
  loadEntries(space, a, triangle(source, upper));
  return a;
}

/** Copies that triangle back, unless the job worked in place. */
export function unstageTriangle(stored: Columns, upper: boolean, a: View): void {
  const inPlace = a.data === stored.data && a.offset === stored.at(0, 0);
  if (!inPlace) copyTriangle(stored, triangleOf(fullColumns(a), upper));
}

/**
 * Room for the factors, as a lower triangle whichever one was given, so that the layout of A never changes a result.
 * Those of a packed matrix are packed if they are kept; otherwise they stay where they were computed.
 */
export function lowerTriangle(
  space: Workspace,
  type: ElementType,
  n: number,
  storage: Storage,
  packed: boolean,
): Columns {
  engage(space, triangleWork(n));
  return packed && !storage.temporary
    ? packedColumns(storage.array(type, (n * (n + 1)) / 2), type.complex, n, false)
    : fullColumns(storage.matrix(type, n, n));
}
