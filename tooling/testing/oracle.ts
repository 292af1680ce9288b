// Textbook complex arithmetic on arrays of rows, in double precision. It shares no code with the packages.

export interface Z {
  re: number;
  im: number;
}
export type Rows = Z[][];
/** Anything that `rowsOf` can read: plain rows, a flat vector, a public matrix or vector, or an internal view. */
export type Readable =
  | ArrayLike<number | Z>
  | readonly ArrayLike<number | Z>[]
  | { toArray(): (number | Z)[] | (number | Z)[][] }
  | { rows: number; cols: number; re(i: number, j: number): number; im(i: number, j: number): number };

export const z = (value: number | Z): Z => (typeof value === "number" ? { re: value, im: 0 } : value);
export const plus = (x: Z, y: Z): Z => ({ re: x.re + y.re, im: x.im + y.im });
export const minus = (x: Z, y: Z): Z => ({ re: x.re - y.re, im: x.im - y.im });
export const times = (x: Z, y: Z): Z => ({ re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re });
export const conj = (x: Z): Z => ({ re: x.re, im: 0 - x.im });
export const abs = (x: Z): number => (x.im === 0 ? Math.abs(x.re) : Math.hypot(x.re, x.im));

export function over(x: Z, y: Z): Z {
  const size = abs(y);
  const { re, im } = times(x, { re: y.re / size, im: -y.im / size });
  return { re: re / size, im: im / size };
}

export function build(rows: number, cols: number, entry: (i: number, j: number) => number | Z): Rows {
  const a: Rows = [];
  for (let i = 0; i < rows; i++) {
    const row: Z[] = [];
    for (let j = 0; j < cols; j++) row.push(z(entry(i, j)));
    a.push(row);
  }
  return a;
}

/** Complex rows; a vector becomes one column. */
export function rowsOf(a: Readable): Rows {
  if ("toArray" in a) return rowsOf(a.toArray());
  if ("rows" in a) return build(a.rows, a.cols, (i, j) => ({ re: a.re(i, j), im: a.im(i, j) }));
  return Array.from(a as ArrayLike<number | Z | ArrayLike<number | Z>>, (row) =>
    typeof row === "object" && "length" in row ? Array.from(row, z) : [z(row)],
  );
}

const colsOf = (a: Rows): number => a[0]?.length ?? 0;

export const identity = (n: number): Rows => build(n, n, (i, j) => +(i === j));
export const mapEntries = (a: Rows, entry: (value: Z, i: number, j: number) => number | Z): Rows =>
  build(a.length, colsOf(a), (i, j) => entry(a[i][j], i, j));
export const magnitudes = (a: Rows): Rows => mapEntries(a, abs);
export const subtract = (a: Rows, b: Rows): Rows => mapEntries(a, (value, i, j) => minus(value, b[i][j]));

/** A, Aᵀ or Aᴴ. */
export function op(a: Rows, transpose: boolean | "conjugate" = true): Rows {
  return transpose ? build(colsOf(a), a.length, (i, j) => (transpose === true ? a[j][i] : conj(a[j][i]))) : a;
}

/** The tests spend more time here than anywhere else, so B goes into typed arrays and the zeros of A are passed over. */
export function product(a: Rows, b: Rows): Rows {
  const [depth, cols] = [b.length, colsOf(b)];
  const parts = b.map((row) => {
    const pairs = new Float64Array(2 * cols);
    for (let j = 0; j < cols; j++) {
      pairs[2 * j] = row[j].re;
      pairs[2 * j + 1] = row[j].im;
    }
    // Zero times NaN or infinity must still show.
    return { pairs, finite: pairs.every(Number.isFinite) };
  });
  return a.map((row) => {
    const sums = new Float64Array(2 * cols);
    for (let k = 0; k < depth; k++) {
      const { re, im } = row[k];
      if (re !== 0 || im !== 0 || !parts[k].finite) addMultiple(sums, re, im, parts[k].pairs);
    }
    return build(1, cols, (_, j) => ({ re: sums[2 * j], im: sums[2 * j + 1] }))[0];
  });
}

function addMultiple(sums: Float64Array, re: number, im: number, pairs: Float64Array): void {
  for (let j = 0; j < sums.length; j += 2) {
    sums[j] += re * pairs[j] - im * pairs[j + 1];
    sums[j + 1] += re * pairs[j + 1] + im * pairs[j];
  }
}

const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

export const normInf = (a: Rows): number =>
  largest(a.map((row) => row.reduce((sum, value) => sum + abs(value), 0)));
export const norm1 = (a: Rows): number => normInf(op(a));
export const normMax = (a: Rows): number => largest(a.map((row) => largest(row.map(abs))));

/** X = A⁻¹B and det A, by Gauss-Jordan elimination with partial pivoting. */
export function eliminate(a: Rows, b: Rows): { x: Rows; sign: Z; logAbs: number } {
  const n = a.length;
  const rows = a.map((row, i) => [...row, ...b[i]].map((value) => ({ ...value })));
  let [sign, logAbs] = [z(1), 0];
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (abs(rows[i][k]) > abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivot = rows[k][k];
    sign = times(sign, over(pivot, z(best === k ? abs(pivot) : -abs(pivot))));
    logAbs += Math.log(abs(pivot));
    rows[k] = rows[k].map((value) => over(value, pivot));
    for (const row of rows) {
      const { re, im } = row[k];
      if (row === rows[k] || (re === 0 && im === 0)) continue;
      for (let j = k; j < row.length; j++) {
        row[j].re -= re * rows[k][j].re - im * rows[k][j].im;
        row[j].im -= re * rows[k][j].im + im * rows[k][j].re;
      }
    }
  }
  return { x: rows.map((row) => row.slice(n)), sign, logAbs };
}

export const inverse = (a: Rows): Rows => eliminate(a, identity(a.length)).x;

/** The halves of a double, whose products are exact (Dekker 1971). */
function halves(value: number): [number, number] {
  const spread = 134217729 * value;
  const high = spread - (spread - value);
  return [high, value - high];
}

/** Σ p·q over the pairs, from exact products and with the rounding of each sum carried along (Neumaier 1974). */
function accurateSum(pairs: [number, number][]): number {
  let [sum, lost] = [0, 0];
  for (const [p, q] of pairs) {
    for (const term of p === 0 ? [] : halves(p).flatMap((part) => halves(q).map((other) => part * other))) {
      const next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
      sum = next;
    }
  }
  return sum + lost;
}

/** A X − B, right to the last digits unless it cancels by more than 10¹⁶. */
export function accurateResidual(a: Rows, x: Rows, b: Rows): Rows {
  return mapEntries(b, (side, i, j) => {
    const part = (first: number, terms: (p: Z, q: Z) => [number, number][]): number =>
      accurateSum([[first, -1], ...a[i].flatMap((entry, k) => terms(entry, x[k][j]))]);
    return {
      re: part(side.re, (p, q) => [
        [p.re, q.re],
        [-p.im, q.im],
      ]),
      im: part(side.im, (p, q) => [
        [p.re, q.im],
        [p.im, q.re],
      ]),
    };
  });
}
