// The simple driver: a trustworthy x, or an error.
import { checkOutApart, inWorkspace, type Workspace } from "@linsys/core/internal";
import type { Precision, SolveOptions } from "../api.ts";
import { termsPerRow } from "../operator.ts";
import { surveyFinite } from "../scaling/survey.ts";
import type { Plan, Planner } from "../structure/family.ts";
import { deliver } from "./answer.ts";
import { checkFamilyOptions, SUBSTITUTE } from "./options.ts";
import { prepare, type Task } from "./prepare.ts";
import { Request } from "./request.ts";
import { needsResiduals } from "./system.ts";

/** Reads A and b, and starts the call's progress. */
export function begin(
  space: Workspace,
  family: Planner,
  a: unknown,
  b: unknown,
  options: SolveOptions,
): [Plan, Request] {
  space.watch(options.onProgress);
  const plan = family.plan(space, a, options.structure ?? family.structures[0], options);
  const request = new Request(space, b, plan.stored.rows, plan.stored.complex, options);
  checkOutApart(options.out, a, plan.stored);
  return [plan, request];
}

/** The task of factoring A for this request alone. */
export function taskFor(
  space: Workspace,
  { methods, a }: Plan,
  request: Request,
  asked: Precision,
  check: boolean,
): Task {
  const { rows: n, cols: count } = request.b;
  // Each column is refined on its own, which for many of them costs more than single precision saves.
  const precision =
    asked === "mixed" && request.operand.view.rows * request.operand.view.cols > n * (16 + n / 64)
      ? "double"
      : asked;
  const judged = check || needsResiduals(precision);
  return {
    methods,
    a,
    precision,
    storage: space,
    norms: judged ? [request.transpose ? "one" : "inf"] : [],
    given: judged ? surveyFinite(space, a) : undefined,
    laterWork: n * termsPerRow(a.entries) * count,
  };
}

/** Runs a job that may refuse A. Bad input comes before any verdict on A. */
export function blamingInputFirst<T>(request: Request, check: boolean, job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (check) request.checkFinite();
    throw error;
  }
}

/** `solve` for a family of structures. */
export function solveIn(family: Planner, a: unknown, b: unknown, given?: SolveOptions): unknown {
  checkFamilyOptions("solve", given, family, SUBSTITUTE);
  const options = given ?? {};
  const { precision = "double", check = true } = options;
  return inWorkspace((space) => {
    const [plan, request] = begin(space, family, a, b, options);
    const swept = !check && !space.watched && precision === "double" && request.sweep(plan);
    if (swept) return request.finish(swept);
    const task = taskFor(space, plan, request, precision, check);
    return blamingInputFirst(request, check, () => deliver(request, prepare(space, task), task, check));
  });
}
