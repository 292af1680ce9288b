// The element loops of level 1. The vectors of one call share their array type.
import type { Complex } from "../storage/element.ts";
import type { View } from "../storage/view.ts";

function dot(x: View, y: View): Complex {
  const { data: left, rowStride: dp, rows } = x;
  const { data: right, rowStride: dq } = y;
  let [re, im] = [0, 0];
  if (!x.complex) {
    for (let i = 0, p = x.offset, q = y.offset; i < rows; i++, p += dp, q += dq) re += left[p] * right[q];
    return { re, im };
  }
  const [leftSign, rightSign] = [x.conjugate ? -1 : 1, y.conjugate ? -1 : 1];
  for (let i = 0, p = x.offset, q = y.offset; i < rows; i++, p += dp, q += dq) {
    const u = leftSign * left[p + 1];
    const v = rightSign * right[q + 1];
    re += left[p] * right[q] - u * v;
    im += left[p] * v + u * right[q];
  }
  return { re, im };
}

/** The sum of the absolute values of all real and imaginary parts, or of their squares. */
function sumParts({ data, offset, rows, rowStride, complex }: View, squared: boolean): number {
  let sum = 0;
  for (let i = 0, p = offset; i < rows; i++, p += rowStride) {
    const re = data[p];
    const im = complex ? data[p + 1] : 0;
    sum += squared ? re * re + im * im : Math.abs(re) + Math.abs(im);
  }
  return sum;
}

function transform(x: View, y: View, h11: number, h12: number, h21: number, h22: number): void {
  const { data: top, rowStride: dp, rows } = x;
  const { data: bottom, rowStride: dq } = y;
  for (let part = 0; part < (x.complex ? 2 : 1); part++) {
    for (let i = 0, p = x.offset + part, q = y.offset + part; i < rows; i++, p += dp, q += dq) {
      const u = top[p];
      const v = bottom[q];
      top[p] = h11 * u + h12 * v;
      bottom[q] = h21 * u + h22 * v;
    }
  }
}

export const loops = { dot, sumParts, transform };
