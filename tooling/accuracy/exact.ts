// Exact answers for systems of doubles, by fraction-free elimination (Bareiss) on Gaussian integers.
import type { Rows, Z } from "../testing/oracle.ts";

type Gaussian = readonly [re: bigint, im: bigint];

const isZero = ([re, im]: Gaussian): boolean => re === 0n && im === 0n;
const conj = ([re, im]: Gaussian): Gaussian => [re, -im];
const plus = (x: Gaussian, y: Gaussian): Gaussian => [x[0] + y[0], x[1] + y[1]];
const minus = (x: Gaussian, y: Gaussian): Gaussian => [x[0] - y[0], x[1] - y[1]];
const times = ([a, b]: Gaussian, [c, d]: Gaussian): Gaussian =>
  b === 0n && d === 0n ? [a * c, 0n] : [a * c - b * d, a * d + b * c];

/** x ÷ y as a Gaussian integer over a real one. */
const fraction = (x: Gaussian, y: Gaussian): [Gaussian, bigint] =>
  y[1] === 0n ? [x, y[0]] : [times(x, conj(y)), y[0] * y[0] + y[1] * y[1]];

function divideExactly(x: Gaussian, y: Gaussian): Gaussian {
  const [[re, im], divisor] = fraction(x, y);
  return [re / divisor, im / divisor];
}

const bits = new DataView(new ArrayBuffer(8));

/** A double as integer · 2^exponent. */
function split(value: number): [integer: bigint, exponent: number] {
  if (value === 0) return [0n, Number.POSITIVE_INFINITY];
  bits.setFloat64(0, Math.abs(value));
  const biased = bits.getUint16(0) >> 4;
  const integer = BigInt.asUintN(52, bits.getBigUint64(0)) + (biased > 0 ? 1n << 52n : 0n);
  return [value < 0 ? -integer : integer, Math.max(biased, 1) - 1075];
}

/** The exponent of the last bit of either part. */
const lastBit = ({ re, im }: Z): number => Math.min(split(re)[1], split(im)[1]);

/** value ÷ 2^shift, for a shift of at most `lastBit`. */
function toInteger({ re, im }: Z, shift: number): Gaussian {
  const whole = ([integer, exponent]: [bigint, number]): bigint =>
    integer && integer << BigInt(exponent - shift);
  return [whole(split(re)), whole(split(im))];
}

const least = (exponents: number[]): number =>
  Number.isFinite(Math.min(...exponents)) ? Math.min(...exponents) : 0;
const bitLength = (value: bigint): number => value.toString(16).length * 4;

/** numerator ÷ denominator · 2^exponent, as a double within an ulp. */
function toNumber(numerator: bigint, denominator: bigint, exponent: number): number {
  const shift = 80 - bitLength(numerator) + bitLength(denominator);
  const quotient =
    shift > 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  const half = Math.trunc((exponent - shift) / 2);
  return quotient === 0n ? 0 : Number(quotient) * 2 ** half * 2 ** (exponent - shift - half);
}

/** One exact x, to compare computed ones with. */
export interface ExactSolution {
  /** x, rounded. */
  x: Z[];
  /** max|computed − x|, with the difference taken exactly. */
  distance(computed: Z[]): number;
}

export interface ExactSolutions {
  solutions: ExactSolution[];
  /** det A = sign · exp(logAbs). */
  sign: Z;
  logAbs: number;
}

/** Solves A x = b for n ≥ 1 and each of some vectors b, or returns `undefined` if A is exactly singular. */
export function solveAllExactly(a: Rows, sides: Z[][]): ExactSolutions | undefined {
  const n = a.length;
  // A power of two is taken out of each row, and then of each column, to keep the integers short.
  const system = a.map((row, i) => [...row, ...sides.map((b) => b[i])]);
  const rowShifts = a.map((row) => least(row.map(lastBit)));
  const shifts = system[0].map((_, j) => least(system.map((row, i) => lastBit(row[j]) - rowShifts[i])));
  const rows = system.map((row, i) => row.map((value, j) => toInteger(value, rowShifts[i] + shifts[j])));
  let [det, sign]: [Gaussian, number] = [[1n, 0n], 1];
  for (let k = 0; k < n; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && !isZero(row[k]));
    if (pivot < 0) return undefined;
    if (pivot !== k) [rows[k], rows[pivot], sign] = [rows[pivot], rows[k], -sign];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < row.length; j++)
        row[j] = divideExactly(minus(times(row[j], rows[k][k]), times(row[k], rows[k][j])), det);
    }
    det = rows[k][k];
  }

  const solutions = sides.map((_, side): ExactSolution => {
    // By Cramer's rule, det · x is a vector of integers.
    const scaled: Gaussian[] = [];
    for (let i = n - 1; i >= 0; i--) {
      let sum = times(det, rows[i][n + side]);
      for (let j = i + 1; j < n; j++) sum = minus(sum, times(rows[i][j], scaled[j]));
      scaled[i] = divideExactly(sum, rows[i][i]);
    }
    const fractions = scaled.map((value) => fraction(value, det));
    const less = (i: number, part: number, value: number): number => {
      const [[numerator, divisor], own] = [fractions[i], shifts[n + side] - shifts[i]];
      const [integer, exponent] = value === 0 ? [0n, own] : split(value);
      const low = Math.min(own, exponent);
      return toNumber(
        (numerator[part] << BigInt(own - low)) - ((integer * divisor) << BigInt(exponent - low)),
        divisor,
        low,
      );
    };
    return {
      x: scaled.map((_, i) => ({ re: less(i, 0, 0), im: less(i, 1, 0) })),
      distance: (computed) =>
        Math.max(...computed.map(({ re, im }, i) => Math.hypot(less(i, 0, re), less(i, 1, im)))),
    };
  });
  const length = Math.max(...det.map(bitLength));
  const [re, im] = det.map((part) => sign * toNumber(part, 1n, -length));
  const exponent = [length, ...rowShifts, ...shifts.slice(0, n)].reduce((sum, shift) => sum + shift);
  const size = Math.hypot(re, im);
  return { solutions, sign: { re: re / size, im: im / size }, logAbs: Math.log(size) + exponent * Math.LN2 };
}

export function solveExactly(a: Rows, b: Z[]): ExactSolution | undefined {
  return solveAllExactly(a, [b])?.solutions[0];
}

/** How many eigenvalues of a non-singular Hermitian matrix are negative: the changes of sign along its leading minors. */
export function countNegative(a: Rows): number {
  const shift = least(a.flat().map(lastBit));
  let rest = a.map((row) => row.map((value) => toInteger(value, shift)));
  let [minor, count]: [Gaussian, number] = [[1n, 0n], 0];
  while (rest.length > 0) {
    // A zero pivot gives way by a congruence: row 0 gains t times row j, and column 0 conj(t) times column j.
    const j = rest[0].findIndex((value) => !isZero(value));
    const t = rest[0][j];
    for (let tries = 0; isZero(rest[0][0]) && tries < 2; tries++) {
      rest[0] = rest[0].map((value, k) => plus(value, times(t, rest[j][k])));
      for (const row of rest) row[0] = plus(row[0], times(row[j], conj(t)));
    }
    const [[pivot, ...top], ...others] = rest;
    if (pivot[0] < 0n !== minor[0] < 0n) count++;
    rest = others.map(([first, ...row]) =>
      row.map((value, k) => divideExactly(minus(times(value, pivot), times(first, top[k])), minor)),
    );
    minor = pivot;
  }
  return count;
}
