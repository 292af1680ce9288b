// The expert driver: x to its last digits, with its condition and error bounds.
import { LinsysError } from "@linsys/core";
import { inWorkspace, type Workspace } from "@linsys/core/internal";
import type { Bounded, BoundsOptions, FactorOptions } from "../api.ts";
import { contraction } from "../estimate/contraction.ts";
import type { Factored, State } from "../factorization/factored.ts";
import { SOUND } from "../promise.ts";
import type { Planner } from "../structure/family.ts";
import { answer } from "./answer.ts";
import { checkFamilyOptions, type Rules, SUBSTITUTE } from "./options.ts";
import { judgeUnchecked, prepare, type Task } from "./prepare.ts";
import { illConditioned } from "./refusal.ts";
import type { Request } from "./request.ts";
import { begin, blamingInputFirst, taskFor } from "./solve.ts";
import type { Outcome } from "./solve-columns.ts";
import { Attempt } from "./system.ts";

function report(request: Request, first: Attempt, task: Task): Bounded {
  const { x, outcomes: columns, attempt } = answer(request, first, task, "bounds");
  if (columns.some(({ trusted, size }) => !trusted && !Number.isFinite(size)))
    throw illConditioned(attempt, request.transpose, "the computed x overflows");
  const outcomes = request.conclude(columns);
  const each = (field: (outcome: Outcome) => number): number | number[] =>
    request.operand.isVector ? field(outcomes[0]) : outcomes.map(field);
  const trusted = attempt.sound && outcomes.every((outcome) => outcome.trusted);
  const { precision } = attempt.system;
  const rcond = attempt.rcond();
  const unknowns = trusted ? undefined : illConditioned(attempt, request.transpose).unknowns;
  return {
    x: request.finish(x),
    rcond,
    // The bound is a fraction of max|x|, and max|x*| may be smaller by as much.
    forwardError: each(({ forward }) => (forward < 1 ? forward / (1 - forward) : Number.POSITIVE_INFINITY)),
    backwardError: each(({ backward }) => backward),
    condition: each(({ condition }) => (Number.isNaN(condition) ? Number.POSITIVE_INFINITY : condition)),
    illConditioned: !trusted,
    ...(unknowns && { unknowns }),
    method: attempt.method.name,
    precision,
    ...(precision === "extra" && { converged: trusted }),
  };
}

function mismatch(problem: string): LinsysError {
  return new LinsysError("argument", `factors ${problem}. Give what factor(a) returned for this matrix.`);
}

/** The options of the call, and for those that describe A and are left out, the ones that it was factored with. */
function describing(options: BoundsOptions, factored: FactorOptions): BoundsOptions {
  const own = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...factored, ...Object.fromEntries(own) };
}

/** The kept factors for this task, unless they are unchecked or not sound, so that fresh ones may do better. */
function reuse(space: Workspace, { method, data }: State, task: Task): Attempt | undefined {
  const { system } = data;
  const { factors, scaling, norms } = system;
  if (factors.n !== task.a.entries.rows || factors.complex !== task.a.entries.complex)
    throw mismatch("belongs to a matrix of another order or type");
  // Factors in either precision can be refined to any other, except that single ones do not reach "extra".
  if (task.precision === "extra" && factors.single)
    throw mismatch('is in single precision, and "extra" needs double');
  if (factors.info || system.contraction > SOUND) return undefined;
  const precision =
    task.precision === "single" || task.precision === "extra"
      ? task.precision
      : factors.single
        ? "mixed"
        : "double";
  const a = scaling ? task.a.scaled(space, scaling) : task.a;
  const attempt = new Attempt(space, method, { ...system, precision }, a);
  const checked = system.conditions.inf !== undefined;
  // These factors may be of any matrix.
  const unknown = { norm: norms.inf, growth: Number.POSITIVE_INFINITY };
  if (factors.n === 0 || contraction(space, a, attempt.inverse, unknown, false) <= SOUND) {
    // An escalation would hand this A to the method, which may need another kind of operator.
    if (method.reopen !== task.methods[0].reopen) return undefined;
    return checked ? attempt : judgeUnchecked(attempt, task.norms);
  }
  if (checked) throw mismatch("does not solve with a");
  return undefined;
}

/** Checks the options of `solveWithBounds`, and those in `more`. */
export function checkBoundsOptions(
  caller: string,
  given: BoundsOptions | undefined,
  family: Planner,
  more?: Rules,
): void {
  checkFamilyOptions(caller, given, family, { ...SUBSTITUTE, check: [true], factors: "any", ...more });
  const factors = given?.factors as Factored | undefined;
  if (factors !== undefined && typeof factors?.linsysState !== "function")
    throw mismatch("is not a factorization");
}

/** `solveWithBounds` for a family of structures. */
export function solveWithBoundsIn(family: Planner, a: unknown, b: unknown, given?: BoundsOptions): Bounded {
  checkBoundsOptions("solveWithBounds", given, family);
  const factors = given?.factors as Factored | undefined;
  const run = (state?: State): Bounded =>
    inWorkspace((space) => {
      const options = state ? describing(given ?? {}, state.data.options) : (given ?? {});
      const [plan, request] = begin(space, state?.family ?? family, a, b, options);
      const task = { ...taskFor(space, plan, request, options.precision ?? "double", true), anew: !!state };
      return blamingInputFirst(request, true, () =>
        report(request, (state && reuse(space, state, task)) || prepare(space, task), task),
      );
    });
  return factors ? factors.linsysState(run) : run();
}
