// The simple driver: a trustworthy x, or an error.
import {
  checkOutApart,
  type doubles,
  type Entries,
  newView,
  withArrays,
  withDoubles,
  withMatrices,
  withProgress,
} from "@linsys/core/internal";
import type { Precision, SolveOptions } from "../api.ts";
import type { Method } from "../method.ts";
import { termsPerRow } from "../refinement/residual.ts";
import { checkFinite, type Survey, survey } from "../scaling/survey.ts";
import { declare, type Family } from "../structure/declare.ts";
import { prepare, type Task } from "./prepare.ts";
import { type Level, Request, type Scratch } from "./request.ts";
import { checkFamilyOptions, SUBSTITUTE } from "./rules.ts";
import type { Outcome } from "./solve-columns.ts";
import { ReusedStorage } from "./storage.ts";
import {
  conditionOf,
  illConditioned,
  isIllConditioned,
  needsResiduals,
  requireSolvable,
  type System,
} from "./system.ts";

/** The survey of A. Throws `non-finite`; sums that merely overflow are left for scaling to mend. */
export function surveyFinite(a: Entries, zeros?: typeof doubles): Survey {
  const given = survey(a, zeros);
  if (!Number.isFinite(given.rows.most)) checkFinite("a", a);
  return given;
}

/** Solves with a prepared system. Where refinement fails, it prepares a better one and solves again. */
export function solveOrRetry(
  task: Task,
  first: System,
  request: Request,
  level: Level,
  scratch: Scratch,
): [System, Outcome[]] {
  requireSolvable(first, level === "checked");
  const outcomes = request.solve(first, level, scratch);
  const { method, precision } = first;
  if (outcomes.some((outcome) => !outcome.converged) && !(task.check && isIllConditioned(first))) {
    const next =
      precision === "mixed"
        ? { ...task, precision: "double" as const }
        : method.stabler && { ...task, method: method.stabler };
    if (next) return solveOrRetry(next, prepare(next), request, level, scratch);
  }
  return [first, outcomes];
}

/** Throws unless every column is finite and has converged. */
export function requireConverged(system: System, request: Request, outcomes: Outcome[]): void {
  request.checkRange(outcomes);
  if (outcomes.every((outcome) => outcome.converged)) return;
  const rcond = conditionOf(system);
  throw illConditioned(rcond, `refinement does not converge, and rcond is ${rcond.toExponential(1)}`);
}

/** Factors A for one request, solves, and passes what came of it to `conclude` while the factors exist. */
export function solveOnce<T>(
  method: Method,
  a: Entries,
  request: Request,
  options: SolveOptions,
  level: Level,
  conclude: (system: System, outcomes: Outcome[]) => T,
): T {
  const { rows: n, cols: count } = request.b;
  const check = level !== "unchecked";
  // Each column is refined on its own, which for many of them costs more than single precision saves.
  const precision: Precision =
    options.precision === "mixed" && count > 16 + n / 64 ? "double" : (options.precision ?? "double");
  const type = {
    complex: a.complex,
    single: precision === "single" || (precision === "mixed" && !!method.mixed),
  };
  const job = (matrix: ReusedStorage["matrix"], zeros: typeof doubles): T => {
    const given = check || needsResiduals(precision) ? surveyFinite(a, zeros) : undefined;
    const task: Task = { method, a, precision, storage: new ReusedStorage(true, matrix), given, check };
    try {
      return conclude(...solveOrRetry(task, prepare(task), request, level, { matrix: newView, zeros }));
    } catch (error) {
      // Bad input comes before any verdict on A.
      if (check) request.checkFinite();
      throw error;
    }
  };
  const work = method.work(a) + n * termsPerRow(a) * count;
  const scope = method.scope ?? ((_a, _type, _count, run) => withMatrices(run));
  return withProgress(work, options.onProgress, () =>
    withDoubles((zeros) => scope(a, type, count, (matrix) => job(matrix, zeros))),
  );
}

/** `solve` for a family of structures. */
export function solveIn(family: Family, a: unknown, b: unknown, given?: SolveOptions): unknown {
  checkFamilyOptions("solve", given, family, SUBSTITUTE);
  const options = given ?? {};
  return withArrays((borrow) => {
    const declared = declare(a, options.structure ?? family.structures[0], options, borrow);
    const request = new Request(b, declared.stored.rows, declared.stored.complex, options);
    checkOutApart(options.out, a, declared.stored);
    const { method, entries } = family.plan(declared);
    const level = options.check === false ? "unchecked" : "checked";
    const bare = level === "unchecked" && !options.onProgress && (options.precision ?? "double") === "double";
    if (bare && request.sweep(method, entries)) return request.finish();
    solveOnce(method, entries, request, options, level, (system, outcomes) => {
      if (level === "checked") requireConverged(system, request, outcomes);
    });
    return request.finish();
  });
}
