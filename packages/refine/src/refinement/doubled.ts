// Refinement with x and its residual beyond working precision (Demmel, Hida, Kahan, Li, Mukherjee and Riedy 2006).
// After a correction d for the residual r, the error that is left is A⁻¹(r − A d), which is bounded and not guessed.
import {
  columnOf,
  deduct,
  doubleType,
  largestModulus,
  matrixView,
  type Workspace,
} from "@linsys/core/internal";
import type { MatrixOperator } from "../operator.ts";
import { MARGIN, residualError } from "../promise.ts";
import { sizeAt } from "../vectors.ts";
import { Residual } from "./residual.ts";
import type { Sensitivity } from "./sensitivity.ts";
import type { Equation } from "./working.ts";

/** Sound factors gain a bit or more in each step, and x has 53. */
const MAX_STEPS = 64;
/** Steps shrink unevenly, so refinement has stalled only when this many in a row have not halved the smallest so far. */
const PATIENCE = 3;
/** Once a step changes x by less than ε^¼, the sizes |A||x| + |b| are those of the solution. */
const SETTLED = 1.2e-4;

/**
 * Improves x in place until its error, before it is rounded, is shown to be at most `target`, or cannot be.
 * Returns the bound that it reached. The residual has `parts` doubles, and the equation's own is overwritten.
 */
export function refineDoubled(
  space: Workspace,
  a: MatrixOperator,
  { inverse, transpose, residual: rest, b, x }: Equation,
  sensitivity: Sensitivity,
  target: number,
  parts: number,
): number {
  const { n, complex } = inverse;
  const width = complex ? 2 : 1;
  const mark = space.mark();
  const pair = matrixView(space.array(doubleType(complex), 2 * n), complex, n, 2);
  const [head, tail, step] = [columnOf(pair), columnOf(pair, 1).fill(0), space.doubles(n, complex)];
  const exact = new Residual(space, a, transpose, parts);
  const noise = residualError(exact.terms);
  const exactNoise = noise * (parts > 2 ? Number.EPSILON : 1) * 2 * Number.EPSILON;
  head.set(x);

  let [smallest, idle, estimates, bound] = [Number.POSITIVE_INFINITY, 0, 0, Number.POSITIVE_INFINITY];
  for (let count = 1; idle < PATIENCE && !(bound <= target); count++) {
    exact.compute(b, pair);
    // A residual within its own rounding error says nothing, and solving for it would swamp the small unknowns.
    for (let p = 0; p < step.length; p++)
      step[p] = Math.abs(exact.r[p]) > exactNoise * exact.w[p >> (width - 1)] ? exact.r[p] : 0;
    inverse.solve(step, transpose);
    const size = largestModulus(step);
    if (!Number.isFinite(size)) break;
    for (let p = 0; p < step.length; p++) tail[p] = deduct(head, p, -(tail[p] + deduct(head, p, -step[p])));
    [smallest, idle] = size < smallest / 2 ? [size, 0] : [smallest, idle + 1];
    if (size === 0 || count === MAX_STEPS) idle = PATIENCE;

    rest.compute(exact.r, step);
    const { w: left } = rest;
    // A scaled entry that underflowed is wrong by as much for each unit of x.
    const floor = rest.floor * Math.max(1, largestModulus(head));
    for (let i = 0; i < n; i++)
      left[i] = sizeAt(rest.r, i, complex) + noise * left[i] + exactNoise * exact.w[i] + floor;
    const scale = sensitivity.sizeOf(head) / MARGIN;
    bound = sensitivity.inNorm(largestModulus(left)) / scale;
    // An estimate costs five solves, so there is one when x has settled, one when it has all its digits, and one at the end.
    const change = sensitivity.sizeOf(step) / (MARGIN * scale);
    const due =
      idle === PATIENCE
        ? 3
        : change <= Number.EPSILON
          ? 2
          : change <= Math.min(SETTLED, target / noise)
            ? 1
            : 0;
    if (bound <= target || due <= estimates) continue;
    estimates = due;
    bound = Math.min(bound, sensitivity.byEntries(left, target * scale) / scale);
  }
  x.set(head);
  space.release(mark);
  return Number.isNaN(bound) ? Number.POSITIVE_INFINITY : bound;
}
