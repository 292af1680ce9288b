// Substitution. Each unknown takes its terms one at a time, in the order in which the others were found.
import type { Columns } from "../../storage/columns.ts";
import { View } from "../../storage/view.ts";
import type { Sweep } from "../table.ts";
import { plainLoops } from "./twins.ts";

export function solveLower(l: View, b: View, unitDiagonal: boolean): void {
  const { rescale, subtractMultiple } = plainLoops(l);
  const n = b.rows;
  for (let k = 0; k < b.cols; k++) {
    for (let j = 0; j < n; j++) {
      if (!unitDiagonal) rescale(b, b.at(j, k), 1, l.re(j, j), l.im(j, j), true);
      subtractMultiple(b, b.at(j + 1, k), l, l.at(j + 1, j), n - 1 - j, b.re(j, k), b.im(j, k));
    }
  }
}

export function substitute(t: Columns, x: View, sweep: Sweep): void {
  const { upper, transpose, unitDiagonal, from, to, swaps } = sweep;
  const { rescale, subtractMultiple, subtractDot, swap } = plainLoops(x);
  const a = new View(t.data, t.complex, 0, 1, 1, x.rowStride, 0, transpose === "conjugate", t.single);
  const forward = upper === !!transpose;
  for (let count = to - from, j = forward ? from : to - 1; count > 0; count--, j += forward ? 1 : -1) {
    const pivot = swaps ? swaps[j] : j + 1;
    const near = pivot > 0 ? j : upper ? j - 1 : j + 1;
    const first = upper ? t.first(j) : near + 1;
    const length = upper ? near - first : Math.min(x.rows, t.end(j)) - first;
    const own = x.at(j, 0);
    if (transpose) subtractDot(x, own, x, x.at(first, 0), a, t.at(first, j), length);
    else if (swaps) swap(x, x.at(near, 0), 0, x, x.at(Math.abs(pivot) - 1, 0), 0, 1);
    if (!unitDiagonal) rescale(x, own, 1, t.re(j, j), a.conjugate ? -t.im(j, j) : t.im(j, j), true);
    if (transpose) {
      if (swaps) swap(x, x.at(near, 0), 0, x, x.at(Math.abs(pivot) - 1, 0), 0, 1);
    } else if (x.re(j, 0) !== 0 || x.im(j, 0) !== 0) {
      subtractMultiple(x, x.at(first, 0), a, t.at(first, j), length, x.re(j, 0), x.im(j, 0));
    }
  }
}
