// From a solver and a request to the caller's x, or to the error that refuses it.
import { LinsysError } from "@linsys/core";
import {
  columnOf,
  copyView,
  doubleType,
  type Entries,
  epsilon,
  euclideanNorm,
  largestEntry,
  largestModulus,
  modulus,
  scaled,
  segment,
  subtractWithSizes,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { type Outcome, type Request, weigh } from "@linsys/refine/internal";
import { type Problem, scaleFor } from "../augmented/system.ts";
import { selectRows } from "./read.ts";
import type { Solver } from "./solver.ts";

/** b − A x, summed in doubled precision, in the workspace. */
export function residualOf(space: Workspace, a: Entries, x: Float64Array, b: View): Float64Array {
  const type = doubleType(a.complex);
  const [sums, pair] = [space.matrix(type, a.rows, 3), space.matrix(type, a.cols, 2)];
  const [r, low, head] = [columnOf(sums), columnOf(sums, 2).fill(0), columnOf(pair)];
  copyView(sums.column(0), b);
  columnOf(sums, 1).fill(0);
  columnOf(pair, 1).fill(0);
  // Exact products need factors far from overflow, so b and each unknown are brought to about 1.
  const unit = scaleFor(largestModulus(r));
  const width = a.complex ? 2 : 1;
  const cols = space.doubles(a.cols);
  for (let j = 0; j < a.cols; j++)
    cols[j] = 1 / scaleFor(largestModulus(x.subarray(j * width, (j + 1) * width)));
  for (let p = 0; p < x.length; p++) head[p] = x[p] / cols[p >> (width - 1)];
  for (let j = 0; j < a.cols; j++)
    if (head[j * width] === 0 && head[j * width + width - 1] === 0) cols[j] = 0;
  weigh(r, undefined, unit);
  subtractWithSizes(space, sums, scaled(a, { rows: space.doubles(a.rows).fill(unit), cols }, space), pair);
  for (let p = 0; p < r.length; p++) r[p] = (r[p] + low[p]) / unit;
  return r;
}

/** √(Σ wᵢ |rᵢ|²). It overwrites r. */
function weightedNorm({ weights }: Problem, r: Float64Array): number {
  weigh(r, weights?.map(Math.sqrt));
  return euclideanNorm(segment(r, 0, r.length));
}

function residualNormOf(space: Workspace, problem: Problem, x: Float64Array, b: View): number {
  const mark = space.mark();
  const norm = weightedNorm(problem, residualOf(space, problem.a, x, b));
  space.release(mark);
  return norm;
}

function illConditioned({ rcond }: Solver, { weights }: Problem, single: boolean): LinsysError {
  const first =
    (single ? "use double precision, to " : "") + (weights ? "bring the weights closer together, to " : "");
  return new LinsysError(
    "ill-conditioned",
    `The least-squares problem is too ill-conditioned for x to be trusted (rcond ${rcond.toExponential(1)}). ` +
      `It usually helps to ${first}raise the tolerance or to add damping.`,
    { rcond },
  );
}

function underflow({ rcond }: Solver): LinsysError {
  const message =
    "x underflows, and has lost its digits. Use smaller units for x, by scaling b up or a down.";
  return new LinsysError("ill-conditioned", message, { rcond });
}

/** The solutions of one call, which `request.finish` hands over, with a number for each of the caller's right-hand sides. */
export interface Solutions {
  readonly x: View;
  readonly residualNorms: number[];
  readonly errors: number[];
}

interface How {
  readonly check: boolean;
  readonly single: boolean;
  /** The rows of B that the problem has, unless it has all. */
  readonly rows?: Int32Array | undefined;
}

/**
 * Solves for the request's B. If checked, an x that may lack a quarter of its digits is refused, unless it is shown to be a
 * minimiser, and all that is in doubt is which of many is the shortest.
 */
export function solveRequest(
  space: Workspace,
  request: Request,
  problem: Problem,
  solver: Solver,
  { check, single, rows }: How,
): Solutions {
  const { complex, cols: n } = problem.a;
  const type = doubleType(complex);
  const given = rows ? selectRows(space, request.b, rows) : request.b;
  const b = space.matrix(type, given.rows, given.cols);
  copyView(b, given);
  if (rows || !Number.isFinite(largestEntry(b))) request.checkFinite();
  const x = request.scratch(type, n, b.cols);
  const answers = solver.solve(space, b, x, check);
  const limit = Math.sqrt(Math.sqrt(epsilon(single)));
  const norms = answers.map(
    ({ residualNorm }, j) => residualNorm ?? residualNormOf(space, problem, columnOf(x, j), b.column(j)),
  );
  const outcomes = answers.map(({ error, leastResidual }, j): Outcome => {
    const size = largestModulus(columnOf(x, j), complex);
    if (Number.isNaN(size) || (check && error > limit && size === Number.POSITIVE_INFINITY))
      throw illConditioned(solver, problem, single);
    const trusted =
      error <= limit ||
      (leastResidual !== undefined &&
        norms[j] <= leastResidual + limit * limit * weightedNorm(problem, columnOf(b, j)));
    const forward = error > 0 || size > 0 ? error + Number.EPSILON : 0;
    return { size, forward, trusted, backward: 0, condition: 1 };
  });
  const errors = request.conclude(outcomes).map(({ forward, trusted }) => {
    if (check && !(forward <= limit)) {
      if (!trusted) throw illConditioned(solver, problem, single);
      if (answers.every(({ error }) => error <= limit / 2)) throw underflow(solver);
    }
    // The bound is a fraction of max|x|, and max|x*| may be smaller by as much.
    return check && forward < 1 ? forward / (1 - forward) : Number.POSITIVE_INFINITY;
  });
  // For a real A, the imaginary parts of a complex B are further columns.
  const residualNorms = errors.map((_, j) => modulus(norms[j], norms[errors.length + j] ?? 0));
  return { x, residualNorms, errors };
}
