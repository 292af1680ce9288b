// The element loops of the plain kernels, on vectors that start at a slot and follow their view's row stride.
// Every operation is rounded to the precision of the arrays, as it is in WASM and in the addon.
import type { View } from "../../storage/view.ts";

const exact = (x: number): number => x;

/** y −= a·(re + i·im), by the real part of the multiplier and then by its imaginary part. */
function subtractMultiple(
  y: View,
  q: number,
  a: View,
  p: number,
  length: number,
  re: number,
  im: number,
): void {
  const round = y.single ? Math.fround : exact;
  const { data: target, rowStride: dq } = y;
  const { data, rowStride: dp } = a;
  if (!y.complex) {
    for (; length > 0; length--, p = (p + dp) | 0, q = (q + dq) | 0) target[q] -= round(data[p] * re);
    return;
  }
  const sign = a.conjugate ? -1 : 1;
  for (; length > 0; length--, p = (p + dp) | 0, q = (q + dq) | 0) {
    const u = data[p];
    const v = sign * data[p + 1];
    target[q] = round(target[q] - round(u * re)) + round(v * im);
    target[q + 1] = round(target[q + 1] - round(v * re)) - round(u * im);
  }
}

const lanes = /* @__PURE__ */ new Float64Array(32);

/**
 * y[at] −= Σ aᵢxᵢ over contiguous vectors. Whole groups of 64 bytes are summed lane by lane, and the lanes are folded
 * in halves. What is left over follows in order.
 */
function subtractDot(
  { data: y }: View,
  at: number,
  x: View,
  q: number,
  a: View,
  p: number,
  length: number,
): void {
  const round = x.single ? Math.fround : exact;
  const { data: known, complex } = x;
  const { data } = a;
  const slots = complex ? 2 * length : length;
  const group = x.single ? 16 : 8;
  const whole = slots & -group;
  // The sums of a·x, and 16 places on those of a·flip(x).
  for (let lane = 0; lane < (whole > 0 ? group : 2); lane += 2) {
    let [even, odd, evenCrossed, oddCrossed] = [0, 0, 0, 0];
    for (let t = lane; t < whole; t += group) {
      even = round(even + round(data[p + t] * known[q + t]));
      odd = round(odd + round(data[p + t + 1] * known[q + t + 1]));
      if (!complex) continue;
      evenCrossed = round(evenCrossed + round(data[p + t] * known[q + t + 1]));
      oddCrossed = round(oddCrossed + round(data[p + t + 1] * known[q + t]));
    }
    lanes[lane] = even;
    lanes[lane + 1] = odd;
    lanes[lane + 16] = evenCrossed;
    lanes[lane + 17] = oddCrossed;
  }
  for (let half = whole > 0 ? group >> 1 : 0; half > 1; half >>= 1) {
    for (let lane = 0; lane < half; lane++) {
      lanes[lane] = round(lanes[lane] + lanes[lane + half]);
      if (complex) lanes[lane + 16] = round(lanes[lane + 16] + lanes[lane + half + 16]);
    }
  }
  if (!complex) {
    let sum = round(lanes[0] + lanes[1]);
    for (let t = whole; t < slots; t++) sum = round(sum + round(data[p + t] * known[q + t]));
    y[at] -= sum;
    return;
  }
  for (let t = whole; t < slots; t++) {
    const part = t & 1;
    lanes[part] = round(lanes[part] + round(data[p + t] * known[q + t]));
    lanes[part + 16] = round(lanes[part + 16] + round(data[p + t] * known[q + (t ^ 1)]));
  }
  const sign = a.conjugate ? -1 : 1;
  y[at] -= round(lanes[0] - sign * lanes[1]);
  y[at + 1] -= round(lanes[16] + sign * lanes[17]);
}

const sums = /* @__PURE__ */ new Float64Array(8);

/**
 * The tile of C += alpha·A B at (i, j), over the entries with low ≤ i − j ≤ high and `depth` terms from t on. It is
 * 4×2 real numbers, or 2×1 complex ones: each of the four products of their parts has a sum of its own.
 */
