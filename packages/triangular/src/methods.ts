import {
  bandColumns,
  type Columns,
  copyEntries,
  type ElementType,
  type Entries,
  fillView,
  fullColumns,
  packedColumns,
  type Stored,
  transposed,
  type View,
  within,
} from "@linsys/core/internal";
import { type Family, type Method, type Storage, tightened } from "@linsys/refine/internal";
import { DiagonalFactors, TriangleFactors } from "./factors.ts";

/** Copies a triangle into band or packed storage, whichever is smaller. */
function load(a: Entries, type: ElementType, storage: Storage): Columns {
  const { cols: n, below, above } = a;
  const width = below + above;
  const room =
    2 * width < n ? storage.matrix(type, width + 1, n) : storage.matrix(type, (n * (n + 1)) / 2, 1);
  let t = bandColumns(room, n, below, above);
  if (2 * width >= n) {
    const data = room.data.subarray(room.offset, room.at(room.rows, 0));
    t = packedColumns(data, type.complex, n, above > 0).withBand(below, above);
  }
  if (!a.solid) fillView(room, 0);
  copyEntries(t, a);
  return t;
}

/** The columns of A or, `byRows`, those of Aᵀ, if the caller's storage has either contiguous. */
function columnsOf(stored: Stored): { columns?: Columns; byRows: boolean } {
  if ("curve" in stored) return { columns: stored as Columns, byRows: false };
  if (!("rowStride" in stored) || (stored as View).conjugate) return { byRows: false };
  const width = stored.complex ? 2 : 1;
  const byRows = (stored as View).rowStride !== width;
  const view = (stored as View).transposed(byRows);
  return { columns: view.rowStride === width ? fullColumns(view) : undefined, byRows };
}

/**
 * Substitution with `entries`, which are one triangle of `stored`. A solve that needs no scaling and no other
 * precision reads the caller's array where it lies.
 */
function triangularMethod(stored: Stored, entries: Entries, unitDiagonal = false): Method<TriangleFactors> {
  const { columns, byRows } = columnsOf(stored);
  return substitution(byRows, columns && { columns, entries, unitDiagonal });
}

/** The caller's triangle, and the storage under it. */
interface Original {
  columns: Columns;
  entries: Entries;
  unitDiagonal: boolean;
}

function substitution(byRows: boolean, original?: Original): Method<TriangleFactors> {
  return {
    name: "triangular",
    kind: "general",
    work: () => 0,
    factor(a, type, storage) {
      const held = transposed(a, byRows);
      const upper = held.above > 0;
      // A factorization that is kept also keeps its method, and must not keep the caller's matrix alive.
      if (!storage.temporary) original = undefined;
      if (original?.entries === a && original.columns.single === type.single) {
        const { columns, unitDiagonal } = original;
        return new TriangleFactors(columns.withBand(held.below, held.above), upper, unitDiagonal, byRows);
      }
      return new TriangleFactors(load(held, type, storage), upper, false, byRows);
    },
  };
}

/** Division, for entries that are zero off the diagonal. */
export const diagonalMethod: Method<DiagonalFactors> = {
  name: "diagonal",
  kind: "general",
  work: () => 0,
  factor: (a, type, storage) => new DiagonalFactors(load(within(a, 0, 0), type, storage), false),
};

export const triangularFamily: Family = {
  structures: ["triangular"],
  plan(declared) {
    const entries = tightened(declared.entries);
    return { method: triangularMethod(declared.stored, entries, declared.unitDiagonal), entries };
  },
};
