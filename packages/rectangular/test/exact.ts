// The exact shortest least-squares solution for doubles, from the normal equations in integers.
import { oracle } from "@linsys/testing";

const bits = new DataView(new ArrayBuffer(8));

/** A double as integer · 2^exponent, with an odd integer. */
function split(value: number): [integer: bigint, exponent: number] {
  if (value === 0) return [0n, Number.POSITIVE_INFINITY];
  bits.setFloat64(0, Math.abs(value));
  const biased = bits.getUint16(0) >> 4;
  let integer = BigInt.asUintN(52, bits.getBigUint64(0)) + (biased > 0 ? 1n << 52n : 0n);
  let exponent = Math.max(biased, 1) - 1075;
  for (; (integer & 1n) === 0n; exponent++) integer >>= 1n;
  return [value < 0 ? -integer : integer, exponent];
}

/** A function that turns these numbers into integers by one power of two, and the exponent that it takes out. */
function inIntegers(values: number[]): [(value: number) => bigint, number] {
  const least = values.reduce((low, value) => Math.min(low, split(value)[1]), 1024);
  return [(value) => (value === 0 ? 0n : split(value)[0] << BigInt(split(value)[1] - least)), least];
}

const dot = (x: bigint[], y: bigint[]): bigint => x.reduce((sum, value, i) => sum + value * y[i], 0n);

/** One solution of a consistent positive semidefinite system, over a common denominator, and the rank (Bareiss). */
function eliminate(matrix: bigint[][], side: bigint[]): { x: bigint[]; denominator: bigint; rank: number } {
  const rows = matrix.map((row, i) => [...row, side[i]]);
  const n = rows.length;
  const pivots: number[] = [];
  let denominator = 1n;
  for (let k = 0; k < n; k++) {
    if (rows[k][k] === 0n) continue;
    for (const row of rows.slice(k + 1))
      for (let j = k + 1; j <= n; j++) row[j] = (row[j] * rows[k][k] - row[k] * rows[k][j]) / denominator;
    denominator = rows[k][k];
    pivots.unshift(k);
  }
  const x = rows.map(() => 0n);
  for (const k of pivots) x[k] = (denominator * rows[k][n] - dot(x, rows[k])) / rows[k][k];
  return { x, denominator, rank: pivots.length };
}

function toNumber(numerator: bigint, denominator: bigint, exponent = 0): number {
  const shift = 4 * (24 - numerator.toString(16).length + denominator.toString(16).length);
  const half = Math.trunc((exponent - shift) / 2);
  const quotient = Number((numerator << BigInt(shift)) / denominator);
  return quotient && quotient * 2 ** half * 2 ** (exponent - shift - half);
}

export interface Exact {
  x: oracle.Z[];
  rank: number;
  /** max|computed − x| ÷ max|x|, with the difference taken exactly. */
  error(computed: oracle.Readable): number;
}

export function exactFit(
  matrix: oracle.Readable,
  side: oracle.Readable,
  { weights, damping = 0 }: { weights?: number[] | undefined; damping?: number | undefined } = {},
): Exact {
  const [given, sides] = [oracle.rowsOf(matrix), oracle.rowsOf(side).flat()];
  const width = [...given.flat(), ...sides].some(({ im }) => im !== 0) ? 2 : 1;
  const parts = ({ re, im }: oracle.Z): number[] => [re, im].slice(0, width);
  // A complex entry becomes a real 2×2 block, and the damping further rows.
  const a = given.flatMap((row) =>
    [row.flatMap(({ re, im }) => parts({ re, im: -im })), row.flatMap(({ re, im }) => [im, re])].slice(
      0,
      width,
    ),
  );
  const b = sides.flatMap(parts);
  const w = b.map((_, i) => weights?.[Math.floor(i / width)] ?? 1);
  for (let j = 0; damping && j < a[0].length; j++) {
    a.push(a[0].map((_, k) => (k === j ? damping : 0)));
    b.push(0);
    w.push(1);
  }
  const [[entry, aShift], [known, bShift], [weight]] = [a.flat(), b, w].map(inIntegers);
  const columns = a[0].map((_, j) => a.map((row) => entry(row[j])));
  const weighted = columns.map((column) => column.map((value, i) => value * weight(w[i])));
  const normal = weighted.map((left) => columns.map((right) => dot(left, right)));
  const right = weighted.map((left) => dot(left, b.map(known)));
  let { x, denominator, rank } = eliminate(normal, right);
  if (rank < x.length) {
    // The shortest solution is N y, for any y with N² y = Aᴴ W b.
    const y = eliminate(
      normal.map((row) => normal.map((column) => dot(row, column))),
      right,
    );
    [x, denominator] = [normal.map((row) => dot(row, y.x)), y.denominator];
  }
  const exponent = bShift - aShift;
  const less = (p: number, value: number): number => {
    const [integer, own] = value === 0 ? [0n, exponent] : split(value);
    const low = Math.min(own, exponent);
    const difference = (x[p] << BigInt(exponent - low)) - ((integer * denominator) << BigInt(own - low));
    return toNumber(difference, denominator, low);
  };
  const differences = (values: oracle.Z[]): oracle.Z[] =>
    values.map(({ re, im }, j) => ({ re: less(j * width, re), im: width > 1 ? less(2 * j + 1, im) : -im }));
  const rounded = differences(given[0].map(() => oracle.z(0)));
  return {
    x: rounded,
    rank: rank / width,
    error(computed) {
      const distance = oracle.normMax([differences(oracle.rowsOf(computed).flat())]);
      return distance && distance / oracle.normMax([rounded]);
    },
  };
}
