// Scales, factors and judges a matrix. When the verdict is bad, it tries what might change it.
import { LinsysError } from "@linsys/core";
import {
  addTimesVector,
  bandwidths,
  doubles,
  type Entries,
  epsilon,
  exponentOf,
  largestModulus,
  type Scaling,
} from "@linsys/core/internal";
import type { Precision } from "../api.ts";
import { Inverse, weigh } from "../estimate/inverse.ts";
import { fillIrregular } from "../estimate/norm-estimate.ts";
import type { Factors, Method } from "../method.ts";
import { exactResidual } from "../refinement/exact-residual.ts";
import { termsPerRow } from "../refinement/residual.ts";
import { equalSumsScaling } from "../scaling/equal-sums.ts";
import { asGiven, type Equilibrated, equilibrate } from "../scaling/equilibrate.ts";
import { type Survey, withRange } from "../scaling/survey.ts";
import { unitFreeScaling } from "../scaling/unit-free.ts";
import type { ReusedStorage } from "./storage.ts";

/** The factors of diag(rows) · A · diag(cols), and what is known about that matrix. */
export interface System {
  readonly method: Method;
  readonly precision: Precision;
  readonly factors: Factors;
  readonly inverse: Inverse;
  readonly scaling: Scaling | undefined;
  readonly norm1: number;
  readonly normInf: number;
  /** The scaled matrix, where residuals are wanted. */
  entries: Entries | undefined;
  /** In the 1-norm; `undefined` until it is estimated. */
  rcond: number | undefined;
  /** Whether a bound has shown that rcond is far above ε. */
  readonly wellConditioned: boolean;
}

/** A matrix to factor. */
export interface Task {
  readonly method: Method;
  readonly a: Entries;
  readonly precision: Precision;
  readonly storage: ReusedStorage;
  /** The survey of A, which is finite. An unchecked solve has none. */
  readonly given?: Survey;
  readonly check: boolean;
}

/** Partial pivoting keeps U below ‖A‖∞ on all but rare matrices; this much more costs about a digit. */
const GROWTH = 8;
/** Scales that span this power of two are mixed units. */
const WIDE = 30;
/** Along a lopsided band, fitted scales drift. Past this power of two, parts of b and x would underflow. */
const DRIFT = 400;
const SIDES = ["rows", "cols"] as const;
/** Refinement from single precision gains under a digit a step below this rcond. */
const MIXED_RCOND = 2e-7;
/** A condition number under this fraction of 1/ε cannot be that of a singular matrix moved by rounding. */
const CLEAR = 1e-3;

function factorScaled(task: Task, method: Method, scaled: Equilibrated): System {
  const { a, precision, storage, check } = task;
  const single = precision === "single" || precision === "mixed";
  const factors = method.factor(
    scaled.entries,
    { complex: a.complex, single },
    storage.rewind(),
    scaled.scaling,
  );
  if (check && method.stabler && !((factors.largestEntry?.() ?? 0) <= GROWTH * scaled.normInf)) {
    return factorScaled(task, method.stabler, scaled);
  }
  const { scaling, entries, norm1, normInf } = scaled;
  const inverse = new Inverse(factors, norm1);
  const system: System = {
    method,
    precision,
    factors,
    inverse,
    scaling,
    norm1,
    normInf,
    entries,
    rcond: undefined,
    wellConditioned: check && norm1 * (factors.inverseBound?.() ?? Number.NaN) * epsilon(single) < CLEAR,
  };
  if (check && !system.wellConditioned) conditionOf(system);
  return system;
}

/** The reciprocal condition number of the scaled matrix, estimated once. */
export function conditionOf(system: System): number {
  if (system.rcond !== undefined) return system.rcond;
  const { factors, inverse, entries } = system;
  let rcond =
    factors.n === 0 ? 1 : factors.info ? 0 : Math.min(1, 1 / inverse.norm("one", system.norm1)) || 0;
  const limit = epsilon(factors.single);
  // Rounding moves a singular matrix by a few ε, so an estimate just above ε proves nothing.
  if (
    entries &&
    rcond >= limit &&
    rcond < 16 * limit * (16 + termsPerRow(entries)) &&
    !contracts(entries, inverse)
  )
    rcond = limit / 2;
  system.rcond = rcond;
  return rcond;
}

/** Whether refinement shrinks an error: v ← v − F⁻¹A v for the factors F. A null vector of A stays as it is. */
function contracts(a: Entries, inverse: Inverse): boolean {
  const [v, step, zero] = [0, 1, 2].map(() => doubles(a.rows, a.complex));
  inverse.solve(fillIrregular(v), false);
  let size = largestModulus(v);
  for (let count = 0; count < 3 && size > 0; count++) {
    weigh(v, undefined, 1 / size);
    if (inverse.solver.single) addTimesVector(a, v, step.fill(0), -1);
    else exactResidual(a, undefined, v, zero, step);
    inverse.solve(step, false);
    for (let p = 0; p < v.length; p++) v[p] += step[p];
    size = largestModulus(v);
    if (count > 0 && size < 0.25) break;
  }
  return size < 0.75;
}

