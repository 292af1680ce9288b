// The leaves of LU and Cholesky, by columns. Each entry takes its updates one at a time, from the left.
import type { View } from "../../storage/view.ts";
import { plainLoops } from "./twins.ts";

export function factorPanel(a: View, pivots: Int32Array, at: number): number {
  const { subtractMultiple, largest, swap, rescale } = plainLoops(a);
  const { rows, cols, colStride } = a;
  let info = 0;
  for (let j = 0; j < cols; j++) {
    for (let t = 0; t < j; t++)
      subtractMultiple(a, a.at(t + 1, j), a, a.at(t + 1, t), rows - 1 - t, a.re(t, j), a.im(t, j));
    const row = j + largest(a, a.at(j, j), a.rowStride, rows - j);
    pivots[at + j] = at + row + 1;
    swap(a, a.at(j, 0), colStride, a, a.at(row, 0), colStride, cols);
    if (a.re(j, j) === 0 && a.im(j, j) === 0) info ||= j + 1;
    else rescale(a, a.at(j + 1, j), rows - 1 - j, a.re(j, j), a.im(j, j), true);
  }
  return info;
}

export function factorCholesky(a: View): number {
  const { subtractMultiple, rescale } = plainLoops(a);
  const n = a.rows;
  for (let j = 0; j < n; j++) {
    for (let t = 0; t < j; t++)
      subtractMultiple(a, a.at(j, j), a, a.at(j, t), n - j, a.re(j, t), -a.im(j, t));
    const pivot = a.re(j, j);
    a.set(j, j, pivot > 0 ? Math.sqrt(pivot) : pivot);
    if (!(pivot > 0)) return j + 1;
    rescale(a, a.at(j + 1, j), n - 1 - j, a.re(j, j), 0, true);
  }
  return 0;
}
