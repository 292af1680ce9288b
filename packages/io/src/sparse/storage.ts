// Where the entries of a file go: a full array, or one array for each diagonal in use.
import {
  type BandMatrix,
  band,
  type Complex,
  type DenseMatrix,
  matrix,
  type TridiagonalMatrix,
  tridiagonal,
  type Vector,
  vector,
} from "@linsys/core";
import { doubles } from "@linsys/core/internal";
import { counted, parseError, tooLarge } from "../errors.ts";
import { checkFullSize, checkMemory, LARGE_ARRAY } from "../limits.ts";
import type { Visit } from "./symmetry.ts";
import type { Outline, Triplets } from "./triplets.ts";

/** The kinds of matrix that a file can give. */
export type AnyStorage<C extends boolean = boolean> = DenseMatrix<C> | BandMatrix<C> | TridiagonalMatrix<C>;

export interface Storage {
  /** Repeated entries are summed. */
  add: Visit;
  finish(): AnyStorage;
}

/** Counting stops here: no machine could factor a band this wide. */
const MOST_DIAGONALS = 100_000;

export function fullStorage(outline: Outline): Storage {
  const { rows, cols, complex, line } = outline;
  checkFullSize(rows, cols, complex, line);
  checkStorage(outline, rows * cols, `a full ${rows} × ${cols} matrix`);
  const data = doubles(rows * cols, complex);
  return {
    add: adder(
      complex,
      (row, col) => row + col * rows,
      () => data,
    ),
    finish: () => matrix(data, { rows, cols, complex, order: "column-major" }),
  };
}

/** Tridiagonal, cyclic or band storage, if the entries allow it. */
export function compactStorage(triplets: Triplets): Storage | undefined {
  const { outline } = triplets;
  const { rows: n, cols, complex } = outline;
  if (n !== cols || n < 3) return undefined;

  const offsets = new Set([0]);
  let [kl, ku] = [0, 0];
  triplets.each((row, col) => {
    kl = Math.max(kl, row - col);
    ku = Math.max(ku, col - row);
    if (offsets.size <= MOST_DIAGONALS) offsets.add(col - row);
  });
  const isCorner = (k: number): boolean => n > 4 && Math.abs(k) === n - 1;
  const isTridiagonal = [...offsets].every((k) => Math.abs(k) <= 1 || isCorner(k));
  if (!isTridiagonal && (2 * (kl + ku) >= n || offsets.size > MOST_DIAGONALS)) return undefined;

  if (isTridiagonal) offsets.add(-1).add(1);
  checkStorage(outline, offsets.size * n, `a band matrix of order ${n}`);
  const arrays = new Map([...offsets].map((k) => [k, doubles(n - Math.abs(k), complex)]));
  const diagonal = (k: number): Vector => vector(arrays.get(k) as Float64Array, { complex });
  const corner = (k: number): number | Complex | undefined =>
    arrays.has(k) && isCorner(k) ? diagonal(k).get(0) : undefined;

  return {
    add: adder(complex, Math.min, (row, col) => arrays.get(col - row) as Float64Array),
    finish: () =>
      isTridiagonal
        ? tridiagonal({
            lower: diagonal(-1),
            diagonal: diagonal(0),
            upper: diagonal(1),
            topRight: corner(n - 1),
            bottomLeft: corner(1 - n),
          })
        : band({ n, diagonals: Object.fromEntries([...offsets].map((k) => [k, diagonal(k)])) }),
  };
}

/** Refuses what memory cannot hold, and a large square matrix that a few lines describe and leave mostly empty. */
function checkStorage({ rows, cols, count, complex, line }: Outline, entries: number, what: string): void {
  const numbers = entries * (complex ? 2 : 1);
  if (numbers >= LARGE_ARRAY && rows === cols && 2 * count < rows) {
    throw tooLarge(
      `${what} is too large for a file of ${counted(count, "entry", "entries")}, which must leave rows empty`,
      line,
    );
  }
  checkMemory(numbers, what, line);
}

function adder(
  complex: boolean,
  indexOf: (row: number, col: number) => number,
  arrayOf: (row: number, col: number) => Float64Array,
): Visit {
  return (row, col, re, im) => {
    const data = arrayOf(row, col);
    const at = indexOf(row, col) * (complex ? 2 : 1);
    if (addAt(data, at, re) && (!complex || addAt(data, at + 1, im))) return;
    throw parseError(`the repeated entries at (${row + 1}, ${col + 1}) add up beyond the range of a double`);
  };
}

/** Returns whether the sum is finite. A first value is stored and not added, which keeps −0. */
function addAt(data: Float64Array, at: number, value: number): boolean {
  data[at] = data[at] === 0 ? value : data[at] + value;
  return Number.isFinite(data[at]);
}
