// The copy of A that a factorization keeps, in the storage that suits it.
import {
  bandColumns,
  type Columns,
  type ColumnsData,
  columnsData,
  columnsOf,
  copyEntries,
  Diagonals,
  doubleType,
  type Entries,
  fillView,
  fullColumns,
  loadEntries,
  matrixView,
  mirrored,
  type Storage,
  type Workspace,
} from "@linsys/core/internal";
import { EntriesOperator, type KeptMatrix, type MatrixOperator } from "./operator.ts";

/** Full or band storage. */
export interface KeptColumns extends KeptMatrix {
  readonly tag: "columns";
  readonly columns: ColumnsData;
}

/** Diagonal offsets[k] starts at element k·n of `data`. */
export interface KeptDiagonals extends KeptMatrix, Pick<Entries, "rows" | "complex" | "below" | "above"> {
  readonly tag: "diagonals";
  readonly offsets: Int32Array;
  readonly data: Float64Array;
}

/** A Hermitian matrix that changes along with its factor. */
export interface KeptTriangle extends KeptMatrix {
  readonly tag: "triangle";
  readonly upper: ColumnsData;
  /** What rounding has left out of those entries. */
  readonly low?: ColumnsData | undefined;
  /** How many times the backward error of a fresh factor each row of this one may have. */
  readonly drift?: Float64Array | undefined;
  /** The largest that each diagonal entry has been. */
  readonly peak?: Float64Array | undefined;
}

/** Band storage, or full storage if that is no larger. `clear` sets it to zero. */
export function roomForColumns(
  { rows: n, below, above, complex }: Pick<Entries, "rows" | "below" | "above" | "complex">,
  storage: Storage,
  clear: boolean,
): Columns {
  const narrow = below + above < n - 1;
  const room = storage.matrix(doubleType(complex), narrow ? below + above + 1 : n, n);
  if (clear) fillView(room, 0);
  return narrow ? bandColumns(room, n, below, above) : fullColumns(room).withBand(below, above);
}

function keepColumns(space: Workspace, a: Entries, storage: Storage): KeptColumns {
  const columns = roomForColumns(a, storage, !a.solid);
  loadEntries(space, columns.view(), a);
  return { tag: "columns", columns: columnsData(columns) };
}

/** A place for each diagonal that A lists, if it is stored by diagonals and so may have gaps in its band. */
function placesOfDiagonals(a: Entries): Map<number, number> | undefined {
  const places = new Map<number, number>();
  let byDiagonals = a.terms !== undefined;
  if (byDiagonals) {
    a.eachRun(({ row, col, rowStep, colStep }) => {
      byDiagonals &&= rowStep === colStep;
      if (byDiagonals) places.set(col - row, places.get(col - row) ?? places.size);
    });
  }
  return byDiagonals && places.size <= a.rows ? places : undefined;
}

function keepDiagonals(a: Entries, places: Map<number, number>, storage: Storage): KeptDiagonals {
  const { rows, complex, below, above } = a;
  const type = doubleType(complex);
  const data = storage.array(type, places.size * rows).fill(0) as Float64Array;
  const at = (i: number, j: number): number =>
    ((places.get(j - i) ?? 0) * rows + Math.min(i, j)) * (complex ? 2 : 1);
  copyEntries({ ...type, data, at }, a);
  return { tag: "diagonals", rows, complex, below, above, offsets: Int32Array.from(places.keys()), data };
}

/** A copy in double precision that shares nothing with A. */
export function keepMatrix(space: Workspace, a: MatrixOperator, storage: Storage): KeptMatrix {
  if (a.keep) return a.keep(space, storage);
  const places = placesOfDiagonals(a.entries);
  return places ? keepDiagonals(a.entries, places, storage) : keepColumns(space, a.entries, storage);
}

/** The operator of a kept matrix of these three kinds. */
export function reopenEntries(given: KeptMatrix): MatrixOperator {
  const kept = given as KeptColumns | KeptDiagonals | KeptTriangle;
  if (kept.tag === "triangle") return new EntriesOperator(mirrored(columnsOf(kept.upper), true, true));
  if (kept.tag === "columns") return new EntriesOperator(columnsOf(kept.columns));
  const { rows: n, complex, data } = kept;
  const vectors = Array.from(
    kept.offsets,
    (k, place) => [k, matrixView(data, complex, n - Math.abs(k), 1, n, place * n)] as const,
  );
  return new EntriesOperator(new Diagonals(n, complex, kept.below, kept.above, new Map(vectors)));
}
