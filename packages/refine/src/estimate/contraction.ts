// How far factors are from A, measured on G = I − F A for their inverse F. A step of refinement multiplies an error by G,
// a null vector of A is a fixed point of G, and det(F A) = det(I − G). None of that depends on the units of A.
import { columnOf, doubleType, matrixView, type Workspace } from "@linsys/core/internal";
import type { MatrixOperator } from "../operator.ts";
import { SOUND } from "../promise.ts";
import { Residual } from "../refinement/residual.ts";
import { sizeAt, weightedSize } from "../vectors.ts";
import type { Inverse } from "./inverse.ts";
import { fillIrregular } from "./norm-estimate.ts";

/**
 * The start is F times an irregular vector, which a null vector would dominate but for a chance of about this size.
 * So A has none if every element of the start shrinks by this much.
 */
const VANISHED = 1 / 0x100000;
/** At the slowest sound rate that takes 20 steps. A few more let a badly scaled start settle. */
const MAX_STEPS = 24;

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
 * and two or more make it `accurate`. `norm` is about ‖A‖.
 */
export function contraction(
  space: Workspace,
  a: MatrixOperator,
  inverse: Inverse,
  norm: number,
  accurate: boolean,
): number {
  const mark = space.mark();
  const [v, step] = errorIteration(space, a, inverse);
  inverse.solve(fillIrregular(v), false);
  const weights = space.doubles(inverse.n);
  for (let i = 0; i < inverse.n; i++) weights[i] = 1 / (sizeAt(v, i, inverse.complex) + 1 / norm);
  let [size, rate, slow] = [1, 0, 0];
  // Rounding in the large elements can swamp small ones for a step or two, so only three slow steps in a row end it.
  for (
    let count = 1;
    count <= MAX_STEPS && slow < 3 && (size > VANISHED || (accurate && count < 3 && size > 0));
    count++
  ) {
    step();
    const next = weightedSize(v, inverse.complex, weights);
    rate = count <= 2 ? next / size : Math.max(rate, next / size);
    slow = next <= SOUND * size ? 0 : slow + 1;
    size = next;
  }
  space.release(mark);
  return size <= VANISHED ? Math.min(rate, SOUND) : Number.POSITIVE_INFINITY;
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
