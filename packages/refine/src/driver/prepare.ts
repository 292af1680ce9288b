// Scales and factors a matrix. When the verdict is bad, it tries what might change it.
import { LinsysError } from "@linsys/core";
import { bandwidths, type Entries, epsilon, type Scaling } from "@linsys/core/internal";
import type { Precision } from "../api.ts";
import { Inverse } from "../estimate/inverse.ts";
import type { Method } from "../method.ts";
import { equalSumsScaling } from "../scaling/equal-sums.ts";
import { asGiven, type Equilibrated, equilibrate } from "../scaling/equilibrate.ts";
import type { Survey } from "../scaling/survey.ts";
import { unitFreeScaling } from "../scaling/unit-free.ts";
import type { ReusedStorage } from "./storage.ts";
import { conditionOf, isIllConditioned, needsResiduals, type System } from "./system.ts";
import { span, UNEVEN } from "./units.ts";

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

/** Whether the units are so mixed that a good rcond may still hide a poor choice of pivots, or underflow. */
function inMixedUnits({ scaling, factors }: System): boolean {
  return span(scaling?.cols) >= WIDE || (factors.single && span(scaling?.rows) >= WIDE);
}

/**
 * Whether a solve with A, and one with Aᵀ, needs its residual checked even when rcond is good. Pivoting bounds the error
 * by the largest unknown in the scaled units, and across mixed units that may be a small one in the caller's.
 */
export function doubtsUnits({ scaling, method, factors }: System): boolean[] {
  const spans = [span(scaling?.cols), span(scaling?.rows)];
  // A definite matrix is not pivoted, but in single precision its small entries can underflow.
  if (method.kind === "definite") return spans.map((outward) => factors.single && outward >= WIDE);
  // A double has digits to spare, so mild scales are not worth a copy of A.
  const limit = factors.single || Math.max(...spans) >= WIDE ? UNEVEN : 2 * UNEVEN;
  return spans.map((outward) => outward >= limit);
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
