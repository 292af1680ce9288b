// Curtis and Reid's scaling: the exponents ρᵢ and γⱼ that minimise Σ (log₂|aᵢⱼ| + ρᵢ + γⱼ)² over the
// non-zero entries. The scaled matrix is the same whatever units the rows and columns came in.
import {
  doubles,
  type Entries,
  eachEntry,
  exponentOf,
  powerOfTwo,
  type Scaling,
} from "@linsys/core/internal";
import { uniformScaling } from "./equilibrate.ts";

/**
 * Conjugate gradients converge fully up to about this order. Beyond it, a long band matrix keeps only a gentle
 * drift in its scales, which does no harm, and the cost stays linear in n.
 */
const MAX_STEPS = 200;
/** The iteration stops when no line's mean exponent is further than this from zero. */
const TOLERANCE = 0.01;

/** The normal equations, for ρ followed by γ: the counts on their diagonal, and their right-hand side. */
function normalEquations(a: Entries): [counts: Float64Array, sums: Float64Array] {
  const n = a.rows;
  const [counts, sums] = [doubles(2 * n), doubles(2 * n)];
  eachEntry(a, (i, j, re, im) => {
    if (re === 0 && im === 0) return;
    const exponent = exponentOf(Math.max(Math.abs(re), Math.abs(im)));
    counts[i]++;
    counts[n + j]++;
    sums[i] -= exponent;
    sums[n + j] -= exponent;
  });
  return [counts, sums];
}

function applyPattern(a: Entries, x: Float64Array, y: Float64Array): void {
  const n = a.rows;
  y.fill(0);
  a.eachRun(({ data, start, step, length, row, col, rowStep, colStep, imaginary }) => {
    for (let t = 0, p = start, i = row, j = n + col; t < length; t++, p += step, i += rowStep, j += colStep) {
      if (data[p] === 0 && (imaginary === 0 || data[p + 1] === 0)) continue;
      y[i] += x[i] + x[j];
      y[j] += x[i] + x[j];
    }
  });
}

/** The scaling, or `undefined` if a row or column is zero, which no scaling helps. */
export function unitFreeScaling(a: Entries, symmetric: boolean): Scaling | undefined {
  const n = a.rows;
  const [counts, rest] = normalEquations(a);
  if (counts.includes(0)) return undefined;
  const [exponents, direction, image] = [doubles(2 * n), doubles(2 * n), doubles(2 * n)];
  for (let step = 0, previous = 1; step < MAX_STEPS; step++) {
    let [energy, worst, curvature] = [0, 0, 0];
    for (let p = 0; p < 2 * n; p++) {
      const mean = rest[p] / counts[p];
      energy += mean * rest[p];
      worst = Math.max(worst, Math.abs(mean));
    }
    if (worst < TOLERANCE) break;
    for (let p = 0; p < 2 * n; p++) direction[p] = rest[p] / counts[p] + (energy / previous) * direction[p];
    applyPattern(a, direction, image);
    for (let p = 0; p < 2 * n; p++) curvature += direction[p] * image[p];
    for (let p = 0; p < 2 * n; p++) {
      exponents[p] += (energy / curvature) * direction[p];
      rest[p] -= (energy / curvature) * image[p];
    }
    previous = energy;
  }
  const scaling = uniformScaling(n, 1, symmetric);
  for (let i = 0; i < n; i++) {
    scaling.rows[i] = powerOfTwo(Math.round(exponents[i]));
    scaling.cols[i] = powerOfTwo(Math.round(exponents[n + i]));
  }
  return scaling;
}
