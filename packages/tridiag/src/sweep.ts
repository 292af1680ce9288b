// Unchecked solves of one right-hand side. They eliminate in A and b together, reading both where they lie.
import type { Entries, View } from "@linsys/core/internal";
import { loadBands, loadHermitian, plainData } from "./diagonals.ts";
import { sweepDefinite, twoEnded } from "./in-place/ldl.ts";
import { NO_PIVOTS, sweepTridiagonal } from "./in-place/lu.ts";
import { withArrays } from "./workspace.ts";

function sweep(a: Entries, right: View, result: View, definite: boolean): boolean {
  const { rows: n, complex } = a;
  const type = { complex, single: false };
  const [b, x] = [plainData(right, type), plainData(result, type)];
  if (!b || !x || n === 0 || (definite && complex)) return false;
  return !withArrays((borrow) => {
    const y = borrow(type, n);
    return definite
      ? sweepDefinite(...loadHermitian(a, type, borrow), twoEnded(n), b, x, y)
      : sweepTridiagonal(...loadBands(a, type, borrow, NO_PIVOTS), b, x, y);
  });
}

export const sweepLu = (a: Entries, b: View, x: View): boolean => sweep(a, b, x, false);
export const sweepLdl = (a: Entries, b: View, x: View): boolean => sweep(a, b, x, true);
