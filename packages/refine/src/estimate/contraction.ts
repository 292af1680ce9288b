// How far factors are from A, measured on G = I − F A for their inverse F. A step of refinement multiplies an error by G,
// a null vector of A is a fixed point of G, and det(F A) = det(I − G). None of that depends on the units of A.
import {
  columnOf,
  doubleType,
  epsilon,
  exponentOf,
  largestModulus,
  matrixView,
  type Workspace,
} from "@linsys/core/internal";
import type { MatrixOperator } from "../operator.ts";
import { SOUND } from "../promise.ts";
import { Residual } from "../refinement/residual.ts";
import { sizeAt, weightedSize } from "../vectors.ts";
import type { Inverse } from "./inverse.ts";
import { fillIrregular } from "./norm-estimate.ts";

/**
 * An irregular start holds more than this share of a null vector, but for as small a chance.
 * So A has none if every element of the start shrinks by this much.
 */
const VANISHED = 1 / 0x100000;
/** At the slowest sound rate that takes 20 steps. A few more let a badly scaled start settle. */
const MAX_STEPS = 24;
/** Where F magnifies the rounding error of the factors to this size, substitution keeps under ten bits of smaller parts. */
const ABSORBING = 1 / 1024;

/** A vector, and the step v ← G v on it. A v is in doubled precision, unless that is far beyond the factors' already. */
function errorIteration(space: Workspace, a: MatrixOperator, inverse: Inverse): [Float64Array, () => void] {
  const { n, complex, single } = inverse.solver;
  const parts = single ? 1 : 2;
  const pair = matrixView(space.array(doubleType(complex), parts * n).fill(0), complex, n, parts);
  const v = columnOf(pair);
  const residual = new Residual(space, a, false, parts);
  const step = (): void => {
    residual.subtract(undefined, pair);
    const { r } = residual;
    inverse.solve(r, false);
    for (let p = 0; p < v.length; p++) v[p] += r[p];
  };
  return [v, step];
}

/**
 * The spectral radius of G by power iteration, or Infinity if it is above SOUND. One step may settle that it is below,
 * and two or more make it `accurate`. `norm` is about ‖A‖, and F inverts a matrix within ε · growth · ‖A‖ of A.
 */
export function contraction(
  space: Workspace,
  a: MatrixOperator,
  inverse: Inverse,
  { norm, growth }: { norm: number; growth: number },
  accurate: boolean,
): number {
  const { n, complex, single } = inverse.solver;
  const mark = space.mark();
  const [v, step] = errorIteration(space, a, inverse);
  // F times an irregular vector lies along the directions in which the factors are worst, and shows the units of each element.
  inverse.solve(fillIrregular(v), false);
  const weights = space.doubles(n);
  for (let i = 0; i < n; i++) weights[i] = 1 / (sizeAt(v, i, complex) + 1 / norm);
  const magnified = largestModulus(v) * norm * epsilon(single);

  /** The rate at which v shrinks in those units, until what is `left` of it has vanished. */
  const iterate = (left: (size: number) => number, steps: number): number => {
    let [size, rate, slow] = [weightedSize(v, complex, weights), 0, 0];
    // Rounding in the large elements can swamp small ones for a step or two, so only three slow steps in a row end it.
    for (let count = 1; count <= steps && slow < 3; count++) {
      step();
      const next = weightedSize(v, complex, weights);
      rate = count <= 2 ? next / size : Math.max(rate, next / size);
      slow = next <= SOUND * size ? 0 : slow + 1;
      size = next;
      if (left(size) <= VANISHED && (!accurate || count > 1 || size === 0)) return Math.min(rate, SOUND) || 0;
    }
    return Number.POSITIVE_INFINITY;
  };

  let rate = iterate((size) => size, MAX_STEPS);
  if (rate <= SOUND && !(magnified * growth < ABSORBING)) {
    // Then that start can lack a direction: one that a larger one absorbed, or that F itself loses. The irregular vector
    // has them all, and may take a step more for each bit that the first step adds to it.
    fillIrregular(v);
    const steps = MAX_STEPS + exponentOf(Math.max(1, magnified));
    rate = Math.max(
      rate,
      iterate(() => largestModulus(v), steps),
    );
  }
  space.release(mark);
  return rate;
}

/** Hutchinson's estimate of |trace G|: zᵀG z for irregular signs z. */
export function traceOfError(space: Workspace, a: MatrixOperator, inverse: Inverse): number {
  const mark = space.mark();
  const [v, step] = errorIteration(space, a, inverse);
  const width = inverse.complex ? 2 : 1;
  const signs = fillIrregular(space.doubles(inverse.n));
  for (let i = 0; i < signs.length; i++) v[i * width] = signs[i] = Math.abs(signs[i]) < 1.5 ? -1 : 1;
  step();
  const trace = [0, 0];
  for (let p = 0; p < v.length; p++) trace[p % width] += signs[Math.floor(p / width)] * v[p];
  space.release(mark);
  return Math.abs(trace[0]) + Math.abs(trace[1]);
}
