// What a factorization holds, and how it is made.
import { engage, epsilon, exponentOf, largestEntry, powerOfTwo, type Workspace } from "@linsys/core/internal";
import type { FactorOptions } from "../api.ts";
import { escalate, judge, prepare, type Task } from "../driver/prepare.ts";
import { Attempt, errorOfSubstitution, needsResiduals, type System } from "../driver/system.ts";
import { span } from "../driver/units.ts";
import { contraction, traceOfError } from "../estimate/contraction.ts";
import type { Method } from "../method.ts";
import { type KeptMatrix, type MatrixOperator, termsPerRow } from "../operator.ts";
import { keepsPromise, MARGIN } from "../promise.ts";
import { type Norms, uniformScaling, withNorms } from "../scaling/equilibrate.ts";
import { type Survey, survey } from "../scaling/survey.ts";

/** A factorization as plain data. It owns A, the scaling and the estimates, and no query changes it. */
export interface FactorData {
  /** Those that describe A and how it is factored. */
  readonly options: Omit<FactorOptions, "onProgress">;
  readonly system: System;
  /** The norms of A as given, times 2^−shift so that they are in range. */
  readonly norms: Norms & { readonly shift: number };
  /** The most terms in a row of A. */
  readonly terms: number;
  /** A bound on the relative error of the determinant; absent if the factors are unchecked. */
  readonly determinantError: number | undefined;
  /** A as given, where the factors alone are not enough. */
  readonly a: KeptMatrix | undefined;
}

/** A determinant has four digits up to this error. */
export const FOUR_DIGITS = 1e-4;

/** Whether substitution keeps the promise for every b, with A and with Aᵀ, and with no residual. */
export function substitutionSuffices(system: System): boolean {
  const { scaling, factors, precision } = system;
  const error = errorOfSubstitution(system) * Math.max(span(scaling?.rows), span(scaling?.cols));
  return !needsResiduals(precision) && keepsPromise(error, 1, factors.single);
}

/**
 * det(F A) = det(I − G), so the error is about the trace of G: at most n times its spectral radius. Where the condition
 * number does not show that to be small, the radius is measured, and then the trace itself.
 */
export function errorOfDeterminant({ space, system, a, inverse, sound }: Attempt): number {
  const { n, single } = system.factors;
  if (!sound) return Number.POSITIVE_INFINITY;
  // Single factors give way to double ones for the determinant, and need only be near enough to A for their inertia.
  const count = single ? 1 : n;
  const limit = system.precision === "mixed" ? 1 : single ? Math.sqrt(Math.sqrt(epsilon(true))) : FOUR_DIGITS;
  let error = count * errorOfSubstitution(system);
  if (!(error <= limit) && a) {
    const rate =
      system.precision === "mixed"
        ? system.contraction
        : contraction(space, a, inverse, { norm: system.norms.inf, growth: system.growth }, true);
    error = 2 * count * rate;
    if (error > limit && MARGIN * rate <= limit) error = MARGIN * (rate + traceOfError(space, a, inverse));
  }
  return (error / limit) * FOUR_DIGITS;
}

function normsOf(space: Workspace, a: MatrixOperator, given: Survey): FactorData["norms"] {
  const size = Math.max(given.rows.most, given.cols.most);
  if (size > 1e-280 && size < 1e280) return { one: given.cols.most, inf: given.rows.most, shift: 0 };
  const half = exponentOf(largestEntry(a.entries) || 1) >> 1;
  const { rows, cols } = survey(
    space,
    a.scaled(space, uniformScaling(space, a.entries.rows, powerOfTwo(-half), true)),
  );
  return { one: cols.most, inf: rows.most, shift: 2 * half };
}

/** Whether solves and the determinant of checked factors need A. */
function needsMatrix(system: System): boolean {
  const { n, single } = system.factors;
  return (single && n * errorOfSubstitution(system) > FOUR_DIGITS) || !substitutionSuffices(system);
}

/** Factors a task whose survey is given. `keep` copies A if it is `needed`, or for a reason of its own. */
export function factorData(
  space: Workspace,
  task: Task & { given: Survey },
  options: FactorData["options"],
  keep: (system: System, needed: boolean) => FactorData["a"],
): FactorData {
  const checked = task.norms.length > 0;
  let attempt = prepare(space, task);
  let determinantError = checked ? errorOfDeterminant(attempt) : undefined;
  const other = determinantError && determinantError > FOUR_DIGITS && escalate(task, attempt);
  const otherError = other ? errorOfDeterminant(other) : Number.NaN;
  if (other && otherError <= (determinantError as number)) [attempt, determinantError] = [other, otherError];
  const { system } = attempt;
  return {
    options,
    system,
    norms: normsOf(space, task.a, task.given),
    terms: termsPerRow(task.a.entries),
    determinantError,
    a: keep(system, checked && (attempt.method.refines || needsMatrix(system))),
  };
}

/** The data of factors that were changed along with the kept matrix, whose operator is `a`, with every estimate made afresh. */
export function reviewed(
  space: Workspace,
  method: Method,
  data: FactorData,
  a: MatrixOperator,
  kinds: Task["norms"],
): FactorData {
  const { scaling, factors } = data.system;
  engage(space, factors.n * termsPerRow(a.entries));
  const given = survey(space, a);
  const scaled = scaling ? a.scaled(space, scaling) : a;
  const { norms } = withNorms(scaled, scaling ? survey(space, scaled) : given);
  const unjudged = new Attempt(space, method, { ...data.system, norms }, scaled);
  const attempt = kinds.length > 0 ? judge(unjudged, kinds) : unjudged;
  return {
    options: data.options,
    system: attempt.system,
    norms: normsOf(space, a, given),
    terms: termsPerRow(a.entries),
    determinantError: attempt === unjudged ? undefined : errorOfDeterminant(attempt),
    a: data.a && { ...data.a, idle: attempt === unjudged || !needsMatrix(attempt.system) },
  };
}
