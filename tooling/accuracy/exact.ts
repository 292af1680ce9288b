// Exact solutions of systems of doubles, by fraction-free elimination (Bareiss) on BigInt.
import type { Rows, Z } from "../testing/oracle.ts";

/** A double as integer · 2^exponent. */
function split(value: number): [integer: bigint, exponent: number] {
  if (value === 0) return [0n, Number.POSITIVE_INFINITY];
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0];
  const biased = Number(bits >> 52n);
  let [integer, exponent] = [
    (bits & (2n ** 52n - 1n)) + (biased > 0 ? 2n ** 52n : 0n),
    Math.max(biased, 1) - 1075,
  ];
  for (; integer % 2n === 0n; exponent++) integer /= 2n;
  return [value < 0 ? -integer : integer, exponent];
}

const bitLength = (value: bigint): number => value.toString(16).length * 4;

/** numerator ÷ denominator · 2^exponent, as a double within an ulp. */
function toNumber(numerator: bigint, denominator: bigint, exponent: number): number {
  const shift = 80 - bitLength(numerator) + bitLength(denominator);
  const quotient =
    shift > 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  const half = Math.trunc((exponent - shift) / 2);
  return quotient === 0n ? 0 : Number(quotient) * 2 ** half * 2 ** (exponent - shift - half);
}

/** The exact x, to compare computed ones with. */
export interface ExactSolution {
  /** x, rounded. */
  x: Z[];
  /** max|computed − x|, with the difference taken exactly. */
  distance(computed: Z[]): number;
}

/** Integer rows of [A | b], and the power of two that was taken out of each column. */
function toIntegers(system: number[][]): [bigint[][], number[]] {
  const parts = system.map((row) => row.map(split));
  const least = (exponents: number[]): number =>
    Number.isFinite(Math.min(...exponents)) ? Math.min(...exponents) : 0;
  const rowShifts = parts.map((row) => least(row.map(([, exponent]) => exponent)));
  const shifts = parts[0].map((_, j) => least(parts.map((row, i) => row[j][1] - rowShifts[i])));
  const rows = parts.map((row, i) =>
    row.map(([integer, exponent], j) => integer && integer << BigInt(exponent - rowShifts[i] - shifts[j])),
  );
  return [rows, shifts];
}

/** Solves A x = b for n ≥ 1, or returns `undefined` if A is exactly singular. A complex system is solved as a real one. */
export function solveExactly(a: Rows, b: Z[]): ExactSolution | undefined {
  const complex = [...a.flat(), ...b].some(({ im }) => im !== 0);
  const real = a.flatMap((row, i) =>
    complex
      ? [
          [...row.flatMap(({ re, im }) => [re, -im]), b[i].re],
          [...row.flatMap(({ re, im }) => [im, re]), b[i].im],
        ]
      : [[...row.map(({ re }) => re), b[i].re]],
  );
  const [rows, shifts] = toIntegers(real);
  const n = rows.length;
  let det = 1n;
  for (let k = 0; k < n; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (pivot < 0) return undefined;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (let i = k + 1; i < n; i++)
      for (let j = k + 1; j <= n; j++) rows[i][j] = (rows[i][j] * rows[k][k] - rows[i][k] * rows[k][j]) / det;
    det = rows[k][k];
  }
  // By Cramer's rule, det · x is a vector of integers.
  const scaled: bigint[] = [];
  for (let i = n - 1; i >= 0; i--) {
    let sum = det * rows[i][n];
    for (let j = i + 1; j < n; j++) sum -= rows[i][j] * scaled[j];
    scaled[i] = sum / rows[i][i];
  }
  const less = (p: number, value: number): number => {
    if (p >= n) return -value;
    const own = shifts[n] - shifts[p];
    const [integer, exponent] = value === 0 ? [0n, own] : split(value);
    const low = Math.min(own, exponent);
    return toNumber((scaled[p] << BigInt(own - low)) - ((integer * det) << BigInt(exponent - low)), det, low);
  };
  const differences = (computed: Z[]): Z[] =>
    computed.map(({ re, im }, i) =>
      complex ? { re: less(2 * i, re), im: less(2 * i + 1, im) } : { re: less(i, re), im: -im },
    );
  return {
    x: differences(b.map(() => ({ re: 0, im: 0 }))),
    distance: (computed) => Math.max(...differences(computed).map(({ re, im }) => Math.hypot(re, im))),
  };
}
