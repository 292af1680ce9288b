// The short steps of an elimination in a front.
import type { FloatArray } from "@linsys/core/internal";
import { type Front, Update } from "./types.ts";

/** data[y…] −= data[x…] · (re + i·im), over `slots` slots. */
function subtractComplex(
  data: FloatArray,
  y: number,
  x: number,
  slots: number,
  re: number,
  im: number,
): void {
  for (const end = y + slots; y < end; y += 2, x += 2) {
    const u = data[x];
    const v = data[x + 1];
    data[y] -= u * re - v * im;
    data[y + 1] -= u * im + v * re;
  }
}

/** As `updateColumns`. */
function subtractProducts(
  front: Front,
  kind: Update,
  first: number,
  last: number,
  from: number,
  to: number,
): void {
  const { data, offset, stride, size, width } = front;
  const definite = kind === Update.Definite;
  const step = definite ? stride : width;
  for (let j = from; j < to; j++) {
    const top = kind === Update.General ? last : j;
    const start = offset + top * width + j * stride;
    const slots = (size - top) * width;
    let x = offset + top * width + first * stride;
    let factor = definite ? x : offset + first * width + j * stride;
    let left = last - first;
    if (front.complex) {
      for (; left > 0; left--, x += stride, factor += step)
        subtractComplex(data, start, x, slots, data[factor], definite ? -data[factor + 1] : data[factor + 1]);
      continue;
    }
    for (; left > 1; left -= 2, x += 2 * stride, factor += 2 * step) {
      const u = data[factor];
      const v = data[factor + step];
      for (let i = 0, y = x + stride; i < slots; i++) data[start + i] -= data[x + i] * u + data[y + i] * v;
    }
    if (left === 0) continue;
    const u = data[factor];
    for (let i = 0; i < slots; i++) data[start + i] -= data[x + i] * u;
  }
}

/** As `solveRows`. */
function solveUnit(front: Front, first: number, last: number, from: number, to: number): void {
  const { data, offset, stride, width } = front;
  for (let t = first; t + 1 < last; t++) {
    const x = offset + (t + 1) * width + t * stride;
    const slots = (last - t - 1) * width;
    for (let j = from, y = x + (from - t) * stride; j < to; j++, y += stride) {
      const known = data[y - width];
      if (front.complex) subtractComplex(data, y, x, slots, known, data[y - 1]);
      else for (let i = 0; i < slots; i++) data[y + i] -= data[x + i] * known;
    }
  }
}

/** Divides the `count` slots after data[at] by it. */
function divideAfter(data: FloatArray, at: number, count: number): void {
  const pivot = data[at];
  for (let p = at + 1; p <= at + count; p++) data[p] /= pivot;
}

/** The slot of the first largest |re| + |im| among `count` > 0 elements that are `step` slots apart. */
function largest({ data, complex }: Front, start: number, step: number, count: number): number {
  let best = start;
  let most = 0;
  for (let p = start, end = start + count * step; p < end; p += step) {
    const size = complex ? Math.abs(data[p]) + Math.abs(data[p + 1]) : Math.abs(data[p]);
    if (size > most) {
      most = size;
      best = p;
    }
  }
  return best;
}

/** |re| + |im|. */
function sizeAt({ data, complex }: Front, at: number): number {
  return complex ? Math.abs(data[at]) + Math.abs(data[at + 1]) : Math.abs(data[at]);
}

/** The largest |re| + |im| itself, or 0 if there are no elements. */
function largestSize(front: Front, start: number, step: number, count: number): number {
  return count > 0 ? sizeAt(front, largest(front, start, step, count)) : 0;
}

/** Exchanges two runs of elements, and multiplies their imaginary parts by `sign`. */
function exchange(
  { data, complex }: Front,
  x: number,
  xStep: number,
  y: number,
  yStep: number,
  count: number,
  sign = 1,
): void {
  for (; count > 0; count--, x += xStep, y += yStep) {
    const re = data[x];
    data[x] = data[y];
    data[y] = re;
    if (!complex) continue;
    const im = data[x + 1];
    data[x + 1] = sign * data[y + 1];
    data[y + 1] = sign * im;
  }
}

/** Copies column j, from row `from` on, to row j, and multiplies the imaginary parts by `sign`. */
function mirrorColumn(front: Front, j: number, from: number, sign: number): void {
  const { data, complex, offset, stride, width, size } = front;
  let to = offset + j * width + from * stride;
  for (let p = offset + from * width + j * stride, i = from; i < size; i++, p += width, to += stride) {
    data[to] = data[p];
    if (complex) data[to + 1] = sign * data[p + 1];
  }
}

export const loops = {
  subtractProducts,
  solveUnit,
  divideAfter,
  largest,
  sizeAt,
  largestSize,
  exchange,
  mirrorColumn,
};
