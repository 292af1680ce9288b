// The element loops of the plain kernels. The views of one call share their array type.
import { quotient } from "../../storage/scalar.ts";
import type { View } from "../../storage/view.ts";

/** Rows `from` to `to` − 1 of column j of C += alpha·A B, four columns or four rows of A at a time. */
function addRealColumn(c: View, a: View, b: View, j: number, from: number, to: number, alpha: number): void {
  const { data: y, rowStride: dy } = c;
  const { data, rowStride: down, colStride: right, cols: k } = a;
  const { data: x, rowStride: dx } = b;
  const top = b.at(0, j);
  if (Math.abs(down) > Math.abs(right) || to - from === 1) {
    for (let i = from; i < to; i += 4) {
      // Past the last row, the last row is summed again and not used.
      const d1 = Math.min(1, to - i - 1) * down;
      const d2 = Math.min(2, to - i - 1) * down;
      const d3 = Math.min(3, to - i - 1) * down;
      let [s0, s1, s2, s3] = [0, 0, 0, 0];
      for (let t = 0, p = a.at(i, 0), q = top; t < k; t++, p += right, q += dx) {
        const value = x[q];
        s0 += data[p] * value;
        s1 += data[p + d1] * value;
        s2 += data[p + d2] * value;
        s3 += data[p + d3] * value;
      }
      const q = c.at(i, j);
      y[q] += alpha * s0;
      if (i + 1 < to) y[q + dy] += alpha * s1;
      if (i + 2 < to) y[q + 2 * dy] += alpha * s2;
      if (i + 3 < to) y[q + 3 * dy] += alpha * s3;
    }
    return;
  }
  let t = 0;
  for (; t + 4 <= k; t += 4) {
    const x0 = alpha * x[top + t * dx];
    const x1 = alpha * x[top + (t + 1) * dx];
    const x2 = alpha * x[top + (t + 2) * dx];
    const x3 = alpha * x[top + (t + 3) * dx];
    for (let i = from, p = a.at(from, t), q = c.at(from, j); i < to; i++, p += down, q += dy) {
      y[q] += data[p] * x0 + data[p + right] * x1 + (data[p + 2 * right] * x2 + data[p + 3 * right] * x3);
    }
  }
  for (; t < k; t++) {
    const value = alpha * x[top + t * dx];
    for (let i = from, p = a.at(from, t), q = c.at(from, j); i < to; i++, p += down, q += dy)
      y[q] += data[p] * value;
  }
}

/** The complex form, with alpha = re + i·im. */
function addComplexColumn(
  c: View,
  a: View,
  b: View,
  j: number,
  from: number,
  to: number,
  re: number,
  im: number,
): void {
  const { data: y, rowStride: dy } = c;
  const { data, rowStride: down, colStride: right, cols: k } = a;
  const { data: x, rowStride: dx } = b;
  const aSign = a.conjugate ? -1 : 1;
  const bSign = b.conjugate ? -1 : 1;
  const top = b.at(0, j);
  if (Math.abs(down) > Math.abs(right) || to - from === 1) {
    for (let i = from; i < to; i++) {
      let [u, v] = [0, 0];
      for (let t = 0, p = a.at(i, 0), q = top; t < k; t++, p += right, q += dx) {
        const aIm = aSign * data[p + 1];
        const xIm = bSign * x[q + 1];
        u += data[p] * x[q] - aIm * xIm;
        v += data[p] * xIm + aIm * x[q];
      }
      y[c.at(i, j)] += re * u - im * v;
      y[c.at(i, j) + 1] += re * v + im * u;
    }
    return;
  }
  for (let t = 0, at = top; t < k; t++, at += dx) {
    const u = re * x[at] - im * bSign * x[at + 1];
    const v = re * bSign * x[at + 1] + im * x[at];
    for (let i = from, p = a.at(from, t), q = c.at(from, j); i < to; i++, p += down, q += dy) {
      const aRe = data[p];
      const aIm = aSign * data[p + 1];
      y[q] += aRe * u - aIm * v;
      y[q + 1] += aRe * v + aIm * u;
    }
  }
}

function solveLower(l: View, b: View, unitDiagonal: boolean): void {
  const { data, colStride: right, complex } = l;
  const { data: x, rowStride: dx } = b;
  const sign = l.conjugate ? -1 : 1;
  for (let j = 0; j < b.cols; j++) {
    for (let i = 0; i < b.rows; i++) {
      const at = b.at(i, j);
      let re = x[at];
      let im = complex ? x[at + 1] : 0;
      let p = l.at(i, 0);
      for (let t = 0, q = b.at(0, j); t < i; t++, p += right, q += dx) {
        re -= data[p] * x[q];
        if (complex) {
          re += sign * data[p + 1] * x[q + 1];
          im -= data[p] * x[q + 1] + sign * data[p + 1] * x[q];
        }
      }
      if (complex && !unitDiagonal) ({ re, im } = quotient(re, im, data[p], sign * data[p + 1]));
      else if (!unitDiagonal) re /= data[p];
      x[at] = re;
      if (complex) x[at + 1] = im;
    }
  }
}

function largest({ data, offset, rows, rowStride, complex }: View): number {
  let most = -1;
  let best = 0;
  for (let i = 0, p = offset; i < rows; i++, p += rowStride) {
    const size = complex ? Math.abs(data[p]) + Math.abs(data[p + 1]) : Math.abs(data[p]);
    if (size > most) {
      most = size;
      best = i;
    }
  }
  return best;
}

/** A ← (re + i·im) A, or A ÷ (re + i·im). */
function rescale(a: View, re: number, im: number, divide: boolean): void {
  const { data, rows, rowStride, complex } = a;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0, p = a.at(0, j); i < rows; i++, p += rowStride) {
      const x = data[p];
      if (im === 0) {
        data[p] = divide ? x / re : x * re;
        if (complex) data[p + 1] = divide ? data[p + 1] / re : data[p + 1] * re;
      } else {
        const y = data[p + 1];
        const result = divide ? quotient(x, y, re, im) : { re: x * re - y * im, im: x * im + y * re };
        data[p] = result.re;
        data[p + 1] = result.im;
      }
    }
  }
}

/** Exchanges `length` elements from slot p of `x` on with those from slot q of `y` on. */
function swap(x: View, p: number, dp: number, y: View, q: number, dq: number, length: number): void {
  const [first, second] = [x.data, y.data];
  for (let part = 0; part < (x.complex ? 2 : 1); part++) {
    for (let t = 0, i = p + part, j = q + part; t < length; t++, i += dp, j += dq) {
      const held = first[i];
      first[i] = second[j];
      second[j] = held;
    }
  }
}

export const loops = { addRealColumn, addComplexColumn, solveLower, largest, rescale, swap };
