// Hager's 1-norm estimator, with Higham's safeguards: a gradient ascent of ‖Bx‖₁ over the unit ball.
import { largestModulus, modulus } from "@linsys/core/internal";

/** Overwrites x with B x, or with Bᴴx. */
export type Apply = (x: Float64Array, adjoint: boolean) => void;

const MAX_STEPS = 4;

/**
 * Alternating signs and irregular sizes, between 1 and 2. Unlike a vector of simple fractions, it is
 * not orthogonal to the null vector of a matrix of small integers.
 */
export function fillIrregular(x: Float64Array): Float64Array {
  for (let i = 0, state = 0x2545f491; i < x.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    x[i] = (i & 1 ? -1 : 1) * (1.5 + state / 0x100000000);
  }
  return x;
}

function sumOfModuli(x: Float64Array, complex: boolean): number {
  let sum = 0;
  if (complex) for (let p = 0; p < x.length; p += 2) sum += modulus(x[p], x[p + 1]);
  else for (let p = 0; p < x.length; p++) sum += Math.abs(x[p]);
  return Number.isNaN(sum) ? Number.POSITIVE_INFINITY : sum;
}

/** Replaces each element by its sign. Returns whether, for real x, they are the signs that `previous` held. */
function takeSigns(x: Float64Array, previous: Int32Array | undefined): boolean {
  if (!previous) {
    for (let p = 0; p < x.length; p += 2) {
      const size = modulus(x[p], x[p + 1]);
      x[p] = size > 1e-300 ? x[p] / size : 1;
      x[p + 1] = size > 1e-300 ? x[p + 1] / size : 0;
    }
    return false;
  }
  let changed = 0;
  for (let p = 0; p < x.length; p++) {
    const sign = 1 - 2 * +(x[p] < 0);
    changed |= sign ^ previous[p];
    previous[p] = sign;
    x[p] = sign;
  }
  return changed === 0;
}

/** The slot of the largest element; `favourite` wins a tie. */
function steepest(x: Float64Array, complex: boolean, favourite: number): number {
  let best = Math.max(0, favourite);
  let most = modulus(x[best], complex ? x[best + 1] : 0);
  for (let p = 0; p < x.length; p += complex ? 2 : 1) {
    const size = complex ? modulus(x[p], x[p + 1]) : Math.abs(x[p]);
    if (size > most) {
      most = size;
      best = p;
    }
  }
  return best;
}

/**
 * A lower bound on ‖B‖₁ that is nearly always within a factor of 3, from about five products. Overflow gives Infinity.
 * It works in x, and in `signs`, which only a real B has.
 */
export function estimateNorm(x: Float64Array, signs: Int32Array | undefined, apply: Apply): number {
  const complex = !signs;
  const n = complex ? x.length / 2 : x.length;
  if (n === 0) return 0;
  signs?.fill(0);
  const measure = (size: number): number => {
    apply(x, false);
    return sumOfModuli(x, complex) / size;
  };
  const climb = (from: number): number => {
    let [best, column] = [from, -1];
    for (let step = 0; step < MAX_STEPS && Number.isFinite(best) && !takeSigns(x, signs); step++) {
      apply(x, true);
      const next = steepest(x, complex, column);
      if (next === column) break;
      column = next;
      x.fill(0)[column] = 1;
      const height = measure(1);
      if (height <= best) break;
      best = height;
    }
    return best;
  };

  x.fill(1);
  if (complex) for (let p = 1; p < x.length; p += 2) x[p] = 0;
  if (n === 1) return measure(1);
  const estimate = climb(measure(n));
  // The ascent can miss a direction altogether. If an unrelated vector does better, climb from there. Its largest element
  // counts too, since the sum divides what happens in a few elements by n. The vector's own are at most 2.
  const second = measure(sumOfModuli(fillIrregular(x), complex));
  signs?.fill(0);
  return Math.max(second, largestModulus(x) / 2) > estimate ? Math.max(estimate, climb(second)) : estimate;
}
