// A square matrix as the driver sees it. Dense, packed, band and tridiagonal storage share one operator, over `Entries`.
import {
  addLineSums,
  bandColumns,
  type Columns,
  type ColumnsData,
  columnsData,
  columnsOf,
  copyEntries,
  type Declared,
  Diagonals,
  derived,
  doubleType,
  type Entries,
  eachEntry,
  fillView,
  fullColumns,
  loadEntries,
  matrixView,
  mirrored,
  Run,
  type Scaling,
  type Storage,
  scaled,
  subtractWithSizes,
  type Transpose,
  transposed,
  type View,
  type Workspace,
  within,
} from "@linsys/core/internal";

/** A copy of a matrix, as plain data. */
export interface KeptMatrix {
  readonly tag: string;
  /** Whether it is kept only so that it can be changed. Solves then do without it. */
  readonly idle?: boolean | undefined;
}

export interface MatrixOperator {
  /** Its size and type, and its entries for the paths that are rare. */
  readonly entries: Entries;
  /** What `scaled` has applied. */
  readonly scaling?: Scaling | undefined;
  /** How the caller gave it, for a method that can make use of that. A matrix that was kept or shifted has none. */
  readonly declared?: Declared | undefined;
  /** Adds the sums of |A| along its rows and down its columns. */
  addLineSums(space: Workspace, rowSums: Float64Array, colSums: Float64Array): void;
  /** Core's `subtractWithSizes` with op(A): a residual in working, doubled or tripled precision, or from b = 0 a product. */
  subtractWithSizes(space: Workspace, sums: View, x: View, transpose: Transpose): void;
  /** diag(rows) · A · diag(cols), for an A that is not yet scaled. It lasts as long as the workspace holds what it took. */
  scaled(space: Workspace, scaling: Scaling): MatrixOperator;
  /** A + diag(shifts), which lasts as long. */
  shifted(space: Workspace, shifts: Float64Array): MatrixOperator;
  /** A copy in double precision that shares nothing with A. */
  keep(space: Workspace, storage: Storage): KeptMatrix;
}

/** The most terms in one row of A x. */
export function termsPerRow(a: Entries): number {
  return a.terms ?? Math.min(a.cols, a.below + a.above + 1);
}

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

export class EntriesOperator implements MatrixOperator {
  constructor(
    readonly entries: Entries,
    readonly declared?: Declared,
    readonly scaling?: Scaling,
  ) {}

  addLineSums(space: Workspace, rowSums: Float64Array, colSums: Float64Array): void {
    addLineSums(space, this.entries, rowSums, colSums);
  }

  subtractWithSizes(space: Workspace, sums: View, x: View, transpose: Transpose): void {
    subtractWithSizes(space, sums, transposed(this.entries, transpose), x);
  }

  scaled(space: Workspace, scaling: Scaling): MatrixOperator {
    return new EntriesOperator(scaled(this.entries, scaling, space), this.declared, scaling);
  }

  shifted(space: Workspace, shifts: Float64Array): MatrixOperator {
    const a = this.entries;
    const [n, width] = [a.rows, a.complex ? 2 : 1];
    const diagonal = space.zeros(n, a.complex);
    eachEntry(within(a, 0, 0), (i, _j, re, im) => {
      diagonal[i * width + width - 1] = im;
      diagonal[i * width] = re;
    });
    for (let i = 0; i < n; i++) diagonal[i * width] += shifts[i];
    const eachRun: Entries["eachRun"] = (visit, visitBlock) => {
      within(a, n, -1).eachRun(visit, visitBlock);
      within(a, -1, n).eachRun(visit, visitBlock);
      visit(new Run(diagonal, 0, width, n, 0, 0, 1, 1, width - 1));
    };
    return new EntriesOperator(derived(a, a.below, a.above, eachRun));
  }

  keep(space: Workspace, storage: Storage): KeptMatrix {
    const a = this.entries;
    const places = placesOfDiagonals(a);
    return places ? keepDiagonals(a, places, storage) : keepColumns(space, a, storage);
  }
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
