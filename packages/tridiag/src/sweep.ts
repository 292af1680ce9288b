// Unchecked solves of one right-hand side. They eliminate in A and b together, reading both where they lie.
import type { Entries, View } from "@linsys/core/internal";
import { plainData, readDiagonal } from "./diagonals.ts";
import { sweepDefinite, twoEnded } from "./in-place/ldl.ts";
import { sweepTridiagonal, upperFactor } from "./in-place/lu.ts";
import { REAL, withArrays } from "./workspace.ts";

export function sweepLu(a: Entries, right: View, result: View): boolean {
  const { rows: n, complex } = a;
  const type = { complex, single: false };
  const [b, x] = [plainData(right, type), plainData(result, type)];
  if (!b || !x || n === 0) return false;
  return withArrays((borrow) => {
    const [fill, diagonal, upper, y] = [0, 1, 2, 3].map(() => borrow(type, n));
    const bands = {
      n,
      complex,
      lower: readDiagonal(a, -1, type, fill),
      diagonal: readDiagonal(a, 0, type, diagonal),
      upper: readDiagonal(a, 1, type, upper),
    };
    return sweepTridiagonal(bands, upperFactor(bands, diagonal, upper, fill), b, x, y) === 0;
  });
}

export function sweepLdl(a: Entries, right: View, result: View): boolean {
  const { rows: n, complex } = a;
  const [b, x] = [plainData(right, REAL), plainData(result, REAL)];
  if (!b || !x || n === 0 || complex) return false;
  return withArrays((borrow) => {
    const [diagonal, offDiagonal, y] = [0, 1, 2].map(() => borrow(REAL, n));
    const bands = {
      n,
      complex,
      diagonal: readDiagonal(a, 0, REAL, diagonal),
      offDiagonal: readDiagonal(a, -1, REAL, offDiagonal),
    };
    return sweepDefinite(bands, { n, complex, diagonal, offDiagonal }, twoEnded(n), b, x, y) === 0;
  });
}
