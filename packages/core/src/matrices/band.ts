import { toDense } from "../entries/copy.ts";
import { describeValue, LinsysError } from "../errors.ts";
import { readFlat, readMatrix } from "../input/read.ts";
import { checkRoom } from "../limits.ts";
import { BOOLEAN, checkOptions } from "../options.ts";
import { Diagonals } from "../storage/diagonals.ts";
import type { View } from "../storage/view.ts";
import { ByDiagonals, readDiagonal } from "./by-diagonals.ts";
import type { BandMatrix, Either, IsComplex, MatrixInput, VectorInput } from "./types.ts";

/** A band matrix of order n, by its diagonals, its bandwidths, or both. */
export interface BandParts<C extends boolean = boolean, D = VectorInput> {
  n: number;
  /** Diagonal k is A[i][i + k]. It has n − |k| entries, and is zero if left out. */
  diagonals?: { readonly [k: number]: D };
  /** How many diagonals lie below the main one. */
  kl?: number;
  /** How many diagonals lie above the main one. */
  ku?: number;
  /** Lets `set` and `add` take complex values. */
  complex?: C;
}

class Band extends ByDiagonals {
  readonly storage = "band";

  constructor(
    n: number,
    readonly kl: number,
    readonly ku: number,
    vectors: Map<number, View>,
    complex = false,
  ) {
    const last = Math.max(0, n - 1);
    const anyComplex = complex || [...vectors.values()].some((diagonal) => diagonal.complex);
    super(new Diagonals(n, anyComplex, Math.min(kl, last), Math.min(ku, last), vectors));
  }

  protected allows(k: number): boolean {
    return k >= -this.kl && k <= this.ku;
  }
}

/** The public matrix over these diagonals. */
export function wrapBand({ rows, below, above, vectors, complex }: Diagonals): BandMatrix {
  return new Band(rows, below, above, vectors, complex);
}

/** The numbers and values of the diagonals, from an object, an array or a Map. */
function listDiagonals(diagonals: unknown): [string, unknown][] {
  const kind =
    typeof diagonals === "object" &&
    diagonals !== null &&
    (diagonals as Map<never, never>)[Symbol.toStringTag];
  if (kind === "Map")
    return Array.from(diagonals as Map<unknown, unknown>, ([key, values]) => [String(key), values]);
  if (kind === undefined || kind === "Module") return Object.entries(diagonals as object);
  throw new LinsysError(
    "argument",
    `band: diagonals is ${describeValue(diagonals)}. Give an object such as { 0: main, 1: above, "-1": below }.`,
  );
}

function fromParts(parts: BandParts): Band {
  const rules = { n: "count", diagonals: "any", kl: "count", ku: "count", complex: BOOLEAN } as const;
  checkOptions("band", parts, rules, parts?.diagonals ? ["n"] : ["n", "kl", "ku"]);
  const { n, diagonals = {} } = parts;
  let { kl = 0, ku = 0 } = parts;
  const vectors = new Map<number, View>();
  for (const [key, values] of listDiagonals(diagonals)) {
    const k = Number(key);
    if (values === undefined) continue;
    if (!Number.isInteger(k) || String(k) !== key) {
      throw new LinsysError(
        "argument",
        `band: "${key}" is not a diagonal. Use whole numbers, negative below the main one.`,
      );
    }
    if (-k > (parts.kl ?? -k) || k > (parts.ku ?? k)) {
      throw new LinsysError(
        "structure",
        `band: diagonal ${k} is outside kl and ku. Widen them or leave them out.`,
      );
    }
    const diagonal = readDiagonal(`diagonals[${k}]`, values, Math.max(0, n - Math.abs(k)));
    if (diagonal.rows > 0) vectors.set(k, diagonal);
    [kl, ku] = [Math.max(kl, 0 - k), Math.max(ku, k)];
  }
  if (!parts.diagonals) checkRoom(n * Math.min(n, kl + ku + 1) * (parts.complex ? 2 : 1));
  return new Band(n, kl, ku, vectors, parts.complex);
}

/** The rows of SciPy's array, each as a vector. */
function rowsOf(array: MatrixInput, ku: number): View[] {
  if (!Array.isArray(array)) {
    const stored = readMatrix("rows", array);
    const dense = "rowStride" in stored ? (stored as View) : toDense(stored, stored);
    return Array.from({ length: dense.rows }, (_, r) => dense.row(r));
  }
  // The corners of the array stand for no entry, so they may hold anything.
  const unused = (r: number, j: number, n: number): boolean => j < ku - r || j >= n + ku - r;
  return array.map((row, r) =>
    readFlat(
      `rows[${r}]`,
      Array.isArray(row) ? Array.from(row, (value, j) => (unused(r, j, row.length) ? 0 : value)) : row,
    ),
  );
}

function fromRows(array: MatrixInput, widths: { kl: number; ku: number }): Band {
  checkOptions("band", widths, { kl: "count", ku: "count" }, ["kl", "ku"]);
  const { kl, ku } = widths;
  const rows = rowsOf(array, ku);
  const n = rows[0]?.rows;
  if (rows.length !== kl + ku + 1 || rows.some((row) => row.rows !== n)) {
    throw new LinsysError(
      "shape",
      `band: give kl + ku + 1 = ${kl + ku + 1} rows of equal length, the highest diagonal first.`,
    );
  }
  const vectors = new Map<number, View>();
  rows.forEach((row, r) => {
    const k = ku - r;
    if (Math.abs(k) < n) vectors.set(k, row.column(0, Math.max(0, k), n + Math.min(0, k)));
  });
  return new Band(n, kl, ku, vectors);
}

/** A band matrix from its diagonals, or of zeros for assembly with `add`. Typed diagonals are shared, not copied. */
export function band<P extends BandParts>(
  parts: P,
): BandMatrix<
  Either<
    P extends { complex: infer C extends boolean } ? C : false,
    P extends { diagonals: infer D } ? ([IsComplex<D[keyof D]>] extends [false] ? false : true) : false
  >
>;
/** A band matrix in the layout of SciPy's `solve_banded`: A[i][j] is rows[ku + i − j][j]. */
export function band<A extends MatrixInput>(
  rows: A,
  widths: { kl: number; ku: number },
): BandMatrix<IsComplex<A>>;
export function band(first: BandParts | MatrixInput, widths?: { kl: number; ku: number }): BandMatrix {
  return widths !== undefined || Array.isArray(first)
    ? fromRows(first as MatrixInput, widths as { kl: number; ku: number })
    : fromParts(first as BandParts);
}
