// The loops of `substitute`, for the right-hand side that starts at slot `top` of B. "By rows" means rows of
// the triangle that is solved with: each unknown is a sum over those already found, the nearest one last.
import type { Transpose } from "../entries/entries.ts";
import type { Columns } from "../storage/columns.ts";
import { quotient } from "../storage/scalar.ts";
import type { View } from "../storage/view.ts";

function realByRows(
  t: Columns,
  b: View,
  top: number,
  upper: boolean,
  unit: boolean,
  transpose: Transpose,
): void {
  const { data, origin, stride, curve } = t;
  const { data: x, rows: n } = b;
  const width = upper ? t.above : t.below;
  const direction = upper === (transpose !== false) ? 1 : -1;
  const dp = transpose ? direction : direction * stride;
  const dq = direction * b.rowStride;
  let j = direction > 0 ? 0 : n - 1;
  let at = top + j * b.rowStride;
  // The last unknown stays in a register: in a narrow band, the wait for it is the whole cost.
  let last = 0;
  for (let found = 0; found < n; found++, j += direction, at += dq) {
    const diagonal = curve === 0 ? origin + j * (stride + 1) : t.at(j, j);
    let terms = Math.min(found, width);
    let p = diagonal - terms * dp;
    let q = at - terms * dq;
    let sum = x[at];
    for (; terms > 4; terms -= 4, p += 4 * dp, q += 4 * dq) {
      const near = data[p + 2 * dp] * x[q + 2 * dq] + data[p + 3 * dp] * x[q + 3 * dq];
      sum -= data[p] * x[q] + data[p + dp] * x[q + dq] + near;
    }
    for (; terms > 1; terms--, p += dp, q += dq) sum -= data[p] * x[q];
    if (terms > 0) sum -= data[p] * last;
    last = unit ? sum : sum / data[diagonal];
    x[at] = last;
  }
}

/** Finds two unknowns, and then takes both of their columns from the rest of x in one pass. The width is 1 or more. */
function realByColumns(t: Columns, b: View, top: number, upper: boolean, unit: boolean): void {
  const { data } = t;
  const { data: x, rows: n } = b;
  const width = upper ? t.above : t.below;
  const dp = upper ? -1 : 1;
  const dq = dp * b.rowStride;
  for (let left = n - 1, j = upper ? left : 0; left >= 0; left -= 2, j += 2 * dp) {
    let p = t.at(j, j);
    let q = top + j * b.rowStride;
    const first = unit ? x[q] : x[q] / data[p];
    x[q] = first;
    if (left === 0) return;
    let r = t.at(j + dp, j + dp);
    p += dp;
    q += dq;
    const rest = x[q] - data[p] * first;
    const second = unit ? rest : rest / data[r];
    x[q] = second;
    if (first === 0 && second === 0) continue;
    for (let terms = Math.min(left, width) - 1; terms > 0; terms--) {
      p += dp;
      r += dp;
      q += dq;
      x[q] = x[q] - data[p] * first - data[r] * second;
    }
    if (left > width) x[q + dq] -= data[r + dp] * second;
  }
}

/** Stores (re + i·im) ÷ (c + i·d) at slot `at` of B. */
function storeQuotient({ data }: View, at: number, re: number, im: number, c: number, d: number): void {
  if (d === 0) {
    data[at] = re / c;
    data[at + 1] = im / c;
    return;
  }
  const result = quotient(re, im, c, d);
  data[at] = result.re;
  data[at + 1] = result.im;
}

function complexByRows(
  t: Columns,
  b: View,
  top: number,
  upper: boolean,
  unit: boolean,
  transpose: Transpose,
): void {
  const { data } = t;
  const { data: x, rows: n } = b;
  const width = upper ? t.above : t.below;
  const sign = transpose === "conjugate" ? -1 : 1;
  const direction = upper === (transpose !== false) ? 1 : -1;
  const dp = 2 * direction * (transpose ? 1 : t.stride);
  const dq = direction * b.rowStride;
  for (let found = 0, j = direction > 0 ? 0 : n - 1; found < n; found++, j += direction) {
    const diagonal = t.at(j, j);
    const at = top + j * b.rowStride;
    let terms = Math.min(found, width);
    let re = x[at];
    let im = x[at + 1];
    for (let p = diagonal - terms * dp, q = at - terms * dq; terms > 0; terms--, p += dp, q += dq) {
      const u = data[p];
      const v = sign * data[p + 1];
      re -= u * x[q] - v * x[q + 1];
      im -= u * x[q + 1] + v * x[q];
    }
    storeQuotient(b, at, re, im, unit ? 1 : data[diagonal], unit ? 0 : sign * data[diagonal + 1]);
  }
}

function complexByColumns(t: Columns, b: View, top: number, upper: boolean, unit: boolean): void {
  const { data } = t;
  const { data: x, rows: n } = b;
  const width = upper ? t.above : t.below;
  const direction = upper ? -1 : 1;
  const dq = direction * b.rowStride;
  for (let left = n - 1, j = upper ? left : 0; left >= 0; left--, j += direction) {
    let p = t.at(j, j);
    let q = top + j * b.rowStride;
    if (!unit) storeQuotient(b, q, x[q], x[q + 1], data[p], data[p + 1]);
    const re = x[q];
    const im = x[q + 1];
    if (re === 0 && im === 0) continue;
    for (let terms = Math.min(left, width); terms > 0; terms--) {
      p += 2 * direction;
      q += dq;
      const u = data[p];
      const v = data[p + 1];
      x[q] -= u * re - v * im;
      x[q + 1] -= u * im + v * re;
    }
  }
}

export const substitutions = { realByRows, realByColumns, complexByRows, complexByColumns };
