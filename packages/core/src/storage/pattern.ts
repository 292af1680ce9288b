// Where the entries of a sparse matrix are, without their values.
import { LinsysError } from "../errors.ts";
import { checkRoom, MAX_NUMBERS } from "../limits.ts";

/**
 * Column j has its entries in the rows rowIndices[colStarts[j]] to rowIndices[colStarts[j + 1] − 1], which rise strictly.
 * The two arrays have no spare room and are never written to, so matrices and factorizations can share them.
 */
export interface Pattern {
  readonly rows: number;
  readonly cols: number;
  readonly colStarts: Int32Array;
  readonly rowIndices: Int32Array;
}

/** `count` zero integers, or a `too-large` error. Every place in the array is then a 32-bit integer itself. */
export function integers(count: number): Int32Array {
  if (count <= MAX_NUMBERS) {
    checkRoom(count, 4);
    try {
      return new Int32Array(count);
    } catch {}
  }
  throw new LinsysError("too-large", `This needs an array of ${count} indices, which does not fit.`);
}

/**
 * The first half of a counting sort: where the group of each key starts, and at [count] where the last one ends.
 * The keys are below `count`.
 */
export function groupStarts(keys: ArrayLike<number>, count: number): Int32Array {
  const starts = integers(count + 1);
  for (let t = 0; t < keys.length; t++) starts[keys[t] + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  return starts;
}

/** The inverse of `groupStarts`: the key at each place. */
export function groupKeys(starts: ArrayLike<number>): Int32Array {
  const keys = integers(starts[starts.length - 1]);
  for (let key = 0, p = 0; p < keys.length; key++)
    for (const end = starts[key + 1]; p < end; p++) keys[p] = key;
  return keys;
}

/** The pattern of Aᵀ. If `source` is given, source[q] becomes the place in A of entry q of Aᵀ. */
export function transposePattern(
  { rows, cols, colStarts, rowIndices }: Pattern,
  source?: Int32Array,
): Pattern {
  const starts = groupStarts(rowIndices, rows);
  const next = starts.slice();
  const indices = integers(rowIndices.length);
  for (let j = 0, p = 0; j < cols; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      const q = next[rowIndices[p]]++;
      indices[q] = j;
      if (source) source[q] = p;
    }
  }
  return { rows: cols, cols: rows, colStarts: starts, rowIndices: indices };
}

/** The place of entry (i, j) in `rowIndices`, or −1. */
export function placeOf({ colStarts, rowIndices }: Pattern, i: number, j: number): number {
  let low = colStarts[j];
  let count = colStarts[j + 1] - low;
  if (count === 0) return -1;
  // Bisection with a mask for its branch, which no processor could predict.
  while (count > 1) {
    const half = count >> 1;
    low += half & ~((i - rowIndices[low + half]) >> 31);
    count -= half;
  }
  return rowIndices[low] === i ? low : -1;
}

function equalIntegers(x: Int32Array, y: Int32Array): boolean {
  if (x === y) return true;
  if (x.length !== y.length) return false;
  for (let p = 0; p < x.length; p++) if (x[p] !== y[p]) return false;
  return true;
}

/** Whether two patterns are equal. A matrix keeps its arrays until it gains an entry, and then this takes no time. */
export function samePattern(a: Pattern, b: Pattern): boolean {
  return (
    a.rows === b.rows && equalIntegers(a.colStarts, b.colStarts) && equalIntegers(a.rowIndices, b.rowIndices)
  );
}