function addTile(
  { c, a, b, low, high }: { c: View; a: View; b: View; low: number; high: number },
  i: number,
  j: number,
  t: number,
  depth: number,
  alpha: number,
): void {
  const round = c.single ? Math.fround : exact;
  const { complex, data: target } = c;
  const { data: left, rowStride: down, colStride: dp } = a;
  const { data: right, rowStride: dq } = b;
  // Past the last row or column, the last is summed again and not used.
  const rows = c.rows - i - 1;
  const p1 = complex ? 1 : Math.min(1, rows) * down;
  const p2 = Math.min(complex ? 1 : 2, rows) * down;
  const p3 = complex ? p2 + 1 : Math.min(3, rows) * down;
  const q1 = complex ? 1 : Math.min(1, c.cols - j - 1) * b.colStride;
  let [s0, s1, s2, s3, s4, s5, s6, s7] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let p = a.at(i, t) | 0, q = b.at(t, j) | 0; depth > 0; depth--, p = (p + dp) | 0, q = (q + dq) | 0) {
    const x = right[q];
    const y = right[(q + q1) | 0];
    let entry = left[p];
    s0 = round(s0 + round(entry * x));
    s4 = round(s4 + round(entry * y));
    entry = left[(p + p1) | 0];
    s1 = round(s1 + round(entry * x));
    s5 = round(s5 + round(entry * y));
    entry = left[(p + p2) | 0];
    s2 = round(s2 + round(entry * x));
    s6 = round(s6 + round(entry * y));
    entry = left[(p + p3) | 0];
    s3 = round(s3 + round(entry * x));
    s7 = round(s7 + round(entry * y));
  }
  sums[0] = s0;
  sums[1] = s1;
  sums[2] = s2;
  sums[3] = s3;
  sums[4] = s4;
  sums[5] = s5;
  sums[6] = s6;
  sums[7] = s7;
  const aSign = a.conjugate ? -1 : 1;
  const bSign = b.conjugate ? -1 : 1;
  for (let k = 0; k < (complex ? 4 : 8); k += complex ? 2 : 1) {
    const row = i + (complex ? k >> 1 : k & 3);
    const col = j + (k >> 2);
    if (row >= c.rows || col >= c.cols || row - col < low || row - col > high) continue;
    const q = c.at(row, col);
    target[q] += round(alpha * (complex ? round(sums[k] - aSign * bSign * sums[k + 5]) : sums[k]));
    if (complex) target[q + 1] += round(alpha * round(aSign * sums[k + 1] + bSign * sums[k + 4]));
  }
}

/** The index of the first largest |re| + |im|, of `length` elements that lie `step` apart; 0 if none is above zero. */
function largest({ data, complex, single }: View, p: number, step: number, length: number): number {
  const round = single ? Math.fround : exact;
  let most = 0;
  let best = 0;
  for (let i = 0; i < length; i++, p += step) {
    const size = complex ? round(Math.abs(data[p]) + Math.abs(data[p + 1])) : Math.abs(data[p]);
    if (size > most) {
      most = size;
      best = i;
    }
  }
  return best;
}

/** x ← (re + i·im) x, or x ÷ (re + i·im) by Smith's method, which never squares the divisor. */
function rescale(x: View, at: number, length: number, re: number, im: number, divide: boolean): void {
  const round = x.single ? Math.fround : exact;
  const { data, rowStride, complex } = x;
  let p = round(re);
  let q = round(im);
  if (q === 0 || !complex) {
    for (; length > 0; length--, at += rowStride) {
      data[at] = divide ? data[at] / p : data[at] * p;
      if (complex) data[at + 1] = divide ? data[at + 1] / p : data[at + 1] * p;
    }
    return;
  }
  let divisor = 1;
  if (divide) {
    const [c, d] = [p, q];
    // Near the end of the range, the sums would overflow unless both sides are halved.
    const weight = Math.abs(c) + Math.abs(d) > (x.single ? 5e37 : 2e307) ? 0.5 : 1;
    const wide = Math.abs(c) >= Math.abs(d);
    p = wide ? weight : round(round(c / d) * weight);
    q = -(wide ? round(round(d / c) * weight) : weight);
    divisor = round(round(c * p) - round(d * q));
  }
  for (; length > 0; length--, at += rowStride) {
    const u = data[at];
    const v = data[at + 1];
    data[at] = round(round(u * p) - round(v * q)) / divisor;
    data[at + 1] = round(round(v * p) + round(u * q)) / divisor;
  }
}

/** Exchanges `length` elements from slot p of `x` on with those from slot q of `y` on. */
function swap(x: View, p: number, dp: number, y: View, q: number, dq: number, length: number): void {
  const { data: first } = x;
  const { data: second } = y;
  for (let part = 0; part < (x.complex ? 2 : 1); part++) {
    for (let t = 0, i = p + part, j = q + part; t < length; t++, i += dp, j += dq) {
      const held = first[i];
      first[i] = second[j];
      second[j] = held;
    }
  }
}

/** Copies them instead, with the imaginary parts times `sign`. */
function copy(
  y: View,
  q: number,
  dq: number,
  x: View,
  p: number,
  dp: number,
  length: number,
  sign: number,
): void {
  const { data: to, complex } = y;
  const { data: from } = x;
  for (; length > 0; length--, p += dp, q += dq) {
    to[q] = from[p];
    if (complex) to[q + 1] = sign * from[p + 1];
  }
}

export const loops = { subtractMultiple, subtractDot, addTile, largest, rescale, swap, copy };
