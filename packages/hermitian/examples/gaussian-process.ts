// Gaussian-process regression: one Cholesky factor gives the mean, the variance and the evidence.
import { cholesky } from "@linsys/hermitian";

export interface Posterior {
  /** log p(values), by which kernels are compared. */
  logEvidence: number;
  predict(at: number): { mean: number; variance: number };
}

const dot = (x: number[], y: number[]): number => x.reduce((sum, value, i) => sum + value * y[i], 0);

/** Conditions a process of mean zero on values seen at some points, with noise of the given variance. */
export function regress(
  kernel: (s: number, t: number) => number,
  points: number[],
  values: number[],
  noise: number,
): Posterior {
  const f = cholesky(points.map((s, i) => points.map((t, j) => kernel(s, t) + (i === j ? noise : 0))));
  const weights = f.solve(values);
  return {
    logEvidence: -(dot(values, weights) + f.det().logAbs + points.length * Math.log(2 * Math.PI)) / 2,
    predict(at) {
      const covariances = points.map((t) => kernel(at, t));
      const explained = f.solveLower(covariances);
      return { mean: dot(covariances, weights), variance: kernel(at, at) - dot(explained, explained) };
    },
  };
}
