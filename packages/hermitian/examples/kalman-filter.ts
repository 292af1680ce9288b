// The measurement step of a Kalman filter. H P Hᵀ + R is symmetric only up to rounding, which `solve` forgives.
import { multiply, solve } from "@linsys/hermitian";

type Rows = number[][];

/** A state and its covariance. */
export interface Estimate {
  x: number[];
  p: Rows;
}

const transpose = (a: Rows): Rows => a[0].map((_, j) => a.map((row) => row[j]));
const add = (a: Rows, b: Rows, sign = 1): Rows =>
  a.map((row, i) => row.map((value, j) => value + sign * b[i][j]));

/** Takes in a measurement z = H x + noise, where the noise has covariance R. */
export function update({ x, p }: Estimate, h: Rows, r: Rows, z: number[]): Estimate {
  const cross = multiply(p, transpose(h));
  // The gain K solves K (H P Hᵀ + R) = P Hᵀ.
  const gain = solve(add(multiply(h, cross), r), cross, { structure: "positive-definite", side: "right" });
  const surprise = multiply(h, x).map((expected, i) => z[i] - expected);
  return {
    x: multiply(gain, surprise).map((step, i) => x[i] + step),
    p: add(p, multiply(gain, transpose(cross)), -1),
  };
}
