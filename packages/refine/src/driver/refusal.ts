// The errors by which a system is refused. They name the unknowns that are least determined.
import { LinsysError } from "@linsys/core";
import { epsilon, largestModulus, type Transpose } from "@linsys/core/internal";
import { Inverse, solverOf } from "../estimate/inverse.ts";
import { fillIrregular } from "../estimate/norm-estimate.ts";
import { survey } from "../scaling/survey.ts";
import { sizeAt, weigh } from "../vectors.ts";
import type { Attempt } from "./system.ts";

const MOST_NAMED = 10;
/** A shift of this many ε ‖A‖ outweighs the rounding of a pivot, so that a singular matrix can be solved with. */
const SHIFT = 64;

/**
 * The large elements of A⁻¹ times an irregular vector, which lies along the directions that A hardly determines.
 * The others are smaller by about 1/ε, so √ε parts the two.
 */
function leastDetermined(inverse: Inverse, v: Float64Array, norm: number, transpose: Transpose): number[] {
  const { n, complex, single } = inverse.solver;
  weigh(fillIrregular(v), undefined, norm * epsilon(single));
  inverse.solve(v, transpose);
  // Elements that overflowed come first.
  const size = (i: number): number =>
    Math.min(sizeAt(v, i, complex), Number.MAX_VALUE) ||
    (v[complex ? 2 * i : i] === 0 ? 0 : Number.MAX_VALUE);
  const least =
    Math.sqrt(epsilon(single)) * (Math.min(largestModulus(v), Number.MAX_VALUE) || Number.MAX_VALUE);
  const named: number[] = [];
  for (let i = 0; i < n; i++) if (size(i) >= least) named.push(i);
  return named
    .sort((i, j) => size(j) - size(i) || i - j)
    .slice(0, MOST_NAMED)
    .sort((i, j) => i - j);
}

function advice(unknowns: number[]): string {
  const names = unknowns.map((i) => `x[${i}]`).join(", ");
  return `Least determined: ${names}. It usually helps to pin an unknown, to replace an equation, or to use leastSquares.`;
}

/** For factors with a pivot that is exactly zero. Its `index` is an empty column or row if A has one. */
export function singular({ space, method, system, a }: Attempt, transpose: Transpose): LinsysError {
  const { factors } = system;
  let index = factors.info - 1;
  let cause = factors.unmatched
    ? `column ${index} is one of a set of columns that have their entries in too few rows, whatever the values`
    : `the pivot of column ${index} is exactly zero`;
  let unknowns = [index];
  if (a) {
    const { rows, cols } = survey(space, a);
    const [side, empty] = cols.least === 0 ? ["column", cols] : ["row", rows];
    if (empty.least === 0) {
      index = empty.sums.indexOf(0);
      cause = `${side} ${index} is all zeros`;
    }
    const nearlyNull = (): number[] => {
      const shifts = fillIrregular(space.doubles(factors.n));
      for (let i = 0; i < factors.n; i++)
        shifts[i] = Math.abs(shifts[i]) * SHIFT * epsilon(factors.single) * (rows.sums[i] || rows.most || 1);
      const near = a.shifted(space, shifts);
      const moved = method.factor(space, near, factors, space, method.analyse?.(space, near, factors));
      const inverse = new Inverse(space, solverOf(space, method, moved), rows.most);
      return moved.info
        ? []
        : leastDetermined(inverse, space.doubles(factors.n, factors.complex), rows.most || 1, transpose);
    };
    // A shift gives a singular pattern tiny pivots, which can fill sparse factors completely.
    const named = (factors.unmatched && a.undetermined?.(transpose, MOST_NAMED)) || nearlyNull();
    if (named.length > 0) unknowns = named;
  }
  return new LinsysError("singular", `a is singular: ${cause}. ${advice(unknowns)}`, { index, unknowns });
}

/** For a system whose x could not be shown to keep the promise. */
export function illConditioned(attempt: Attempt, transpose: Transpose, finding?: string): LinsysError {
  const { space, inverse, system } = attempt;
  const rcond = attempt.rcond();
  const unknowns = leastDetermined(
    inverse,
    space.doubles(inverse.n, inverse.complex),
    system.norms.inf,
    transpose,
  );
  const cause =
    attempt.sound && rcond >= Math.sqrt(epsilon(system.factors.single))
      ? "in these units, x is very sensitive to the last digits of the entries"
      : `rcond is ${rcond.toExponential(1)}`;
  const remedy = attempt.a
    ? "solveWithBounds gives it with its error bounds"
    : "Factors made with check: false keep no copy of a to refine x with, so factor with the checks on";
  const shown = finding ?? `${cause}, and x could not be trusted. ${remedy}`;
  return new LinsysError(
    "ill-conditioned",
    `a is too ill-conditioned to solve: ${shown}. ${advice(unknowns)}`,
    { rcond, unknowns },
  );
}
