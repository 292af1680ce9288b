// Unchecked solves of one right-hand side, which eliminate in A and x together.
import { type Entries, type View, withArrays } from "@linsys/core/internal";
import { loadBands, loadHermitian } from "./diagonals.ts";
import { sweepDefinite, twoEnded } from "./in-place/ldl.ts";
import { sweepTridiagonal } from "./in-place/lu.ts";

export function sweepLu(a: Entries, x: View): boolean {
  return !withArrays((borrow) => sweepTridiagonal(loadBands(a, x, borrow), x.data));
}

export function sweepLdl(a: Entries, x: View): boolean {
  return (
    !a.complex &&
    !withArrays((borrow) => sweepDefinite(loadHermitian(a, x, borrow), twoEnded(a.rows), x.data))
  );
}
