import { toDense } from "../entries/copy.ts";
import { readFlat } from "../input/read.ts";
import { checkOptions } from "../options.ts";
import { Diagonals } from "../storage/diagonals.ts";
import type { Complex } from "../storage/element.ts";
import { ByDiagonals, readDiagonal } from "./by-diagonals.ts";
import type { IsComplex, TridiagonalMatrix, VectorInput } from "./types.ts";

/** The parts of a tridiagonal matrix of order n. */
export interface TridiagonalParts {
  /** n − 1 entries: `lower[i]` is A[i + 1][i]. */
  lower: VectorInput;
  /** n entries. */
  diagonal: VectorInput;
  /** n − 1 entries: `upper[i]` is A[i][i + 1]. */
  upper: VectorInput;
  /** A[0][n − 1] of a cyclic matrix. For n ≤ 2 it adds to the entry that it overlaps. */
  topRight?: number | Complex;
  /** A[n − 1][0] of a cyclic matrix. For n ≤ 2 it adds to the entry that it overlaps. */
  bottomLeft?: number | Complex;
}

class Tridiagonal extends ByDiagonals {
  readonly storage = "tridiagonal";

  constructor(
    stored: Diagonals,
    readonly cyclic: boolean,
  ) {
    super(stored);
  }

  protected allows(k: number): boolean {
    return Math.abs(k) <= 1 || (this.cyclic && Math.abs(k) === this.rows - 1);
  }
}

/** A tridiagonal matrix, cyclic if it has a corner. Typed diagonals are shared, not copied. */
export function tridiagonal<P extends TridiagonalParts>(
  parts: P,
): TridiagonalMatrix<[IsComplex<P[keyof P]>] extends [false] ? false : true>;
export function tridiagonal(parts: TridiagonalParts): TridiagonalMatrix {
  const rules = { lower: "any", diagonal: "any", upper: "any", topRight: "any", bottomLeft: "any" } as const;
  checkOptions("tridiagonal", parts, rules, ["lower", "diagonal", "upper"]);
  const diagonal = readFlat("diagonal", parts.diagonal);
  const n = diagonal.rows;
  const last = Math.max(0, n - 1);
  const vectors = new Map([
    [-1, readDiagonal("lower", parts.lower, last)],
    [0, diagonal],
    [1, readDiagonal("upper", parts.upper, last)],
  ]);
  let cyclic = false;
  for (const [name, k] of [
    ["topRight", last],
    ["bottomLeft", 0 - last],
  ] as const) {
    if (parts[name] === undefined) continue;
    cyclic = true;
    let corner = readFlat(name, [parts[name]]);
    const overlapped = vectors.get(k);
    if (overlapped && n > 0) {
      corner = toDense(corner, { complex: corner.complex || overlapped.complex, single: false });
      corner.set(0, 0, corner.re(0, 0) + overlapped.re(0, 0), corner.im(0, 0) + overlapped.im(0, 0));
    }
    if (n > 0) vectors.set(k, corner);
  }
  const complex = [...vectors.values()].some((part) => part.complex);
  const width = cyclic ? last : Math.min(1, last);
  return new Tridiagonal(new Diagonals(n, complex, width, width, vectors), cyclic);
}
