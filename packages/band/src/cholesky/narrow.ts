import type { View } from "@linsys/core/internal";

/**
 * `factorCholeskyColumns` for a real width of 1 or 2, by rows, with the two rows before in locals.
 * A pivot is found from the last pivot, not from its root, so that no step waits for a square root.
 */
export function factorNarrow(l: View, width: number, from: number, to: number): number {
  const { data: a, colStride: right } = l;
  const next = l.rowStride + right;
  let head = l.at(from, from) | 0;
  let root1 = from > 0 ? +a[head - next] : 1;
  let root2 = from > 1 ? +a[head - next - next] : 1;
  let near = from > 1 ? +a[head - next - right] : 0;
  let last = root1 * root1;
  for (let i = from; i < to; i++, head = (head + next) | 0) {
    let pivot = a[head];
    let far = 0;
    if (i > 1 && width > 1) {
      const p = (head - right - right) | 0;
      far = a[p] / root2;
      a[p] = far;
      pivot -= far * far;
    }
    if (i > 0) {
      const p = (head - right) | 0;
      const rest = a[p] - far * near;
      near = rest / root1;
      // Dividing by a tiny pivot could overflow where dividing by its root does not.
      pivot -= last > 1e-150 ? rest * (rest / last) : near * near;
      a[p] = near;
    }
    if (!(pivot > 0)) {
      a[head] = pivot;
      return i + 1;
    }
    last = pivot;
    root2 = root1;
    root1 = Math.sqrt(pivot);
    a[head] = root1;
  }
  return 0;
}
