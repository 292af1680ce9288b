// A 2×2 pivot D = [a, b′; b, c], where b′ is b or its conjugate. Bunch and Kaufman choose it only when
// |a| < |b| and |a c| is well below |b|², so elimination with b as the first pivot is stable and forms no square.
import { type Complex, quotient, type View } from "@linsys/core/internal";

/** Where D is read: its lower triangle, from entry (k, k) on. */
export type Lookup = Pick<View, "re" | "im">;

/** D after elimination: [0, last; b, c], with `multiplier` = a ÷ b. So det D = −b · last. */
export interface Pair {
  readonly multiplier: Complex;
  readonly b: Complex;
  readonly c: Complex;
  readonly last: Complex;
}

/** Eliminates in the block at (k, k). */
export function eliminatePair(d: Lookup, k: number, hermitian: boolean): Pair {
  const b = { re: d.re(k + 1, k), im: d.im(k + 1, k) };
  const c = { re: d.re(k + 1, k + 1), im: hermitian ? 0 : d.im(k + 1, k + 1) };
  const multiplier = quotient(d.re(k, k), hermitian ? 0 : d.im(k, k), b.re, b.im);
  const { re, im } = multiplier;
  const last = {
    re: b.re - (re * c.re - im * c.im),
    im: (hermitian ? -b.im : b.im) - (re * c.im + im * c.re),
  };
  return { multiplier, b, c, last };
}

/** Each row y of a two-column view becomes the x of D x = y. */
function solvePair({ multiplier, b, c, last }: Pair, y: View): void {
  const { data, rows, rowStride, colStride } = y;
  if (!y.complex) {
    const [m, below, corner, pivot] = [multiplier.re, b.re, c.re, last.re];
    for (let i = 0, p = y.offset; i < rows; i++, p += rowStride) {
      const second = (data[p] - m * data[p + colStride]) / pivot;
      data[p] = (data[p + colStride] - corner * second) / below;
      data[p + colStride] = second;
    }
    return;
  }
  for (let i = 0, p = y.offset; i < rows; i++, p += rowStride) {
    const re = data[p + colStride];
    const im = data[p + colStride + 1];
    const second = quotient(
      data[p] - (multiplier.re * re - multiplier.im * im),
      data[p + 1] - (multiplier.re * im + multiplier.im * re),
      last.re,
      last.im,
    );
    const first = quotient(
      re - (c.re * second.re - c.im * second.im),
      im - (c.re * second.im + c.im * second.re),
      b.re,
      b.im,
    );
    data[p] = first.re;
    data[p + 1] = first.im;
    data[p + colStride] = second.re;
    data[p + colStride + 1] = second.im;
  }
}

export const loops = { solvePair };
