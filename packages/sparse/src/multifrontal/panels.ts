// How a triangular factor is stored: for each front, the columns of its pivots.
import {
  CompressedColumns,
  doubles,
  type FloatArray,
  integers,
  transposePattern,
} from "@linsys/core/internal";

/** A front's columns are stored in rectangles of this many, each from the row of its own first pivot down. */
export enum Panel {
  Width = 128,
}

/** The shape of L, and of Uᵀ. Rows and columns are numbered in the order in which they were eliminated. */
export interface Panels {
  /** Front s has the pivots pivotStarts[s] to pivotStarts[s + 1] − 1. It has none if all were delayed. */
  readonly pivotStarts: Int32Array;
  /** Its rows below those are border[borderStarts[s]] to border[borderStarts[s + 1] − 1], in any order. */
  readonly borderStarts: Int32Array;
  /** Its `panelElements` elements start at element valueStarts[s]. */
  readonly valueStarts: Int32Array;
}

/** A lower triangle of that shape. What a rectangle holds above the diagonal means nothing. */
export interface PanelFactor {
  readonly border: Int32Array;
  readonly values: FloatArray;
}

/** The elements that are stored for the first `pivots` columns of a front of order `size`. */
export function panelElements(size: number, pivots: number): number {
  let count = 0;
  for (let j = 0; j < pivots; j += Panel.Width) count += (size - j) * Math.min(Panel.Width, pivots - j);
  return count;
}

/** Visits each column: its number, its front, the element of its diagonal entry, and its entries from there down. */
export function eachColumn(
  { pivotStarts, borderStarts, valueStarts }: Panels,
  visit: (k: number, front: number, at: number, count: number) => void,
): void {
  for (let s = 0, k = 0; s + 1 < pivotStarts.length; s++) {
    let count = pivotStarts[s + 1] - k + borderStarts[s + 1] - borderStarts[s];
    for (let top = valueStarts[s], j = 0; k < pivotStarts[s + 1]; k++, count--, j = (j + 1) % Panel.Width) {
      visit(k, s, top + j, count);
      top += count + j;
    }
  }
}

/** The largest |re| or |im| in each column, on and below its diagonal, or only below. */
export function largestInPanels(
  { complex }: { complex: boolean },
  panels: Panels,
  { values }: PanelFactor,
  strictly: boolean,
  largest: Float64Array,
): Float64Array {
  const width = complex ? 2 : 1;
  eachColumn(panels, (k, _, at, count) => {
    let most = 0;
    for (let p = (at + +strictly) * width, end = (at + count) * width; p < end; p++) {
      const size = Math.abs(values[p]);
      if (size > most) most = size;
    }
    largest[k] = most;
  });
  return largest;
}

/** The factor as compressed columns, without its zeros. */
export function compressPanels(
  { n, complex }: { n: number; complex: boolean },
  panels: Panels,
  { border, values }: PanelFactor,
): CompressedColumns {
  const { pivotStarts, borderStarts, valueStarts } = panels;
  const width = complex ? 2 : 1;
  const room = valueStarts[valueStarts.length - 1];
  const [colStarts, rows, elements] = [integers(n + 1), integers(room), integers(room)];
  let q = 0;
  eachColumn(panels, (k, s, at, count) => {
    const inside = pivotStarts[s + 1] - k;
    for (let i = 0; i < count; i++) {
      if (values[(at + i) * width] === 0 && values[(at + i + 1) * width - 1] === 0) continue;
      rows[q] = i < inside ? k + i : border[borderStarts[s] + i - inside];
      elements[q++] = at + i;
    }
    colStarts[k + 1] = q;
  });
  // Transposing twice sorts the rows of each column.
  const [there, back] = [integers(q), integers(q)];
  const unsorted = { rows: n, cols: n, colStarts, rowIndices: rows.subarray(0, q) };
  const pattern = transposePattern(transposePattern(unsorted, there), back);
  const sorted = doubles(q, complex);
  for (let p = 0; p < q; p++)
    for (let part = 0; part < width; part++)
      sorted[p * width + part] = values[elements[there[back[p]]] * width + part];
  return new CompressedColumns(pattern, sorted, complex);
}
