import { type Entries, Run, type Stored } from "../entries/entries.ts";
import { groupStarts, integers, type Pattern, placeOf, samePattern, transposePattern } from "./pattern.ts";

/** The places of each entry on or below the diagonal and of its mirror image, in turn, if the pattern is symmetric. */
function mirrorPlaces(a: Pattern): Int32Array | undefined {
  const source = integers(a.rowIndices.length);
  if (!samePattern(a, transposePattern(a, source))) return undefined;
  const places = integers(source.length + a.cols);
  let count = 0;
  for (let p = 0; p < source.length; p++) {
    if (source[p] < p) continue;
    places[count++] = p;
    places[count++] = source[p];
  }
  return places.subarray(0, count);
}

function equalAt(values: Float64Array, places: Int32Array, complex: boolean, sign: number): boolean {
  for (let t = 0; t < places.length; t += 2) {
    if (!equalEntries(values, places[t], places[t + 1], complex, sign)) return false;
  }
  return true;
}

/** Whether two entries are equal, after one's imaginary part is multiplied by `sign`. */
function equalEntries(values: Float64Array, p: number, q: number, complex: boolean, sign: number): boolean {
  return complex
    ? values[2 * p] === values[2 * q] && values[2 * p + 1] === sign * values[2 * q + 1]
    : values[p] === values[q] || p === q;
}

/** A sparse matrix: values[p] belongs to rowIndices[p]. A complex value takes two slots, real part first. */
export class CompressedColumns implements Stored, Pattern {
  readonly rows: number;
  readonly cols: number;
  readonly colStarts: Int32Array;
  readonly rowIndices: Int32Array;
  readonly below: number;
  readonly above: number;
  readonly single = false;
  readonly solid = false;
  private mostTerms = 0;
  /** How often the whole matrix has been tested for symmetry, and from the second time on its `mirrorPlaces`. */
  private tests = 0;
  private mirrors: Int32Array | undefined = undefined;

  constructor(
    { rows, cols, colStarts, rowIndices }: Pattern,
    readonly values: Float64Array,
    readonly complex: boolean,
    /** A matrix with the same pattern, which has measured it. */
    like?: CompressedColumns,
  ) {
    this.rows = rows;
    this.cols = cols;
    this.colStarts = colStarts;
    this.rowIndices = rowIndices;
    let { below = 0, above = 0 } = like ?? {};
    for (let j = 0; !like && j < cols; j++) {
      if (colStarts[j] === colStarts[j + 1]) continue;
      below = Math.max(below, rowIndices[colStarts[j + 1] - 1] - j);
      above = Math.max(above, j - rowIndices[colStarts[j]]);
    }
    this.below = below;
    this.above = above;
    this.mostTerms = like?.terms ?? 0;
  }

  /** Enough for a mirror image of either triangle as well, and for a unit diagonal. */
  get terms(): number {
    if (this.mostTerms === 0) {
      const size = Math.max(this.rows, this.cols);
      const rowStarts = groupStarts(this.rowIndices, size);
      for (let k = 0; k < size; k++) {
        const inColumn = k < this.cols ? this.colStarts[k + 1] - this.colStarts[k] : 0;
        this.mostTerms = Math.max(
          this.mostTerms,
          Math.min(size, inColumn + rowStarts[k + 1] - rowStarts[k] + 1),
        );
      }
    }
    return this.mostTerms;
  }

  /** Another matrix with this pattern. */
  withValues(values: Float64Array): CompressedColumns {
    return new CompressedColumns(this, values, this.complex, this);
  }

  re(i: number, j: number): number {
    const p = placeOf(this, i, j);
    return p < 0 ? 0 : this.values[this.complex ? 2 * p : p];
  }

  im(i: number, j: number): number {
    const p = this.complex ? placeOf(this, i, j) : -1;
    return p < 0 ? 0 : this.values[2 * p + 1];
  }

  across({ row, col, imaginary }: Run): Run | undefined {
    const p = placeOf(this, col, row);
    const width = this.complex ? 2 : 1;
    return p < 0 ? undefined : new Run(this.values, p * width, width, 1, col, row, 1, 1, imaginary);
  }

  /** One pass, in which the entries below the diagonal meet their mirror images in the order in which those are stored. */
  isSymmetric(hermitian: boolean): boolean {
    const { cols, colStarts, rowIndices, values, complex } = this;
    const sign = hermitian ? -1 : 1;
    // Most matrices that are not symmetric show it at once, before anything is allocated.
    for (let j = 0; j < cols; j += 1 + (cols >> 4)) {
      const i = colStarts[j] < colStarts[j + 1] ? rowIndices[colStarts[j]] : j;
      if (i !== j && this.re(i, j) !== this.re(j, i)) return false;
    }
    // One that is asked again is being assembled in a loop, where a list of the places saves most of the cache misses.
    if (++this.tests === 2) this.mirrors = mirrorPlaces(this);
    if (this.mirrors) return equalAt(values, this.mirrors, complex, sign);
    // In each column, the first entry that has not been met.
    const next = colStarts.slice();
    for (let j = 0; j < cols; j++) {
      for (let p = next[j], end = colStarts[j + 1]; p < end; p++) {
        const i = rowIndices[p];
        let q = next[i];
        if (i > j) {
          // What is passed over has no image.
          for (; q < colStarts[i + 1] && rowIndices[q] < j; q++) if (!this.isZero(q)) return false;
          const found = q < colStarts[i + 1] && rowIndices[q] === j;
          next[i] = q + +found;
          if (!found) q = -1;
        } else q = i === j ? p : -1;
        if (!(q < 0 ? this.isZero(p) : equalEntries(values, p, q, complex, sign))) return false;
      }
    }
    return true;
  }

  private isZero(p: number): boolean {
    return this.complex ? this.values[2 * p] === 0 && this.values[2 * p + 1] === 0 : this.values[p] === 0;
  }

  /** Each entry is a run of its own: even where neighbours are evenly spaced, the entries `across` from them are not. */
  eachRun(visit: (run: Run) => void): void {
    const { cols, colStarts, rowIndices, values } = this;
    const width = this.complex ? 2 : 1;
    for (let j = 0, p = 0; j < cols; j++) {
      for (const end = colStarts[j + 1]; p < end; p++)
        visit(new Run(values, p * width, width, 1, rowIndices[p], j, 1, 1, width - 1));
    }
  }
}

/** Whether entries are compressed columns, of this or any other copy of core. */
export function isCompressed(a: Entries): a is CompressedColumns {
  return "colStarts" in a;
}