export function isIllConditioned(system: System): boolean {
  return !system.wellConditioned && conditionOf(system) < epsilon(system.precision === "single");
}

/** The largest scale over the least, as a power of two. */
function span(scales: Float64Array | undefined): number {
  const { least = 1, most = 1 } = scales ? withRange(scales) : {};
  return exponentOf(most) - exponentOf(least);
}

/** Whether the units are so mixed that a good rcond may still hide a poor choice of pivots, or underflow. */
function inMixedUnits({ scaling, factors }: System): boolean {
  return span(scaling?.cols) >= WIDE || (factors.single && span(scaling?.rows) >= WIDE);
}

/** The same task under a scaling that is free of the units given, unless that is worse than `first`. */
function inOtherUnits(task: Task, given: Survey, first: System): System {
  const { a, method } = task;
  const { scaling, factors } = first;
  const good = Math.sqrt(epsilon(factors.single));
  let [best, last] = [first, first];
  const drifts = (start: Scaling, limit: number): boolean =>
    SIDES.some((side) => span(start[side]) > span(given[side].sums) + limit);
  const attempt = (start: Scaling): void => {
    const scaled = equilibrate(a, given, method.kind, factors.single, start);
    if (!Number.isFinite(scaled.norm1)) return;
    const enough = Math.min(conditionOf(best) / 16, good);
    last = factorScaled(task, method, scaled);
    if (!isIllConditioned(last) && conditionOf(last) >= enough) best = last;
  };
  const start = unitFreeScaling(a, method.kind !== "general");
  if (!start) return first;
  const drifted = drifts(start, DRIFT);
  if (!drifted) attempt(start);
  // Equal sums make any triangle look like the identity, so they may only undo units that are plainly there.
  const poor = best === first || conditionOf(best) < good;
  const worthTrying = drifted || (poor && inMixedUnits(first) && !bandwidths(a).includes(0));
  const other = worthTrying && scaling && equalSumsScaling(a, scaling);
  if (other && !drifts(other, DRIFT / 4)) attempt(other);
  // They share their storage, so an earlier one is factored again.
  return best === last
    ? best
    : factorScaled(task, best.method, { ...best, entries: best.entries as Entries });
}

/** Factors the matrix of a task. Throws `not-positive-definite`; a singular matrix gets its factors. */
export function prepare(task: Task): System {
  const { method, a, given, precision, check } = task;
  if (precision === "mixed" && !method.mixed) return prepare({ ...task, precision: "double" });
  const scaled = !given
    ? { scaling: undefined, entries: a, norm1: 1, normInf: 1 }
    : check || needsResiduals(precision)
      ? equilibrate(a, given, method.kind, precision === "single" || precision === "mixed")
      : asGiven(a, given);
  const system = factorScaled(task, method, scaled);
  const { info } = system.factors;
  if (precision === "mixed" && (info || (check && conditionOf(system) < MIXED_RCOND)))
    return prepare({ ...task, precision: "double" });
  if (method.kind === "definite") {
    if (!info) return system;
    if (method.otherwise) return prepare({ ...task, method: method.otherwise });
    throw new LinsysError(
      "not-positive-definite",
      `a is not positive definite: pivot ${info - 1} is not positive. If it may be indefinite, leave out structure: "positive-definite".`,
      { index: info - 1 },
    );
  }
  return check && given && (isIllConditioned(system) || inMixedUnits(system))
    ? inOtherUnits(task, given, system)
    : system;
}

/** Whether a precision refines even when nothing is checked, and so keeps A. */
export function needsResiduals(precision: Precision): boolean {
  return precision === "mixed" || precision === "extra";
}

export function illConditioned(rcond: number, finding: string): LinsysError {
  return new LinsysError(
    "ill-conditioned",
    `a is too ill-conditioned to solve: ${finding}. solveWithBounds gives x with its error bounds.`,
    { rcond },
  );
}

/** Throws `singular` for a zero pivot and, if `check` is set, `ill-conditioned`. */
export function requireSolvable(system: System, check: boolean): void {
  const index = system.factors.info - 1;
  if (index >= 0) {
    throw new LinsysError(
      "singular",
      `a is singular: pivot ${index} is exactly zero. Look for a row or column that is zero or depends on others.`,
      { index },
    );
  }
  if (check && isIllConditioned(system)) {
    const rcond = conditionOf(system);
    throw illConditioned(rcond, `rcond is ${rcond.toExponential(1)}, so no digit of x could be trusted`);
  }
}
