// Cholesky a column at a time, on a lower triangle with any strides and `width` subdiagonals.
// `| 0` on an index spares the engine an overflow check.
import type { View } from "@linsys/core/internal";

/** Turns what lies from (j, j) on into the Schur complement of the columns before, as the band kernel leaves it. */
function leaveComplement(l: View, width: number, j: number): void {
  const end = Math.min(l.rows, j + width);
  for (let c = j; c < end; c++) {
    for (let i = c; i < end; i++) {
      let rest = l.re(i, c);
      for (let t = Math.max(0, i - width); t < j; t++) rest -= l.re(i, t) * l.re(c, t);
      l.set(i, c, rest);
    }
  }
}

/**
 * Columns `from` to `to` − 1 of a real L: lᵢⱼ = (aᵢⱼ − Σₜ lᵢₜ lⱼₜ) ÷ lⱼⱼ.
 * Returns the 1-based column whose pivot is not positive, and leaves the Schur complement from there on; or 0.
 */
function factorReal(l: View, width: number, from: number, to: number): number {
  const { data: a, rows: n, rowStride: down, colStride: right } = l;
  for (let j = from, head = l.at(from, from) | 0; j < to; j++, head = (head + down + right) | 0) {
    let pivot = a[head];
    for (let p = (head - Math.imul(Math.min(j, width), right)) | 0; p !== head; p = (p + right) | 0)
      pivot -= a[p] * a[p];
    if (!(pivot > 0)) {
      leaveComplement(l, width, j);
      return j + 1;
    }
    const root = Math.sqrt(pivot);
    a[head] = root;
    for (let i = 1, count = Math.min(width, n - 1 - j), shift = down; i <= count; i++) {
      let rest = a[(head + shift) | 0];
      for (let p = (head - Math.imul(Math.min(j, width - i), right)) | 0; p !== head; p = (p + right) | 0)
        rest -= a[(p + shift) | 0] * a[p];
      a[(head + shift) | 0] = rest / root;
      shift = (shift + down) | 0;
    }
  }
  return 0;
}

/** The complex form, with conj(lⱼₜ). The imaginary part of the diagonal is not read. */
function factorComplex(l: View, width: number, from: number, to: number): number {
  const { data: a, rows: n, rowStride: down, colStride: right } = l;
  for (let j = from; j < to; j++) {
    const head = l.at(j, j) | 0;
    let root = 0;
    for (let i = 0, count = Math.min(width, n - 1 - j); i <= count; i++) {
      const at = head + i * down;
      let re = a[at];
      let im = a[at + 1];
      for (let t = Math.min(j, width - i), p = head - t * right, q = at - t * right; t > 0; t--) {
        re -= a[q] * a[p] + a[q + 1] * a[p + 1];
        im -= a[q + 1] * a[p] - a[q] * a[p + 1];
        p = (p + right) | 0;
        q = (q + right) | 0;
      }
      if (i === 0) root = Math.sqrt(re);
      a[at] = i > 0 ? re / root : re > 0 ? root : re;
      a[at + 1] = i > 0 ? im / root : 0;
      if (!(root > 0)) return j + 1;
    }
  }
  return 0;
}

/**
 * `factorReal` for a width of 1 or 2, by rows, with the two rows before in locals.
 * A pivot is found from the last pivot, not from its root, so that no step waits for a square root.
 */
function factorNarrow(l: View, width: number, from: number, to: number): number {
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

export const loops = { factorReal, factorComplex, factorNarrow };
