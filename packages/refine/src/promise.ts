// The one rule by which an x is accepted, and its constants. With error = max|x − x*| ÷ max|x*| and Skeel's condition
// number cond, an answer has error ≤ max(√ε, 1000 ε cond), and never above ε^¼.
import { epsilon, smallestNormal } from "@linsys/core/internal";

/**
 * Every bound on ‖A⁻¹‖ is multiplied by this. Hager's estimate is rarely low by more than 3 (Higham 1988), and the
 * inverse F of sound factors is low by at most 2, since A⁻¹ = (I − G)⁻¹F with G = I − F A no larger than ½.
 */
export const MARGIN = 8;

/** Refinement with sound factors shrinks an error by at least this factor in each step. */
export const SOUND = 0.5;

/**
 * The estimate of a condition number from which on it may be 1/ε or more. A system is undetermined if both Skeel's and the
 * scaled matrix's reach it. So near to singular, A⁻¹ has one dominant direction, which the estimator finds, and F = (I − G)A⁻¹.
 */
export function undetermined(contraction: number, single: boolean): number {
  return (1 - contraction) / epsilon(single);
}

/** error ≤ ω cond for a componentwise backward error ω (Skeel 1979). This many ε leaves ¾ of the 1000 for the rounding in ω. */
const STABLE = 256;

/** Whether an x with this error bound and this componentwise backward error keeps the promise. */
export function keepsPromise(error: number, backward: number, single: boolean): boolean {
  const root = Math.sqrt(epsilon(single));
  return error <= root || (error <= Math.sqrt(root) && backward <= STABLE * epsilon(single));
}

/** The backward error of a stable solve, which grows slowly with the terms in a row. A larger one is refined. */
export function stableError(terms: number, single: boolean): number {
  return Math.min(STABLE, 4 + terms / 16) * epsilon(single);
}

/** The rounding error of a residual in double precision, over |A||x| + |b|: γ of the terms and b (Higham 2002, §3.1). */
export function residualError(terms: number): number {
  return (terms + 1) * (Number.EPSILON / 2);
}

/** What underflow can add to one element of that residual. */
export function underflowError(terms: number, single = false): number {
  return (terms + 1) * smallestNormal(single);
}

/** The normwise error of substitution, ε · growth · κ (Wilkinson). It is also the size of G. */
export function substitutionError(condition: number, growth: number, single: boolean): number {
  return MARGIN * epsilon(single) * growth * condition;
}

/**
 * Whether that error alone shows the factors to be sound, and so A not to be singular. At worst, rounding moves A by
 * γ of the terms in a row and not by ε, and 16 more cover the scaling, complex products and the solves.
 */
export function isPlainlySound(error: number, terms: number): boolean {
  return error * (terms + 16) <= SOUND;
}

/**
 * The rule for the short paths, which neither scale nor estimate. They have an upper bound on ‖A⁻¹‖∞ that includes any
 * growth, have seen that each |rᵢ| ≤ `stableError` · wᵢ for w = |A||x| + |b|, and give the largest wᵢ and |xᵢ|.
 */
export function passesUnscaled(
  terms: number,
  norm: number,
  inverse: number,
  size: number,
  x: number,
): boolean {
  if (!isPlainlySound(substitutionError(norm * inverse, 1, false), terms)) return false;
  if (size === 0) return true;
  const backward = stableError(terms, false);
  const error = (MARGIN * inverse * (backward + residualError(terms)) * size) / x;
  return inverse * underflowError(terms) <= Number.EPSILON * x && keepsPromise(error, backward, false);
}
