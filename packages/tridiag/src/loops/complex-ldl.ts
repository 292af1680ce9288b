// The recurrences of complex A = L D Lᴴ, with D real.
import { advance, type FloatArray } from "@linsys/core/internal";
import { type HermitianBands, ROWS_PER_REPORT } from "../parts.ts";

/** Factors A into `f`, which may share its arrays. Returns the first pivot that is not positive, 1-based, or 0. */
function eliminate(a: HermitianBands, { n, diagonal, offDiagonal }: HermitianBands): number {
  let down = 0;
  for (let i = 0; i < n; i++) {
    const pivot = a.diagonal[i] - down;
    diagonal[i] = pivot;
    if (!(diagonal[i] > 0)) return i + 1;
    if (i === n - 1) break;
    const re = a.offDiagonal[2 * i];
    const im = a.offDiagonal[2 * i + 1];
    offDiagonal[2 * i] = re / pivot;
    offDiagonal[2 * i + 1] = im / pivot;
    down = (re / pivot) * re + (im / pivot) * im;
    if ((i + 1) % ROWS_PER_REPORT === 0) advance(ROWS_PER_REPORT);
  }
  return 0;
}

/** x ← A⁻¹x for the column that starts at slot `at`, or conj(A)⁻¹x if `sign` is −1. */
function solve({ n, diagonal, offDiagonal }: HermitianBands, x: FloatArray, at: number, sign: number): void {
  let re = +x[at];
  let im = +x[at + 1];
  for (let p = 0; p < 2 * n - 2; p += 2) {
    const u = offDiagonal[p];
    const v = sign * offDiagonal[p + 1];
    const next = x[at + p + 2] - (u * re - v * im);
    x[at + p + 3] = im = x[at + p + 3] - (u * im + v * re);
    x[at + p + 2] = re = next;
  }
  for (let i = n - 1, p = 2 * i; i >= 0; i--, p -= 2) {
    const u = i < n - 1 ? offDiagonal[p] : 0;
    const v = i < n - 1 ? sign * offDiagonal[p + 1] : 0;
    const next = x[at + p] / diagonal[i] - (u * re + v * im);
    x[at + p + 1] = im = x[at + p + 1] / diagonal[i] - (u * im - v * re);
    x[at + p] = re = next;
  }
}

export const complexLdl = { eliminate, solve };
