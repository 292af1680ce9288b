// From a first set of factors to X and the verdict on it. Every checked call comes through here.
import { copyView, doubleType, type View } from "@linsys/core/internal";
import { escalate, type Task } from "./prepare.ts";
import { illConditioned, singular } from "./refusal.ts";
import type { Request } from "./request.ts";
import { hasAllDigits, type Outcome, solveColumns } from "./solve-columns.ts";
import { type Attempt, needsResiduals } from "./system.ts";

/** How much a solve checks. */
export type Level = "unchecked" | "checked" | "bounds";

export interface Answer {
  readonly x: View;
  readonly outcomes: Outcome[];
  /** The last factors that were sound, or else the first. */
  readonly attempt: Attempt;
}

/** Solves, and escalates while a column falls short. Each column keeps its best x. Throws `singular`. */
export function answer(request: Request, first: Attempt, task: Task | undefined, level: Level): Answer {
  const { b, transpose } = request;
  const bounds = level === "bounds";
  let attempt = first.sound ? first : ((task && escalate(task, first)) ?? first);
  if (attempt.system.factors.info) throw singular(attempt, transpose);
  if (!attempt.sound && level === "checked") throw illConditioned(attempt, transpose);
  const x = request.room(doubleType(attempt.inverse.complex), false);
  const outcomes = solveColumns(attempt, b, x, transpose, bounds);
  const single = attempt.system.precision === "single";
  const fallsShort = ({ trusted, forward }: Outcome): boolean =>
    !trusted || (bounds && !hasAllDigits(forward, single));
  while (task && attempt.sound && outcomes.some(fallsShort)) {
    const next = escalate(task, attempt);
    if (!next?.sound) break;
    attempt = next;
    const other = request.scratch(x, x.rows, x.cols);
    solveColumns(attempt, b, other, transpose, bounds).forEach((outcome, j) => {
      const old = outcomes[j];
      // What is trusted is given up only for an x with a smaller bound, which is then as good.
      if (!fallsShort(old) || !(outcome.forward <= old.forward || (outcome.trusted && !old.trusted))) return;
      outcomes[j] = { ...outcome, trusted: outcome.trusted || old.trusted };
      copyView(x.column(j), other.column(j));
    });
  }
  return { x, outcomes, attempt };
}

/** The result of `solve` or `f.solve`: X, or an error if it is checked and cannot be trusted. */
export function deliver(request: Request, first: Attempt, task: Task | undefined, check: boolean): unknown {
  const { b, transpose } = request;
  const { space, method, system } = first;
  if (check || system.scaling || needsResiduals(system.precision)) {
    const { x, outcomes, attempt } = answer(request, first, task, check ? "checked" : "unchecked");
    if (check && !outcomes.every(({ trusted }) => trusted)) throw illConditioned(attempt, transpose);
    if (check) request.conclude(outcomes);
    return request.finish(x);
  }
  if (system.factors.info) throw singular(first, transpose);
  const x = request.room(system.factors, !space.watched);
  if (x.data !== b.data || x.offset !== b.offset) copyView(x, b);
  method.solve(space, system.factors, x, transpose);
  return request.finish(x);
}
